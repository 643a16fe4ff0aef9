"""`copied-readings`: campaigns whose readings are more alike than chance makes them."""

import math
import statistics
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from labreport.i18n import numbers
from labreport.i18n.scale import Scale
from labreport.i18n.wording import Wording
from labreport.numerics import probability
from labreport.review.earlier_work import is_own_entry
from labreport.review.linked_groups import LinkedPair, linked_finding, name_of
from labreport.review.model import ClassFinding, CopyEvidence, Submission
from labreport.review.similarity import FEWEST_ROWS, Likeness, RunIndex, as_typed, fit_lines

FALSE_ALARMS = 0.01  # in a whole review
_FEWEST_PAIRS = 10  # a smaller class is held to the standard of five groups
_MOST_RUNS = 6  # of one pair
_SAME_FACTOR = 0.06  # rounding blurs a short run's factor this much


@dataclass(frozen=True)
class Pair:
    first: Submission
    second: Submission
    p_value: float
    runs: Sequence[Likeness]  # the most telling first


def find_copies(
    submissions: Sequence[Submission], archived: Sequence[Submission], words: Wording
) -> Iterator[ClassFinding]:
    """Yield one finding for each set of campaigns that are linked by copies. Each submission is one group."""
    campaigns = [as_typed(one) for one in (*submissions, *archived)]
    index, places = RunIndex(campaigns), np.arange(len(campaigns))
    sets = places.copy()  # campaigns that are linked have the same number
    significance = pair_significance(len(submissions), len(archived))
    links = []
    for own, submission in enumerate(campaigns[: len(submissions)]):
        wanted = (places > own) & (sets != sets[own])
        for other, alike in _similar_runs(index, submission, own, wanted).items():
            if sets[other] != sets[own] and not is_own_entry(submission, campaigns[other]):
                pair = _test_pair(submission, campaigns[other], alike)
                if pair.p_value < significance:
                    sets[sets == sets[other]] = sets[own]
                    links.append((own, pair))
    linked = defaultdict(list)
    for own, pair in links:
        linked[sets[own]].append(pair)
    return (_finding(pairs, words) for pairs in linked.values())


def pair_significance(groups: int, archived: int) -> float:
    """Return the p-value below which one pair counts as a copy, by Bonferroni."""
    return FALSE_ALARMS / max(groups * (groups - 1) / 2 + groups * archived, _FEWEST_PAIRS)


def _similar_runs(
    index: RunIndex, one: Submission, own: int, wanted: np.ndarray
) -> dict[int, list[Likeness]]:
    """Return the runs that resemble one of this submission's, by the campaign that they belong to."""
    found: dict[int, list[Likeness]] = defaultdict(list)
    runs = [run for run in one.series if len(run.flow) >= FEWEST_ROWS] if wanted.any() else []
    for run in runs:
        for likeness in index.similar_to(run, own, statistics.median(run.scatter for run in runs), wanted):
            found[likeness.owner].append(likeness)
    return found


def _test_pair(first: Submission, second: Submission, alike: Sequence[Likeness]) -> Pair:
    """Return the best of four tests: a line for each pair of runs, one for all, equal Δp, or equal rows."""

    def corrected_p_value(test: Callable[[Sequence[Likeness]], float], parts: Sequence[Likeness]) -> float:
        out_of_turn = sum(not part.corresponds for part in parts)  # each was picked from all the other's runs
        return test(parts) * int(len(second.series) ** out_of_turn)

    linear = _one_to_one([part for part in alike if part.is_linear])
    equal = _one_to_one([part for part in alike if part.equal])
    whole = [part for part in equal if part.equal_throughout]
    tests = ((_p_own_lines, linear), (_p_one_line, linear), (_p_equal_dp, equal), (_p_equal_cells, whole))
    outcomes = [
        probability.best_subset(parts, len(first.series), partial(corrected_p_value, test))
        for test, parts in tests
    ]
    least, runs = min(outcomes, key=lambda outcome: outcome[0])
    return Pair(first, second, len(outcomes) * least, runs)


def _p_own_lines(parts: Sequence[Likeness]) -> float:
    squares = sum(_chi_squared(part, part.squares, part.factor) for part in parts)
    return probability.chi_squared_below(squares, sum(len(part.rows) - 2 for part in parts))


def _p_one_line(parts: Sequence[Likeness]) -> float:
    rows = np.concatenate([part.rows for part in parts])
    (offset,), (factor,), _ = fit_lines(rows[:, 1], rows[None, :, 3])  # the other's Δp over the own
    residuals = (part.rows[:, 3] - offset - factor * part.rows[:, 1] for part in parts)
    squares = sum(_chi_squared(part, float(r @ r), factor) for part, r in zip(parts, residuals, strict=True))
    return probability.chi_squared_below(squares, len(rows) - 2)


