"""What one run of the loader gathers: files, problems and notes."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Literal

from labreport.core.errors import Location, Problem, ProtocolError
from labreport.i18n.wording import Wording
from labreport.protocol import limits
from labreport.protocol.folder import Folder, joined
from labreport.protocol.input_error import InputError, SkipSection
from labreport.protocol.model import Note, Protocol, Rig, SourceFile
from labreport.protocol.yaml.decoding import decode
from labreport.protocol.yaml.nodes import Scalar

Role = Literal["protocol", "rig", "table", "text", "image"]


class LoadContext:
    def __init__(
        self,
        folder: Folder,
        language: str,
        fallback_rig: Rig | None = None,
        true_rig: Rig | None = None,
        plan: Protocol | None = None,
    ) -> None:
        self.folder = folder
        self.fallback_rig = fallback_rig  # stands in for a rig file that is missing
        self.uses_fallback_rig = False
        self.true_rig = true_rig  # by which the readings are judged, whatever the protocol's rig says
        self.plan = plan  # whose constants and formulas hold in own tables and results
        self.words = Wording(language)
        self.files: dict[str, SourceFile] = {}
        self.notes: list[Note] = []
        self.lines: dict[str, list[str]] = {}  # by a file's name in messages
        self.decimal_marks: dict[str, frozenset[str]] = {}  # by a file's name, once they were needed
        self.opened: dict[str, Any] = {}  # table files by their path, so that each is split only once
        self.rows = 0  # of all tables so far
        self.measurement: str | None = None  # the one being read, which notes refer to
        self.refused = 0
        self.headers: set[str] = set()  # of all tables, also of columns that are empty or not used
        self.definitions_are_sound = True  # none of the rig's constants and formulas was refused
        self._refusals: dict[object, InputError] = {}

    def refuse(self, refusal: InputError) -> None:
        """Record a problem and go on. A unit that is missing is reported once, not for each number."""
        self.refused += 1
        place = refusal.location.file if refusal.reason == "no_unit" else refusal.location
        self._refusals.setdefault((place, refusal.reason, refusal.values.get("name")), refusal)
        if len(self._refusals) >= limits.PROBLEMS:
            self._refusals[None] = InputError(Location(refusal.location.file), "too_many_errors")
            raise self.error()

    @contextmanager
    def collecting(self) -> Iterator[None]:
        """Leave the block at a refusal, record it, and go on."""
        try:
            yield
        except InputError as refusal:
            self.refuse(refusal)
        except SkipSection:
            self.refused += 1

    def note(
        self, code: str, key: str, at: Location, row: int | None = None, remedy: str = "", **values: object
    ) -> None:
        remedy = remedy or self.words.remedy(f"notes.{key}", **values)
        self.notes.append(Note(code, self.words(f"notes.{key}", **values), at, self.measurement, row, remedy))

    def open(self, typed: Scalar, role: Role, base: str = "") -> SourceFile:
        """Return the file that a value names. `base` is the folder of the file that names it."""
        path = joined(base, typed.text, typed.location)
        if path not in self.files:
            limit = limits.FILE_BYTES if role in ("table", "image") else limits.TEXT_BYTES
            data = self.folder.read(path, typed.location, limit, base=None if role == "rig" else base)
            if len(data) + sum(len(file.data) for file in self.files.values()) > limits.TOTAL_BYTES:
                raise InputError(typed.location, "too_much_data", limit=limits.TOTAL_BYTES // limits.MEGABYTE)
            self.files[path] = SourceFile(path, role, data)
        return self.files[path]

    def text(self, file: SourceFile) -> str:
        """Decode a file, and keep its lines for messages."""
        name = self.folder.shown(file.path)
        text = decode(file.data, name)
        self.lines[name] = text.split("\n")
        return text

    def error(self) -> ProtocolError:
        files = list(dict.fromkeys([*self.lines, *(r.location.file for r in self._refusals.values())]))

        def order(refusal: InputError) -> tuple[bool, int, int, int]:
            at = refusal.location
            return refusal.reason == "too_many_errors", files.index(at.file), at.line or 0, at.column or 0

        return ProtocolError(map(self._worded, sorted(self._refusals.values(), key=order)))

    def _worded(self, refusal: InputError) -> Problem:
        lines, number = self.lines.get(refusal.location.file, []), refusal.location.line or 0
        return refusal.to_problem(self.words, lines[number - 1] if 0 < number <= len(lines) else "")
