"""What a value task asks for, and whether a plan's tasks can be answered at all."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import islice, pairwise

from labreport.core.errors import Problem, ProtocolError
from labreport.core.names import group_identity
from labreport.core.result_value import ResultValue
from labreport.evaluation.results.run import Results
from labreport.evaluation.value_names import Path, ValueNames, is_known_step, label_of
from labreport.i18n.wording import Wording
from labreport.protocol.exercise import Task
from labreport.protocol.input_error import closest, shortened
from labreport.protocol.model import Measurement

_UNCERTAINTY = ".U"
_MOST_GUESSED = 3000
_NEED_A_SYSTEM = ("system", "operating_point")
_TABLES = (
    "readings",
    "points",
    "pairs",
    "comparison",
    "implied",
    "coefficients",
)  # their rows are typed ones
_CALCULATED_PARTS = ("fluid", "results", "readings", "pairs", "coefficients", "motor", "x", "x_mean", "table")


@dataclass(frozen=True)
class Target:
    """The value that a task asks for, in the student's protocol."""

    path: Path
    is_uncertainty: bool
    value: ResultValue | None  # None: the readings do not give it, or not yet

    @property
    def name(self) -> str:
        return ".".join(self.path)

    @property
    def measurement(self) -> str | None:
        return None if self.path[0] in ("fluid", "tables", "results") else self.path[0]

    @property
    def row_place(self) -> int | None:
        """Where in the path the number of a typed row stands."""
        steps = enumerate(self.path[1:], 1)
        return next((i for i, step in steps if step.isdecimal() and self.path[i - 1] in _TABLES), None)

    @property
    def row(self) -> int | None:
        return None if self.row_place is None else int(self.path[self.row_place])

    @property
    def is_read_off_a_curve(self) -> bool:
        return not self.is_uncertainty and not set(self.path) & set(_CALCULATED_PARTS)

    def label(self, words: Wording, shows_head: bool) -> str:
        as_printed = (*self.path[:-1], "head") if shows_head and self.path[-1] == "dp" else self.path
        return label_of(as_printed, words)


def target_of(task: Task, values: ValueNames, ids: Mapping[str, str | None]) -> Target:
    """Look a task's value up. `ids` has the student's measurement for each of the plan's, or None."""
    name, is_uncertainty = task.value.removesuffix(_UNCERTAINTY), task.value.endswith(_UNCERTAINTY)
    planned = max((id for id in ids if name.startswith(f"{id}.")), key=len, default=None)
    root, rest = (planned, name[len(planned) + 1 :]) if planned else name.partition(".")[::2]
    own_root = ids.get(root, root)
    found = values.find(f"{own_root}.{rest}") if own_root else None
    if found is None or not isinstance(value := found.value, ResultValue):
        return Target((own_root or root, *filter(None, rest.split("."))), is_uncertainty, None)
    if is_uncertainty:
        expanded = (
            ResultValue(value.U, value.kind, unit=value._unit, inputs=value._inputs) if value.U else None
        )
        return Target(found.path, True, expanded)
    return Target(found.path, False, value)


def in_own_spelling(task: Task, results: Results) -> Task:
    """Return a task with its result's group as the authors have typed it, such as `Elbow` for `elbow`."""
    name, _, rest = task.value.removeprefix("results.").partition(".groups.")
    group = rest.removesuffix(_UNCERTAINTY)
    for own in results.results[name].groups if name in results.results else ():
        if group_identity(own) == group_identity(group):
            return replace(task, value=f"results.{name}.groups.{own}{rest[len(group) :]}")
    return task


def refuse_impossible_tasks(results: Results, is_plan: bool) -> None:
    """Raise `ProtocolError` for each task that names no value; in a plan also for one that it cannot give."""
    if problems := list(_task_problems(results, is_plan)):
        raise ProtocolError(problems)


def _task_problems(results: Results, is_plan: bool) -> Iterator[Problem]:
    protocol, values = results.protocol, ValueNames(results)
    words, runs = Wording(protocol.language), {run.id: run for run in protocol.measurements}
    for task in protocol.exercise.tasks.values() if protocol.exercise else ():
        if task.kind != "value":
            continue
        target = target_of(in_own_spelling(task, results), values, {id: id for id in runs})
        if target.value is not None:
            continue
        run = runs.get(target.path[0])
        is_no_result = target.path[0] == "results" and not _names_a_result(target.path, results)
        if (
            is_no_result
            or not _is_spelt_rightly(target, values, words)
            or (is_plan and target.measurement and not run)
        ):
            reason = "unknown"
        elif is_plan and not _may_follow_later(target, run, results):
            reason = "no_uncertainty" if values.find(target.name) else "absent"
        else:
            continue
        names = [named.name for named in islice(values, _MOST_GUESSED) if isinstance(named.value, float)]
        if reason == "absent":  # the name is spelt rightly, so only another row or measurement can be meant
            names = [name for name in names if name.endswith(f".{target.path[-1]}")]
        names = [name for name in names if name.startswith(f"{target.name}.groups.")] or names
        guess = None if reason == "no_uncertainty" else closest(target.name, names)
        likely = words("errors.guess", guess=guess) + " " if guess else ""
        message = words(f"exercise.refused.{reason}", id=task.id, typed=shortened(task.value))
        yield Problem(task.location, message, likely + words(f"exercise.refused.{reason}_fix"), reason="task")


def _is_spelt_rightly(target: Target, values: ValueNames, words: Wording) -> bool:
    """Whether the name would be a value's, given readings that have it."""
    if values.find(target.name):
        return target.is_uncertainty
    if len(target.path) < 2 or values.is_group(target.name):
        return False
    steps = pairwise(target.path)
    is_own_name = target.path[0] in ("tables", "results")
    return is_own_name or all(is_known_step(step, above, words) for above, step in steps)


def _names_a_result(path: Path, results: Results) -> bool:
    return len(path) > 1 and path[1] in results.protocol.results and path[2:3] in ((), ("groups",))


def _may_follow_later(target: Target, run: Measurement | None, results: Results) -> bool:
    """Whether a plan has no readings of its own for a value, and asks for those that give it."""
    if target.path[0] == "results":
        return not results.results[target.path[1]].values
    if run is None:
        table = results.protocol.tables.get(target.path[1]) if target.path[0] == "tables" else None
        return table is not None and table.readings is None
    if set(target.path) & set(_NEED_A_SYSTEM):
        if "system" not in run.keys:
            return False
        if not (run.system and (run.system.points or run.system.pipes)):
            return True
    if target.path[1] == "suction_test":
        return "suction_test" in run.keys and run.suction_test is None
    is_predicted = target.path[1] in ("theory", "expected", "backflow", "resistance", "operating_point")
    unmeasured = results.protocol.measurements if is_predicted else (run,)
    return any(other.readings is None and "readings" in other.keys for other in unmeasured)
