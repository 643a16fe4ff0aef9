"""A loaded protocol: frozen, checked, and in m³/s, Pa, m, W, N·m, 1/min and °C.

Heads are stored as pressures. Text that the user left out is "", any other absent value None.
"""

from __future__ import annotations

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Literal

from labreport.core.errors import Location
from labreport.core.reprs import ShortRepr
from labreport.core.units import STANDARD_ATMOSPHERE, Unit
from labreport.hydraulics.nesting import Group
from labreport.hydraulics.similarity import Setting
from labreport.numerics.trend_line import TrendModel
from labreport.protocol.exercise import Answer, Exercise
from labreport.protocol.formulas.model import Calculation, Constant, Formula, NamedResult

if TYPE_CHECKING:
    import pandas as pd

Arrangement = Literal["single", "parallel", "series", "mixed"]
ControlMode = Literal["constant_dp", "proportional_dp", "speed"]
FitModel = Literal["auto", "linear", "quadratic", "cubic", "power", "spline"]
StaticFrom = Literal["given", "fit", "auto"]  # `auto`: zero, unless the system points reject that
SpeedUnit = Literal["1/min", "%", "Hz"]
ReportLength = Literal["full", "short"]


@dataclass(frozen=True)
class SourceFile:
    """A file that the protocol consists of."""

    path: str  # as typed, relative to the protocol's folder, with "/"
    role: Literal["protocol", "rig", "table", "text", "image"]
    data: bytes = field(repr=False)


@dataclass(frozen=True)
class Column:
    """How one column of a table was understood."""

    name: str  # flow, dp, head, volume, time1, p_in, torque, …
    header: str  # as typed
    unit: Unit
    cells: Mapping[int, str] = field(repr=False)  # row to its number with the typed digits, as "0.30"
    step: float  # the place value of the last typed digit, in SI as in `Table.frame`
    own: bool = False  # raw input of a formula or a diagram, which is none of `core.columns`
    for_all_rows: bool = False  # one value was typed, as a setting

    def __repr__(self) -> str:
        return f"<Column {self.name} [{self.unit.symbol or 1}], {len(self.cells)} cells>"


@dataclass(frozen=True)
class UnusedColumn:
    """A typed column that nothing uses. Its cells are text as typed."""

    header: str
    cells: Mapping[int, str] = field(repr=False)


@dataclass(frozen=True, eq=False)
class Table:
    """Rows of flow and Δp.

    `frame` is indexed by `row`, which counts data rows from 1 as typed; skipped rows leave gaps. It always
    has finite `flow` and `dp` (the total rise, however it was read) and `density`. Where typed, or implied by
    `rig.taps`, it also has `volume`, `time` (the mean), `p_in` (signed), `p_out`, `v_in`, `v_out`, `height`,
    `speed`, `temperature`, `torque`, `shaft_power` and `electrical_power`; these may hold NaN.
    Formulas may supply any of them, and their raw input is in the frame under its own name.
    """

    frame: pd.DataFrame
    columns: tuple[Column, ...]
    location: Location
    rows: Mapping[int, Location] = field(repr=False)  # where each row's Δp stands
    unused: tuple[UnusedColumn, ...] = ()
    skipped: frozenset[int] = frozenset()  # rows that were typed, and are not in the frame
    calculation: Calculation = field(default_factory=Calculation)
    power_only: Table | None = None  # the rows that have flow and a power or torque, but no Δp
    group_by: str = ""  # the name of one of `columns`, or the header of one of `unused`

    def __repr__(self) -> str:
        return f"<Table of {len(self.frame)} rows: {', '.join(column.name for column in self.columns)}>"

    def column(self, *names: str) -> Column | None:
        """Return the first of these columns that was typed."""
        return next((column for name in names for column in self.columns if column.name == name), None)

    def typed_for(self, name: str) -> tuple[Column, ...]:
        """Return the typed columns that a column of the frame is worked out from."""
        needed = self.calculation.needed_for([self.calculation.frame_keys.get(name, name)])
        return tuple(column for column in self.columns if column.name in needed)

    @cached_property
    def computed(self) -> frozenset[str]:
        """The columns of the frame that depend on a formula."""
        keys = self.calculation.frame_keys
        return frozenset(name for name, key in keys.items() if self.calculation.formulas_for([key]))

    @property
    def is_timed(self) -> bool:
        """Whether the flow is a volume over a time."""
        step = self.calculation.steps.get("=flow")
        return step is not None and step.formula is None

    @property
    def from_gauges(self) -> bool:
        """Whether Δp is the difference of `p_out` and `p_in`, with the terms for height and velocity."""
        return self.calculation.rise_is_from_gauges


