"""The plans that a server offers: one, or all in a folder. Each is read again when its files change."""

import re
import time
import unicodedata
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from labreport.core.errors import Location, Problem, ProtocolError
from labreport.core.files import FileStatus, file_status
from labreport.i18n.locale import FALLBACK, LANGUAGES, get_locale
from labreport.i18n.wording import Wording
from labreport.protocol.file_types import is_rig_file, start_of
from labreport.protocol.loading import find_protocol
from labreport.web.starter_drafts import Starts, read_starts

_PAUSE = 0.5  # seconds between two looks at the files
_ROUTES = ("api", "static", "service_worker.js")  # no plan can have one of these as its address
_PLAN_KEY = re.compile(rb"(?m)^(rig|reference|exercise):")


@dataclass(frozen=True)
class Offer:
    """A plan at its address. Its problems may quote a hidden solution, so only the operator gets them."""

    path: Path | None
    starts: Starts | None  # of the last version that could be used
    problems: tuple[Problem, ...]  # of the version on the disk
    files: Mapping[Path, FileStatus]  # as each was just before it was read

    def is_outdated(self) -> bool:
        return any(file_status(file) != status for file, status in self.files.items())


@dataclass(frozen=True)
class Offers:
    by_name: Mapping[str, Offer]  # a plan that is served alone has the name ""
    at_root: str | None  # the name of the plan at the server's own address; None: that lists the plans


class OfferedPlans:
    """Raises `ProtocolError` if no plan can be used at the start."""

    def __init__(self, path: Path | None) -> None:
        self._path = path
        self._folder = path if path and _is_folder_of_plans(path) else None
        self._last_look: object = None
        self.offers = Offers({}, None)
        self._read(self._find())
        offers = self.offers.by_name.values()
        if not any(offer.starts for offer in offers):
            raise ProtocolError(problem for offer in offers for problem in offer.problems)

    @property
    def language(self) -> str:
        """The operator's language, which is taken to be that of the first plan."""
        for offer in self.offers.by_name.values():
            if offer.starts and offer.starts.given:
                return offer.starts.given["language"]
        return FALLBACK

    def passed_over(self) -> list[Path]:
        """Return the other plans in a folder that is served as one plan."""
        if self._folder or not self._path or not self._path.is_dir():
            return []
        own = find_protocol(self._path)
        return [plan for plan in _plans_in(self._path) if plan != own]

    def watch(self, on_change: Callable[[str, Offer | None], None]) -> None:
        """Report each plan that is new, changed or gone (None), for ever."""
        while True:
            time.sleep(_PAUSE)
            for name in self.refresh():
                on_change(name, self.offers.by_name.get(name))

    def refresh(self) -> list[str]:
        """Take in what has changed, and return the names of those plans.

        Two looks in a row must agree: a file that is half saved may lack its `reference: hidden`.
        """
        found = self._find()
        files = [file for offer in self.offers.by_name.values() for file in offer.files]
        look = {file: file_status(file) for file in (*files, *found.values()) if file}
        is_settled, self._last_look = look == self._last_look, look
        return self._read(found) if is_settled else []

    def _find(self) -> dict[str, Path | None]:
        if not self._folder:
            return {"": self._path}
        found: dict[str, Path | None] = {}
        for plan in _plans_in(self._folder):
            name = unicodedata.normalize("NFC", plan.name if plan.is_dir() else plan.stem)
            found[plan.name if name in found else name] = plan
        return found

    def _read(self, found: Mapping[str, Path | None]) -> list[str]:
        before = self.offers.by_name
        now = {}
        for name, path in found.items():
            known = before.get(name)
            is_current = known and known.path == path and not known.is_outdated()
            now[name] = known if known and is_current else self._offer(name, path, known)
        changed = [name for name in {**before, **now} if before.get(name) is not now.get(name)]
        if changed:
            self.offers = Offers(now, self._at_root(now))
        return changed

    def _offer(self, name: str, path: Path | None, earlier: Offer | None) -> Offer:
        files = {path: file_status(path)} if path else {}

        def note(file: Path) -> None:
            files.setdefault(file, file_status(file))

        try:
            if name in _ROUTES or not name.isprintable():
                raise ProtocolError([self._problem(path, "name")])
            return Offer(path, read_starts(path, note), (), files)
        except ProtocolError as error:
            problems = error.errors
        except Exception as error:  # one plan must not stop the others
            if not self._folder and not earlier:
                raise
            problems = (self._problem(path, "failed", cause=type(error).__name__),)
        return Offer(path, earlier.starts if earlier else None, problems, files)

    def _problem(self, path: Path | None, reason: str, **values: str) -> Problem:
        words = Wording(self.language)
        message, fix = (words(f"serve.{reason}.{part}", **values) for part in ("message", "fix"))
        return Problem(Location(str(path)), message, fix)

    def _at_root(self, offers: Mapping[str, Offer]) -> str | None:
        """A folder's only protocol is at the server's own address too."""
        if not self._folder:
            return ""
        if not any(offer.path and offer.path.is_dir() for offer in offers.values()):
            with suppress(ProtocolError):
                only = find_protocol(self._folder)
                return next((name for name, offer in offers.items() if offer.path == only), None)
        return None


def _is_folder_of_plans(path: Path) -> bool:
    """A folder with a protocol of the usual name is one plan: what lies beside it may be a solution."""
    usual = {get_locale(code).protocol_file for code in LANGUAGES}
    plans = list(_plans_in(path))
    return bool(plans) and not any(plan.name.lower() in usual for plan in plans)


def _plans_in(folder: Path) -> Iterator[Path]:
    """Yield the YAML files that are no rig files, and the folders that hold one."""
    for entry in _entries(folder):
        if _is_plan(entry) or any(map(_is_plan, _entries(entry))):
            yield entry


def _entries(folder: Path) -> list[Path]:
    try:
        return sorted(entry for entry in folder.iterdir() if not entry.name.startswith("."))
    except (OSError, ValueError):
        return []


def _is_plan(file: Path) -> bool:
    if file.suffix.lower() not in (".yaml", ".yml"):
        return False
    text = start_of(file)
    return not is_rig_file(text) or bool(_PLAN_KEY.search(text))
