"""`copied-readings`: campaigns whose readings are more alike than chance makes them."""

import math
import statistics
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from labreport.i18n import numbers
from labreport.i18n.wording import Wording
from labreport.numerics import probability
from labreport.review.identity import are_other_authors, group_key, share_an_author
from labreport.review.model import ClassFinding, CopyEvidence, Submission
from labreport.review.similarity import FEWEST_ROWS, Likeness, RunIndex, fit_lines

FALSE_ALARMS = 0.01  # in a whole review
_FEWEST_PAIRS = 10  # a smaller class is held to the standard of five groups
_MOST_TOLD = 3  # pairs in one finding
_MOST_RUNS_TOLD = 6
_SAME_FACTOR = 0.06  # rounding blurs a short run's factor this much


@dataclass(frozen=True)
class Pair:
    first: Submission
    second: Submission
    chance: float
    runs: Sequence[Likeness]  # the most telling first


def copied(
    submissions: Sequence[Submission], archived: Sequence[Submission], words: Wording
) -> Iterator[ClassFinding]:
    """Yield one finding for each set of campaigns that are linked by copies. Each submission is one group."""
    campaigns = [*submissions, *archived]
    pool, sets = RunIndex(campaigns), np.arange(len(campaigns))
    count = len(submissions) * (len(submissions) - 1) / 2 + len(submissions) * len(archived)
    limit, links = FALSE_ALARMS / max(count, _FEWEST_PAIRS), []
    for own, submission in enumerate(submissions):
        wanted = (np.arange(len(campaigns)) > own) & (sets != sets[own])
        for other, alike in _alike(pool, submission, own, wanted).items():
            if sets[other] != sets[own] and not _is_own_entry(submission, campaigns[other]):
                pair = _judged(submission, campaigns[other], alike)
                if pair.chance < limit:
                    sets[sets == sets[other]] = sets[own]
                    links.append((own, pair))
    linked = defaultdict(list)
    for own, pair in links:
        linked[sets[own]].append(pair)
    return (_finding(pairs, words) for pairs in linked.values())


def _alike(pool: RunIndex, submission: Submission, own: int, wanted: np.ndarray) -> dict[int, list[Likeness]]:
    found: dict[int, list[Likeness]] = defaultdict(list)
    runs = [run for run in submission.series if len(run.flow) >= FEWEST_ROWS] if wanted.any() else []
    for run in runs:
        for likeness in pool.like(run, own, statistics.median(run.scatter for run in runs), wanted):
            found[likeness.owner].append(likeness)
    return found


def _is_own_entry(one: Submission, other: Submission) -> bool:
    """Whether `other` is the group's own campaign in the archive, which is no copy."""
    if not other.archived or one.id == other.id:
        return other.archived
    same_day = bool(one.date) and one.date == other.date and group_key(one.group) == group_key(other.group)
    is_named = bool(one.group) or share_an_author(one.authors, other.authors)
    return same_day and is_named and not are_other_authors(one.authors, other.authors)


def _judged(first: Submission, second: Submission, alike: Sequence[Likeness]) -> Pair:
    """Return the least of three chances: a line links each pair of runs, one links all, or rows are equal."""

    def best(
        test: Callable[[Sequence[Likeness]], float], parts: list[Likeness]
    ) -> tuple[float, Sequence[Likeness]]:
        def paid(some: Sequence[Likeness]) -> float:  # for each run that was matched out of turn
            return test(some) * math.prod(1 if part.corresponds else len(second.series) for part in some)

        return probability.of_best_runs(_one_to_one(parts), len(first.series), paid)

    following = [part for part in alike if part.follows]
    tried = (
        best(_by_own_lines, following),
        best(_by_one_line, following),
        best(_by_equal_rows, [part for part in alike if part.equal]),
    )
    least, parts = min(tried, key=lambda found: found[0])
    return Pair(first, second, len(tried) * least, parts)


def _by_own_lines(parts: Sequence[Likeness]) -> float:
    squares = sum(_weighted(part, part.squares, part.factor) for part in parts)
    return probability.chi_squared_below(squares, sum(len(part.rows) - 2 for part in parts))


def _by_one_line(parts: Sequence[Likeness]) -> float:
    rows = np.concatenate([part.rows for part in parts])
    (offset,), (factor,), _ = fit_lines(rows[:, 1], rows[None, :, 3])
    residuals = (part.rows[:, 3] - offset - factor * part.rows[:, 1] for part in parts)
    squares = sum(_weighted(part, float(r @ r), factor) for part, r in zip(parts, residuals, strict=True))
    return probability.chi_squared_below(squares, len(rows) - 2)


