"""Small sketches for the theory, of made-up pumps and without numbers."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from labreport.charts.chart import GREY, INK, Axis, Chart, Line, Markers, Panel, Series, Spot
from labreport.charts.curves import THIN
from labreport.charts.palette import COLOURS
from labreport.charts.unequal_pumps import zone
from labreport.evaluation.results.run import Results
from labreport.i18n.symbols import renamed_markup
from labreport.numerics import Array
from labreport.protocol.display import Display

Say = Callable[[str], str]
_STEPS = np.linspace(0, 1, 61)


@dataclass(frozen=True)
class _Pump:
    """A made-up pump curve: a parabola with a linear part, continued to reverse flow and negative Δp."""

    shutoff: float
    runout: float

    def dp(self, flow: Array) -> Array:
        share = flow / self.runout
        return np.asarray(self.shutoff * (1 - 0.3 * share - 0.7 * share * np.abs(share)))

    def flow(self, dp: Array) -> Array:
        drop = 1 - dp / self.shutoff
        return np.asarray(self.runout * np.sign(drop) * (np.sqrt(0.09 + 2.8 * np.abs(drop)) - 0.3) / 1.4)

    def line(self, tag: str, colour: str = INK) -> Line:
        return Line(self.runout * _STEPS, self.dp(self.runout * _STEPS), colour=colour, tag=tag)

    def meets(self, steepness: float) -> tuple[float, float]:
        """Return where the parabola Δp = steepness · V̇² cuts the curve."""
        flow = self.runout * _STEPS
        at = float(np.interp(0, steepness * flow**2 - self.dp(flow), flow))
        return at, steepness * at**2


def sketch_charts(results: Results, show: Display) -> Iterator[Chart]:
    """Yield the sketches of the theory that this report uses."""
    runs = results.measurements
    bases = [basis for run in runs for basis in run._bases]
    used = {
        "operating-point": any(run.system for run in runs),
        "parallel": any(run.arrangement in ("parallel", "mixed") for run in runs),
        "series": any(run.arrangement in ("series", "mixed") for run in runs),
        "backflow": any(run.backflow for run in runs),
        "resistance": any(run.resistance for run in runs),
        "affinity": any(basis.scaled_from is not None for basis in bases)
        or any(run.readings.corrected for run in runs if run.readings)
        or bool(results.protocol.evaluation.speeds or results.maps),
    }
    return (sketch(name, show) for name, needed in used.items() if needed)


def sketch(name: str, show: Display) -> Chart:
    def say(key: str) -> str:
        return show.words(f"diagrams.sketch.{key}", dp=show.dp_symbol)

    def with_own_symbols(item: Series) -> Series:
        if not (isinstance(item, Line) and show.words.renamed):
            return item
        label, tag = (renamed_markup(text, show.words.renamed) for text in (item.label, item.tag))
        return replace(item, label=label, tag=tag)

    series = tuple(map(with_own_symbols, _SKETCHES[name](say)))
    panel = Panel(Axis(show.dp_symbol, symbol=show.dp_symbol), series, height=46)
    key, caption, x = (
        f"sketch-{name}",
        say(f"caption.{name}"),
        Axis(show.flow_symbol, symbol=show.flow_symbol),
    )
    return Chart(key, caption, key, (), (panel,), x, show.language, width=100, sketch=True)


def _system(steepness: float, tag: str, reach: float = 2.0) -> Line:
    flow = reach * _STEPS
    return Line(flow, steepness * flow**2, dash="dashdot", width=THIN, frames="none", tag=tag)


def _operating_point(say: Say) -> Iterator[Series]:
    pump = _Pump(1, 1)
    yield pump.line(say("pump_curve"), COLOURS[0])
    yield _system(1.2, say("system_curve"))
    yield Spot(*pump.meets(1.2), say("operating_point"), drop=True)


def _equal_pumps(say: Say, both: _Pump, steepness: float, at: float) -> Iterator[Series]:
    """Show how one point of the single curve, at the flow `at`, becomes one of the joint curve."""
    one = _Pump(1, 1)
    dp = float(one.dp(np.array(at)))
    in_parallel = both.runout > 1
    x, y = ([0, at, 2 * at], [dp] * 3) if in_parallel else ([at] * 3, [0, dp, 2 * dp])
    for start in (0, 1):
        tag = "V̇₁" if in_parallel else say("dp_of_one")
        yield Line(x[start : start + 2], y[start : start + 2], colour=GREY, width=0.7, tag=tag)
    yield Markers(x[1:], y[1:], colour=GREY)
    yield one.line(say("one_pump"), COLOURS[0])
    yield both.line(say("two_pumps"))
    yield _system(steepness, say("system_curve"))
    yield Spot(*one.meets(steepness), colour=COLOURS[0], drop=True)
    yield Spot(*both.meets(steepness), drop=True)


def _backflow(say: Say) -> Iterator[Series]:
    strong, weak = _Pump(1, 1), _Pump(0.55, 0.55)
    dp = np.union1d(0.82 * _STEPS, [weak.shutoff])
    reverse = dp[dp >= weak.shutoff]
    yield zone("backflow", "", 1, 1)
    yield Spot(-0.5, 0, shape=None)  # room for the tag
    yield from _unequal_pumps(say, strong, weak)
    yield Line(weak.flow(reverse), reverse, colour=COLOURS[2], dash="dashed", tag=say("backflow"))
    yield Line(*_first_quadrant(strong.flow(dp) + weak.flow(dp), dp), tag="I + II")
    yield Spot(float(strong.flow(reverse)[0]), weak.shutoff, say("onset"), drop=True)


def _resistance(say: Say) -> Iterator[Series]:
    strong, weak = _Pump(1, 1), _Pump(0.4, 0.55)
    flow = np.union1d(0.8 * _STEPS, [weak.runout])
    beyond = flow[flow >= weak.runout]
    yield zone("resistance", "", 1, 1)
    yield from _unequal_pumps(say, strong, weak)
    yield Line(beyond, weak.dp(beyond), colour=COLOURS[2], dash="dashed", tag=say("resistance"))
    yield Line(*_first_quadrant(flow, strong.dp(flow) + weak.dp(flow)), tag="I + II")
    yield Spot(weak.runout, float(strong.dp(beyond)[0]), say("onset"), drop=True)


def _first_quadrant(flow: Array, dp: Array) -> tuple[Array, Array]:
    """Return a falling curve from shut-off to run-out."""
    order = np.argsort(flow)
    flow, dp = flow[order], dp[order]
    kept = np.linspace(0, 1, 241) * np.interp(0, -dp, flow)
    return kept, np.interp(kept, flow, dp)


def _unequal_pumps(say: Say, strong: _Pump, weak: _Pump) -> Iterator[Series]:
    yield replace(strong.line("I", COLOURS[0]), width=THIN, label=f"I: {say('stronger')}")
    yield replace(weak.line("II", COLOURS[2]), width=THIN, label=f"II: {say('weaker')}")


def _affinity(say: Say) -> Iterator[Series]:
    fast, slow = _Pump(1, 1), _Pump(0.75**2, 0.75)
    yield fast.line("n₁", COLOURS[0])
    yield slow.line("n₂ < n₁", COLOURS[0])
    for steepness, tag in ((5.0, ""), (0.8, say("parabola"))):
        yield replace(_system(steepness, tag, 1.0), colour=GREY, dash="dashed", width=0.7)
        yield from (Spot(*pump.meets(steepness), shape="circle") for pump in (fast, slow))


_SKETCHES: dict[str, Callable[[Say], Iterator[Series]]] = {
    "operating-point": _operating_point,
    "parallel": lambda say: _equal_pumps(say, _Pump(1, 2), 0.25, 0.52),
    "series": lambda say: _equal_pumps(say, _Pump(2, 1), 1.5, 0.22),
    "backflow": _backflow,
    "resistance": _resistance,
    "affinity": _affinity,
}
