"""`differs-from-class` and `differs-from-reference` for named results."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from labreport.core.errors import Location
from labreport.core.findings import Finding, by_severity
from labreport.i18n.scale import Scale
from labreport.i18n.wording import Wording
from labreport.review.matching import FEWEST_GROUPS, rig_names
from labreport.review.model import ClassFinding, Submission
from labreport.review.own_tables import KeyValue
from labreport.review.value_limits import (
    FEWEST_OTHERS,
    Usual,
    class_limit,
    least_limit,
    limit_without_class,
    scatter_limit,
    usual_of,
)

_MOST_NAMED = 6  # results in one finding


class ValueSet(NamedTuple):
    """One result on one rig, with each group's value."""

    rig: str  # "" if the class has only one
    members: dict[Submission, KeyValue]

    @property
    def scale(self) -> Scale:
        return next(iter(self.members.values())).scale

    def header(self, words: Wording) -> str:
        label, unit = next(iter(self.members.values())).label, self.scale.symbol
        named = f"{label} {words.locale.before_unit} {unit}" if unit else label
        return f"{self.rig}: {named}" if self.rig else named


class _Gap(NamedTuple):
    own: KeyValue
    true: float
    limit: float
    groups: int = 0  # whose median `true` is


def value_sets(submissions: Sequence[Submission]) -> list[ValueSet]:
    rigs = rig_names(submissions)
    found: dict[tuple[str, object], dict[Submission, KeyValue]] = defaultdict(dict)
    for submission in submissions:
        for value in submission.values:
            found[rigs[submission.rig], value.key][submission] = value
    has_rigs = len({rig for rig, _ in found}) > 1
    return [ValueSet(rig if has_rigs else "", members) for (rig, _), members in found.items()]


def usual_values(submissions: Sequence[Submission]) -> dict[KeyValue, Usual]:
    """Return for each value what the other groups have found, where enough have. Copies have one vote."""
    found = {}
    for _, members in value_sets(submissions):
        votes = np.array(list({it.value: (it.value, it.expanded) for it in members.values()}.values()))
        if len(votes) <= FEWEST_OTHERS:  # with coarse gauges, honest groups have equal values
            votes = np.array([(it.value, it.expanded) for it in members.values()])
        for submission, own in members.items():
            others = np.delete(votes, np.argmax(votes[:, 0] == own.value), axis=0)
            if len(others) >= FEWEST_OTHERS:
                found[own] = usual_of(others[:, 0], others[:, 1], len(submission.values))
    return found


def with_references(values: Sequence[KeyValue], references: Sequence[KeyValue]) -> tuple[KeyValue, ...]:
    """Attach the plan's values. One that depends on the range gets its limit from the class."""
    of_the_plan, found = {one.key: one for one in references}, []
    for own in values:
        true = of_the_plan.get(own.key)
        limit = np.inf
        if true and not own.depends_on_range:
            limit = limit_without_class(true.value, true.expanded, own.expanded)
        found.append(replace(own, reference=true, reference_limit=limit))
    return tuple(found)


def reference_findings(values: Sequence[KeyValue], at: Location, words: Wording) -> Iterator[Finding]:
    """Yield one finding, whichever of the results differ."""
    gaps = [
        _Gap(it, it.reference.value, it.reference_limit) for it in values if it.reference and it.off_reference
    ]
    if gaps:
        text = f"{_sentences('reference', gaps, words)} {words('review.values.causes')}"
        labels = ", ".join(gap.own.label for gap in gaps)
        yield Finding("differs-from-reference", text, at, values={"results": labels})


def without_reference(finding: Finding, words: Wording) -> Finding:
    """Return such a finding without the plan's values, and without the group's own."""
    text = words("review.values.hidden", names=finding.values["results"])
    return replace(finding, text=f"{text} {words('review.values.causes')}")


