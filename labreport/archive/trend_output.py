"""A trend as words, findings and JSON."""

import datetime
from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import Any

from labreport.archive.drift import TERM, Change, Period
from labreport.archive.entry import Entry
from labreport.archive.folder import Archive
from labreport.archive.trend import Trend, TrendSeries, apart_among
from labreport.core.errors import Location
from labreport.core.findings import Finding, by_severity
from labreport.core.units import UNITS
from labreport.evaluation.results.serialize import to_jsonable
from labreport.hydraulics import GRAVITY
from labreport.i18n import numbers
from labreport.i18n.scale import NO_BREAK, Scale
from labreport.i18n.wording import Wording
from labreport.protocol.display import Display, with_impeller

_MOST_NAMED = 5


def shows_head(series: TrendSeries) -> bool:
    return UNITS[series.units["dp"]].kind == "length"


def dp_scale(series: TrendSeries, words: Wording) -> Scale:
    unit = UNITS[series.units["dp"]]
    weight = series.density * GRAVITY if shows_head(series) else 1
    return Scale(unit.symbol, unit.factor * weight, words.language)


def symbol(series: TrendSeries) -> str:
    return "H" if shows_head(series) else "Δp"


def title(series: TrendSeries, words: Wording) -> str:
    """Return `P1 at 2400 min⁻¹ and 40 l/min (Rig 1)`."""
    unit = UNITS[series.units["flow"]]
    conditions = [Scale(unit.symbol, unit.factor, words.language).rounded(series.flow, 4)]
    if series.speed:
        number = numbers.plain(series.speed, words.language, 4)
        conditions.insert(0, f"{number}{NO_BREAK}{Display.speed_symbol(series.speed_unit)}")
    pump = with_impeller(series.pump, series.impeller, words) if series.impeller else series.pump
    name = words("archive.trend.title", pump=pump, conditions=words.join(conditions))
    number = words("archive.trend.number", number=series.number) if len(series.numbers) > 1 else ""
    where = ", ".join(filter(None, (series.rig, number)))
    return f"{name} ({where})" if where else name


def verdicts(series: TrendSeries, words: Wording) -> list[str]:
    """Return a sentence for each period without a drift. A drift is a finding."""
    steady = (period for period in series.periods if not (period.change and period.change.is_drift))
    return [_verdict(series, period, words) for period in steady]


def _verdict(series: TrendSeries, period: Period, words: Wording) -> str:
    change = period.change
    if change and change.is_drift:
        return _drift(series, change, words)
    text = words("archive.trend.too_few", days=TERM)
    if change:
        size = dp_scale(series, words)(change.size, U=change.U_size)
        text = words("archive.trend.steady", symbol=symbol(series), size=size)
    if len(series.periods) == 1:
        return text
    points = series.points[period.rows]
    first, last = (words.date(_date(point.day)) for point in (points[0], points[-1]))
    return words("archive.trend." + ("day" if first == last else "period"), first=first, last=last, text=text)


def _drift(series: TrendSeries, change: Change, words: Wording) -> str:
    size = dp_scale(series, words)(change.size, U=change.U_size)
    first, last = (words.date(_date(day)) for day in change.between)
    share = Scale("%", 0.01, words.language).rounded(change.size / (abs(change.start) or 1), 2)
    key = "archive.trend.step" if change.is_step else "archive.trend.slope"
    proof = "archive.trend." + ("beyond_scatter" if change.by_scatter_alone else "beyond_uncertainty")
    return (
        f"{words(key, symbol=symbol(series), first=first, last=last, size=size, share=share)} {words(proof)}"
    )


def findings_of(trend: Trend, archive: Archive) -> list[Finding]:
    words, place = archive.words, Location(str(archive.path))
    remarks = dict.fromkeys(remark for series in trend.series for remark in _remarks(series, words))
    found = [Finding(code, text, place, remedy=remedy) for code, text, remedy in remarks]
    for reason, names in trend.left_out.items():
        if names := list(dict.fromkeys(names)):
            listed = ", ".join(names[:_MOST_NAMED]) + (", …" if len(names) > _MOST_NAMED else "")
            text = words(f"archive.trend.left_out.{reason}", count=len(names), names=listed)
            found.append(Finding("archive-damaged" if "damaged" in reason else "left-out", text, place))
    if entries := {curve.stored.entry.id: curve.stored.entry for curve in trend.apart}:
        listed = "; ".join(_campaign(entry, words) for entry in entries.values())
        text = words("archive.trend.left_out.apart", count=len(entries), names=listed)
        found.append(Finding("left-out", text, place, values={"ids": ", ".join(entries)}))
    return by_severity(found)