@dataclass(frozen=True)
class Note:
    """What the loader left out or assumed. Each becomes a finding."""

    code: str
    message: str
    location: Location
    measurement: str | None = None
    row: int | None = None
    remedy: str = ""  # lines to add to the protocol
    cells: tuple[tuple[int, str], ...] = field(default=(), compare=False, repr=False)  # as a finding has them
    values: Mapping[str, float | str | None] = field(default_factory=dict, compare=False)


@dataclass(frozen=True)
class Image:
    source: SourceFile
    location: Location
    caption: str = ""
    credit: str = ""  # the key `source`


@dataclass(frozen=True)
class Prose:
    """A section of the authors' own text."""

    markdown: str = field(repr=False)
    location: Location  # of its first line
    images: Mapping[str, SourceFile] = field(default_factory=dict)  # by the target as the Markdown gives it


@dataclass(frozen=True)
class Cover:
    """The key `report`."""

    title: str = ""
    institution: str = ""
    course: str = ""
    term: str = ""
    exercise: str = ""
    group: str = ""
    authors: tuple[str, ...] = ()
    supervisor: str = ""
    place: str = ""
    date: datetime.date | None = None
    logo: Image | None = None
    declaration: bool = False
    length: ReportLength = "full"
    sections: tuple[str, ...] | None = None  # the parts to print, in order; None for the usual ones
    titles: Mapping[str, str] = field(default_factory=dict)  # by part; every own section has one
    symbols: Mapping[str, str] = field(default_factory=dict)  # by a quantity's name, as typed
    include: tuple[str, ...] = ()  # the optional parts that are asked for by name

    def __repr__(self) -> str:
        return f"<Cover {self.title!r}, group {self.group!r}, {len(self.authors)} authors>"


@dataclass(frozen=True)
class Conditions:
    """The key `test`."""

    date: datetime.date | None = None
    start: datetime.time | None = None
    end: datetime.time | None = None
    place: str = ""
    system_pressure: float | None = None
    remarks: str = ""
    barometer: float | None = None  # the ambient pressure, absolute

    @property
    def p_atm(self) -> float:
        """The barometer's reading, or else the standard atmosphere."""
        return self.barometer or STANDARD_ATMOSPHERE


@dataclass(frozen=True)
class Fluid:
    density: float
    viscosity: float  # dynamic, Pa·s
    temperature: float = 20.0
    name: str = ""
    given: frozenset[str] = frozenset()  # the keys that were typed; the rest is that of water
    vapour_pressure: float | None = None  # absolute; None: that of water at each row's temperature
    is_gas: bool = False
    is_air: bool = False  # then what was not typed is that of air
    humidity: float | None = None  # of air: relative, as a fraction


@dataclass(frozen=True)
class DataSheet:
    speed: float | None
    points: Table
    impeller: float | None = None  # that of the pump under which it is typed


@dataclass(frozen=True)
class Tolerance:
    """How far a value may lie below and above the guaranteed one, as fractions of that."""

    below: float = 0.0
    above: float = 0.0


@dataclass(frozen=True)
class Guarantee:
    """A guarantee point. Tolerances are fractions of the guaranteed value."""

    flow: float
    dp: float
    location: Location
    speed: float | None = None
    efficiency: float | None = None
    flow_tolerance: float = 0.0  # the larger of its two sides
    head_tolerance: float = 0.0
    efficiency_tolerance: float = 0.0  # downwards
    flow_sides: Tolerance = Tolerance()
    head_sides: Tolerance = Tolerance()


