"""The range of each typed column with its unit, so that a misread shows at a glance."""

from collections.abc import Iterator

from labreport.i18n.numbers import plain
from labreport.i18n.scale import NO_BREAK
from labreport.i18n.wording import Wording
from labreport.protocol.model import Column, Protocol, Table


def range_lines(protocol: Protocol, words: Wording) -> Iterator[str]:
    """Yield a line for each table, and one for a density that was given."""
    for kind, name, table in _tables(protocol):
        if table:
            ranges = (_range(column, table, words.language) for column in table.columns)
            yield words(f"cli.range.{kind}", name=name, ranges="; ".join(ranges))
    if "density" in protocol.fluid.given:
        yield words("cli.range.density", value=plain(protocol.fluid.density, words.language))


def _tables(protocol: Protocol) -> Iterator[tuple[str, str, Table | None]]:
    for run in protocol.measurements:
        yield "readings", run.id, run.readings
        yield "system", run.id, run.system.points if run.system else None
        yield "suction_test", run.id, run.suction_test
    for pump in protocol.rig.pumps.values():
        yield "datasheet", pump.name, pump.curve.points if pump.curve and not pump.same_as else None
    for name, own in protocol.tables.items():
        yield "own", name, own.readings


def _range(column: Column, table: Table, language: str) -> str:
    """Return `flow 0 … 60 l/min`, which no line break may part. It includes the rows with only a power."""
    further = table.power_only.column(column.name) if table.power_only else None
    numbers = [float(digits) for part in (column, further) if part for digits in part.cells.values()]
    ends = dict.fromkeys(plain(number, language) for number in (min(numbers), max(numbers)))
    return f"{column.name} {' … '.join(ends)} {column.unit.symbol}".strip().replace(" ", NO_BREAK)
