"""Reads and writes `marks.json`, so that neither a kill nor a second writer loses a mark."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from filelock import FileLock, Timeout
from pydantic import ValidationError

from labreport.core.errors import Location, ProtocolError
from labreport.core.files import write_atomic
from labreport.i18n.wording import Wording
from labreport.review.marks import FORMAT, Marks
from labreport.review.roster import problem

MARKS_FILE = "marks.json"

_LOCK = ".marks.lock"
_PATIENCE = 20  # seconds


@dataclass(frozen=True)
class MarksFile:
    folder: Path
    language: str = "en"

    @property
    def path(self) -> Path:
        return self.folder / MARKS_FILE

    def read(self) -> Marks:
        """Return the marks, or none if there is no file. Raises `ProtocolError` for one that is unusable."""
        try:
            stored = json.loads(self.path.read_bytes())
        except (FileNotFoundError, NotADirectoryError):
            return Marks()
        except json.JSONDecodeError as error:
            raise self._refusal("marks_damaged", error.lineno, cause="JSON") from None
        except (OSError, ValueError, RecursionError) as error:
            raise self._refusal("marks_damaged", cause=getattr(error, "strerror", "JSON")) from None
        stated = stored.get("format") if isinstance(stored, dict) else None
        if isinstance(stated, int) and stated > FORMAT:
            raise self._refusal("marks_newer")
        if stated != FORMAT:
            raise self._refusal("marks_damaged", cause="format")
        try:
            return Marks.model_validate(stored)
        except ValidationError as error:
            place = ".".join(map(str, error.errors()[0]["loc"]))
            raise self._refusal("marks_damaged", cause=place) from None

    @contextmanager
    def changing(self) -> Iterator[Marks]:
        """Yield the marks as they are now, and write them whole unless the block raises.

        Other threads and processes wait meanwhile. The system frees the lock of one that is killed.
        """
        self.folder.mkdir(parents=True, exist_ok=True)
        try:
            with FileLock(self.folder / _LOCK, timeout=_PATIENCE, mode=0o666):
                marks = self.read()
                yield marks
                marks.revision += 1
                text = json.dumps(marks.model_dump(), ensure_ascii=False, indent=1, allow_nan=False)
                write_atomic(self.path, f"{text}\n".encode(errors="replace"))
        except Timeout:
            raise self._refusal("marks_busy", seconds=_PATIENCE) from None

    def _refusal(self, reason: str, line: int | None = None, **values: object) -> ProtocolError:
        place = Location(str(self.path), line)
        return ProtocolError([problem(place, reason, Wording(self.language), **values)])