def _weighted(part: Likeness, squares: float, factor: float) -> float:
    """Return a run's share of χ². Rounding is added, since rounded readings can agree exactly."""
    return (squares * 2 / (1 + factor**2) + len(part.rows) * part.step**2 / 12) / part.variance


def _by_equal_rows(parts: Sequence[Likeness]) -> float:
    rows = sum(len(part.rows) for part in parts)
    expected = sum(len(part.rows) * probability.of_equal_reading(part.variance, part.step) for part in parts)
    return probability.binomial_tail(sum(part.equal for part in parts), rows, expected / rows)


def _one_to_one(alike: Sequence[Likeness]) -> list[Likeness]:
    taken: list[Likeness] = []
    for part in sorted(
        alike, key=lambda part: (-part.equal / len(part.rows), not part.corresponds, part.squares)
    ):
        if all(part.own is not other.own and part.other is not other.other for other in taken):
            taken.append(part)
    return taken


def _finding(pairs: list[Pair], words: Wording) -> ClassFinding:
    files = tuple(dict.fromkeys(one.file for pair in pairs for one in (pair.first, pair.second)))
    told = [_told(pair, words) for pair in pairs[:_MOST_TOLD]]
    if len(pairs) > _MOST_TOLD:
        told.append(words("review.copied.more", count=len(files)))
    pair, run = pairs[0], pairs[0].runs[0]
    evidence = CopyEvidence(pair.first, pair.second, (run.own.id, run.other.id), run.rows)
    message = " ".join((*told, words("review.copied.causes")))
    return ClassFinding("copied-readings", files, message, evidence, feedback=dict(_feedback(pairs, words)))


def _feedback(pairs: Sequence[Pair], words: Wording) -> Iterator[tuple[str, str]]:
    """Yield what each group is told, which does not name the other."""
    for pair in pairs:
        for one, side in ((pair.first, "own"), (pair.second, "other")):
            own = Wording(one.language or words.language)
            runs = sorted((getattr(run, side) for run in pair.runs), key=lambda run: run.place)
            yield (
                one.file,
                own("review.copied.feedback", count=len(runs), ids=own.join(run.id for run in runs)),
            )


def _told(pair: Pair, words: Wording) -> str:
    second = (
        words("review.copied.archived", name=pair.second.name) if pair.second.archived else pair.second.name
    )
    if pair.first.id == pair.second.id:
        return words("review.copied.identical", first=pair.first.name, second=second)
    ways: dict[str, list[str]] = defaultdict(list)
    usual = statistics.median(run.factor for run in pair.runs)
    for run in sorted(pair.runs[:_MOST_RUNS_TOLD], key=lambda run: run.own.place):
        alike = replace(run, factor=usual) if abs(run.factor / usual - 1) < _SAME_FACTOR else run
        ways[_way(alike, pair.first, words)].append(run.own.id)
    details = (
        f"{words('review.measurements', count=len(ids), ids=words.join(ids))}: {way}"
        for way, ids in ways.items()
    )
    return words(
        "review.copied.pair", first=pair.first.name, second=second, details="; ".join(details),
        rows=sum(len(run.rows) for run in pair.runs), odds=_odds(pair.chance, words.language),
    )  # fmt: skip


def _way(run: Likeness, first: Submission, words: Wording) -> str:
    dp = replace(first.scales[1], language=words.language)
    shifts = run.rows[:, 3] - run.rows[:, 1]
    if run.equal == len(run.rows):
        return words("review.copied.equal")
    if np.ptp(shifts) <= 1e-6 * np.abs(run.rows[:, 1]).max():
        shift = float(shifts.mean())
        moved = abs(shift) > 1e-6 * np.abs(run.rows[:, 1]).max()
        return (
            words("review.copied.shifted", shift=dp.rounded(shift)) if moved else words("review.copied.flows")
        )
    if run.equal >= len(run.rows) / 2 or not run.follows:
        return words("review.copied.partly", equal=run.equal, rows=len(run.rows))
    return words("review.copied.scaled", factor=numbers.fixed(run.factor, 2, words.language))


def _odds(probability: float, language: str) -> str:
    """Return a power of ten, and claim no more than a million: the model is not that good."""
    return numbers.plain(10 ** min(int(-math.log10(max(probability, 1e-300))), 6), language, 7)
