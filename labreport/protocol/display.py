"""SI values as text in a protocol's units and language."""

from collections.abc import Iterable
from typing import Literal

from labreport.core.columns import column_type
from labreport.core.doubts import DOUBTED, Doubt, MarkedText, doubts_of, in_order
from labreport.core.result_value import ResultValue
from labreport.core.units import NO_UNIT, UNITS, US_COHERENT, US_CUSTOMARY, Unit
from labreport.hydraulics.head import specific_weight
from labreport.i18n import numbers
from labreport.i18n.columns import plain_symbol, with_symbols
from labreport.i18n.scale import NO_BREAK, Scale
from labreport.i18n.wording import Wording
from labreport.protocol.model import Instrument, OwnTable, Protocol
from labreport.protocol.table_kinds import main_table

_DEFAULT_UNITS = {
    "head": "m", "length": "m", "diameter": "mm", "velocity": "m/s", "power": "W", "torque": "N·m",
    "temperature": "°C", "density": "kg/m³", "viscosity": "mPa·s", "fraction": "%", "volume": "l",
    "time": "s", "speed": "1/min",
}  # fmt: skip
_US_UNITS = {
    **_DEFAULT_UNITS, "head": "ft", "length": "ft", "diameter": "in", "velocity": "ft/s", "power": "hp",
    "torque": "lbf·ft", "temperature": "°F", "density": "lb/ft³", "volume": "gal",
}  # fmt: skip
_MOST_DOUBTED = 4  # cells that one sentence names


