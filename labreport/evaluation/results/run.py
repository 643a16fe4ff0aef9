"""What the evaluation finds, in m³/s, Pa, m, W and 1/min.

`u_<name>` is a standard uncertainty; where it is unknown it is None, or NaN in a table. A table of a *curve*
has the columns `flow`, `dp`, `u_dp` and `extrapolated`. A table of *readings* is indexed by `row` as typed.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

import pandas as pd

from labreport.core.doubts import DoubtedCell
from labreport.core.findings import Finding
from labreport.core.reprs import ShortRepr
from labreport.evaluation.results.agreement import Gap
from labreport.evaluation.results.base import Output, Result, result
from labreport.evaluation.results.combination import ReferenceCurve, Theory, WeakerPump
from labreport.evaluation.results.control import Energy, SpeedControl
from labreport.evaluation.results.datasheet import SheetComparison
from labreport.evaluation.results.exercise import ExerciseResult
from labreport.evaluation.results.formulas import NamedColumn, columns_table
from labreport.evaluation.results.guarantee import Acceptance
from labreport.evaluation.results.impellers import ImpellerComparison
from labreport.evaluation.results.named import EvaluatedResult
from labreport.evaluation.results.own_diagrams import EvaluatedTable, OwnDiagram
from labreport.evaluation.results.pipework import Pipework
from labreport.evaluation.results.points import Point
from labreport.evaluation.results.power import Power, PumpMap, Scaled
from labreport.evaluation.results.single import PumpCurve, Readings
from labreport.evaluation.results.suction import Suction, SuctionTest
from labreport.evaluation.results.system import Budget, SystemCurve
from labreport.evaluation.results.table import ResultTable, Rows
from labreport.evaluation.results.valves import CircuitAnalysis
from labreport.hydraulics.curve import Curve
from labreport.hydraulics.nesting import Group, Nesting, normal_form
from labreport.numerics.uncertainty import Uncertain
from labreport.protocol.model import Arrangement, Measurement, Protocol


@dataclass(frozen=True, eq=False)
class Run(Result, ShortRepr):
    """One measurement, evaluated."""

    measurement: Measurement
    valves: CircuitAnalysis
    readings: Readings | None = None
    curve: PumpCurve | None = None  # needs readings at two flows or more
    system: SystemCurve | None = None
    operating_point: Point | None = None  # of `curve`; without one, see `theory` and `expected_point`
    theory: Theory | None = None  # two or more pumps
    without_curve: tuple[str, ...] = ()  # the pumps for whose lack of a curve there is no theory
    expected: ReferenceCurve | None = None  # a single pump without readings: its curve from elsewhere
    expected_point: Point | None = None  # the operating point on `expected`
    implied: pd.DataFrame | None = None  # equal pumps: readings `flow`, `dp`, `u_`, `excluded` of one of them
    backflow: WeakerPump | None = None
    resistance: WeakerPump | None = None
    # Of the operating point's flow and Δp; without one, of the curve's Δp in the middle of the readings.
    budgets: tuple[Budget, ...] = ()
    power: Power | None = None
    scaled: tuple[Scaled, ...] = ()  # to `evaluation.speeds`, and then to `evaluation.impellers`
    coefficients: pd.DataFrame | None = None  # readings: `flow_`, `head_` and `power_coefficient`
    pipework: Pipework | None = None  # where the system has pipes or devices
    sheet: SheetComparison | None = None  # a measured single pump that has a data sheet
    acceptance: Acceptance | None = None  # or a guarantee
    suction: Suction | None = None  # NPSH at the readings
    suction_test: SuctionTest | None = None
    columns: Mapping[str, NamedColumn] = field(default_factory=dict)  # raw columns and formulas, by name
    corrected: ResultTable | None = None  # as `Power.readings`, where the speed drifts
    impeller_comparison: ImpellerComparison | None = None
    speed_control: SpeedControl | None = None  # of `control: speed`, if the pump was also throttled
    energy: Energy | None = None  # over `evaluation.duty`

    _OUTPUTS = (
        "id",
        "arrangement",
        Output("circuit", lambda run: run.nesting and str(run.nesting)),
        Output("pumps", "measurement.pumps", "speed"),
        Output("speed_unit", "_speed_unit"),
        Output("impeller", "measurement.impeller", "diameter"),
        Output("readings", "_rows"),
        "corrected",
        Output("impeller_stated", lambda run: "impeller" in run.measurement.keys),
        "curve",
        Output("system", also=(Output("calculated", "pipework.points"), Output("pipes", "pipework"))),
        Output("operating_point", lambda run: run.operating_point or run.expected_point),
        "expected",
        "theory",
        "implied",
        "backflow",
        "resistance",
        "power",
        Output("best_efficiency", "power.best"),
        Output("motor", "power.motor"),
        Output("scaled", lambda run: run.scaled or None),
        "coefficients",
        "impeller_comparison",
        Output("data_sheet", "sheet"),
        Output("guarantee", "acceptance"),
        Output(
            "npsh_margin",
            lambda run: run.suction if run.suction and run.suction.required is not None else None,
        ),
        "suction_test",
        Output("control", "measurement.control"),
        "speed_control",
        "energy",
    )

    @property
    def _rows(self) -> Rows | list[object]:
        table = self.readings.table if self.readings else None
        return [] if table is None else Rows(table, columns_table(self.columns, table))

    @property
    def _speed_unit(self) -> str:
        return self.measurement.speed_unit

    @property
    def id(self) -> str:
        return self.measurement.id

    @property
    def arrangement(self) -> Arrangement | None:
        """None where the valves make a circuit that is no nesting of series and parallel."""
        return self.valves.arrangement

    @property
    def nesting(self) -> Group | None:
        """How several pumps are connected. As text it is a formula such as `(P1 || P2) + P3`."""
        return self.valves.nesting

    @property
    def _connection(self) -> Nesting | None:
        """What runs have in common whose pumps are connected alike."""
        return normal_form(self.nesting) if self.nesting and self.arrangement == "mixed" else self.arrangement

    @property
    def _shows_shares(self) -> bool:
        """Whether the report gives the predicted shares. Plain measured circuits have curves for them."""
        shares = self.theory.shares if self.theory else ()
        return self.arrangement == "mixed" or not self.curve or any(share.branch_loss for share in shares)

    @property
    def predicted_point(self) -> Point | None:
        """The operating point that follows from other runs or from data sheets."""
        return self.theory.operating_point if self.theory else self.expected_point

    @property
    def _is_controlled(self) -> bool:
        """Whether the speed varies from row to row, so that the affinity laws do not apply to the run."""
        return bool(self.measurement.control or (self.curve and self.curve.control))

    @property
    def _has_own_curve(self) -> bool:
        """Whether its readings give the curve of its pumps at one speed."""
        return bool(self.curve and self.curve.falls and not self.curve.control)

    @property
    def _point(self) -> Point | None:
        """The measured operating point; for a run without a curve, the predicted one."""
        return self.operating_point if self.curve else self.predicted_point

    @property
    def _pump_line(self) -> Uncertain[Curve] | None:
        """The measured curve if it falls or, where none was measured, the predicted one."""
        if self.curve:
            return self.curve.line if self.curve.falls else None
        predicted = self.theory or self.expected
        return predicted.line if predicted else None

    @property
    def _pump_points(self) -> pd.DataFrame | None:
        """The points of the measured curve or, where there is none, of the predicted one."""
        if self.curve:
            return self.curve.points
        if self.theory:
            return self.theory.predicted
        return self.expected.points if self.expected else None

    @property
    def _bases(self) -> tuple[ReferenceCurve, ...]:
        """The single pumps' curves that its prediction builds on."""
        if self.theory:
            return self.theory.basis
        return (self.expected,) if self.expected else ()

    @property
    def doubted_powers(self) -> set[DoubtedCell]:
        """The power readings that are probably wrong. The power curves are fitted without them."""
        return {
            DoubtedCell(self.id, "readings", suspect.row, suspect.column)
            for given in (self.power.inputs.values() if self.power else ())
            for suspect in given.suspects
        }


