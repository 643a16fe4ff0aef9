"""Throttling against speed control: as measured, and over the load profile."""

from collections.abc import Iterator

from labreport.evaluation.results.control import ControlPoint, Energy
from labreport.evaluation.results.run import Run
from labreport.i18n import numbers
from labreport.i18n.scale import NO_BREAK
from labreport.report.blocks import Block, Formula, Section
from labreport.report.context import Context, sentences
from labreport.report.markup import ref
from labreport.report.notation import FLOW
from labreport.report.tex import fraction_tex, tex
from labreport.report.topic import Symbol, Topic
from labreport.report.topics.control.tables import indices, measured_table, profile_table

_NOTABLE_STATIC = 0.02  # of the system's Δp at the flow in question
_MOST_TERMS = 6  # of a sum in the sample calculation


class _Notation:
    def __init__(self, report: Context) -> None:
        throttled, slowed, similar = (rf"_\text{{{indices(report)[name]}}}" for name in "tsa")
        ratio = fraction_tex(FLOW, FLOW + similar)
        self.speed = fraction_tex(f"n{slowed}", "n") + "=" + ratio
        self.power = rf"P{slowed}=P{similar}\cdot\left({ratio}\right)^3"
        self.saved = rf"\Delta P=P{throttled}-P{slowed}"
        self.energy = r"\Delta E=\sum\,\Delta P\cdot t"


class SpeedAndEnergy(Topic):
    def symbols(self) -> Iterator[Symbol]:
        report = self.report
        if _profiles(report) or _compared(report):
            yield Symbol("Δ*P*", report.say("control.symbol.saved_power"), report.show.power.symbol)
        if _profiles(report):
            yield Symbol("Δ*E*", report.say("control.symbol.saved"), "kWh")

    def summary(self) -> Iterator[Block]:
        report = self.report
        savings = [_saving(report, run, energy) for run, energy in _profiles(report)]
        yield sentences(*(_largest_saving(report, run) for run in _compared(report)), *savings)

    def tasks(self) -> Iterator[str]:
        if _compared(self.report):
            yield self.report.say("control.task.measured")
        if _profiles(self.report):
            yield self.report.say("control.task.profile")

    def evaluation(self) -> Iterator[Section]:
        report = self.report
        blocks: list[Block] = [*report.figures("speed-control", "energy")]
        for run in report.runs:
            if run.measurement.control == "speed" and run.readings:
                blocks += _measured(report, run)
        for run, energy in _profiles(report):
            blocks += _profile(report, run, energy)
        yield Section("energy", _title(report), blocks)

    def calculations(self) -> Iterator[Section]:
        report = self.report
        samples = [list(_profile_sample(report, run, energy)) for run, energy in _profiles(report)]
        samples += [list(_measured_sample(report, run)) for run in _compared(report)]
        yield Section("calculation-energy", _title(report), next(filter(None, samples), []))

    def theory(self) -> Iterator[Section]:
        report, notation = self.report, _Notation(self.report)
        if not (_profiles(report) or _compared(report)):
            return
        saving = notation.saved + (r",\qquad " + notation.energy if _profiles(report) else "")
        blocks: list[Block] = [
            report.lead("control.theory.speed", **indices(report)),
            Formula([notation.speed + r",\qquad " + notation.power], "speed-control"),
            report.lead("control.theory.cube"),
            Formula([saving], "saving"),
        ]
        yield Section("theory-energy", _title(report), blocks)


def _title(report: Context) -> str:
    return report.say(
        "control.title.both" if _profiles(report) or _compared(report) else "control.title.speed"
    )


def _profiles(report: Context) -> list[tuple[Run, Energy]]:
    return [(run, run.energy) for run in report.runs if run.energy and run.energy._is_printed]


def _compared(report: Context) -> list[Run]:
    return [run for run in report.runs if run.speed_control and run.speed_control.points]


def _measured(report: Context, run: Run) -> Iterator[Block]:
    rows = report.say("control.measured.rows", run=run)
    if run.system and run.system.static_fitted:
        rows = report.say("control.measured.rows_static", run=run, static=run.system.static)
    if not (run.speed_control and run.speed_control.points):
        yield sentences(rows)
        return
    table, throttled = measured_table(report, run, run.speed_control), run.speed_control.throttled_in
    compared = report.say("control.measured.table", table=table, other=report.results.run(throttled))
    yield sentences(rows, compared, _largest_saving(report, run))
    yield table


def _largest_saving(report: Context, run: Run) -> str:
    assert run.speed_control
    rows = [row for row in run.speed_control.points if (row.saved_power or 0.0) > 0]
    if not rows:
        return ""
    row = max(rows, key=lambda row: row.saved_power or 0.0)
    flow = report.show.flow(row.flow)
    return report.say("control.measured.saving", within=report.within(run), saved=row.saved_power, flow=flow)


