"""`likely-mistake`: one finding that names why readings are off, in place of all that follows from it.

A measurement that misses its reference, which is the plan's or the class's, is tried again with each usual
mistake undone. A mistake is named if the readings then fit.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import NamedTuple

import numpy as np

from labreport.core.columns import column_type
from labreport.core.errors import Location
from labreport.core.findings import Finding, by_severity
from labreport.i18n.columns import column_label
from labreport.i18n.wording import Wording
from labreport.review.corrections import Columns, Mistake, columns_of, corrections
from labreport.review.deviations import FLOWS
from labreport.review.identity import are_alike
from labreport.review.matching import FEWEST_GROUPS, CurveSet, best_match, curve_sets, title
from labreport.review.model import RunCurve, RunSettings, Submission

CODE = "likely-mistake"
_TOLERANCE = 0.07  # of a column's largest value: the RMS gap that two rig days may have
_OF_THE_RISE = 0.007  # of the largest Δp: the least tolerance of the inlet pressure, which may be near zero
_LEVEL = 2.0  # tolerances, by which the tank's level may shift all inlet pressures
_OFF = 1.5  # tolerances, from which a column needs an explanation
_BETTER = 3.0  # a correction must shrink the gap by this factor
_REACH = 0.1  # of the reference's flows, by which a reading may lie beyond them
_FEWEST_ROWS = 3
_OF_SETTINGS = ("pumps", "setting")
# Findings that stay true of a measurement with a mistake, and those that do if its settings are right.
_INDEPENDENT = (
    "ambiguous-number", "comment-cut", "few-readings", "ignored-column", "skipped-row", "time-order",
)  # fmt: skip
_ON_SETTINGS = (
    "idle-pump-open", "mixed-circuit", "no-flow-path", "short-circuit", "unknown-speed", "valves-mismatch",
)  # fmt: skip
# Findings that may rest on other measurements than their own.
_ACROSS_RUNS = (
    "backflow", "cannot-start", "cavitation-risk", "guarantee-missed", "motor-overload", "resistance",
    "theory-mismatch",
)  # fmt: skip


class Reference(NamedTuple):
    settings: RunSettings
    columns: Columns


@dataclass(frozen=True)
class _Trial:
    """A run with one mistake undone. The gaps are those of the column that tells the mistake."""

    run: RunCurve
    before: float
    after: float
    remaining: float  # the gaps of all columns together

    @property
    def explains(self) -> bool:
        return self.before > _OFF and self.after < min(1.0, self.before / _BETTER)


Named = dict[Mistake, list[RunCurve]]


def find_mistakes(series: Sequence[RunCurve], references: Sequence[Reference]) -> Named:
    """Return each mistake with the runs that it spoils. The one that explains the most runs goes first."""
    own = {run: found for run in series if (found := _reference_for(run, references))}
    gaps = {run: _gaps(columns_of(run), reference.columns) for run, reference in own.items()}
    off = {run for run in own if max(gaps[run].values()) > _OFF}
    if not off:
        return {}
    trials = defaultdict(list)
    for run, reference in own.items():
        for candidate, trial in _trials(run, gaps[run], reference, references):
            trials[candidate].append(trial)
    named: Named = {}
    left = list(series)
    while mistake := _most_telling(trials, left):
        spoiled = {trial.run for trial in trials[mistake] if trial.after < min(1.0, trial.before)}
        if mistake.kind == "setting":
            spoiled = {trial.run for trial in trials[mistake] if trial.explains}
        if mistake.kind == "pumps":  # also at a speed at which the other pump has no reference
            unexplained = (run for run in left if run in off or run not in own)
            spoiled |= {run for run in unexplained if _runs_alone(run, mistake.names)}
        named[mistake] = [run for run in left if run in spoiled]
        left = [run for run in left if run not in spoiled]
    return named


def _runs_alone(run: RunCurve, pumps: Sequence[str]) -> bool:
    (name, _), *others = run.settings.pumps or (("", None),)
    return bool(name) and not others and any(are_alike(name, pump) for pump in pumps)


def _most_telling(trials: Mapping[Mistake, list[_Trial]], runs: Sequence[RunCurve]) -> Mistake | None:
    ranks = {}
    for mistake, tried in trials.items():
        explained = [trial for trial in tried if trial.explains and trial.run in runs]
        if len(explained) >= (2 if mistake.kind == "pumps" else 1):
            ranks[mistake] = -len(explained), sum(trial.remaining for trial in explained)
    return min(ranks, key=ranks.__getitem__, default=None)


def _reference_for(run: RunCurve, references: Sequence[Reference]) -> Reference | None:
    index = best_match(run.settings, [reference.settings for reference in references])
    return None if index is None else references[index]


def _trials(
    run: RunCurve, before: Mapping[str, float], own: Reference, references: Sequence[Reference]
) -> Iterator[tuple[Mistake, _Trial]]:
    """Yield the corrections of the table, and then the other references that the table might belong to."""
    tried = [(mistake, columns, own) for mistake, columns in corrections(run, own.columns)]
    tried += [(mistake, columns_of(run), other) for mistake, other in _other_settings(run, references)]
    for mistake, columns, reference in tried:
        after = _gaps(columns, reference.columns)
        if after["dp"] > 1 or not _covers(columns, reference.columns):
            continue
        telling = "dp"
        if mistake.kind not in _OF_SETTINGS and not {"flow", "dp", "p_out"} & set(mistake.names):
            telling = mistake.names[0]
        if telling in after and _stands_out(telling, after[telling], reference.columns):
            yield mistake, _Trial(run, before[telling], after[telling], sum(after.values()))


def _other_settings(run: RunCurve, references: Sequence[Reference]) -> Iterator[tuple[Mistake, Reference]]:
    pumps = sorted({name for reference in references for name, _ in reference.settings.pumps if name})
    for first, second in combinations(pumps, 2):
        names, exchanged = {first: second, second: first}, []
        for settings, columns in references:
            renamed = tuple((names.get(name, name), speed) for name, speed in settings.pumps)
            exchanged.append(Reference(settings._replace(pumps=renamed), columns))
        if other := _reference_for(run, exchanged):
            yield Mistake("pumps", (first, second)), other
    for other in references:
        yield Mistake("setting", settings=other.settings), other


def _gaps(columns: Columns, reference: Columns) -> dict[str, float]:
    """Return each column's RMS gap from the reference, in tolerances; infinite without common flows."""
    inside = _within(columns["flow"], reference["flow"])
    names = [name for name in columns if name in reference and name != "flow"]
    if inside.sum() < _FEWEST_ROWS:
        return dict.fromkeys(names, np.inf)
    found = {}
    for name in names:
        true = np.interp(columns["flow"][inside], reference["flow"], reference[name])
        gaps, tolerance = columns[name][inside] - true, _tolerance(name, reference)
        if name == "p_in":
            gaps -= np.clip(gaps.mean(), -_LEVEL * tolerance, _LEVEL * tolerance)
        squares = np.sort(gaps**2)
        if name == "dp" and len(squares) > 2 * _FEWEST_ROWS:
            squares = squares[:-1]  # one slip must not hide the mistake
        found[name] = float(np.sqrt(squares.mean())) / tolerance
    return found


