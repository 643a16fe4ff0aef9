"""The class that is being marked: its files, its review, its marks, and the slow jobs on them."""

import contextlib
import shutil
import tempfile
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from labreport.archive.store import PATIENCE
from labreport.core.engines import TYPST, requested_engine
from labreport.core.errors import Location, Problem, ProtocolError
from labreport.i18n.wording import Wording
from labreport.review.marking import Marking
from labreport.review.marks_file import MarksFile
from labreport.review.model import StudentGroup
from labreport.review.plan import Plan
from labreport.review.returning import FEEDBACK, GRADES, returned_files, write_files
from labreport.review.reviewing import ExaminedClass, examine_class
from labreport.review.roster import Roster, read_roster
from labreport.review.submission import SECONDS
from labreport.web.marking import archiving, browsing, work
from labreport.web.marking.browsing import ArchiveFolder
from labreport.web.marking.groups import Groups, id_of
from labreport.web.marking.inputs import SLOTS, Inputs, Slot
from labreport.web.marking.worker import Worker, WorkerError


@dataclass(frozen=True)
class Activity:
    job: str  # "reading", "writing" or "archiving"
    done: int = 0
    count: int = 0


@dataclass(frozen=True)
class Written:
    """The files for the platform, and the groups and marks that they were made from."""

    files: dict[str, Path]
    groups: Groups
    revision: int


@dataclass(frozen=True)
class Archived:
    """What became of each group, by its id, when the class was last archived."""

    outcomes: dict[str, archiving.Outcome]
    groups: Groups


