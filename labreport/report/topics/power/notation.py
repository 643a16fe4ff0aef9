"""The symbols and formulas of power and speed, and which of them a campaign needs."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from labreport.core.doubts import MarkedText, doubted_cells, doubts_of
from labreport.evaluation.results.power import ELECTRICAL, QUANTITIES, SHAFT, Duty, Estimate, Power, Scaled
from labreport.evaluation.results.run import Run
from labreport.i18n.numbers import decimals_for
from labreport.i18n.scale import Scale
from labreport.report.cells import ABSENT, cell, with_digits
from labreport.report.context import Context
from labreport.report.markup import ref

LARGE_POWER = 1e4  # W; from here on, kW are easier to read
_AREA = r"\pi\cdot D^2"


class PowerNotation:
    hydraulic = r"P_\mathrm{hyd}=\dot{V}\cdot\Delta p"
    shaft = r"P_2=2\pi\cdot n\cdot M"
    pump_efficiency = r"\eta_\mathrm{P}=\dfrac{P_\mathrm{hyd}}{P_2}"
    motor_efficiency = r"\eta_\mathrm{M}=\dfrac{P_2}{P_1}"
    specific_speed = r"n_\mathrm{q}=n\cdot\dfrac{\sqrt{\dot{V}/\dot{V}_\mathrm{q}}}{(H/H_\mathrm{q})^{3/4}}"
    required = r"P_\mathrm{N}\geq(1+r)\cdot P_{2,\mathrm{max}}"
    affinity = r"P\text{′}=P\cdot\left(\dfrac{n\text{′}}{n}\right)^3"
    tip_speed = r"u_D=\pi\cdot D\cdot n"
    flow_coefficient = rf"\varphi=\dfrac{{4\cdot\dot{{V}}}}{{{_AREA}\cdot u_D}}"
    head_coefficient = r"\psi=\dfrac{2\cdot\Delta p}{\rho\cdot u_D^{\,2}}"
    power_coefficient = rf"\lambda=\dfrac{{8\cdot P_2}}{{{_AREA}\cdot\rho\cdot u_D^{{\,3}}}}"

    def __init__(self, report: Context) -> None:
        self.report = report
        index = report.words("power.index.overall")
        self.overall = rf"\eta_\mathrm{{{index}}}"
        self.overall_efficiency = self.overall + r"=\dfrac{P_\mathrm{hyd}}{P_1}"
        marked = ("*P*~hyd~", "*P*~2~", "*P*~1~", "*η*~P~", f"*η*~{index}~")
        self.symbols = dict(zip(QUANTITIES, marked, strict=True))

    def scale(self, name: str) -> Scale:
        show = self.report.show
        return replace(show.percent, decimals=1) if name.endswith("efficiency") else self.power

    @cached_property
    def power(self) -> Scale:
        """The report's scale of power; where the protocol has no such unit, kW for large pumps."""
        report = self.report
        duties = (run.power.operating for run in report.runs if run.power and run.power.operating)
        watts = [float(duty.values["hydraulic_power"].value) for duty in duties]
        for read in (run.readings for run in report.runs if run.readings):
            watts.append(float(np.nanmax(read.flow.value * read.dp.value, initial=0.0)))
        if (
            "power" in report.protocol.units
            or runs_with_power(report)
            or report.show.is_us
            or max(watts, default=0.0) < LARGE_POWER
        ):
            return report.show.power
        return Scale("kW", 1000.0, report.show.language)

    def column_scale(self, name: str, largest: float) -> Scale:
        """Return a scale with one number of decimals for a whole column."""
        scale = self.scale(name)
        return replace(scale, decimals=scale.decimals or max(decimals_for(largest / scale.factor), 0))

    def header(self, name: str) -> str:
        return self.report.header(self.symbols[name], self.scale(name))

    def cells(self, duty: Duty | None, names: Sequence[str] = QUANTITIES) -> list[str]:
        values = duty.values if duty else {}
        return [estimate_cell(self.scale(name), values[name]) if name in values else ABSENT for name in names]

    def stated(self, duty: Duty, names: Sequence[str] = QUANTITIES) -> str:
        """Return `P_hyd = 30 W, P₂ = 60 W and η_P = 50 %`."""
        return self.report.listed(
            self.report.rich(
                self.symbols[name] + "\u00a0=\u00a0{value}", value=stated(self.scale(name), duty.values[name])
            )
            for name in names
            if name in duty.values
        )