def _tolerance(name: str, reference: Columns) -> float:
    least = _OF_THE_RISE * np.abs(reference["dp"]).max() if name == "p_in" else 0.0
    return float(max(_TOLERANCE * np.abs(reference[name]).max(), least, 1e-300))


def _within(flow: np.ndarray, known: np.ndarray) -> np.ndarray:
    reach = _REACH * (known[-1] - known[0])
    return np.asarray((flow >= known[0] - reach) & (flow <= known[-1] + reach))


def _covers(columns: Columns, reference: Columns) -> bool:
    """Whether most readings lie within the reference's flows, and span half of them."""
    inside = columns["flow"][_within(columns["flow"], reference["flow"])]
    return bool(len(inside) > len(columns["flow"]) / 2 and np.ptp(inside) >= np.ptp(reference["flow"]) / 2)


def _stands_out(name: str, gap: float, reference: Columns) -> bool:
    """Whether a column fits better than zeros would, to which any small factor leads."""
    size = np.sqrt(np.mean(reference[name] ** 2)) / _tolerance(name, reference)
    return bool(gap < size / 2)


def with_mistakes(findings: Sequence[Finding], named: Named, at: Location, words: Wording) -> list[Finding]:
    """Return the findings with one for the mistakes, and without those that follow from them.

    Where it replaces an error it takes that error's code, so that exit codes stay as they are.
    """
    if not named:
        return list(findings)
    kinds = {run.id: mistake.kind for mistake, runs in named.items() for run in runs}
    following = [finding for finding in findings if _follows(finding, kinds)]
    sentences = [_sentence(mistake, runs, words) for mistake, runs in named.items()]
    remedies = dict.fromkeys(_remedy(mistake, words) for mistake in named)
    cause = Finding(
        next((finding.code for finding in following if finding.severity == "error"), CODE),
        " ".join((*sentences, words("review.mistake.follows"))),
        at,
        next(iter(kinds)) if len(kinds) == 1 else None,
        remedy=" ".join(remedies),
        values={"mistake": next(iter(named)).kind, "measurements": ", ".join(kinds)},
    )
    return by_severity([cause, *(finding for finding in findings if finding not in following)])