def apart_findings(archive: Archive, ids: Collection[str]) -> dict[str, Finding]:
    """Return a finding for each of these campaigns that stands apart from its class, by its id."""
    words, of_campaign = archive.words, defaultdict(list)
    for curve in apart_among(archive, ids):
        of_campaign[curve.stored.entry.id].append(curve)
    found = {}
    for id, curves in of_campaign.items():
        stored, runs = curves[0].stored, [f"{curve.run} ({curve.pump})" for curve in curves]
        text = words("archive.add.apart", count=len(runs), runs=words.join(runs))
        found[id] = Finding("left-out", text, Location(str(stored.path)), values={"ids": id})
    return found


def _campaign(entry: Entry, words: Wording) -> str:
    """Return `Group 3, 4 May 2020 (5d2a95f21bc8)`."""
    day = words.date(datetime.date.fromisoformat(entry.date))
    return f"{', '.join(filter(None, (entry.group, day)))} ({entry.id})"


def _remarks(series: TrendSeries, words: Wording) -> Iterator[tuple[str, str, str]]:
    """Yield the code, the text and the remedy of each finding."""
    name = title(series, words)
    for period in series.periods:
        if period.change and period.change.is_drift:
            sentences = (_drift(series, period.change, words), *_causes(series, period, words))
            yield "drift", f"{name}: {' '.join(sentences)}", ""
        if period.rise:
            first, last = map(_date, period.rise.between)
            size = dp_scale(series, words).rounded(period.rise.size, 2)
            dates = {"first": words.date(first), "last": words.date(last)}
            text = words("archive.trend.rise", symbol=symbol(series), size=size, **dates)
            rig = f' --rig "{series.rig}"' if series.rig else ""
            options = f'--kind repair --pump "{series.pump}"{rig}'
            yield "likely-repair", f"{name}: {text}", words("archive.trend.note_it", options=options)
    if len(series.numbers) > 1:
        name = f"{series.pump} ({series.rig})" if series.rig else series.pump
        text = words("archive.trend.pump_changed", name=name, numbers=words.join(series.numbers))
        yield "pump-changed", text, ""


def _causes(series: TrendSeries, period: Period, words: Wording) -> Iterator[str]:
    """Yield what may have caused a drift, and what the logbook says to it."""
    assert period.change is not None
    is_loss, (first, last) = period.change.size < 0, period.change.between
    days = [note.day for note in series.notes if note.kind == "calibration" and first < note.day <= last]
    if days:
        dates = words.join(words.date(_date(day)) for day in dict.fromkeys(days))
        yield words("archive.trend.calibrated", dates=dates)
    end = series.points[period.rows][-1].day
    repair = next((note for note in series.notes if note.kind == "repair" and note.day > end), None)
    if is_loss and repair and not period.rise:
        yield words("archive.trend.repaired", date=words.date(_date(repair.day)))
    else:
        yield words("archive.trend.falls" if is_loss else "archive.trend.rises")


def series_json(series: TrendSeries) -> dict[str, Any]:
    points = [
        {
            "id": point.entry.id,
            "date": point.entry.date,
            "dp": point.dp,
            "u_dp": point.u_dp,
            "U_dp": point.U_dp,
        }
        for point in series.points
    ]
    names = ("rig", "pump", "speed", "speed_unit", "impeller", "flow", "density")
    document = {name: getattr(series, name) for name in names} | {
        "rig": series.rig or None,
        "number": series.number or None,
        "points": points,
        "change": series.change and _change(series.change),
        "periods": [_period(series, period) for period in series.periods],
        "notes": [note.to_json() for note in series.notes],
    }
    return dict(to_jsonable(document))


def _period(series: TrendSeries, period: Period) -> dict[str, Any]:
    points, change = series.points[period.rows], period.change
    return {
        "from": points[0].entry.date,
        "to": points[-1].entry.date,
        "change": change and _change(change),
        "drift": bool(change and change.is_drift),
    }


def _change(change: Change) -> dict[str, Any]:
    first, last = (_date(day).isoformat() for day in change.between)
    kind = "step" if change.is_step else "slope"
    return {
        "kind": kind,
        "from": first,
        "to": last,
        "dp": change.size,
        "u_dp": change.u_size,
        "U_dp": change.U_size,
    }


def _date(day: float) -> datetime.date:
    return datetime.date.fromordinal(round(day))