def with_class_scatter(examined: Mapping[str, Submission]) -> dict[str, Submission]:
    """Return the submissions with their results held to the plan's anew, allowing for the class's scatter."""
    distinct = {one.id: one for one in examined.values() if one.values}
    usual, found = usual_values(list(distinct.values())), dict(examined)
    for file, one in examined.items():
        if any(value.reference for value in one.values):
            twins = {value.key: usual.get(value) for value in distinct[one.id].values}
            found[file] = _with_values(one, [_with_scatter(it, twins.get(it.key)) for it in one.values])
    return found


def _with_scatter(own: KeyValue, usual: Usual | None) -> KeyValue:
    if usual is None or own.reference is None:
        return own
    least = least_limit(own.reference.value, own.reference.expanded, own.expanded)
    return replace(own, reference_limit=max(least, scatter_limit(usual)))


def _with_values(one: Submission, values: Sequence[KeyValue]) -> Submission:
    words, answers = Wording(one.language), one.answers
    new = list(reference_findings(values, Location(one.file), words))

    def renewed(findings: Sequence[Finding], added: Sequence[Finding]) -> tuple[Finding, ...]:
        # A withheld finding has lost its values. One on a curve stands at that curve's line.
        kept = (it for it in findings if it.code != "differs-from-reference" or it.location.line)
        return tuple(by_severity([*kept, *added]))

    if answers:
        hidden = [without_reference(it, words) for it in new]
        answers = replace(answers, for_student=renewed(answers.for_student, hidden))
    return replace(one, values=tuple(values), findings=renewed(one.findings, new), answers=answers)


def is_on_results(finding: Finding) -> bool:
    return finding.code == "differs-from-reference" and "results" in finding.values


def class_findings(
    submissions: Sequence[Submission], usual: Mapping[KeyValue, Usual], words: Wording
) -> Iterator[ClassFinding]:
    """Yield one finding for each group, whichever of its results differ."""
    for submission in submissions:
        gaps = [gap for own in submission.values if own in usual and (gap := _gap(own, usual[own]))]
        if gaps:
            own_words = Wording(submission.language or words.language)
            feedback = {submission.file: _message(own_words("review.feedback.you"), gaps, own_words)}
            message = _message(submission.name, gaps, words)
            yield ClassFinding("differs-from-class", (submission.file,), message, feedback=feedback)


def _gap(own: KeyValue, usual: Usual) -> _Gap | None:
    """Return how a value stands apart; None also where the plan shows it to be right, and the class wrong."""
    limit = class_limit(usual, own.expanded)
    if abs(own.value - usual.median) <= limit:
        return None
    if own.reference and 2 * abs(own.value - own.reference.value) < abs(usual.median - own.reference.value):
        return None
    return _Gap(own, usual.median, limit, usual.groups)


def not_compared_note(submission: Submission, usual: Mapping[KeyValue, Usual]) -> Finding | None:
    labels = [own.label for own in submission.values if not is_compared(own, usual)]
    if not labels:
        return None
    words = Wording(submission.language)
    text = words("review.values.not_compared", names=", ".join(labels[:_MOST_NAMED]), fewest=FEWEST_GROUPS)
    return Finding("not-compared", text, Location(submission.file))


def is_compared(own: KeyValue, usual: Mapping[KeyValue, Usual]) -> bool:
    return own in usual or own.reference_limit < np.inf


def _message(name: str, gaps: Sequence[_Gap], words: Wording) -> str:
    lead = words("review.values.differs", name=name)
    return " ".join((lead, _sentences("class", gaps, words), words("review.values.causes")))


def _sentences(kind: str, gaps: Sequence[_Gap], words: Wording) -> str:
    sentences = []
    for own, true, limit, groups in gaps[:_MOST_NAMED]:
        scale = replace(own.scale, language=words.language)
        shown = {
            "own": scale(own.value),
            "true": scale(true),
            "limit": scale.rounded(limit + scale.offset, 2),
        }
        sentences.append(words(f"review.values.{kind}", name=own.label, groups=groups, **shown))
    return " ".join(sentences)