class Display:
    """A protocol's scales and words.

    `show(result)` prints a result in the unit of its kind, with its uncertainty. `show.flow(0.001)` is
    `60,0 l/min`, and `show.words(key)` a sentence.
    """

    def __init__(self, protocol: Protocol, words: Wording | None = None) -> None:
        self.protocol = protocol
        self.language = protocol.language
        words = words or Wording(protocol.language)
        self.words = with_symbols(words, protocol.report.symbols, has_pumps=bool(protocol.measurements))
        self.weight = specific_weight(protocol.fluid.density)  # Pa for each metre of head
        self.is_us = has_us_units(protocol)
        self.shows_head = protocol.units["dp"].kind == "length"
        self.dp_symbol = plain_symbol("head" if self.shows_head else "dp", self.words)
        self.flow_symbol = plain_symbol("flow", self.words)
        self.flow = self._campaign_scale("flow")
        self.dp = self._campaign_scale("dp")  # takes Pa, also where it prints head
        self.head = self.scale("head")  # takes m
        # Of a pressure that is no head, also where Δp is printed as one; and of the air's pressure.
        self.pressure = self.scale_of(UNITS["psi" if self.is_us else "bar"]) if self.shows_head else self.dp
        self.air_pressure = self.scale_of(UNITS["psi" if self.is_us else "hPa"])
        self.power = self.scale("power")
        self.percent = self.scale("fraction")
        self.unitless = Scale("", 1.0, self.language)
        symbol = f"({self.flow.symbol})²/{_bracketed(self.dp.symbol)}"
        self.x = Scale(symbol, self.flow.factor**2 / self.dp.factor, self.language)

    def __call__(self, value: ResultValue, with_uncertainty: bool = True) -> str:
        if value._unit and value._unit.kind == "setting" and value.kind == "speed":
            return self.speed(value, value._unit.symbol)
        return self.scale_for(value)(value, U=value.U if with_uncertainty else None)

    def scale_for(self, value: ResultValue) -> Scale:
        """Return the scale that a result is printed in."""
        if value._unit == NO_UNIT and value.u == 0 and value.is_integer():  # a count
            return Scale("", 1, self.language, decimals=0)
        if value._unit:
            return self.scale_of(value._unit)
        own = {"flow": self.flow, "pressure": self.dp, "system_constant": self.x}
        symbols = {"number": "", "specific_speed": self.unit_symbol("1/min")}
        if value.kind in symbols:
            return Scale(symbols[value.kind], 1, self.language)
        return own.get(value.kind) or self.scale(value.kind)

    def scale(self, quantity: str) -> Scale:
        """Return the scale of `length`, `diameter`, `velocity`, `torque`, `temperature` and the like."""
        if quantity == "viscosity" and self.is_us and quantity not in self.protocol.units:
            return self.coherent("Pa·s")
        usual = _US_UNITS if self.is_us else _DEFAULT_UNITS
        unit = self.protocol.units.get(quantity) or UNITS[usual[quantity]]
        return Scale(unit.symbol, unit.factor, self.language, unit.offset)

    def coherent(self, si_unit: str) -> Scale:
        """Return the scale in which a sample calculation puts in a value of this SI unit."""
        own = (self.unit_symbol(si_unit), 1.0)
        return Scale(*(US_COHERENT.get(si_unit, own) if self.is_us else own), self.language)

    def scale_of(self, unit: Unit) -> Scale:
        """Return the scale of a constant or an own column."""
        return Scale(self.unit_symbol(unit.symbol), unit.factor, self.language, unit.offset)

    def group(self, table: OwnTable, name: str) -> str:
        """Return a group's name for print: a word as it was typed, and a number with its unit."""
        column = table.readings.column(table.group_by) if table.readings else None
        if column is None:
            return name
        number = name.replace(".", self.words.locale.decimal_mark).replace("-", "−")
        unit = self.unit_symbol(column.unit.symbol)
        return number + (NO_BREAK if unit not in ("", "°") else "") + unit

    def instrument_name(self, instrument: Instrument) -> str:
        key = f"common.instrument.{instrument.column}"
        return instrument.type or (self.words(key) if key in self.words else instrument.column)

    def instrument_scale(self, instrument: Instrument) -> Scale:
        """Return the scale of an instrument's range and limit: the unit of its dial, or else the report's."""
        known = column_type(instrument.column)
        pressure = known is not None and known.is_pressure
        if unit := instrument.unit:
            factor = unit.factor * (self.weight if pressure and unit.kind == "length" else 1)
            return Scale(self.unit_symbol(unit.symbol), factor, self.language, unit.offset)
        if pressure or instrument.column == "flow":
            return self.dp if pressure else self.flow
        if known and known.kinds[0] in _DEFAULT_UNITS:
            return self.scale(known.kinds[0])
        usual = UNITS[known.unit if known else ""]
        return Scale(usual.symbol, usual.factor, self.language, usual.offset)

    def doubt(self, *results: object) -> str:
        """Return the sentence that says why these results are in doubt, or "" if they are not."""
        return self.explained(doubts_of(*results), "sentence")

    def explained(self, doubts: Iterable[Doubt], form: Literal["sentence", "note", "marked"]) -> str:
        """Name the doubts: of a whole `sentence`, in a table's `note`, or of what is `marked` in a text."""
        doubts = in_order(doubts)
        rows = self._listed(self._place(doubt) for doubt in doubts if doubt.code == "outlier")
        causes = self._listed(self._cause(doubt) for doubt in doubts if doubt.code != "outlier")
        if not doubts:
            return ""
        if causes:
            causes = self._listed([*causes, *(self.words("values.outlier_at", place=row) for row in rows)])
            text = self.words(f"values.doubt.{form}", mark=DOUBTED, causes="; ".join(causes))
        else:
            text = self.words(f"report.doubt.{form}", mark=DOUBTED, count=len(rows), places="; ".join(rows))
        return MarkedText(text, doubts, explains=True)

    def _place(self, doubt: Doubt) -> str:
        if doubt.cell is None:
            return self.words("common.measurement", id=doubt.measurement)
        key = {"system": "pair", "suction_test": "suction_row"}.get(doubt.cell.table, "row")
        return self.words(f"report.doubt.{key}", id=doubt.measurement, row=doubt.cell.row)

    def _cause(self, doubt: Doubt) -> str:
        cause = self.words(f"values.cause.{doubt.code}")
        return (
            f"{self.words('common.measurement', id=doubt.measurement)}: {cause}"
            if doubt.measurement
            else cause
        )

    @staticmethod
    def _listed(texts: Iterable[str]) -> list[str]:
        distinct = list(dict.fromkeys(texts))
        return [*distinct[:_MOST_DOUBTED], "…"] if distinct[_MOST_DOUBTED:] else distinct

    def speed(self, value: float, unit: str = "1/min") -> str:
        """Return `2400 min⁻¹`, or a drive's setting such as `80 %`."""
        return f"{numbers.plain(value, self.language, 4)}{NO_BREAK}{self.unit_symbol(unit)}"

    def diameter(self, value: float) -> str:
        return self.scale("diameter").given(value)

    def with_impeller(self, name: str, diameter: float | None) -> str:
        """Return `P1 at 2900 min⁻¹ with impeller 180 mm`, or the name alone if the diameter is None."""
        return self.words("impellers.with", name=name, diameter=self.diameter(diameter)) if diameter else name

    def unit_symbol(self, unit: str) -> str:
        """Return a unit as the report prints it. That differs from its name only for a speed."""
        return "rpm" if unit == "1/min" and self.is_us else self.speed_symbol(unit)

    @staticmethod
    def speed_symbol(unit: str) -> str:
        return "min⁻¹" if unit == "1/min" else unit

    def _campaign_scale(self, quantity: str) -> Scale:
        """Keep one number of decimals throughout: three digits of the smallest run's largest reading."""
        unit = self.protocol.units[quantity]
        factor = unit.factor * (self.weight if unit.kind == "length" else 1)
        tables = filter(None, map(main_table, self.protocol.measurements))
        peaks = [float(abs(table.frame[quantity].to_numpy()).max()) for table in tables]
        peak = min(filter(None, peaks), default=None)
        decimals = None if peak is None else max(numbers.decimals_for(peak / factor), 0)
        return Scale(unit.symbol, factor, self.language, decimals=decimals)


def has_us_units(protocol: Protocol) -> bool:
    """Whether flow and Δp are printed in US units; without a pump, whether the readings have only such."""
    units = [protocol.units["flow"], protocol.units["dp"]]
    if not protocol.measurements:
        tables = (table.readings for table in protocol.tables.values() if table.readings)
        typed = (column.unit for table in tables for column in table.columns)
        units = [unit for unit in typed if unit.kind in ("flow", "pressure", "length", "velocity", "volume")]
    return bool(units) and all(unit.symbol.removesuffix(" abs") in US_CUSTOMARY for unit in units)


def _bracketed(symbol: str) -> str:
    return f"({symbol})" if "/" in symbol else symbol


def with_impeller(name: str, diameter: float, words: Wording) -> str:
    """Return `P1 with impeller 180 mm`, where no one protocol sets the unit."""
    return words("impellers.with", name=name, diameter=Scale("mm", 1e-3, words.language).given(diameter))
