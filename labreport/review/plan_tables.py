"""`missing-run` and `few-readings` for the own tables that a plan asks for."""

from collections.abc import Iterator

from labreport.core.errors import Location
from labreport.core.findings import Finding
from labreport.core.names import group_identity
from labreport.i18n.wording import Wording
from labreport.protocol.model import OwnTable, Protocol
from labreport.review.own_tables import measured_tables, tables_to_measure


def table_findings(protocol: Protocol, plan: Protocol, has_readings: bool) -> Iterator[Finding]:
    """Yield what the protocol's tables lack. One without any readings has a finding that says so."""
    words, measured = Wording(protocol.language), {table.name for table in measured_tables(protocol)}
    for wanted in tables_to_measure(plan) if has_readings else ():
        own, title = protocol.tables.get(wanted.name), wanted.caption or wanted.name
        if own and own.readings and (own.name in measured or own.is_calibration):
            yield from _gaps(own, wanted, plan.requires.readings or 0, words)
        else:
            at = own.location if own else Location(protocol.file)
            yield Finding(
                "missing-run", words("review.tables.missing", title=title), at, values={"table": wanted.name}
            )


def _gaps(own: OwnTable, wanted: OwnTable, least: int, words: Wording) -> Iterator[Finding]:
    title, count = wanted.caption or wanted.name, _counted_rows(own)
    if wanted.readings:  # a plan asks for no more rows than it has itself
        least = min(least, _counted_rows(wanted))
    if count < least:
        text = words("review.tables.few_readings", title=title, count=count, least=least)
        yield Finding(
            "few-readings",
            text,
            own.location,
            values={"table": own.name, "readings": count, "required": least},
        )
    found = set(map(group_identity, own.groups))
    if lacking := [name for name in wanted.group_words if group_identity(name) not in found]:
        text = words("review.tables.missing_groups", title=title, names=words.join(lacking))
        yield Finding(
            "missing-run", text, own.location, values={"table": own.name, "groups": ", ".join(lacking)}
        )


def _counted_rows(table: OwnTable) -> int:
    return len(set(table.readings.frame.index) - table.exclude.keys()) if table.readings else 0