def _profile(report: Context, run: Run, energy: Energy) -> Iterator[Block]:
    table, system = profile_table(report, run, energy), report.results.run(energy.system_from)
    yield sentences(
        report.say("control.profile.table", run=run, table=table, formula=ref("formula", "speed-control")),
        report.say("control.profile.system", run=system) if system is not run else "",
        _cube_law(report, system, energy),
    )
    yield table
    if energy.saved is None:
        yield report.paragraph("control.profile.incomplete", section=ref("section", "findings"))
        return
    hours = numbers.plain(sum(point.hours or 0.0 for point in energy.points), report.show.language)
    values = {"hours": f"{hours}{NO_BREAK}h", "throttled": energy.throttled, "controlled": energy.controlled}
    yield sentences(
        report.say("control.profile.energy", **values),
        _saving(report, run, energy),
        _cost(report, energy),
        report.say(f"control.profile.losses.{energy.power}"),
    )


def _saving(report: Context, run: Run, energy: Energy) -> str:
    if energy.saved is None:
        return ""
    key = "control.profile.extrapolated" if energy.saved.extrapolated else "control.profile.saving"
    return report.say(key, run=run, saved=energy.saved, share=energy.saved_share)


def _cost(report: Context, energy: Energy) -> str:
    duty = report.protocol.evaluation.duty
    if not duty or duty.price is None:
        return ""
    decimals = len(f"{duty.price:.6f}".rstrip("0").partition(".")[2])
    number = numbers.fixed(duty.price, decimals and max(decimals, 2), report.show.language)
    price = f"{number}{NO_BREAK}{duty.currency}".strip()
    costs = {"throttled": energy.throttled_cost, "controlled": energy.controlled_cost}
    return report.say("control.profile.cost", price=price, saved=energy.saved_cost, **costs)


def _lowest(energy: Energy) -> ControlPoint | None:
    """Return the smallest flow that has its powers."""
    known = (point for point in energy.points if point.saved_power is not None)
    return min(known, key=lambda point: point.flow, default=None)


def _cube_law(report: Context, system: Run, energy: Energy) -> str:
    """Say what the static part does to the cube law, at the flow where it does most."""
    point = _lowest(energy)
    if not (point and point.dp and point.cube_law_power and system.system):
        return ""
    static = system.system.static
    if abs(static) < _NOTABLE_STATIC * point.dp:
        return report.say("control.profile.no_static")
    shown = {"static": report.show.dp(static), "flow": report.show.flow.given(point.flow)}
    return report.say(
        "control.profile.static", power=point.controlled_power, cube=point.cube_law_power, **shown
    )


def _watts(report: Context, power: float | None) -> str:
    return tex(report.show.power.rounded(float(power or 0.0), 4))


def _profile_sample(report: Context, run: Run, energy: Energy) -> Iterator[Block]:
    point, show, notation = _lowest(energy), report.show, _Notation(report)
    if not (point and point.similar_flow and point.speed_ratio and point.dp):
        return
    flow, similar = show.flow.given(point.flow), show.flow.rounded(float(point.similar_flow), 4)
    ratio = tex(show.unitless.rounded(float(point.speed_ratio), 4))
    throttled, slowed = _watts(report, point.throttled_power), _watts(report, point.controlled_power)
    values = {"run": run, "flow": flow, "dp": show.dp(point.dp), "similar": similar, **indices(report)}
    yield report.lead_citing("control.calculation.speed", "speed-control", **values)
    yield Formula([notation.speed, f"={fraction_tex(tex(flow), tex(similar))}={ratio}"])
    yield Formula([notation.power, rf"={_watts(report, point.similar_power)}\cdot{ratio}^3={slowed}"])
    yield Formula([notation.saved, f"={throttled}-{slowed}={_watts(report, point.saved_power)}"])
    if energy.saved is None:
        return
    terms = [
        rf"+{_watts(report, one.saved_power)}\cdot{tex(show.unitless.given(one.hours or 0.0) + ' h')}"
        for one in energy.points[:_MOST_TERMS]
    ]
    terms += [r"+\ldots"] if len(energy.points) > _MOST_TERMS else []
    total = tex(show.scale_for(energy.saved).rounded(float(energy.saved), 4))
    yield report.lead_citing("control.calculation.energy", "saving")
    yield Formula([notation.energy, "=" + terms[0].removeprefix("+"), *terms[1:], "=" + total])


def _measured_sample(report: Context, run: Run) -> Iterator[Block]:
    assert run.speed_control
    for row in [row for row in run.speed_control.points if row.saved_power is not None][:1]:
        powers = (row.throttled_power, row.controlled_power, row.saved_power)
        throttled, slowed, saved = (_watts(report, power) for power in powers)
        yield report.lead_citing("control.calculation.row", "saving", run=run, row=row.row)
        yield Formula([_Notation(report).saved, f"={throttled}-{slowed}={saved}"])
