"""A pump's Δp at one flow and speed over the years: one series for each rig, setting and serial number."""

import datetime
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from labreport.archive import curves as stored_curves
from labreport.archive import logbook
from labreport.archive.classes import curves_apart
from labreport.archive.curves import StoredCurve
from labreport.archive.drift import TERM, Change, Period, periods_of
from labreport.archive.entry import Entry
from labreport.archive.folder import Archive, Stored, results_of
from labreport.archive.logbook import Note
from labreport.archive.selection import Selection
from labreport.core.names import normalize_name
from labreport.core.units import UNITS
from labreport.hydraulics.similarity import Setting
from labreport.i18n.numbers import plain
from labreport.protocol.values.numerals import numeral
from labreport.protocol.values.spelling import unit_if_kind, unit_named

_YEAR = 365  # days after its last campaign, for which a series shows the logbook


@dataclass(frozen=True)
class TrendPoint:
    entry: Entry
    dp: float
    u_dp: float | None
    U_dp: float | None

    @property
    def day(self) -> int:
        return datetime.date.fromisoformat(self.entry.date).toordinal()


@dataclass(frozen=True)
class TrendSeries:
    rig: str
    pump: str
    speed: float | None
    speed_unit: str
    flow: float
    density: float  # to which every Δp is converted
    units: dict[str, str]  # to print in
    points: tuple[TrendPoint, ...]  # one for each campaign, by date
    number: str = ""  # the pump's serial number
    numbers: tuple[str, ...] = ()  # of all pumps that had its name on this rig
    impeller: float | None = None
    notes: tuple[Note, ...] = ()  # of the logbook, about this pump and this time

    @cached_property
    def periods(self) -> list[Period]:
        days, dp, u_dp = np.array([(point.day, point.dp, point.u_dp or 0.0) for point in self.points]).T
        complete = all(point.entry.accuracy_stated and point.u_dp for point in self.points)
        return periods_of(days, dp, u_dp, complete, _repairs(self.notes))

    @property
    def change(self) -> Change | None:
        """That of the latest period that can be judged."""
        return next((period.change for period in reversed(self.periods) if period.change), None)


@dataclass
class Trend:
    series: list[TrendSeries] = field(default_factory=list)
    # Why campaigns, or runs of them, were left out, to the names of their bags.
    left_out: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    apart: list[StoredCurve] = field(default_factory=list)  # from their class, and so left out too


def trend_of(
    archive: Archive, selection: Selection, speed: str | None = None, flow: str | None = None
) -> Trend:
    """Return the trend of the selected campaigns.

    `speed` and `flow` are as typed. Without them: every speed, and a flow that most readings cover.
    """
    trend, pump, book = Trend(), selection.pump or "", logbook.read_logbook(archive)
    notes = book.without(archive.withdrawals())
    trend.left_out["damaged_notes"] = [path.name for path in book.damaged]
    measured = list(_curves(archive, selection, trend))  # a class is judged whole, whichever part is chosen
    apart = keys_apart(measured, notes)
    chosen = [curve for curve in measured if selection.takes(curve.stored.entry)]
    if not chosen:
        known = sorted({name for stored in archive.campaigns() for name in stored.entry.pumps})
        key = "no_curve" if normalize_name(pump) in map(normalize_name, known) else "unknown_pump"
        raise archive.refusal(archive.path, key, pump=pump, pumps=archive.words.join(known) or "–")
    chosen = chosen if speed is None else _at_speed(archive, chosen, speed)
    trend.apart = [curve for curve in chosen if curve.key in apart]
    groups = list(_comparable([curve for curve in chosen if curve.key not in apart]))
    if not groups:
        raise archive.refusal(archive.path, "all_apart", pump=pump)
    wanted = None if flow is None else _flow(archive, flow, [curve for group in groups for curve in group])
    trend.series = [series for group in groups for series in series_of(group, wanted, notes, trend)]
    if not trend.series:
        raise archive.refusal("--flow", "flow_not_covered", typed=flow)
    return trend


def apart_among(archive: Archive, ids: Collection[str]) -> list[StoredCurve]:
    """Return the curves of these campaigns that stand apart from their class."""
    entries, notes = [it.entry for it in archive.standing() if it.entry.id in ids], logbook.notes_in(archive)
    found = []
    for pump in sorted({normalize_name(name) for entry in entries for name in entry.pumps}):
        curves = list(_curves(archive, Selection(pump=pump), Trend()))
        apart = keys_apart(curves, notes)
        found += [curve for curve in curves if curve.key in apart and curve.stored.entry.id in ids]
    return found


def _curves(archive: Archive, selection: Selection, trend: Trend) -> Iterator[StoredCurve]:
    """Yield the usable curves of the selected pump and rig. The trend names the selected others."""
    campaigns, wider = archive.standing(), Selection(selection.rig, selection.pump)
    for path in archive.unreadable():
        trend.left_out["damaged"].append(path.name)
    for stored in campaigns:
        if wider.takes(stored.entry):
            yield from _curves_of(
                stored, wider.pump or "", trend if selection.takes(stored.entry) else Trend()
            )


