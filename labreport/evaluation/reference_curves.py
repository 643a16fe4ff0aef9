"""Where each pump's curve at a given speed comes from."""

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace

from labreport.evaluation.curve import sample_full_curve
from labreport.evaluation.doubts import scaling_inputs, trimming_inputs
from labreport.evaluation.results.combination import ReferenceCurve
from labreport.evaluation.results.run import Run
from labreport.evaluation.results.single import PumpCurve, Readings
from labreport.evaluation.sheet_curves import sheet_curve
from labreport.hydraulics.similarity import IMPELLER_LAWS, Setting, Similarity, same_impeller
from labreport.numerics.uncertainty import resting_on
from labreport.protocol.model import Protocol, Pump


@dataclass(frozen=True, eq=False)
class _Known:
    pump: str
    setting: Setting
    curve: PumpCurve
    run: Run | None  # None: the data sheet


class ReferenceCurves:
    """The single-pump curves of a campaign: its single runs and its data sheets."""

    def __init__(self, protocol: Protocol, runs: Iterable[Run]) -> None:
        self._pumps = protocol.rig.pumps
        self._measured: dict[str, list[_Known]] = defaultdict(list)
        self._speeds: dict[str, set[float]] = defaultdict(set)
        self._found: dict[tuple[str, Setting], ReferenceCurve | None] = {}
        self._sheets: dict[str, PumpCurve | None] = {}
        for run in runs:
            for name, speed in run.measurement.pumps.items():
                design = self._pumps[name].design
                self._speeds[design] |= {speed} if speed else set()
                if len(run.measurement.pumps) == 1 and run.curve and run._has_own_curve:
                    self._measured[design].append(_Known(name, run.measurement.setting(name), run.curve, run))

    def find(self, pump: str, setting: Setting) -> ReferenceCurve | None:
        """Take the pump's own run at that speed, its twin's, the nearest one scaled, or its data sheet."""
        if (pump, setting) not in self._found:
            known = self._best_run(pump, setting) or self._sheet(pump, setting)
            self._found[pump, setting] = _basis(self._pumps[pump], setting, known) if known else None
        return self._found[pump, setting]

    def from_sheet(self, pump: str, setting: Setting) -> ReferenceCurve | None:
        """Take the data sheet, whatever was measured."""
        known = self._sheet(pump, setting)
        return _basis(self._pumps[pump], setting, known) if known else None

    def _best_run(self, pump: str, setting: Setting) -> _Known | None:
        def rank(known: _Known) -> tuple[float, float, bool, bool, int]:
            # The laws for speed hold better than those for the diameter.
            similarity = Similarity.between(known.setting, setting)
            size = round(abs(math.log(similarity.impeller_ratio)), 3)
            speed = round(abs(math.log(similarity.speed_ratio)), 9)
            doubtful = bool(known.run and known.run.valves.findings)
            rows = len(known.run.readings.table) if known.run and known.run.readings else 0
            return size, speed, known.pump != pump, doubtful, -rows

        measured = self._measured[self._pumps[pump].design]
        return min((known for known in measured if self._usable(known, setting)), key=rank, default=None)

    def _sheet(self, name: str, setting: Setting) -> _Known | None:
        pump = self._pumps[name]
        if pump.curve and name not in self._sheets:
            self._sheets[name] = sheet_curve(pump.curve)
        curve = self._sheets.get(name)
        if not (pump.curve and curve and curve.falls):
            return None
        rated = pump.curve.speed or (pump.speeds[0] if len(pump.speeds) == 1 else None)
        known = _Known(name, Setting(rated, pump.speed_unit, pump.curve.impeller), curve, None)
        return known if self._usable(known, setting) else None

    def _usable(self, known: _Known, setting: Setting) -> bool:
        """Tell whether a curve can serve at this setting.

        A speed that is not given is the pump's only one. Among several it could be any.
        """
        if bool(setting.impeller) != bool(known.setting.impeller):
            return False
        if setting.speed and known.setting.speed:
            return setting.unit == known.setting.unit
        return setting.speed == known.setting.speed or len(self._speeds[self._pumps[known.pump].design]) <= 1


def similarity_of(basis: ReferenceCurve) -> Similarity:
    """Return the conversion that took a measured curve or a data sheet to this one."""
    return basis.similarity


def _basis(pump: Pump, setting: Setting, known: _Known) -> ReferenceCurve:
    measurement, old = known.run.id if known.run else None, known.setting
    similarity = Similarity.between(old, setting, IMPELLER_LAWS[pump.law])
    is_same_speed = math.isclose(similarity.speed_ratio, 1.0)
    is_same_size = same_impeller(old.impeller, setting.impeller)
    points, line = known.curve.points, known.curve.line
    basis = ReferenceCurve(
        pump.name, setting.speed, measurement, known.pump, None, points, line, impeller=setting.impeller
    )
    if is_same_speed and is_same_size:
        is_own = known.pump == pump.name
        return replace(basis, reached=_reached(known.run.readings) if known.run and is_own else None)
    line = resting_on(
        line.map(lambda curve: curve.stretched(similarity.flow(1.0), similarity.dp(1.0))),
        scaling_inputs(measurement, float(similarity.speed_ratio)),
        trimming_inputs(measurement, similarity),
    )
    return replace(
        basis,
        scaled_from=None if is_same_speed else old.speed,
        impeller_from=None if is_same_size else old.impeller,
        similarity=similarity,
        points=sample_full_curve(line),
        line=line,
    )


def _reached(readings: Readings | None) -> tuple[float, float] | None:
    if readings is None or not (rows := readings.trusted & (readings.fit_dp.value > 0)).any():
        return None
    return float(readings.fit_flow.value[rows].max()), float(readings.fit_dp.value[rows].max())
