"""A pump's measured curves, as the archive's results hold them."""

import datetime
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from labreport.archive.folder import Stored
from labreport.core.names import normalize_name
from labreport.hydraulics.similarity import Setting, Similarity, same_impeller
from labreport.i18n.scale import COVERAGE
from labreport.numerics import Array

SAME_SPEED = 0.03  # runs this close to a series' speed are brought to it by the affinity laws
# With these findings, as with any error, a run does not show the pump alone.
_SPOILING = ("idle-pump-open", "short-circuit", "mixed-circuit", "rising-curve")


@dataclass(frozen=True, eq=False)
class StoredCurve:
    """The curve of one single run, as far as its readings reach."""

    stored: Stored
    run: str  # the measurement's id
    pump: str
    setting: Setting
    density: float
    flow: Array
    dp: Array
    u_dp: Array  # NaN where unknown
    U_dp: Array
    is_usual_impeller: bool = True  # its diameter is that of the rig's pump, and not its measurement's own

    @property
    def key(self) -> tuple[str, str]:
        return self.stored.entry.id, self.run

    @property
    def day(self) -> int:
        return datetime.date.fromisoformat(self.stored.entry.date).toordinal()

    def at_speed(self, speed: float | None) -> "StoredCurve":
        setting = self.setting._replace(speed=speed)
        similarity = Similarity.between(self.setting, setting)
        dp, u_dp, expanded = map(similarity.dp, (self.dp, self.u_dp, self.U_dp))
        return replace(
            self, setting=setting, flow=similarity.flow(self.flow), dp=dp, u_dp=u_dp, U_dp=expanded
        )

    def covers(self, flow: float | Array) -> np.ndarray:
        slack = 1e-6 * self.flow[-1]
        return np.asarray((self.flow[0] - slack <= flow) & (flow <= self.flow[-1] + slack))

    def is_near(self, other: Setting) -> bool:
        own = self.setting
        if own.speed and other.speed:
            return own.unit == other.unit and abs(own.speed / other.speed - 1) <= SAME_SPEED
        return own.speed == other.speed


def single_runs(results: dict[str, Any], pump: str) -> Iterator[dict[str, Any]]:
    for run in results["measurements"]:
        is_alone = [normalize_name(name) for name in run["pumps"]] == [normalize_name(pump)]
        if is_alone and run["curve"]:
            yield run


def is_spoiled(run: dict[str, Any], results: dict[str, Any]) -> bool:
    own = (finding for finding in results["findings"] if finding["measurement"] in (run["id"], None))
    return any(finding["severity"] == "error" or finding["code"] in _SPOILING for finding in own)


def stored_curve(stored: Stored, run: dict[str, Any], results: dict[str, Any]) -> StoredCurve:
    ((pump, speed),) = run["pumps"].items()
    points = [point for point in run["curve"]["points"] if not point["extrapolated"]]
    flow, dp, u_dp = (np.array([it[name] for it in points], dtype=float) for name in ("flow", "dp", "u_dp"))
    # Results of 1.0.0 have no expanded uncertainty, and were printed with twice the standard one.
    expanded = np.array(
        [it.get("U_dp", COVERAGE * u) for it, u in zip(points, u_dp, strict=True)], dtype=float
    )
    density = results["fluid"]["density"]
    setting, is_usual = Setting(speed, run["speed_unit"], run.get("impeller")), not run.get("impeller_stated")
    return StoredCurve(stored, run["id"], pump, setting, density, flow, dp, u_dp, expanded, is_usual)


def by_impeller(curves: Sequence[StoredCurve]) -> list[list[StoredCurve]]:
    """Return the curves of each diameter, the largest first. They come by date.

    A curve without a diameter, as every one is up to release 1.1.0, has the first that its rig states.
    """
    stated = (curve.setting.impeller for curve in curves if curve.is_usual_impeller)
    usual = next(filter(None, stated), None)
    found: dict[float, list[StoredCurve]] = {}
    for curve in curves:
        own = curve.setting.impeller or usual
        size = next((size for size in found if same_impeller(size, own)), own or 0.0)
        found.setdefault(size, []).append(
            replace(curve, setting=curve.setting._replace(impeller=size or None))
        )
    return [found[size] for size in sorted(found, reverse=True)]


def by_speed(curves: Sequence[StoredCurve]) -> Iterator[list[StoredCurve]]:
    """Yield the curves of each speed, the most used first, and brought to exactly that speed."""
    while curves:
        usual = Counter(curve.setting for curve in curves).most_common(1)[0][0]
        near = [curve for curve in curves if curve.is_near(usual)]
        middle = sorted(near, key=lambda curve: curve.setting.speed or 0)[len(near) // 2].setting.speed
        yield [curve.at_speed(middle) for curve in near]
        curves = [curve for curve in curves if not curve.is_near(usual)]


def by_serial_number(curves: Sequence[StoredCurve]) -> Iterator[tuple[str, list[StoredCurve]]]:
    """Yield each serial number with its curves, which come by date. One without a number keeps the last."""
    numbers = [curve.stored.entry.pumps.get(curve.pump, "") for curve in curves]
    last = next(filter(None, numbers), "")
    found: dict[str, tuple[str, list[StoredCurve]]] = {}
    for number, curve in zip(numbers, curves, strict=True):
        last = number or last
        found.setdefault("".join(filter(str.isalnum, normalize_name(last))), (last, []))[1].append(curve)
    yield from found.values()


def common_flow(curves: Sequence[StoredCurve], unit_factor: float) -> float:
    """Return a flow that the most curves cover: near the middle of that range, and round in the unit."""
    starts, stops = (np.sort([curve.flow[end] for curve in curves]) for end in (0, -1))
    covering = np.searchsorted(starts, starts, side="right") - np.searchsorted(stops, starts, side="left")
    low = float(starts[covering.argmax()])
    high = float(stops[np.searchsorted(stops, low)])
    middle = (low + high) / 2
    rounded = (float(f"{middle / unit_factor:.{digits}g}") * unit_factor for digits in (1, 2, 3))
    return next((flow for flow in rounded if abs(flow - middle) <= (high - low) / 6), middle)
