"""The columns that a table may have. Every other list of columns derives from `COLUMNS`.

To add a measured column, add an entry here, and its label to `templates/wording/<language>/columns.yaml`.
"""

from dataclasses import dataclass
from typing import Literal

from labreport.core.units import Kind

Sign = Literal["any", "not_negative", "positive"]
Role = Literal[
    "flow",  # gives the flow, alone or with another
    "rise",  # gives the pressure rise
    "gauge",  # two of them give the pressure rise
    "correction",  # is added to the difference of two gauges
    "drive",  # speed and power
    "fluid",  # the state of the fluid
    "record",  # is printed and may be used by formulas and diagrams; no result depends on it
    "datasheet",  # is read only in a data sheet's curve
]


@dataclass(frozen=True)
class ColumnType:
    """One known column."""

    name: str
    kinds: tuple[Kind, ...]  # of its units; a length beside a pressure is a head
    unit: str  # the usual one
    role: Role
    symbol: str  # as printed, with *italics* and ~subscripts~; the wording may have another
    headers: str = ""  # words that name it besides `name`, separated by spaces
    letters: str = ""  # symbols that may stand for it. Where columns share one, the unit decides
    sign: Sign = "any"
    unit_from: tuple[str, ...] = ()  # the keys of `units` to try after its own
    unit_is_default: bool = False  # a bare number is in `unit`
    may_be_constant: bool = False  # one value without brackets holds for all rows

    @property
    def is_pressure(self) -> bool:
        return "pressure" in self.kinds

    @property
    def is_essential(self) -> bool:
        """Whether it gives the flow or the pressure rise."""
        return self.role in ("flow", "rise", "gauge")


_PRESSURE: tuple[Kind, ...] = ("pressure", "length")

_TYPES = (
    ColumnType(
        "flow", ("flow",), "l/min", "flow", "*V̇*",
        "flowrate volumeflow volumeflowrate volumetricflow volumetricflowrate discharge capacity volumenstrom"
        " förderstrom fördermenge durchfluss durchflussmenge durchflussrate durchsatz"
        " caudal gasto débit debit vazão vazao portata",
        "q v̇ vdot vpunkt v' qv v",
    ),
    ColumnType(
        "volume", ("volume",), "l", "flow", "*V*", "volumen vol collectedvolume füllvolumen wassermenge", "v",
        sign="not_negative", may_be_constant=True,
    ),
    ColumnType(
        "time", ("time",), "s", "flow", "*t*",
        "zeit dauer füllzeit messzeit stoppzeit filltime duration", "t",
        sign="not_negative", may_be_constant=True,
    ),
    ColumnType(
        "dp", _PRESSURE, "bar", "rise", "Δ*p*",
        "δp deltap differenzdruck druckdifferenz förderdruck druckerhöhung pumpendruck pdiff diffdruck"
        " differentialpressure pressuredifference pressurerise pressuredifferential diffpressure"
        " gesamtdruckdifferenz druckverlust pressuredrop pressureloss",
    ),
    ColumnType(
        "head", _PRESSURE, "m", "rise", "*H*",
        "förderhöhe gesamtförderhöhe totalhead tdh dynamichead differentialhead manometrichead"
        " altura alturamanométrica alturamanometrica hauteur hauteurmanométrique hmt prevalenza",
        "h δh",
    ),
    ColumnType(
        "p_in", _PRESSURE, "bar", "gauge", "*p*~in~",
        "inletpressure suctionpressure pressurein pressureinlet pinlet psuction saugdruck eingangsdruck"
        " eintrittsdruck einlassdruck zulaufdruck vordruck drucksaugseite saugseite pein psaug",
        "ps", unit_from=("dp",),
    ),
    ColumnType(
        "p_out", _PRESSURE, "bar", "gauge", "*p*~out~",
        "outletpressure dischargepressure deliverypressure pressureout pressureoutlet poutlet pdischarge"
        " ausgangsdruck austrittsdruck auslassdruck enddruck druckdruckseite druckseite paus pdruck",
        "pd", unit_from=("dp",),
    ),
    ColumnType(
        "vacuum", _PRESSURE, "bar", "gauge", "*p*~vac~",
        "vakuum unterdruck vacuumpressure suctionvacuum pvac", unit_from=("dp",),
    ),
    ColumnType(
        "v_in", ("velocity",), "m/s", "correction", "*v*~in~",
        "inletvelocity suctionvelocity eintrittsgeschwindigkeit vein", unit_from=("velocity",),
    ),
    ColumnType(
        "v_out", ("velocity",), "m/s", "correction", "*v*~out~",
        "outletvelocity dischargevelocity austrittsgeschwindigkeit vaus", unit_from=("velocity",),
    ),
    ColumnType(
        "height", ("length",), "m", "correction", "Δ*h*",
        "elevation elevationhead gaugeheight heightdifference höhendifferenz höhenunterschied hgeo", "δz z",
        may_be_constant=True,
    ),
    ColumnType(
        "speed", ("speed", "setting"), "1/min", "drive", "*n*",
        "drehzahl pumpendrehzahl motordrehzahl rotationalspeed shaftspeed rpm", "n",
        sign="positive", unit_is_default=True, may_be_constant=True,
    ),
    ColumnType(
        "temperature", ("temperature",), "°C", "fluid", "*ϑ*", "temperatur temp wassertemperatur", "t θ",
        unit_is_default=True, may_be_constant=True,
    ),
    ColumnType("torque", ("torque",), "N·m", "drive", "*M*", "drehmoment moment shafttorque", "t m md"),
    ColumnType(
        "shaft_power", ("power",), "W", "drive", "*P*~2~",
        "wellenleistung kupplungsleistung mechanicalpower mechanischeleistung brakepower bhp pwelle pshaft"
        " pmech",
        "p2", sign="not_negative", unit_from=("power",),
    ),
    ColumnType(
        "electrical_power", ("power",), "W", "drive", "*P*~1~",
        "electricpower elektrischeleistung elleistung leistungsaufnahme aufgenommeneleistung"
        " pel pelektrisch pelec", "p1",
        sign="not_negative", unit_from=("power",),
    ),
    ColumnType(
        "throttle", ("number", "fraction", "angle", "turns"), "", "record", "*φ*",
        "throttleposition valveposition valveopening drossel drosselstellung ventilstellung",
        unit_is_default=True,
    ),
    ColumnType(
        "npsh", ("length",), "m", "datasheet", "NPSH", "npshr npsh3 npshrequired npsherf npsherforderlich",
        sign="not_negative", unit_is_default=True,
    ),
)  # fmt: skip

COLUMNS = {column.name: column for column in _TYPES}


def column_type(name: str) -> ColumnType | None:
    """Return a known column, or None for one of the user's own. `time1`, `time2` and so on are times.

    >>> column_type("time2").name, column_type("venturi")
    ('time', None)
    """
    return COLUMNS.get("time" if name.rstrip("0123456789") == "time" else name)


def names_with_role(*roles: Role) -> tuple[str, ...]:
    """Return the names of the columns that have one of these roles."""
    return tuple(column.name for column in _TYPES if column.role in roles)