class Session:
    def __init__(
        self,
        inputs: Inputs,
        archive: ArchiveFolder,
        scratch: Path,
        class_worker: Worker,
        language: str | None,
        engine: str | None,
    ) -> None:
        self.inputs, self.archive, self.scratch, self.language = inputs, archive, scratch, language
        self.lock = threading.RLock()
        self.generation = 0  # rises with every change that is not one of the marks
        self.activity: Activity | None = None
        self.failures: dict[str, Exception] = {}  # by job
        self.written: Written | None = None
        self.archived: Archived | None = None
        self._engine = engine
        self._store = MarksFile(inputs.folder, language or "en")
        self._groups: Groups | None = None
        self._examined: ExaminedClass | None = None  # None: the files must be read again
        self._unpacked: Path | None = None
        self._jobs, self._newest_job = ThreadPoolExecutor(1), 0
        self._class_worker, self._group_worker = class_worker, Worker()

    def start(self) -> str:
        """Begin to read, and return the language for the terminal.

        Raises `ProtocolError` for marks, or a named plan, roster or archive, that cannot be used.
        """
        self._store.read()
        plan = self._plan() if self.inputs.named["plan"] else None
        language = self.language or (plan.protocol.language if plan else "en")
        if self.inputs.named["roster"] and not self.inputs.assignments():
            self._roster(language)
        if self.archive.is_named:
            archive = self.archive.open(self.language or (language if plan else None))
            language = archive.words.language
        if not self.is_for_archive_alone():
            self._make_folder(language)
        self.read({"hand_ins"})
        return language

    def is_for_archive_alone(self) -> bool:
        return self.archive.is_named and not any(map(self.inputs.paths, SLOTS))

    def close(self) -> None:
        self._newest_job += 1
        self._class_worker.close()
        self._group_worker.close()
        self._jobs.shutdown(cancel_futures=True)

    def take(self, files: Sequence[Path], slot: Slot | None, words: Wording) -> None:
        with self.lock:
            self._make_folder(words.language)
            self.read(self.inputs.take(files, slot))

    def read(self, changed: set[Slot]) -> None:
        """Form the class anew, in the background. A new roster needs no hand-in to be read again."""
        with self.lock:
            if changed - {"roster"}:
                self._examined = None
            self._begin("reading", self._read)

    def write_results(self) -> None:
        with self.lock:
            if self.activity is None:
                self._begin("writing", self._write)

    def archive_class(self, words: Wording, restored: str = "") -> None:
        """Archive every group, in the background. Only the group `restored` may return after an erasure."""
        with self.lock:
            groups, _ = self._required()
            if restored:
                groups.by_id(restored, words)
            if self.activity is None:
                self._begin("archiving", partial(self._archive, groups, words, restored))

    def trend(self, words: Wording, rig: str, pump: str, flow: str) -> dict[str, Any]:
        job = partial(browsing.trend, self.archive, words.language, rig, pump, flow)
        return self._group_worker.run(job, seconds=SECONDS)

    def current(self) -> tuple[Groups, Marking] | None:
        """Return the class with the marks as they are stored now; another run may have changed them."""
        with self.lock:
            if self._groups is None:
                return None
            marks = self._store.read()
            self._groups = self._groups.corrected(marks.corrections)
            return self._groups, Marking(self._groups.review, marks)

    @contextlib.contextmanager
    def changing(self, words: Wording) -> Iterator[tuple[Groups, Marking]]:
        """Yield the marks, and store them on leaving. A correction that the review refuses is not stored."""
        with self.lock:
            groups, _ = self._required()
            with self._store.changing() as marks:
                groups = groups.corrected(marks.corrections)
                yield groups, Marking(replace(groups.review, language=words.language), marks)
                groups = groups.corrected(marks.corrections)
            self._groups = groups

    def work(self, id: str, words: Wording) -> dict[str, Any]:
        groups, _ = self._required()
        group = groups.by_id(id, words)
        job = partial(work.group_work, groups.candidate(group), groups.plan, groups.charts(group, words))
        return self._group_worker.run(job, seconds=SECONDS)

    def document(self, id: str, name: str, words: Wording) -> bytes:
        """Return a group's `feedback`, its `report`, or the file of that number."""
        groups, marking = self._required()
        group = groups.by_id(id, words)
        if name == "feedback":
            job = partial(work.feedback_pdf, marking, group, self._engine)
        elif name == "report":
            quickest = requested_engine(self._engine) or TYPST
            job = partial(work.report_pdf, groups.candidate(group), groups.plan, quickest)
        else:
            return groups.read_file(group, int(name), words)
        return self._group_worker.run(job, seconds=SECONDS)

    def result(self, name: str) -> bytes:
        return (self.written.files if self.written else {})[name].read_bytes()

    def _make_folder(self, language: str) -> None:
        """Make the folder of the marks, which must not lie in the archive."""
        if self.archive.is_named and self.archive.holds(self.inputs.folder):
            raise _refusal(self.inputs.folder, "marking_page.in_archive", language)
        self.inputs.folder.mkdir(parents=True, exist_ok=True)

    def _required(self) -> tuple[Groups, Marking]:
        if current := self.current():
            return current
        raise LookupError

    def _begin(self, name: str, job: Callable[[Callable[[], bool]], None]) -> None:
        """Run a job in place of the one under way. The job is given a way to ask whether it still counts."""
        self._newest_job += 1
        number = self._newest_job
        if self.activity:
            self._class_worker.stop()
        self.activity, self.failures = Activity(name), {}
        self.generation += 1

        def counts() -> bool:
            return number == self._newest_job

        def run() -> None:
            failures = {}
            try:
                if counts():
                    job(counts)
            except Exception as error:
                failures[name] = error
            self._class_worker.stop()
            with self.lock:
                if counts():
                    self.activity, self.failures = None, failures
                    self._groups = None if "reading" in failures else self._groups
                    self.generation += 1

        self._jobs.submit(run)

    def _progress(self, counts: Callable[[], bool], done: int, count: int) -> None:
        with self.lock:
            if not (counts() and self.activity):
                raise InterruptedError
            self.activity = replace(self.activity, done=done, count=count)

    def _plan(self) -> Plan | None:
        protocol = self.inputs.load_plan(self.language)
        return Plan.of(protocol) if protocol else None

    def _roster(self, language: str) -> Roster | None:
        files = self.inputs.paths("roster")
        return read_roster(files[0], self.language or language, self.inputs.assignment) if files else None

    def _read(self, counts: Callable[[], bool]) -> None:
        examined, unpacked = self._examined, self._unpacked
        paths = self.inputs.paths("hand_ins")
        if examined is None:
            plan = self._plan()
            unpacked = Path(tempfile.mkdtemp(dir=self.scratch))
            is_ours = self.inputs.own_files(plan.protocol if plan else None, self.archive.path)
            job = partial(examine_class, paths, unpacked, self.language, plan=plan, is_ours=is_ours)
            examined = self._class_worker.run(job, partial(self._progress, counts)) if paths else None
        with self.lock:
            if not counts():
                return
            if self._unpacked and self._unpacked != unpacked:
                shutil.rmtree(self._unpacked, ignore_errors=True)
            self._examined, self._unpacked = examined, unpacked
            roster = self._roster(examined.language if examined else "en")
            self._groups = Groups(examined, roster, self._store.read().corrections) if examined else None
            if self._groups and not self._groups.review.groups:
                raise _refusal(paths[0], "review.nothing", self._groups.review.language)

    def _write(self, counts: Callable[[], bool]) -> None:
        groups, marking = self._required()
        given = {path.resolve() for path in (*self.inputs.paths("hand_ins"), *self.inputs.paths("roster"))}
        for target in (self.inputs.folder / GRADES, self.inputs.folder / FEEDBACK):
            if target.resolve() in given:
                raise _refusal(target, "marking_page.occupied", groups.review.language)
        job = partial(returned_files, marking, self._engine)
        returned = self._class_worker.run(job, partial(self._progress, counts))
        write_files(returned, self.inputs.folder)
        files = {name: self.inputs.folder / name for name in returned if "/" not in name}
        self.written = Written(files, groups, marking.marks.revision)

    def _archive(self, groups: Groups, words: Wording, restored: str, counts: Callable[[], bool]) -> None:
        self.archived = None
        self.archive.open(words.language)
        outcomes = {}
        for done, group in enumerate(groups.review.groups):
            self._progress(counts, done, len(groups.review.groups))
            id = id_of(group.key)
            outcomes[id] = self._archive_group(groups, group, words, restore=id == restored)
        ids = {outcome.id for outcome in outcomes.values() if outcome.id}
        reasons = self._class_worker.run(partial(archiving.left_out, self.archive, words.language, ids))
        outcomes = {id: replace(it, left_out=reasons.get(it.id, [])) for id, it in outcomes.items()}
        self.archived = Archived(outcomes, groups)

    def _archive_group(
        self, groups: Groups, group: StudentGroup, words: Wording, restore: bool
    ) -> archiving.Outcome:
        """Archive one group in the worker. Whatever goes wrong with it stops no other."""
        if not group.current.id:
            return archiving.Outcome("failed", remarks=[it.text for it in group.current.findings])
        copies = groups.copies(group)
        job = partial(
            archiving.archive_group, self.archive, words.language, copies, groups.plan, self._engine, restore
        )
        try:
            return self._class_worker.run(job, seconds=SECONDS + PATIENCE)
        except (ProtocolError, OSError, WorkerError) as error:
            return archiving.Outcome("failed", remarks=explain(error, words))


def explain(error: Exception, words: Wording) -> list[str]:
    """Return a failure as sentences for the page."""
    if isinstance(error, ProtocolError):
        return [_sentence(problem) for problem in error.errors]
    if isinstance(error, OSError):
        return [words("marking_page.failed.disk", file=error.filename or "", cause=error.strerror or error)]
    if isinstance(error, LookupError):
        return [words("marking_page.failed.gone")]
    return [words("marking_page.failed.other", cause=str(error) or type(error).__name__)]


def _refusal(path: Path, key: str, language: str) -> ProtocolError:
    words = Wording(language)
    return ProtocolError([Problem(Location(str(path)), words(f"{key}.message"), words(f"{key}.fix"))])


def _sentence(problem: Problem) -> str:
    at = problem.location
    place = ":".join(map(str, filter(None, (Path(at.file).name, at.line))))
    return ": ".join(filter(None, (place, f"{problem.message} {problem.fix}".strip())))