def _chi_squared(part: Likeness, squares: float, factor: float) -> float:
    """Return a run's share of χ². Rounding is added, since rounded readings can agree exactly."""
    return (squares * 2 / (1 + factor**2) + len(part.rows) * part.step**2 / 12) / part.variance


def _p_equal_dp(parts: Sequence[Likeness]) -> float:
    return _p_equal(parts, sum(part.equal for part in parts), [1.0] * len(parts))


def _p_equal_cells(parts: Sequence[Likeness]) -> float:
    hits = sum(part.equal_throughout for part in parts)
    return _p_equal(parts, hits, [part.further_chance for part in parts])


def _p_equal(parts: Sequence[Likeness], hits: int, further_chances: Sequence[float]) -> float:
    rows, expected = 0, 0.0
    for part, further in zip(parts, further_chances, strict=True):
        rows += len(part.rows)
        expected += len(part.rows) * further * probability.equal_reading_probability(part.variance, part.step)
    return probability.binomial_tail(hits, rows, expected / rows)


def _one_to_one(alike: Sequence[Likeness]) -> list[Likeness]:
    """Match each run once at most, greedily and the closest first."""
    taken: list[Likeness] = []
    for part in sorted(alike, key=lambda it: (-it.equal / len(it.rows), not it.corresponds, it.squares)):
        if all(part.own is not other.own and part.other is not other.other for other in taken):
            taken.append(part)
    return taken


def _finding(pairs: list[Pair], words: Wording) -> ClassFinding:
    linked = [LinkedPair(pair.first, pair.second, partial(_describe_pair, pair, words)) for pair in pairs]
    finding = linked_finding("copied-readings", linked, words("review.copied.causes"), words)
    pair, run = pairs[0], pairs[0].runs[0]
    evidence = CopyEvidence(
        pair.first, pair.second, (run.own.id, run.other.id), run.rows, *_gauge(run, pair.first)
    )
    return replace(finding, evidence=evidence, feedback=dict(_feedback(pairs, words)))


def _gauge(run: Likeness, first: Submission) -> tuple[str, Scale]:
    """Return the name and the scale of the column that was compared."""
    gauge = run.own.main_gauge
    if gauge is None:
        return "head" if first.shows_head else "dp", first.scales[1]
    scale = Scale(gauge.unit.symbol.removesuffix(" abs"), gauge.factor, first.scales[1].language)
    if "dp" not in run.own.typed:
        return "p_out", scale
    return "head" if gauge.unit.kind == "length" else "dp", scale


def _feedback(pairs: Sequence[Pair], words: Wording) -> Iterator[tuple[str, str]]:
    """Yield what each group is told, which does not name the other."""
    for pair in pairs:
        for one, side in ((pair.first, "own"), (pair.second, "other")):
            own = Wording(one.language or words.language)
            runs = sorted((getattr(run, side) for run in pair.runs), key=lambda run: run.place)
            ids = [run.id for run in runs]
            yield one.file, own("review.copied.feedback", count=len(ids), ids=own.join(ids))


def _describe_pair(pair: Pair, words: Wording) -> str:
    second = name_of(pair.second, words)
    if pair.first.id == pair.second.id:
        return words("review.copied.identical", first=pair.first.name, second=second)
    ways: dict[str, list[str]] = defaultdict(list)
    usual = statistics.median(run.factor for run in pair.runs)
    for run in sorted(pair.runs[:_MOST_RUNS], key=lambda run: run.own.place):
        alike = replace(run, factor=usual) if abs(run.factor / usual - 1) < _SAME_FACTOR else run
        ways[_describe_likeness(alike, pair.first, words)].append(run.own.id)
    details = (
        f"{words('review.measurements', count=len(ids), ids=words.join(ids))}: {way}"
        for way, ids in ways.items()
    )
    return words(
        "review.copied.pair", first=pair.first.name, second=second, details="; ".join(details),
        rows=sum(len(run.rows) for run in pair.runs), odds=odds(pair.p_value, words.language),
    )  # fmt: skip


def _describe_likeness(run: Likeness, first: Submission, words: Wording) -> str:
    dp = replace(_gauge(run, first)[1], language=words.language)
    shifts = run.rows[:, 3] - run.rows[:, 1]
    if run.equal == len(run.rows):
        return words("review.copied.equal")
    negligible = 1e-6 * np.abs(run.rows[:, 1]).max()
    if np.ptp(shifts) <= negligible:
        if abs(shift := float(shifts.mean())) <= negligible:
            return words("review.copied.flows")
        return words("review.copied.shifted", shift=dp.rounded(shift))
    if run.equal >= len(run.rows) / 2 or not run.is_linear:
        return words("review.copied.partly", equal=run.equal, rows=len(run.rows))
    return words("review.copied.scaled", factor=numbers.fixed(run.factor, 2, words.language))


def odds(probability: float, language: str) -> str:
    """Return a power of ten, and claim no more than a million: the model is not that good."""
    return numbers.plain(10 ** min(int(-math.log10(max(probability, 1e-300))), 6), language, 7)
