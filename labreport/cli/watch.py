"""`build --watch`: does a job again whenever a file that it tried to read has changed.

It looks at the files' status by name, forty times a second. Unlike the system's notifications, this works on
network drives, and whichever way an editor saves.
"""

import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from labreport.core.files import FileStatus, file_status

_PAUSE, _SETTLING = 0.025, 0.02  # seconds


class Watched:
    """A job, with the status that each of its files had just before it was read."""

    def __init__(
        self,
        job: Callable[[Callable[[Path], None]], object],
        folder: Path | None = None,
        target: Path | None = None,
    ) -> None:
        self._job, self._folder, self._target = job, folder, target and target.absolute()
        self._seen: dict[Path, FileStatus] = {}

    def run(self) -> None:
        self._seen = {path: file_status(path) for path in self._in_folder()}
        self._job(self._note)

    def refresh(self) -> bool:
        """Run the job if a file has changed, once the editor has finished saving."""
        now = self._now()
        if now == self._seen:
            return False
        while True:
            time.sleep(_SETTLING)
            before, now = now, self._now()
            if now == before:
                self.run()
                return True

    def _note(self, path: Path) -> None:
        self._seen.setdefault(path, file_status(path))

    def _now(self) -> dict[Path, FileStatus]:
        return {path: file_status(path) for path in (*self._seen, *self._in_folder())}

    def _in_folder(self) -> Iterable[Path]:
        """Return the files of the templates' folder.

        A report that is written into the templates' folder must not start the next build.
        """
        found = self._folder.rglob("[!.]*.*") if self._folder else ()
        try:
            return [path for path in found if path.suffix != ".pdf" and path.absolute() != self._target]
        except OSError:
            return []


def keep_watching(jobs: Sequence[Watched], on_idle: Callable[[], None]) -> None:
    """Run the jobs, and then whenever their files change, until Ctrl+C."""
    for job in jobs:
        job.run()
    on_idle()
    while True:
        time.sleep(_PAUSE)
        if sum(job.refresh() for job in jobs):
            on_idle()
