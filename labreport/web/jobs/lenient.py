"""Loads a draft in spite of its mistakes: each is marked, and its field left out."""

from contextlib import suppress
from dataclasses import dataclass, field

from labreport.core.errors import Problem
from labreport.evaluation import evaluate
from labreport.i18n.wording import Wording
from labreport.protocol import ProtocolError, load_files
from labreport.protocol.model import Protocol
from labreport.web.draft.field_locations import FieldLocations
from labreport.web.draft.form import TABLE, Form, Path, Run, Table, Tree, value_at
from labreport.web.draft.from_form import written
from labreport.web.draft.source import DraftSource
from labreport.web.jobs import marks
from labreport.web.jobs.marks import Mark

_FROM_EMPTY_CONSTANTS = ("formula_unknown_name", *marks.UNFINISHED)
_ROUNDS = 6  # the loader lists a few errors of each column at a time, and one error may hide the next


@dataclass
class Loaded:
    files: dict[str, bytes]  # those that `protocol` was loaded from
    form: Form  # and the form that they were written from
    protocol: Protocol | None = None  # None: too much is amiss
    marks: list[Mark] = field(default_factory=list)
    unusable: set[int] = field(default_factory=set)  # the places of runs that are in it with no data


def load_leniently(
    source: DraftSource, opened: Form, form: Form, words: Wording, exercise: Tree | None
) -> Loaded:
    """Return the protocol in the language of `words`, without the fields that have mistakes."""
    empty = list(marks.of_empty_constants(form, words))
    loaded = Loaded({}, form, marks=list(empty))
    touched: set[Path] = set()
    for attempt in range(_ROUNDS):
        loaded.files = written(source, opened, loaded.form, exercise)
        try:
            loaded.protocol = _load(loaded.files, source.main, words.language)
        except ProtocolError as error:
            found = marked(error, DraftSource(loaded.files, source.main), loaded.form, words)
        else:
            break
        # What follows from leaving a field out is no mistake of the user's.
        news = (mark for mark in found if not _follows(mark, touched, loaded.unusable))
        loaded.marks += [mark for mark in news if not (empty and mark.code in _FROM_EMPTY_CONSTANTS)]
        loaded.form = loaded.form.model_copy(deep=True)
        for path in (path for mark in found for path in mark.paths):
            last_try = attempt == _ROUNDS - 2 and path[0] == "runs"
            _leave_out(path[:3] if last_try else path, loaded.form, loaded.unusable)
            touched.add(path)
    return loaded


def _load(files: dict[str, bytes], main: str, language: str) -> Protocol:
    """Load a protocol. A result that quotes a placeholder shows its mistakes only when it is evaluated."""
    protocol = load_files(files, main, language)
    if any(result.is_late for result in protocol.results.values()):
        evaluate(protocol)
    return protocol


def marked(error: ProtocolError, source: DraftSource, form: Form, words: Wording) -> list[Mark]:
    places = FieldLocations(source, form)
    found = []
    for problem in error.errors:
        path = _path(places, problem)
        if problem.reason == "formula_unknown_name" and _is_just_begun(path, form):
            message = words("errors.no_own_readings.message")
            found.append(Mark("no_own_readings", "note", message, ((*path[:3], "readings"),), blocks=True))
        else:
            found.append(marks.of_problem(problem, path, words))
    return found


def _is_just_begun(path: Path, form: Form) -> bool:
    """Tell whether a field is of an own table whose first row is still being typed."""
    with suppress(LookupError, TypeError):
        if path[:2] == ("more", "tables"):
            rows = Table.model_validate(value_at(form, (*path[:3], "readings", TABLE))).filled()
            return len(rows) == 1 and not all(rows[0].cells)
    return False


def _path(places: FieldLocations, problem: Problem) -> Path:
    path = places.path(problem.location)
    if problem.reason in ("no_arrangement", "which_pump") and path[:1] == ("runs",):
        return (*path[:2], "arrangement" if problem.reason == "no_arrangement" else "pumps")
    if problem.reason in marks.UNFINISHED and "more" not in path:
        return path[:3]
    return path


def _follows(mark: Mark, touched: set[Path], unusable: set[int]) -> bool:
    path = mark.paths[0] if mark.paths else ()
    if mark.run in unusable or path in touched or any("more" in earlier for earlier in touched):
        return True
    if mark.code in (*marks.UNFINISHED, "count_of_x"):
        table = path[:3] if mark.code in marks.UNFINISHED else (*path[:2], "points")
        return any(earlier[:3] == table for earlier in touched)
    return not path and bool(touched)


def _leave_out(path: Path, form: Form, unusable: set[int]) -> None:
    match path:
        case ("more", _, *_) | ("pumps" | "runs", int(), "more", _, *_):
            with suppress(LookupError, TypeError):  # what holds it may have been left out already
                _leave_out_of_tree(path, form)
        case ("fields", str(key)):
            form.fields[key] = ""
        case ("pumps", int(place), "name"):
            form.pumps[place].name = ""
        case ("pumps", int(place), "same_as"):
            form.pumps[place].same_as = ""
        case ("runs", int(place), *rest):
            if not _leave_out_of_run(tuple(rest), form.runs[place]):
                unusable.add(place)
                _empty(form.runs[place])


def _leave_out_of_tree(path: Path, form: Form) -> None:
    if path[-3:-2] == (TABLE,):
        row = value_at(form, path[:-2])["rows"][path[-2]]
        if row["cells"][path[-1]]:
            row["cells"][path[-1]] = ""
        else:  # the row cannot do without this cell
            row["cells"] = [""] * len(row["cells"])
    else:
        value_at(form, path[:-1])[path[-1]] = ""


def _leave_out_of_run(path: Path, run: Run) -> bool:
    """Return False where the run makes no sense without the field."""
    match path:
        case ("readings" | "points" as name, int(row), int(column)):
            getattr(run, name).rows[row].cells[column] = ""
        case ("readings" | "points" as name, *_):
            setattr(run, name, Table())
            run.dropped += ["readings", "exclude"] if name == "readings" else ["system.points"]
        case ("time" | "static" | "title" | "remarks" as name,):
            setattr(run, name, "")
        case ("pumps", str(key)) if run.pumps.get(key):
            run.pumps[key] = ""
        case ("hidden", str(key)):
            run.dropped.append(key)
        case _:
            return False
    return True


def _empty(run: Run) -> None:
    run.dropped += ["readings", "exclude", "system", "claimed", "pumps", "arrangement", "open", "valves"]
    run.dropped += run.more
