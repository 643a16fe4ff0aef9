"""Which columns a table needs that is still to be measured."""

from collections.abc import Collection

from labreport.core.columns import names_with_role
from labreport.protocol.model import Rig


def gauge_columns(rig: Rig, units: Collection[str]) -> list[str]:
    """Return the columns for flow and pressure that the rig's instruments and the key `units` suggest."""
    gauges = rig.instruments.keys()
    flow = ["volume", "time"] if "volume" in gauges and "flow" not in gauges else ["flow"]
    rise = ["head"] if "dp" not in {*units, *gauges} and "head" in {*units, *gauges} else ["dp"]
    if "p_out" in gauges and not gauges & {"dp", "head"}:
        rise = ["vacuum" if "vacuum" in gauges else "p_in", "p_out"]
    return [*flow, *rise]


def further_columns(rig: Rig) -> list[str]:
    """Return the columns for speed and power that the rig has instruments for."""
    return [name for name in names_with_role("drive") if name in rig.instruments]
