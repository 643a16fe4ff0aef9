"""`copied-readings` for own tables."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from labreport.i18n.wording import Wording
from labreport.numerics import probability
from labreport.numerics.graph import connected_components
from labreport.review.copies import odds, pair_significance
from labreport.review.earlier_work import is_own_entry
from labreport.review.linked_groups import LinkedPair, linked_finding, name_of
from labreport.review.model import ClassFinding, Submission, TableEvidence
from labreport.review.own_tables import TypedTable
from labreport.review.table_likeness import TableClass, TableLikeness


class _Pair(NamedTuple):
    first: Submission
    second: Submission
    p_value: float
    tables: Sequence[TableLikeness]  # the most telling first


def find_copied_tables(
    submissions: Sequence[Submission],
    archived: Sequence[Submission],
    given: Sequence[TypedTable],
    words: Wording,
) -> Iterator[ClassFinding]:
    """Yield one finding for each set of campaigns that are linked by copies. The plan hands out `given`."""
    campaigns = [one for one in (*submissions, *archived) if one.tables]
    own_count = sum(not one.archived for one in campaigns)
    alike = defaultdict(list)
    for kind in _kinds(campaigns, given):
        owners, tables = list(kind), TableClass(list(kind.values()))
        for place, own in enumerate(owner for owner in owners if owner < own_count):
            for other, likeness in tables.like(place).items():
                alike[own, owners[other]].append(likeness)
    significance, pairs = pair_significance(own_count, len(campaigns) - own_count), {}
    for (own, other), likenesses in sorted(alike.items()):
        first, second = campaigns[own], campaigns[other]
        p_value, telling = probability.best_subset(likenesses, len(first.tables), _joint_p_value)
        if p_value < significance and not is_own_entry(first, second):
            pairs[own, other] = _Pair(first, second, p_value, telling)
    sets, linked = connected_components(len(campaigns), pairs), defaultdict(list)
    for (own, _), pair in pairs.items():
        linked[sets[own]].append(pair)
    return (_finding(found, words) for found in linked.values())


def _kinds(campaigns: Sequence[Submission], given: Sequence[TypedTable]) -> list[dict[int, TypedTable]]:
    """Sort the tables by their name, or else by their columns. The keys are the campaigns' places."""
    by_name: dict[str, dict[int, TypedTable]] = {}
    handed_out = {table.rows for table in given}
    for place, campaign in enumerate(campaigns):
        names = {table.name for table in campaign.tables}
        for table in (it for it in campaign.tables if it.columns and it.rows not in handed_out):
            free = (name for name, kind in by_name.items() if name not in names and place not in kind)
            alike = (
                name
                for name in free
                if next(iter(by_name[name].values())).columns.keys() == table.columns.keys()
            )
            name = table.name if table.name in by_name else next(alike, table.name)
            by_name.setdefault(name, {})[place] = table
    return list(by_name.values())


def _joint_p_value(tables: Sequence[TableLikeness]) -> float:
    return probability.fisher_combined([table.p_value for table in tables])


def _finding(pairs: Sequence[_Pair], words: Wording) -> ClassFinding:
    linked = [LinkedPair(pair.first, pair.second, partial(_describe, pair, words)) for pair in pairs]
    finding = linked_finding("copied-readings", linked, words("review.copied.causes"), words)
    feedback = {}
    for pair in pairs:
        for one, table in ((pair.first, pair.tables[0].own), (pair.second, pair.tables[0].other)):
            own_words = Wording(one.language or words.language)
            feedback[one.file] = own_words("review.tables.feedback", title=table.title)
    first, second, _, (best, *_) = pairs[0]
    columns = (best.own.columns[best.column], best.other.columns.get(best.column))
    evidence = TableEvidence(first, second, best.column, columns[0], columns[1]) if columns[1] else None
    return replace(finding, evidence=evidence, feedback=feedback)


def _describe(pair: _Pair, words: Wording) -> str:
    first, second = pair.first.name, name_of(pair.second, words)
    if pair.first.id == pair.second.id:
        return words("review.copied.identical", first=first, second=second)
    details = (
        words(
            "review.tables." + ("equal_rows" if it.equal_rows else "alike_column"),
            title=it.own.title, equal=it.equal_rows, rows=len(it.own.rows), column=it.column,
        )
        for it in pair.tables
    )  # fmt: skip
    return words(
        "review.copied.pair", first=first, second=second, details="; ".join(details),
        rows=sum(len(it.own.rows) for it in pair.tables), odds=odds(pair.p_value, words.language),
    )  # fmt: skip
