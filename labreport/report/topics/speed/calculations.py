"""Sample calculations of speed, with the numbers put in."""

import math
from collections.abc import Iterator

from labreport.evaluation.results.power import ELECTRICAL, SHAFT
from labreport.i18n import numbers
from labreport.report.blocks import Block, Formula, Section
from labreport.report.context import Context
from labreport.report.notation import Notation
from labreport.report.optional_parts import optional
from labreport.report.tex import factor, fraction_tex, tex
from labreport.report.topics.power.calculations import in_si, sample_row
from labreport.report.topics.power.notation import PowerNotation, predictions


def sections(report: Context) -> Iterator[Section]:
    if blocks := [*optional("coefficients", *_coefficients(report)), *_scaled(report)]:
        yield Section("calculation-power", report.say("power.title.speed"), blocks)


def _coefficients(report: Context) -> Iterator[Block]:
    for run in report.runs:
        impeller, row = run.measurement.impeller, sample_row(run) if run.coefficients is not None else None
        if not (run.coefficients is not None and impeller and row and row["speed"] > 0):
            continue
        found = run.coefficients.loc[row["row"]].to_dict()
        result = {
            name: "=" + tex(numbers.significant(value, report.show.language)) for name, value in found.items()
        }
        diameter, tip = in_si(report, impeller, "m"), in_si(report, found["tip_speed"], "m/s")
        area, density = rf"\pi\cdot({diameter})^2", in_si(report, row["density"], "kg/m³")
        speed = fraction_tex(in_si(report, row["speed"], "1/min", 5), tex("60\u00a0s/min"))
        flow, dp = in_si(report, row["flow"], "m³/s"), in_si(report, row["dp"], "Pa", 5)
        yield report.lead_citing("power.calculation.coefficients", "coefficients", run=run, row=row["row"])
        yield Formula([PowerNotation.tip_speed, rf"=\pi\cdot{diameter}\cdot{speed}={tip}"])
        fraction = fraction_tex(rf"4\cdot{flow}", rf"{area}\cdot{tip}")
        yield Formula([PowerNotation.flow_coefficient, "=" + fraction, result["flow_coefficient"]])
        fraction = fraction_tex(rf"2\cdot{dp}", rf"{density}\cdot({tip})^2")
        yield Formula([PowerNotation.head_coefficient, "=" + fraction, result["head_coefficient"]])
        if not math.isnan(found["power_coefficient"]):
            power = in_si(report, row[SHAFT], "W")
            fraction = fraction_tex(rf"8\cdot{power}", rf"{area}\cdot{density}\cdot({tip})^3")
            yield Formula([PowerNotation.power_coefficient, "=" + fraction, result["power_coefficient"]])
        return


def _scaled(report: Context) -> Iterator[Block]:
    show, notation, unit = report.show, Notation(report), report.protocol.evaluation.speed_unit
    for run, scaled in predictions(report):
        if scaled.readings is None or not scaled.speed or not run.readings or not (row := sample_row(run)):
            continue
        after = scaled.readings.loc[row["row"]].to_dict()
        drift = float(run.readings.speed_ratio[run.readings.table.index.get_loc(row["row"])])
        target = show.speed(scaled.speed, unit)
        speeds = fraction_tex(tex(target), tex(show.speed(scaled.speed / scaled.ratio / drift, unit)))
        steps = [
            (notation.affinity_flow, "flow", show.flow, speeds),
            (notation.affinity_dp, "dp", show.dp, rf"\left({speeds}\right)^2"),
        ]
        powers = [name for name in (SHAFT, ELECTRICAL) if row[name] > 0]
        steps += [
            (PowerNotation.affinity, name, show.power, rf"\left({speeds}\right)^3") for name in powers[:1]
        ]
        yield report.lead("power.calculation.scaled", run=run, row=row["row"], speed=target)
        for formula, name, scale, ratio in steps:
            yield Formula([formula, rf"={factor(scale(row[name]))}\cdot{ratio}={tex(scale(after[name]))}"])
        return