@dataclass(frozen=True, eq=False)
class ImpliedCurve(Result, ShortRepr):
    """The single-pump curve that runs of equal pumps at one speed imply."""

    pumps: tuple[str, ...]
    speed: float | None
    runs: tuple[Run, ...]
    basis: ReferenceCurve | None  # what a single run predicts for it
    spread: Gap | None  # the largest difference among the runs; None unless two of them overlap
    above: Gap | None  # where the runs lie furthest above `basis`, if anywhere
    below: Gap | None  # and below (negative)

    _OUTPUTS = (
        "pumps",
        Output("speed", kind="speed"),
        Output("measurements", lambda it: [run.id for run in it.runs]),
        "spread",
        "above",
        "below",
    )


@dataclass(frozen=True, eq=False)
class Characteristic(Result, ShortRepr):
    """A weaker pump at one speed: its backflow curves, its own curve and its resistance curves."""

    pump: str
    speed: float | None
    basis: ReferenceCurve | None
    backflow: tuple[Run, ...]
    resistance: tuple[Run, ...]


@dataclass(frozen=True, eq=False)
class Results(Result, ShortRepr):
    protocol: Protocol = field(repr=False)
    measurements: tuple[Run, ...]
    findings: tuple[Finding, ...] = ()  # errors first, then warnings, then notes
    implied: tuple[ImpliedCurve, ...] = field(default=(), repr=False)
    characteristics: tuple[Characteristic, ...] = field(default=(), repr=False)
    maps: tuple[PumpMap, ...] = field(default=(), repr=False)
    tables: tuple[EvaluatedTable, ...] = field(default=(), repr=False)  # the authors' own
    diagrams: tuple[OwnDiagram, ...] = field(default=(), repr=False)
    exercise: ExerciseResult | None = field(default=None, repr=False)
    # A student is shown the `readings` alone, or what is `calculated` from them, but never our conclusions.
    _shown: Literal["everything", "calculated", "readings"] = field(default="everything", repr=False)
    results: Mapping[str, EvaluatedResult] = field(
        default_factory=dict, repr=False
    )  # the authors' named ones

    _OUTPUTS = (
        Output("fluid", "_fluid"),
        "measurements",
        "maps",
        "implied",
        Output("tables", lambda results: {table.source.name: table for table in results.tables}),
        Output("diagrams", lambda results: {diagram.source.key: diagram for diagram in results.diagrams}),
        "results",
        "exercise",
        Output("shown", "_shown"),
        Output("findings", lambda results: [finding.to_json() for finding in results.findings]),
    )

    @property
    def _fluid(self) -> dict[str, float | None]:
        fluid = self.protocol.fluid
        known = {
            "density": result(fluid.density, "density"),
            "viscosity": result(fluid.viscosity, "viscosity"),
        }
        return {name: None if self._withholds(f"fluid.{name}") else value for name, value in known.items()}

    def _withholds(self, name: str) -> bool:
        """Whether a task asks for this property of the fluid, which students are otherwise given."""
        tasks = self.exercise.tasks if self.exercise and self._shown == "readings" else ()
        return any(found.task.value == name for found in tasks)

    def run(self, id: str) -> Run:
        """Return the measurement with this id."""
        return self._by_id[id]

    @cached_property
    def _by_id(self) -> dict[str, Run]:
        return {run.id: run for run in self.measurements}