@dataclass(frozen=True)
class Pump:
    """A pump, with what it inherits through `same_as` filled in."""

    name: str
    location: Location
    make: str = ""
    type: str = ""
    number: str = ""
    speeds: tuple[float, ...] = ()
    stages: Mapping[str, float] = field(default_factory=dict)  # where the speeds have names
    speed_unit: SpeedUnit = "1/min"  # of `speeds`, the data sheet and the guarantee
    same_as: str | None = None  # the end of the chain: a pump that has no `same_as`
    check_valve: bool = False
    impeller: float | None = None
    motor_efficiency: float | None = None
    motor_power: float | None = None
    curve: DataSheet | None = None
    guarantee: Guarantee | None = None
    branch_loss: Device | None = None  # of its own pipe, in a combination
    impeller_law: str | None = None  # as stated: a key of `IMPELLER_LAWS`

    def __repr__(self) -> str:
        return f"<Pump {' '.join(filter(None, (self.name, self.make, self.type)))}>"

    @property
    def design(self) -> str:
        """A name that identical pumps share."""
        return self.same_as or self.name

    @property
    def law(self) -> str:
        """The law that converts its curves to another impeller."""
        return self.impeller_law or "trimmed"


@dataclass(frozen=True)
class Accuracy:
    """An error limit: ±(absolute + relative · |reading|). Classes and % FS are resolved into the two."""

    text: str  # as typed
    absolute: float = 0.0
    relative: float = 0.0


@dataclass(frozen=True)
class Instrument:
    column: str  # flow, dp, head, p_in, p_out, vacuum, volume, time, torque, speed, …
    location: Location
    unit: Unit | None = None  # in which its range was typed
    type: str = ""
    make: str = ""
    number: str = ""
    range: tuple[float, float] | None = None
    resolution: float | None = None
    accuracy: Accuracy | None = None


@dataclass(frozen=True)
class Taps:
    inlet_diameter: float | None = None
    outlet_diameter: float | None = None
    height: float | None = None
    inlet_height: float | None = None  # of the inlet gauge above the shaft


@dataclass(frozen=True)
class Rig:
    name: str = ""
    pumps: Mapping[str, Pump] = field(default_factory=dict)  # holds every pump that runs, declared or not
    valves: tuple[str, ...] = ()
    piping: tuple[tuple[str, ...], ...] = ()  # chains of names, in the direction of flow
    accessories: tuple[str, ...] = ()
    instruments: Mapping[str, Instrument] = field(default_factory=dict)
    taps: Taps = Taps()
    images: tuple[Image, ...] = ()
    constants: Mapping[str, Constant] = field(default_factory=dict)
    formulas: Mapping[str, Formula] = field(default_factory=dict)
    tables: Mapping[str, OwnTable] = field(default_factory=dict)  # also in `Protocol.tables`

    def __repr__(self) -> str:
        return f"<Rig {self.name!r}: pumps {list(self.pumps)}, instruments {list(self.instruments)}>"


@dataclass(frozen=True)
class Pipe:
    """A pipe. At most one of `roughness`, `material` and `friction_factor` is set."""

    length: float
    diameter: float
    location: Location
    name: str = ""
    dn: int | None = None
    roughness: float | None = None
    material: str | None = None
    friction_factor: float | None = None
    fittings: Mapping[str, int] = field(default_factory=dict)
    zeta: float = 0.0


@dataclass(frozen=True)
class Device:
    """A part of the system with one known point."""

    flow: float
    loss: float
    name: str = ""


@dataclass(frozen=True)
class System(ShortRepr):
    location: Location
    points: Table | None = None  # every pair has flow > 0 and dp > static
    static: float = 0.0
    static_height: float | None = None  # the two parts of `static`, where they were given
    static_pressure: float | None = None
    pipes: tuple[Pipe | Device, ...] = ()
    static_from: StaticFrom = "auto"


@dataclass(frozen=True)
class Claim:
    """A number that the authors worked out by hand."""

    value: float
    step: float  # the place value of its last typed digit, in SI
    location: Location


@dataclass(frozen=True)
class Claimed(ShortRepr):
    x: tuple[Claim, ...] = ()  # in (m³/s)²/Pa: one for each pair, or one for their mean
    system_table: tuple[tuple[float, Claim], ...] = ()  # Δp and the flow claimed for it
    operating_flow: Claim | None = None
    operating_dp: Claim | None = None


