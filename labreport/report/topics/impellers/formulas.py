"""The laws for other impellers, and one conversion with the numbers put in."""

from collections.abc import Iterator
from typing import NamedTuple

from labreport.evaluation.results.power import ELECTRICAL, SHAFT
from labreport.hydraulics.similarity import (
    DP_EXPONENT,
    FLOW_EXPONENT,
    IMPELLER_LAWS,
    POWER_EXPONENT,
    TRIM_RANGE,
    Similarity,
)
from labreport.report.blocks import Block, Formula
from labreport.report.context import Context
from labreport.report.tex import factor, fraction_tex, tex
from labreport.report.topics.power.calculations import sample_row
from labreport.report.topics.power.notation import predictions
from labreport.report.topics.power.theory import APART

_SPEEDS, _DIAMETERS = r"\dfrac{n\text{′}}{n}", r"\dfrac{D\text{′}}{D}"


class _Conversion(NamedTuple):
    """One conversion to another impeller that the report prints."""

    diameter: float  # from which it starts
    similarity: Similarity
    point: dict[str, float]  # `flow`, `dp` and perhaps `power`, before it


def _conversions(report: Context) -> Iterator[_Conversion]:
    starts = [
        (run, Similarity(1.0, scaled.impeller / run.measurement.impeller, IMPELLER_LAWS[scaled.law]))
        for run, scaled in predictions(report, impellers=True)
        if scaled.impeller and run.measurement.impeller
    ]
    for found in filter(None, (run.impeller_comparison for run in report.runs)):
        starts.append((report.results.run(found.reference), found.similarity))
    for run, similarity in starts:
        point = {}
        if run.readings and (row := sample_row(run)):
            drift = Similarity(float(run.readings.speed_ratio[run.readings.table.index.get_loc(row["row"])]))
            point = {"flow": drift.flow(row["flow"]), "dp": drift.dp(row["dp"])}
            if power := next((row[name] for name in (SHAFT, ELECTRICAL) if row[name] > 0), None):
                point["power"] = drift.power(power)
        elif (points := run._pump_points) is not None:
            point = points.iloc[len(points) // 2][["flow", "dp"]].to_dict()  # type: ignore[assignment]
        yield _Conversion(run.measurement.impeller or 0.0, similarity, point)
    for run in report.runs:
        for basis in (*run._bases, *([run.sheet.basis] if run.sheet else [])):
            if basis.impeller_from:
                middle, back = basis.points.iloc[len(basis.points) // 2], basis.similarity.reversed()
                point = {"flow": back.flow(middle["flow"]), "dp": back.dp(middle["dp"])}
                yield _Conversion(basis.impeller_from, basis.similarity, point)


def laws_used(report: Context) -> list[str]:
    """Return the names of the laws by which the report converts anything."""
    used = {conversion.similarity.law for conversion in _conversions(report)}
    return [name for name, law in IMPELLER_LAWS.items() if law in used]


def _factors(report: Context, law: str, speeds: str, diameters: str) -> dict[str, tuple[str, str]]:
    """Return each quantity's symbol, and the ratios that convert it. An empty ratio is left out."""
    exponents = IMPELLER_LAWS[law]
    quantities = {
        "flow": (r"\dot{V}", FLOW_EXPONENT, exponents.flow),
        "dp": (report.dp_tex, DP_EXPONENT, exponents.dp),
        "power": ("P", POWER_EXPONENT, exponents.power),
    }
    return {
        name: (symbol, _times(speeds, of_speed) + _times(diameters, of_diameter))
        for name, (symbol, of_speed, of_diameter) in quantities.items()
    }


def _times(ratio: str, exponent: int) -> str:
    if not ratio:
        return ""
    return rf"\cdot {ratio}" if exponent == 1 else rf"\cdot\left({ratio}\right)^{exponent}"


def _equation(symbol: str, value: str) -> str:
    return rf"{symbol}\,\text{{′}}={value}"


def theory(report: Context) -> Iterator[Block]:
    for law in laws_used(report):
        factors = _factors(report, law, _SPEEDS, _DIAMETERS).values()
        first, *others = (_equation(symbol, symbol + ratios) for symbol, ratios in factors)
        yield report.lead(f"impellers.theory.{law}", limit=report.show.percent.given(TRIM_RANGE))
        yield Formula([first, *(APART + part for part in others)], f"impeller-{law}")


def sample(report: Context) -> Iterator[Block]:
    """Yield the conversion of one point."""
    found = next((conversion for conversion in _conversions(report) if conversion.point), None)
    if found is None:
        return
    show, similarity = report.show, found.similarity
    law = next(name for name, exponents in IMPELLER_LAWS.items() if exponents == similarity.law)
    before, after = show.diameter(found.diameter), show.diameter(found.diameter * similarity.impeller_ratio)
    speeds = (
        "" if similarity.speed_ratio == 1 else tex(show.unitless.rounded(float(similarity.speed_ratio), 4))
    )
    factors = _factors(report, law, speeds, fraction_tex(tex(after), tex(before)))
    yield report.lead_citing("impellers.calculation", f"impeller-{law}", before=before, after=after)
    for name, value in found.point.items():
        (symbol, ratios), scale = factors[name], getattr(show, name)
        converted = getattr(similarity, name)(value)
        yield Formula([_equation(symbol, factor(scale(value)) + ratios), f"={tex(scale(converted))}"])
