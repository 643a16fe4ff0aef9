"""Which instruments and accessories a protocol shows its rig to have."""

from labreport.protocol.model import Protocol
from labreport.protocol.table_kinds import pump_tables

# Each kind of instrument, with the columns that are read on it.
INSTRUMENTS = {
    "dp_gauge": ("dp", "head"),
    "inlet_gauge": ("p_in", "vacuum"),
    "outlet_gauge": ("p_out",),
    "flow_meter": ("flow",),
    "measuring_vessel": ("volume",),
}


def instruments_of(protocol: Protocol) -> set[str]:
    """Return the kinds of instrument to draw, judged by `rig.instruments` and the tables' columns.

    A column `dp` or `flow` may have been worked out by hand, so it gives way to the readings behind it.
    """
    declared = _kinds(set(protocol.rig.instruments))
    tables = [table for run in protocol.measurements for table in pump_tables(run)]
    found = set(declared)
    for table in tables:
        typed = _kinds({column.name for column in table.columns})
        found |= typed - _derived(typed | declared)
    return found | ({"dp_gauge", "flow_meter"} - _derived(found))


def _kinds(columns: set[str]) -> set[str]:
    return {kind for kind, names in INSTRUMENTS.items() if not columns.isdisjoint(names)}


def _derived(kinds: set[str]) -> set[str]:
    sources = {"dp_gauge": {"inlet_gauge", "outlet_gauge"}, "flow_meter": {"measuring_vessel"}}
    return {kind for kind, others in sources.items() if kinds & others}