@dataclass(frozen=True)
class Measurement:
    id: str
    location: Location
    # Name to speed. The speed is None where neither the run, its table nor the pump gives one.
    pumps: Mapping[str, float | None]
    pumps_named: bool = True  # False: the protocol names no pump, and a stand-in holds its place
    speed_unit: SpeedUnit = "1/min"
    arrangement: Arrangement | None = None  # as stated
    open_valves: frozenset[str] | None = None  # None: no valve positions were given
    title: str = ""
    time: datetime.time | None = None
    remarks: str = ""
    readings: Table | None = None
    system: System | None = None
    exclude: Mapping[int, str] = field(default_factory=dict)
    fit: FitModel = "auto"  # with `evaluation.fit` filled in
    claimed: Claimed = Claimed()
    keys: Mapping[str, Location] = field(default_factory=dict, repr=False)  # where each typed key stands
    suction_test: Table | None = None  # rows at one flow; its frame has `p_in`
    constants: Mapping[str, Constant] = field(default_factory=dict)  # its own, which go before the rig's
    formulas: Mapping[str, Formula] = field(default_factory=dict)
    # The headers of the tables that are still to be measured, by their kind.
    planned: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    # The diameters that are known, by pump: the measurement's own, or else the pump's.
    impellers: Mapping[str, float] = field(default_factory=dict)
    is_impeller_changed: bool = False  # this or another measurement of its pumps states a diameter
    nesting: Group | None = None  # where `arrangement` is typed as a formula
    control: ControlMode | None = None  # as stated; with one, the speeds in `pumps` are None

    @property
    def power_readings(self) -> Table | None:
        """The rows of `readings` that have flow and a power or torque, but no Δp."""
        return self.readings.power_only if self.readings else None

    @property
    def tables(self) -> tuple[Table, ...]:
        """Its readings, system points and suction test, as far as it has them."""
        tables = (self.readings, self.system.points if self.system else None, self.suction_test)
        return tuple(table for table in tables if table)

    def __repr__(self) -> str:
        rows = len(self.readings.frame) if self.readings else 0
        return f"<Measurement {self.id!r}: pumps {dict(self.pumps)}, {rows} readings>"

    def setting(self, pump: str) -> Setting:
        """Return how one of its pumps runs."""
        return Setting(self.pumps[pump], self.speed_unit, self.impellers.get(pump))

    @property
    def settings(self) -> frozenset[tuple[str, Setting]]:
        """Its pumps, each with how it runs."""
        return frozenset((name, self.setting(name)) for name in self.pumps)

    @property
    def impeller(self) -> float | None:
        """The diameter that all its pumps have, if there is one."""
        diameters = {self.impellers.get(name) for name in self.pumps}
        return diameters.pop() if len(diameters) == 1 else None

    @property
    def changed_impeller(self) -> float | None:
        """Its diameter, where that is needed to tell it from other measurements of its pumps."""
        return self.impeller if self.is_impeller_changed else None

    def locate(self, *keys: str) -> Location:
        """Return where the first of these keys stands, or else the measurement."""
        return next((self.keys[key] for key in keys if key in self.keys), self.location)


@dataclass(frozen=True)
class Load:
    """One flow of a load profile."""

    flow: float
    duration: float  # in s
    location: Location


@dataclass(frozen=True)
class LoadProfile:
    """The key `evaluation.duty`."""

    loads: tuple[Load, ...]
    location: Location
    price: float | None = None  # of one kWh
    currency: str = ""


@dataclass(frozen=True)
class Settings:
    """The key `evaluation`."""

    system_table: tuple[float, ...] = ()
    speeds: tuple[float, ...] = ()
    speed_unit: SpeedUnit = "1/min"
    motor_reserve: float = 0.1
    impellers: tuple[float, ...] = ()
    impellers_at: Location | None = field(default=None, repr=False)
    duty: LoadProfile | None = None
    has_motor_reserve: bool = False  # whether it was given


