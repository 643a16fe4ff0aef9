"""Sample calculations of power, with the numbers put in."""

from collections.abc import Iterator
from dataclasses import replace

from labreport.evaluation.power.chain import max_power_runs
from labreport.evaluation.results.power import ELECTRICAL, SHAFT, Power
from labreport.evaluation.results.run import Run
from labreport.report.blocks import Block, Formula, Section
from labreport.report.context import Context
from labreport.report.optional_parts import optional
from labreport.report.rows import Values, largest, used
from labreport.report.tex import factor, fraction_tex, tex
from labreport.report.topics.power.notation import PowerNotation, runs_with_power


def section(report: Context) -> Section:
    blocks = list(_chains(report))
    if not runs_with_power(report):
        blocks = optional("hydraulic_power", *blocks)
    blocks += optional("specific_speed", *_specific_speed(report))
    blocks += optional("motor", *_motor(report))
    title = "power" if runs_with_power(report) else "hydraulic"
    return Section("calculation-power", report.say(f"power.title.{title}"), blocks)


def in_si(report: Context, value: float, unit: str = "", digits: int = 4) -> str:
    """Return a factor with at most so many digits. Large powers and pressures go in kW and kPa."""
    scale = report.show.coherent(unit)
    if scale.symbol in ("W", "Pa") and abs(value) >= 10**digits:
        scale = replace(scale, symbol=f"k{unit}", factor=1000.0)
    return factor(scale.rounded(float(value), digits))


def sample_row(run: Run) -> Values | None:
    """Return the row of the highest hydraulic power, among those with the most powers read."""
    if not (run.readings and run.measurement.readings):
        return None
    table = used(run.measurement.readings.frame.assign(**run.readings.table))
    if table.empty:
        return None
    complete = table[[SHAFT, ELECTRICAL]].notna().sum(axis=1)
    return largest(table, table["hydraulic_power"].where(complete == complete.max()))


def _chains(report: Context) -> Iterator[Block]:
    """Yield one sample calculation for each way in which the powers were found."""
    runs = runs_with_power(report) or [(run, run.power) for run in report.runs if run.power]
    seen: set[tuple[str, ...]] = set()
    for run, power in runs:
        origins = tuple(given.origin for given in power.inputs.values())
        if origins not in seen and (row := sample_row(run)):
            seen.add(origins)
            key = "chain" if power.inputs else "hydraulic"
            yield report.lead_citing(f"power.calculation.{key}", "hydraulic-power", run=run, row=row["row"])
            yield from map(Formula, _chain(report, power, row))


def _chain(report: Context, power: Power, row: Values) -> Iterator[list[str]]:
    notation, percent = PowerNotation(report), report.show.percent
    watts = {name: in_si(report, row[name], "W") for name in ("hydraulic_power", SHAFT, ELECTRICAL)}
    results = {name: "=" + text for name, text in watts.items()}
    if report.show.is_us:  # ft·lbf/s is only a step on the way
        watts = {name: factor(report.show.power.rounded(float(row[name]), 4)) for name in watts}
        results = {name: f"{results[name]}={text}" for name, text in watts.items()}
    product = rf"={in_si(report, row['flow'], 'm³/s', 5)}\cdot{in_si(report, row['dp'], 'Pa', 5)}"
    yield [notation.hydraulic, product, results["hydraulic_power"]]
    known = {name: given.origin for name, given in power.inputs.items() if row[name] > 0}
    motor = in_si(report, power.motor_efficiency or 1.0)
    if known.get(SHAFT) == "torque":
        speed = fraction_tex(in_si(report, row["speed"], "1/min", 5), tex("60\u00a0s/min"))
        torque = in_si(report, row["torque"], "N·m")
        yield [notation.shaft, rf"=2\pi\cdot{speed}\cdot{torque}", results[SHAFT]]
    if known.get(SHAFT) == ELECTRICAL:
        yield [r"P_2=\eta_\mathrm{M}\cdot P_1", rf"={motor}\cdot{watts[ELECTRICAL]}={watts[SHAFT]}"]
    if known.get(ELECTRICAL) == SHAFT:
        general = "P_1=" + fraction_tex("P_2", r"\eta_\mathrm{M}")
        yield [general, f"={fraction_tex(watts[SHAFT], motor)}={watts[ELECTRICAL]}"]
    ratios = [
        (notation.pump_efficiency, "hydraulic_power", SHAFT),
        (notation.overall_efficiency, "hydraulic_power", ELECTRICAL),
    ]
    if known.get(ELECTRICAL) == ELECTRICAL and known.get(SHAFT) in (SHAFT, "torque"):
        ratios.append((notation.motor_efficiency, SHAFT, ELECTRICAL))
    for formula, useful, spent in ratios:
        if spent in known:
            efficiency = tex(percent(row[useful] / row[spent]))
            yield [formula, f"={fraction_tex(watts[useful], watts[spent])}={efficiency}"]


def _specific_speed(report: Context) -> Iterator[Block]:
    for run, power in runs_with_power(report):
        if (best := power.best) and best.specific_speed and best.speed:
            flow, head = in_si(report, best.duty.point.flow), in_si(report, best.head)
            fraction = fraction_tex(rf"\sqrt{{{flow}}}", f"{head}^{{3/4}}")
            result = tex(report.show(best.specific_speed.value, with_uncertainty=False))
            yield report.lead_citing("power.calculation.specific_speed", "specific-speed", run=run)
            filled = rf"={in_si(report, best.speed, '1/min', 5)}\cdot{fraction}={result}"
            yield Formula([PowerNotation.specific_speed, filled])
            return


def _motor(report: Context) -> Iterator[Block]:
    for run in list(max_power_runs(report.runs).values())[:1]:
        assert run.power and run.power.motor
        motor, show = run.power.motor, report.show
        reserve = in_si(report, 1 + report.protocol.evaluation.motor_reserve)
        highest, required = (
            tex(show.power.rounded(p.value, 4)) for p in (motor.max_shaft_power, motor.required_power)
        )
        yield report.lead_citing("power.calculation.motor", "motor-power", run=run, row=motor.row)
        yield Formula([PowerNotation.required, rf"={reserve}\cdot{highest}={required}"])