def _result_scale(scale: Scale, found: Estimate) -> Scale:
    """Return a scale that shows at most three digits of a result that has no uncertainty."""
    return scale if found.U or scale.decimals is not None else with_digits(scale, found.value, 3)


def stated(scale: Scale, found: Estimate) -> str:
    """Return a result with its unit and its expanded uncertainty."""
    return _result_scale(scale, found).stated(found.value)


def estimate_cell(scale: Scale, found: Estimate | None, mark: str = "") -> str:
    return cell(_result_scale(scale, found), found.value, mark) if found else ABSENT


def left_out(report: Context, *results: object) -> str:
    """Say which doubted powers these results were worked out without."""
    powers = {cell for run in report.runs for cell in run.doubted_powers}
    cells = [cell for cell in doubted_cells(*results) if cell in powers]
    rows = [report.words("report.doubt.row", id=cell.measurement, row=cell.row) for cell in cells]
    if not rows:
        return ""
    text = report.words("power.without", count=len(rows), places="; ".join(rows))
    return MarkedText(
        text, tuple(doubt for doubt in doubts_of(*results) if doubt.cell in cells), explains=True
    )


def runs_with_power(report: Context) -> list[tuple[Run, Power]]:
    """Return the runs with shaft or electrical power."""
    return [(run, run.power) for run in report.runs if run.power and run.power.inputs]


def predictions(report: Context, impellers: bool = False) -> list[tuple[Run, Scaled]]:
    """Return what is printed of the predictions for speeds, or for impellers.

    These are the ones from the nearest measurement, and those that a task asks about.
    """
    tasks = report.results.exercise.tasks if report.results.exercise else ()
    asked = [found.task.value for found in tasks]
    found = [
        (run, scaled)
        for run in report.runs
        for scaled in run.scaled
        if bool(scaled.impeller_from) == impellers
        if scaled.preferred or any(name.startswith(f"{run.id}.scaled.{scaled.name}.") for name in asked)
    ]
    return sorted(found, key=lambda pair: (pair[1].impeller if impellers else pair[1].speed) or 0.0)


def table_range(report: Context, keys: Sequence[str]) -> dict[str, object]:
    """Return `count`, and as `tables` one or two references, or the first to the last."""
    found = [ref("table", key) for key in keys]
    text = (
        report.listed(found) if len(found) < 3 else report.say("power.range", first=found[0], last=found[-1])
    )
    return {"count": len(found), "tables": text}


def implausible(report: Context, run: Run) -> bool:
    found = (finding for finding in report.results.findings if finding.code == "implausible-value")
    return any(finding.measurement in (run.id, None) for finding in found)


def features(report: Context) -> set[str]:
    """Return the names of what the campaign has of power and speed."""
    found: set[str] = set()
    for run in report.runs:
        if run.power:
            found.add("hydraulic_power")
        if run.coefficients is not None:
            found.add("coefficients")
            if run.coefficients["power_coefficient"].notna().any():
                found.add("power_coefficient")
    for run, power in runs_with_power(report):
        found.update(power.inputs)
        drifting = run.readings and run.readings.corrected
        compared = any(run.id in pump_map.runs and pump_map.power for pump_map in report.results.maps)
        used = {
            "torque": SHAFT in power.inputs and power.inputs[SHAFT].origin == "torque",
            "both": SHAFT in power.inputs and ELECTRICAL in power.inputs,
            "best": power.best,
            "specific_speed": power.best and power.best.specific_speed,
            "motor": power.motor,
            "affinity": any(not scaled.impeller_from for scaled in run.scaled) or drifting or compared,
        }
        found.update(name for name in used if used[name])
    return found


def optional_features(report: Context) -> set[str]:
    """Return the features that are optional parts. Hydraulic power is none where an efficiency needs it."""
    names = {"motor", "specific_speed", "coefficients"}
    return names if runs_with_power(report) else {*names, "hydraulic_power"}


def printed_features(report: Context) -> set[str]:
    found = features(report) - (optional_features(report) - report.asked)
    return found if "coefficients" in found else found - {"power_coefficient"}