@dataclass(frozen=True)
class OwnTable:
    """An entry of `tables`. Its frame has the typed columns and the formulas, and needs no flow or Δp."""

    name: str
    location: Location = field(repr=False)
    caption: str = ""
    readings: Table | None = None  # None while it is still to be measured
    is_calibration: bool = False  # a formula looks values up in it
    constants: Mapping[str, Constant] = field(default_factory=dict, repr=False)
    formulas: Mapping[str, Formula] = field(default_factory=dict, repr=False)
    planned: tuple[str, ...] = ()  # its headers, while it has no readings
    group_by: str = ""  # the column that tells each row's group
    groups: Mapping[str, tuple[int, ...]] = field(default_factory=dict, repr=False)  # the rows of each
    exclude: Mapping[int, str] = field(default_factory=dict)  # the reason for each row

    @property
    def group_words(self) -> tuple[str, ...]:
        """The names of its groups, if they are words and no numbers."""
        return tuple(self.groups) if self.readings and not self.readings.column(self.group_by) else ()


@dataclass(frozen=True)
class AxisRange:
    """The ends of an axis as typed, in `unit`; without one, in the unit that the axis is printed in."""

    low: float | None
    high: float | None
    unit: Unit | None = None


@dataclass(frozen=True)
class Diagram:
    """An entry of `diagrams`. One with `x` and `y` is the authors' own; any other changes a built-in one."""

    key: str
    location: Location = field(repr=False)
    x: str | None = None
    y: tuple[str, ...] = ()
    table: str | None = None  # the first of `tables`
    measurements: tuple[str, ...] = ()  # or their ids; with neither, every measurement that has the columns
    fit: TrendModel | None = None
    log: Literal["", "x", "y", "xy"] = ""
    x_range: AxisRange | None = None
    y_range: AxisRange | None = None
    caption: str = ""
    hide: frozenset[str] = frozenset()  # of error_bars, band, ideal, predicted, system and all
    keys: Mapping[str, Location] = field(default_factory=dict, repr=False)  # where each typed key stands
    corrected: bool = False  # each row is brought to its measurement's speed
    tables: tuple[str, ...] = ()  # the own tables to draw
    y2: tuple[str, ...] = ()  # on a second axis
    lines: Mapping[str, Formula] = field(default_factory=dict, repr=False)  # theory curves, by their names


@dataclass(frozen=True)
class Requirements:
    """The key `requires`: what a plan asks of each group."""

    readings: int | None = None  # at least so many in each measurement
    text: tuple[str, ...] = ()  # keys of `text`


@dataclass(frozen=True)
class Protocol:
    """One campaign: one group, one rig, one day."""

    file: str  # the protocol's name in messages
    language: str
    fluid: Fluid
    measurements: tuple[Measurement, ...]
    # The units to print in. Always has `flow` and `dp`; where `dp` is a length, the report shows head.
    # May have `head`, `power`, `torque`, `length`, `diameter`, `velocity` and `temperature`.
    units: Mapping[str, Unit]
    files: tuple[SourceFile, ...]  # the protocol itself comes first
    format: int = 1
    report: Cover = Cover()
    test: Conditions = Conditions()
    rig: Rig = field(default_factory=Rig)
    evaluation: Settings = Settings()
    text: Mapping[str, Prose] = field(default_factory=dict)
    sources: tuple[str, ...] = ()
    notes: tuple[Note, ...] = ()
    tables: Mapping[str, OwnTable] = field(default_factory=dict)
    diagrams: Mapping[str, Diagram] = field(default_factory=dict)
    requires: Requirements = Requirements()
    reference_hidden: bool = False  # a plan whose own readings are never passed on
    uses_fallback_rig: bool = False  # its rig file is missing, and the caller's rig stands in
    exercise: Exercise | None = None
    answers: Mapping[str, Answer] = field(default_factory=dict)  # by the task's id
    _is_plan: bool = False  # it has `reference` or `requires` and no `answers`, as no student's copy does
    results: Mapping[str, NamedResult] = field(default_factory=dict)

    def __repr__(self) -> str:
        return f"<Protocol {self.file!r}: {len(self.measurements)} measurements, language {self.language}>"
