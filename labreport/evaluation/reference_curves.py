"""Where each pump's curve at a given speed comes from."""

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from labreport.evaluation.curve import sample_full_curve, sheet_curve
from labreport.evaluation.doubts import scaling_inputs
from labreport.evaluation.results.combination import ReferenceCurve
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import PumpCurve, Readings
from labreport.numerics.uncertainty import resting_on
from labreport.protocol.model import Protocol


@dataclass(frozen=True, eq=False)
class _Known:
    pump: str
    speed: float | None
    unit: str
    curve: PumpCurve
    run: Run | None  # None: the data sheet


class ReferenceCurves:
    """The single-pump curves of a campaign: its single runs and its data sheets."""

    def __init__(self, protocol: Protocol, runs: Iterable[Run]) -> None:
        self._pumps = protocol.rig.pumps
        self._measured: dict[str, list[_Known]] = defaultdict(list)
        self._speeds: dict[str, set[float]] = defaultdict(set)
        self._found: dict[tuple[str, float | None, str], ReferenceCurve | None] = {}
        self._sheets: dict[str, PumpCurve | None] = {}
        for run in runs:
            for name, speed in run.measurement.pumps.items():
                design = self._pumps[name].design
                self._speeds[design] |= {speed} if speed else set()
                if len(run.measurement.pumps) == 1 and run.curve and run.curve.falls:
                    self._measured[design].append(
                        _Known(name, speed, run.measurement.speed_unit, run.curve, run)
                    )

    def find(self, pump: str, speed: float | None, unit: str) -> ReferenceCurve | None:
        """Take the pump's own run at that speed, its twin's, the nearest speed scaled, or its data sheet."""
        if (pump, speed, unit) not in self._found:
            known = self._best_run(pump, speed, unit) or self._sheet(pump, speed, unit)
            self._found[pump, speed, unit] = _basis(pump, speed, known) if known else None
        return self._found[pump, speed, unit]

    def from_sheet(self, pump: str, speed: float | None, unit: str) -> ReferenceCurve | None:
        """Take the data sheet, whatever was measured."""
        known = self._sheet(pump, speed, unit)
        return _basis(pump, speed, known) if known else None

    def _best_run(self, pump: str, speed: float | None, unit: str) -> _Known | None:
        def rank(known: _Known) -> tuple[float, bool, bool, int]:
            distance = round(abs(math.log(speed / known.speed)), 9) if speed and known.speed else 0.0
            doubtful = bool(known.run and known.run.valves.findings)
            rows = len(known.run.readings.table) if known.run and known.run.readings else 0
            return distance, known.pump != pump, doubtful, -rows

        measured = self._measured[self._pumps[pump].design]
        return min((known for known in measured if self._usable(known, speed, unit)), key=rank, default=None)

    def _sheet(self, name: str, speed: float | None, unit: str) -> _Known | None:
        pump = self._pumps[name]
        if pump.curve and name not in self._sheets:
            self._sheets[name] = sheet_curve(pump.curve)
        curve = self._sheets.get(name)
        if not (pump.curve and curve and curve.falls):
            return None
        rated = pump.curve.speed or (pump.speeds[0] if len(pump.speeds) == 1 else None)
        known = _Known(name, rated, pump.speed_unit, curve, None)
        return known if self._usable(known, speed, unit) else None

    def _usable(self, known: _Known, speed: float | None, unit: str) -> bool:
        """Tell whether a curve can serve at this speed.

        A speed that is not given is the pump's only one. Among several it could be any.
        """
        if speed and known.speed:
            return unit == known.unit
        return speed == known.speed or len(self._speeds[self._pumps[known.pump].design]) <= 1


def _basis(pump: str, speed: float | None, known: _Known) -> ReferenceCurve:
    measurement = known.run.id if known.run else None
    ratio = speed / known.speed if speed and known.speed else 1.0
    if math.isclose(ratio, 1.0):
        reached = _reached(known.run.readings) if known.run and known.pump == pump else None
        return ReferenceCurve(
            pump, speed, measurement, known.pump, None, known.curve.points, known.curve.line, reached
        )
    line = known.curve.line.map(lambda curve: curve.scaled(ratio))
    line = resting_on(line, scaling_inputs(measurement, ratio))
    return ReferenceCurve(pump, speed, measurement, known.pump, known.speed, sample_full_curve(line), line)


def _reached(readings: Readings | None) -> tuple[float, float] | None:
    if readings is None or not (rows := readings.trusted & (readings.fit_dp.value > 0)).any():
        return None
    return float(readings.fit_flow.value[rows].max()), float(readings.fit_dp.value[rows].max())
