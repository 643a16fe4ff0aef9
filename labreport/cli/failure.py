"""Exit codes, and how failures are told."""

import errno
import json
import os
import traceback
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

import click

from labreport.core.errors import Location, Problem, ProtocolError
from labreport.version import __version__

FINDINGS, UNUSABLE, BUG = 1, 2, 70

_CAUSES = {
    errno.ENOSPC: "full", errno.EDQUOT: "full", errno.EFBIG: "full", errno.EACCES: "locked",
    errno.EPERM: "locked", errno.EBUSY: "locked", errno.EROFS: "locked",
}  # fmt: skip


def report_problems(problems: Iterable[Problem], as_json: bool = False) -> int:
    problems = list(problems)
    for problem in problems:
        click.echo(printable(str(problem)), err=True)
    if as_json:
        print_json({"errors": [problem.to_json() for problem in problems]})
    return UNUSABLE


def report_bug(error: Exception, as_json: bool) -> int:
    """Say in two lines that the fault is ours. `LABREPORT_DEBUG=1` gives the traceback.

    A full disk is no fault of ours. It can stop any library that keeps temporary files.
    """
    if isinstance(error, OSError) and _cause(error) == "full":
        full = refusal(error.filename or "labreport", "write.full", "en", cause=error.strerror)
        return report_problems(full.errors, as_json)
    if os.environ.get("LABREPORT_DEBUG"):
        raise error
    place = traceback.extract_tb(error.__traceback__)[-1]
    message = f"labreport {__version__} failed through a fault of its own: {type(error).__name__}: {error}"
    fix = "Please report this with the protocol. LABREPORT_DEBUG=1 shows the details."
    report_problems([Problem(Location(Path(place.filename).name, place.lineno), message, fix)], as_json)
    return BUG


def print_json(document: object) -> None:
    click.echo(json.dumps(document, ensure_ascii=False, allow_nan=False))


def printable(text: str) -> str:
    """Keep a stranger's text from steering the terminal."""
    return "".join("�" if _controls(character) else character for character in text)


def _controls(character: str) -> bool:
    return character not in "\n\t" and (character < " " or "\x7f" <= character < "\xa0")


def refusal(path: Path | str, key: str, language: str, area: str = "cli", **values: object) -> ProtocolError:
    """Return the error that the wording's `<area>.<key>.message` and `.fix` describe."""
    from labreport.i18n.wording import Wording

    words = Wording(language)
    message, fix = (words(f"{area}.{key}.{part}", **values) for part in ("message", "fix"))
    return ProtocolError([Problem(Location(str(path)), message, fix)])


@contextmanager
def writing(path: Path, language: str) -> Iterator[None]:
    """Turn a failure to write into a located error."""
    try:
        yield
    except OSError as error:
        cause = _cause(error)
        raise refusal(error.filename or path, f"write.{cause}", language, cause=error.strerror) from error


def _cause(error: OSError) -> str:
    if "No usable temporary directory" in str(error):  # all that `tempfile` says when no folder has room
        return "full"
    return _CAUSES.get(error.errno or 0, "other")
