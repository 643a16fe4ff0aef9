"""Located errors: the user's mistakes, as opposed to bugs."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Location:
    """A place in a user's file. Lines and columns count from 1."""

    file: str
    line: int | None = None
    column: int | None = None

    def __str__(self) -> str:
        return ":".join(str(part) for part in (self.file, self.line, self.column) if part is not None)


@dataclass(frozen=True)
class Problem:
    """One reason why input cannot be used, worded for the user."""

    location: Location
    message: str
    fix: str = ""
    text: str = ""  # the line as typed
    reason: str = field(default="", compare=False)  # its entry in the wording area `errors`, or `pdf_…`
    guess: str = field(default="", compare=False)  # the sentence "Did you mean …?", with which `fix` begins
    lines: str = field(default="", compare=False)  # a recipe or a pointer, with which `fix` ends
    _values: Mapping[str, str] = field(default_factory=dict, compare=False, repr=False)  # in its words

    def __str__(self) -> str:
        lines = [f"{self.location}: {self.message}"]
        if self.text:
            lines.append(f"    | {self.text}")
        lines += [f"    {line}" for line in self.fix.splitlines()]
        return "\n".join(lines)

    def to_json(self) -> dict[str, str | int | None]:
        return {
            "file": self.location.file,
            "line": self.location.line,
            "column": self.location.column,
            "message": self.message,
            "fix": self.fix,
            "text": self.text,
        }


class ProtocolError(Exception):
    """Input that cannot be used. `errors` holds every problem that was found."""

    def __init__(self, errors: Iterable[Problem]) -> None:
        self.errors = tuple(errors)
        super().__init__(self.errors)

    def __str__(self) -> str:
        return "\n".join(str(error) for error in self.errors)
