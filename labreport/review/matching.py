"""Finds the measurements of different groups that can be compared: those of one rig with one setting."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import permutations

import numpy as np

from labreport.core.names import normalize_name
from labreport.hydraulics import nesting
from labreport.hydraulics.similarity import Similarity, same_impeller
from labreport.i18n.wording import Wording
from labreport.numerics import Array
from labreport.protocol.display import Display, with_impeller
from labreport.review.identity import are_alike
from labreport.review.model import RunCurve, RunSettings, Submission

FEWEST_GROUPS = 4
SAME_SPEED = 0.03  # curves this close in speed are brought together by the affinity laws
_MOST_PERMUTED = 4  # pumps


@dataclass(eq=False)
class CurveSet:
    """The curves of one setting on one rig."""

    rig: str
    settings: RunSettings
    members: list[tuple[Submission, RunCurve]] = field(default_factory=list)

    @property
    def groups(self) -> int:
        return len({submission for submission, _ in self.members})


def distance(own: RunSettings, other: RunSettings) -> tuple[int, float] | None:
    """Return how much had to be guessed to match two settings, and the largest difference in speed.

    None where they do not match. A pump's name may be shortened, and a name or a speed may be left out.
    Diameters count only where an impeller was changed; a slip in the rig's own has a finding of its own.
    """
    if (own.arrangement, own.control) != (other.arrangement, other.control) or len(own.pumps) != len(
        other.pumps
    ):
        return None
    is_other_size = not same_impeller(own.impeller, other.impeller)
    is_other_size &= own.is_impeller_changed or other.is_impeller_changed
    if is_other_size and own.impeller and other.impeller:
        return None
    orders = permutations(other.pumps) if len(other.pumps) <= _MOST_PERMUTED else [other.pumps]
    found = []
    for order in orders:
        pairs = list(zip(own.pumps, order, strict=True))
        gaps = [abs(speed / theirs - 1) for (_, speed), (_, theirs) in pairs if speed and theirs]
        names = [(name, theirs) for (name, _), (theirs, _) in pairs]
        same_speeds = not gaps or (own.speed_unit == other.speed_unit and max(gaps) <= SAME_SPEED)
        if same_speeds and all(are_alike(*both) for both in names) and _same_circuit(own, other, dict(names)):
            renamed = sum(normalize_name(name) != normalize_name(theirs) for name, theirs in names)
            one_speed_missing = sum(bool(speed) != bool(theirs) for (_, speed), (_, theirs) in pairs)
            found.append((renamed + one_speed_missing + is_other_size, max(gaps, default=0.0)))
    return min(found, default=None)


def _same_circuit(own: RunSettings, other: RunSettings, names: dict[str, str]) -> bool:
    """Whether mixed circuits are the same, given what the other calls each pump."""
    if own.circuit is None or other.circuit is None:
        return True
    return nesting.are_alike(nesting.renamed(own.circuit, names), other.circuit)


def best_match(own: RunSettings, others: Sequence[RunSettings]) -> int | None:
    """Return the index of the nearest setting; None where none matches, or a guess fits several."""
    found = sorted((gap, index) for index, other in enumerate(others) if (gap := distance(own, other)))
    if not found:
        return None
    (guesses, _), best = found[0]
    rivals = (others[index] for gap, index in found[1:] if guesses and gap[0] == guesses)
    return best if all(_is_same(rival, others[best]) for rival in rivals) else None


def curve_at(series: RunCurve, settings: RunSettings) -> Array:
    """Return a curve at the speed of a matching setting."""
    own, other = ([speed or 0.0 for _, speed in one.pumps] for one in (series.settings, settings))
    similarity = Similarity(sum(other) / sum(own) if own and all((*own, *other)) else 1.0)
    flow, dp, expanded = series.curve
    return np.array([similarity.flow(flow), similarity.dp(dp), similarity.dp(expanded)])


def curve_sets(submissions: Sequence[Submission]) -> list[CurveSet]:
    """Sort all curves into sets. A setting that few groups name joins the usual one that it plainly means."""
    rigs, exact = rig_names(submissions), defaultdict(list)
    for submission in submissions:
        for series in submission.series:
            if series.curve.size:
                exact[rigs[submission.rig], series.settings].append((submission, series))
    sets: dict[str, list[CurveSet]] = defaultdict(list)
    for (rig, settings), members in sorted(exact.items(), key=lambda item: -len(item[1])):
        known = sets[rig]
        index = best_match(settings, [one.settings for one in known])
        if index is None or not _may_join(CurveSet(rig, settings, members), known[index]):
            index = len(known)
            known.append(CurveSet(rig, settings))
        known[index].members += members
    order = {submission: place for place, submission in enumerate(submissions)}
    found = [part for known in sets.values() for one in known for part in _split_repetitions(one, order)]
    return sorted(found, key=lambda one: float(np.median([series.place for _, series in one.members])))


def title(settings: RunSettings, words: Wording) -> str:
    """Return `Series connection, P1 and P2 at 2000 min⁻¹`."""
    by_speed = defaultdict(list)
    for name, speed in settings.pumps:
        by_speed[speed].append(name or words("review.setting.pump"))
    unit = Display.speed_symbol(settings.speed_unit)
    pumps = words.join(
        words("review.setting.at_speed", pumps=words.join(names), speed=f"{speed:g}\u00a0{unit}")
        if speed
        else words.join(names)
        for speed, names in by_speed.items()
    )
    if settings.impeller and settings.is_impeller_changed:
        pumps = with_impeller(pumps, settings.impeller, words)
    kind = words(f"common.arrangement.{settings.arrangement}") if settings.arrangement else ""
    if settings.circuit:
        kind = f"{kind} {settings.circuit}"
    control = words(f"control.mode.{settings.control}") if settings.control else ""
    text = ", ".join(filter(None, (kind, pumps, control)))
    return text[:1].upper() + text[1:]


def _is_same(one: RunSettings, other: RunSettings) -> bool:
    gap = distance(one, other)
    return gap is not None and not gap[0]


def _may_join(rare: CurveSet, usual: CurveSet) -> bool:
    """Guess only for few groups, and not for one that has measured the usual setting too."""
    if _is_same(rare.settings, usual.settings):
        return True
    own = {submission for submission, _ in rare.members}
    return len(own) < FEWEST_GROUPS and not any(submission in own for submission, _ in usual.members)


def _split_repetitions(whole: CurveSet, order: dict[Submission, int]) -> list[CurveSet]:
    """Give a setting's second measurements a set of their own, if enough groups have made one."""
    seen, parts = Counter[Submission](), defaultdict(list)
    for submission, series in sorted(whole.members, key=lambda it: (order[it[0]], it[1].place)):
        parts[seen[submission]].append((submission, series))
        seen[submission] += 1
    first, *later = parts.values()
    first += [member for part in later if len(part) < FEWEST_GROUPS for member in part]
    kept = [first, *(part for part in later if len(part) >= FEWEST_GROUPS)]
    return [CurveSet(whole.rig, whole.settings, members) for members in kept]


def rig_names(submissions: Sequence[Submission]) -> dict[str, str]:
    """Return for each rig's name the usual one. Two names that many groups use are two rigs."""
    counts = Counter(normalize_name(one.rig) for one in submissions if one.series or one.values)
    usual: list[str] = []
    found: dict[str, str] = {}
    names = Counter(one.rig for one in submissions if one.series or one.values)
    for name in sorted(names, key=lambda name: (not name, -counts[normalize_name(name)], -len(name))):
        same = [known for known in usual if normalize_name(known) == normalize_name(name)]
        is_rare = not name or counts[normalize_name(name)] < FEWEST_GROUPS
        alike = same or [known for known in usual if is_rare and are_alike(name, known)]
        found[name] = alike[0] if len(alike) == 1 else name
        if len(alike) != 1:
            usual.append(name)
    return found