def _follows(finding: Finding, kinds: Mapping[str, str]) -> bool:
    if finding.code == "missing-run":
        return "pumps" in kinds.values()
    if finding.code in _ON_SETTINGS:
        return kinds.get(finding.measurement or "") in _OF_SETTINGS
    return finding.code in _ACROSS_RUNS or (finding.measurement in kinds and finding.code not in _INDEPENDENT)


def _sentence(mistake: Mistake, runs: Sequence[RunCurve], words: Wording) -> str:
    names = list(mistake.names)
    if mistake.kind != "pumps":
        names = [words("review.mistake.column", name=column_label(name, words)) for name in names]
    return words(
        f"review.mistake.{mistake.kind}",
        runs=words("review.measurements", count=len(runs), ids=words.join(run.id for run in runs)),
        names=words.join(names),
        typed=mistake.typed,
        meant=title(mistake.settings, words) if mistake.settings else mistake.meant,
    )


def _remedy(mistake: Mistake, words: Wording) -> str:
    if mistake.kind in _OF_SETTINGS:
        return words("review.mistake.settings_remedy")
    places = dict.fromkeys(f"`{name if column_type(name) else 'readings'}`" for name in mistake.names)
    return words("review.mistake.columns_remedy", places=words.join(places))


def mark_mistaken(series: Sequence[RunCurve], named: Named) -> tuple[RunCurve, ...]:
    spoiled = {run for runs in named.values() for run in runs}
    return tuple(replace(run, mistaken=True) if run in spoiled else run for run in series)


def with_class_mistakes(examined: Mapping[str, Submission]) -> dict[str, Submission]:
    """Return the submissions with the mistakes that the class shows, where the plan has no readings."""
    distinct = {one.id: one for one in examined.values() if one.series}
    by_rig, rig_of = defaultdict(list), dict[str, str]()
    for curves in curve_sets(list(distinct.values())):
        rig_of |= {member.id: curves.rig for member, _ in curves.members}
        if curves.groups >= FEWEST_GROUPS:
            by_rig[curves.rig].append(_class_reference(curves))
    found = dict(examined)
    for file, one in examined.items():
        unjudged = [run for run in one.series if run.reference is None and not run.mistaken]
        if one.id in rig_of and (named := find_mistakes(unjudged, by_rig[rig_of[one.id]])):
            found[file] = _with_named(one, named)
    return found


def _with_named(one: Submission, named: Named) -> Submission:
    at, words, answers = Location(one.file), Wording(one.language), one.answers
    if answers:
        answers = replace(answers, for_student=tuple(with_mistakes(answers.for_student, named, at, words)))
    findings = tuple(with_mistakes(one.findings, named, at, words))
    return replace(one, findings=findings, series=mark_mistaken(one.series, named), answers=answers)


def _class_reference(curves: CurveSet) -> Reference:
    """Return the median of each column that most groups have, at the flows that most have measured."""
    tables = [columns_of(run) for _, run in curves.members]
    low, high = np.median([table["flow"][[0, -1]] for table in tables], axis=0)
    flow, values = np.linspace(low, high, FLOWS), defaultdict(list)
    for table in tables:
        for name, column in table.items():
            values[name].append(np.interp(flow, table["flow"], column))
    usual = {name: np.median(rows, axis=0) for name, rows in values.items() if len(rows) > len(tables) / 2}
    return Reference(curves.settings, usual | {"flow": flow})