def _curves_of(stored: Stored, pump: str, trend: Trend) -> Iterator[StoredCurve]:
    results = results_of(stored)
    if results is None:
        trend.left_out["damaged"].append(stored.path.name)
        return
    for run in stored_curves.single_runs(results, pump):
        if not stored.entry.date:
            trend.left_out["undated"].append(stored.path.name)
        elif run["curve"].get("control"):  # a controller hides the wear
            trend.left_out["controlled"].append(stored.path.name)
        elif stored_curves.is_spoiled(run, results):
            trend.left_out["spoiled"].append(stored.path.name)
        else:
            yield stored_curves.stored_curve(stored, run, results)


def _comparable(curves: Sequence[StoredCurve]) -> Iterator[list[StoredCurve]]:
    """Yield the curves of each rig, impeller and speed."""
    rigs = defaultdict(list)
    for curve in curves:
        rigs[normalize_name(curve.stored.entry.rig)].append(curve)
    for _, of_rig in sorted(rigs.items()):
        for alike in stored_curves.by_impeller(of_rig):
            yield from stored_curves.by_speed(alike)


def keys_apart(curves: Sequence[StoredCurve], notes: Sequence[Note]) -> set[tuple[str, str]]:
    """Return the keys of one pump's curves that stand apart from their class."""
    found = set()
    for group in _comparable(curves):
        repairs = _repairs([it for it in notes if it.concerns(group[-1].stored.entry.rig, [group[-1].pump])])
        for _, own in stored_curves.by_serial_number(group):
            found |= {curve.key for curve in curves_apart(own, repairs)}
    return found


def _repairs(notes: Sequence[Note]) -> list[int]:
    return [note.day for note in notes if note.kind == "repair"]


def _with_notes(series: TrendSeries, notes: Sequence[Note]) -> TrendSeries:
    first, last = series.points[0].day - TERM, series.points[-1].day + _YEAR
    own = (note for note in notes if note.concerns(series.rig, [series.pump]))
    return replace(series, notes=tuple(note for note in own if first <= note.day <= last))


def _at_speed(archive: Archive, curves: Sequence[StoredCurve], typed: str) -> list[StoredCurve]:
    """Return the curves that were measured at a typed speed.

    A bare number is a speed or a drive's setting, whichever was measured.
    """
    found = numeral(typed.strip())
    unit = unit_if_kind(unit_named(found.unit), ("speed", "setting")) if found and found.unit else None
    near = []
    if found and (unit or not found.unit):
        speed = found.as_thousands().value * (unit.factor if unit else 1)
        symbol = unit and ("1/min" if unit.kind == "speed" else unit.symbol)
        near = [it.at_speed(speed) for it in curves if it.is_near(Setting(speed, symbol or it.setting.unit))]
    if not near:
        heads = (group[0].setting for group in stored_curves.by_speed(curves))
        known = [f"{plain(it.speed, archive.words.language)} {it.unit}" for it in heads if it.speed]
        raise archive.refusal(
            "--speed", "unknown_speed", typed=typed, speeds=archive.words.join(known) or "–"
        )
    return near


def _flow(archive: Archive, typed: str, curves: Sequence[StoredCurve]) -> float:
    """Return a typed flow in m³/s. A bare number is in the protocols' unit, if they agree on one."""
    found, own = numeral(typed.strip()), {curve.stored.entry.units["flow"] for curve in curves}
    spelling = found and (found.unit or (own.pop() if len(own) == 1 else ""))
    unit = unit_named(spelling) if spelling else None
    if not (found and unit and unit.kind == "flow" and found.value >= 0):
        raise archive.refusal("--flow", "no_flow", typed=typed)
    return found.value * unit.factor


def series_of(
    curves: Sequence[StoredCurve], flow: float | None, notes: Sequence[Note], trend: Trend
) -> Iterator[TrendSeries]:
    """Yield a series for each serial number. All are at one flow, so that they can be compared."""
    last = curves[-1]
    rig, units = last.stored.entry.rig, last.stored.entry.units
    flow = stored_curves.common_flow(curves, UNITS[units["flow"]].factor) if flow is None else flow
    density = Counter(curve.density for curve in curves).most_common(1)[0][0]
    pumps = dict(stored_curves.by_serial_number(curves))
    for number, own in pumps.items():
        campaigns = defaultdict(list)
        for curve in own:
            if curve.covers(flow):
                campaigns[curve.stored.entry.id].append(curve)
            else:
                trend.left_out["not_covered"].append(curve.stored.path.name)
        if points := tuple(_point(runs, flow, density) for runs in campaigns.values()):
            setting = (rig, last.pump, last.setting.speed, last.setting.unit)
            series = TrendSeries(
                *setting, flow, density, units, points, number, tuple(pumps), last.setting.impeller
            )
            yield _with_notes(series, notes)


def _point(runs: Sequence[StoredCurve], flow: float, density: float) -> TrendPoint:
    """Return the mean of one campaign's runs. They share its gauges, so it is no more certain than each."""
    values = [[np.interp(flow, run.flow, column) for column in (run.dp, run.u_dp, run.U_dp)] for run in runs]
    dp, *spreads = np.mean(values, axis=0) * density / runs[0].density
    u_dp, expanded = (None if np.isnan(spread) else float(spread) for spread in spreads)
    return TrendPoint(runs[0].stored.entry, float(dp), u_dp, expanded)
