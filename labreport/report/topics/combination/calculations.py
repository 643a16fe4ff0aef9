"""Sample calculations of the theoretical and derived curves."""

from collections.abc import Iterator

import numpy as np

from labreport.evaluation.reference_curves import similarity_of
from labreport.hydraulics.reverse_flow import signed_flow
from labreport.i18n.scale import Scale
from labreport.report import content_queries
from labreport.report.blocks import Block, Formula, Section
from labreport.report.context import Context
from labreport.report.notation import Notation, reverse_flow_constants, shared
from labreport.report.rows import largest, trusted, used
from labreport.report.tex import factor, tex
from labreport.report.topics.combination import shares
from labreport.report.topics.unequal_pumps import KINDS


def section(report: Context) -> Section:
    notation = Notation(report)
    combined = [
        *_affinity(report, notation),
        *_sums(report, notation),
        *shares.calculation(report, notation),
        *_reverse_flow(report, notation),
        *_weaker(report, notation),
        *_implied(report, notation),
    ]
    return Section("calculation-theory", report.say("calculations.theory"), combined)


def _affinity(report: Context, notation: Notation) -> Iterator[Block]:
    show = report.show
    for run, basis in content_queries.reference_curves(report):
        if basis.scaled_from is None or basis.speed is None or basis.impeller_from:
            continue
        unit = run.measurement.speed_unit
        before, after = show.speed(basis.scaled_from, unit), show.speed(basis.speed, unit)
        back, speeds = similarity_of(basis).reversed(), rf"\dfrac{{{tex(after)}}}{{{tex(before)}}}"
        point = basis.points.iloc[len(basis.points) // 2]
        flow, dp = point["flow"], point["dp"]
        yield report.lead_citing(
            "calculations.affinity", "affinity", pump=basis.pump, before=before, after=after
        )
        filled = rf"={tex(show.flow(back.flow(flow)))}\cdot{speeds}={tex(show.flow(flow))}"
        yield Formula([notation.affinity_flow, filled])
        filled = rf"={tex(show.dp(back.dp(dp)))}\cdot\left({speeds}\right)^2={tex(show.dp(dp))}"
        yield Formula([notation.affinity_dp, filled])
        return


def _sums(report: Context, notation: Notation) -> Iterator[Block]:
    """Add the pumps' parts at a point where every one of them delivers."""
    show = report.show
    lossless = [run for run in report.runs if not shares.branch_losses(report, run)]
    for arrangement in ("parallel", "series"):
        run = next((run for run in lossless if run.theory and run.arrangement == arrangement), None)
        if not run or not run.theory:
            continue
        lines = [basis.line.value for basis in run.theory.basis]
        if arrangement == "parallel":
            dp = _round(show.dp, min(curve.shutoff for curve in lines) / 2)
            scale, at, parts = show.flow, show.dp.given(dp), [curve.flow_at(dp) for curve in lines]
        else:
            flow = _round(show.flow, min(curve.runout for curve in lines) / 2)
            scale, at, parts = show.dp, show.flow.given(flow), [curve.at(flow) for curve in lines]
        pumps = report.words.join(basis.pump for basis in run.theory.basis)
        yield report.lead_citing(f"calculations.{arrangement}", arrangement, run=run, pumps=pumps, at=at)
        terms = [
            ("+" if place else notation.summed(arrangement) + "=") + tex(scale(part))
            for place, part in enumerate(parts)
        ]
        yield Formula([*terms, "=" + tex(scale(sum(parts)))])


def _round(scale: Scale, value: float) -> float:
    return float(f"{scale.convert(value):.1e}") * scale.factor


def _reverse_flow(report: Context, notation: Notation) -> Iterator[Block]:
    """Work out the flow back through the weakest pump at the combination's predicted shut-off."""
    show = report.show
    for run in report.runs:
        if not (run.theory and run.theory.reverse_flow):
            continue
        loads = run.theory._joint.value.loads(np.zeros(1))
        backwards = (basis for basis in run.theory.basis if loads[basis.pump].flow.item() < 0)
        basis = min(backwards, key=lambda basis: basis.line.value.peak[1], default=None)
        if basis is None:
            continue
        curve, dp = basis.line.value, loads[basis.pump].dp.item()
        flow = float(signed_flow(curve, np.array([dp]))[0])
        if flow >= 0 or curve.shutoff <= 0:
            continue
        values = {"pump": basis.pump, "at": show.dp(dp), "run": run}
        yield report.lead_citing("combinations.calculation.reverse_flow", "reverse-flow", **values)
        ratio = rf"\dfrac{{{tex(show.dp(dp))}}}{{{tex(show.dp(curve.shutoff))}}}"
        root = rf"\sqrt{{\left({ratio}-1\right)/{tex(reverse_flow_constants(report)['k'])}}}"
        filled = rf"=-{tex(show.flow(curve.runout))}\cdot{root}"
        yield Formula([notation.reverse_flow_solved, filled, f"={tex(show.flow(flow))}"])
        return


def _weaker(report: Context, notation: Notation) -> Iterator[Block]:
    for kind, name in KINDS.items():
        found = [(run, pump) for run in report.runs if (pump := getattr(run, kind))]
        for run, pump in [(run, pump) for run, pump in found if len(trusted(run, pump.points))][:1]:
            rows, scale = trusted(run, pump.points), getattr(report.show, name)
            row = largest(rows, -rows[name])
            at = report.show.dp(row["dp"]) if name == "flow" else report.show.flow(row["flow"])
            yield report.lead_citing(
                f"calculations.{kind}", kind, run=run, row=row["row"], pump=pump.name, at=at
            )
            filled = shared(f"{tex(scale(row['total']))}-{factor(scale(row['others']))}", pump.count)
            yield Formula([notation.weaker(kind, pump.count), f"={filled}={tex(scale(row[name]))}"])


def _implied(report: Context, notation: Notation) -> Iterator[Block]:
    runs = [run for curve in report.results.implied for run in curve.runs]
    for arrangement, name in (("parallel", "flow"), ("series", "dp")):
        run = next((run for run in runs if run.arrangement == arrangement), None)
        if run and run.implied is not None and len(rows := used(run.implied)):
            row, scale = largest(rows, rows[name]), getattr(report.show, name)
            count = len(run.measurement.pumps)
            yield report.lead_citing("calculations.implied", "implied", run=run, row=row["row"])
            filled = shared(tex(scale(row[name] * count)), count)
            yield Formula([f"{notation.implied(arrangement)}={filled}={tex(scale(row[name]))}"])
