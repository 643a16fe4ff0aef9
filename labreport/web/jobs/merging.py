"""A partner's measurements, rewritten so that they mean the same in another draft."""

from typing import Any

from labreport.protocol.schema import definition
from labreport.protocol.schema.types import Either, ListOf, Named, Record, Shape
from labreport.protocol.values.measures import COLUMNS, RISE, Measure
from labreport.protocol.values.numerals import numeral
from labreport.web.draft import tree
from labreport.web.draft.form import TABLE, Table, Tree
from labreport.web.draft.source import DraftSource
from labreport.web.jobs import uploads
from labreport.web.jobs.messages import Upload
from labreport.web.jobs.opening import read_draft
from labreport.web.reply import Reply, RequestError, as_json

_INHERITED = ("constants", "formulas")  # a measurement takes these from its rig


def measurements(request: Upload) -> Reply:
    """Answer with the measurements that have values, each number with its unit, and the rig's formulas."""
    source, form = read_draft(*uploads.unpacked(request.files, request.language), request.language)
    if any(run.readings.locked or run.points.locked for run in form.runs):
        raise RequestError(413, "locked")
    runs = [run for run in form.runs if run.readings.filled() or run.points.filled() or run.more]
    for run in runs:
        run.origin = None
        run.readings, run.points = _with_units(run.readings, source), _with_units(run.points, source)
        run.static = run.static and _quantity(run.static, RISE, source)
        run.more.pop("claimed", None)  # hand results are one's own
        run.more = _explicit(run.more, definition.MEASUREMENT, source)
    rig: Tree = tree.read_keys(source.rig_keys, definition.RIG, source.scope)
    return as_json({
        "runs": [run.model_dump() for run in runs],
        "inherited": {key: rig[key] for key in _INHERITED if rig.get(key)},
    })  # fmt: skip


def _explicit(value: Any, shape: Shape | None, source: DraftSource) -> Any:
    match shape, value:
        case Either(options), _:
            for option in options:
                value = _explicit(value, option, source)
        case Record(), dict():
            return {name: _explicit(inner, shape.keys.get(name), source) for name, inner in value.items()}
        case Named(inner_shape), dict():
            return {name: _explicit(inner, inner_shape, source) for name, inner in value.items()}
        case ListOf(item_shape), list():
            return [_explicit(item, item_shape, source) for item in value]
        case Measure(), str():
            return _quantity(value, shape, source)
        case "table", dict() if TABLE in value:
            return {TABLE: _with_units(Table.model_validate(value[TABLE]), source).model_dump()}
    return value


def _quantity(text: str, measure: Measure, source: DraftSource) -> str:
    found, unit = numeral(text), source.scope.unit_for(measure)
    return f"{text} {unit.symbol}" if found and unit and not found.unit else text


def _with_units(table: Table, source: DraftSource) -> Table:
    for column in table.columns:
        measure = COLUMNS.get(column.name.rstrip("0123456789"))
        if measure and not column.unit and (unit := source.scope.unit_for(measure)):
            column.header, column.unit = f"{column.name} in {unit.symbol}", unit.symbol
    return table
