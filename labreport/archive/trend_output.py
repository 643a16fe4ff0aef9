"""A trend as words, findings and JSON."""

import datetime
from collections.abc import Iterator
from typing import Any

from labreport.archive.drift import TERM, Change
from labreport.archive.folder import Archive
from labreport.archive.trend import Trend, TrendSeries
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


def verdict(series: TrendSeries, words: Wording) -> str:
    change = series.change
    if change is None:
        return words("archive.trend.too_few", days=TERM)
    size = dp_scale(series, words)(change.size, U=change.U_size)
    if not change.is_drift:
        return words("archive.trend.steady", symbol=symbol(series), size=size)
    first, last = (words.date(_date(day)) for day in change.between)
    share = Scale("%", 0.01, words.language).rounded(change.size / (abs(change.start) or 1), 2)
    key = "archive.trend.step" if change.is_step else "archive.trend.slope"
    return words(key, symbol=symbol(series), first=first, last=last, size=size, share=share)


def findings_of(trend: Trend, archive: Archive) -> list[Finding]:
    words, place = archive.words, Location(str(archive.path))
    remarks = dict.fromkeys(remark for series in trend.series for remark in _remarks(series, words))
    found = [Finding(code, text, place) for code, text in remarks]
    for reason, names in trend.left_out.items():
        names = list(dict.fromkeys(names))
        listed = ", ".join(names[:_MOST_NAMED]) + (", …" if len(names) > _MOST_NAMED else "")
        text = words(f"archive.trend.left_out.{reason}", count=len(names), names=listed)
        found.append(Finding("archive-damaged" if reason == "damaged" else "left-out", text, place))
    return by_severity(found)


def _remarks(series: TrendSeries, words: Wording) -> Iterator[tuple[str, str]]:
    name = title(series, words)
    if series.change and series.change.is_drift:
        cause = words("archive.trend.falls" if series.change.size < 0 else "archive.trend.rises")
        yield "drift", f"{name}: {verdict(series, words)} {cause}"
    if len(series.numbers) > 1:
        name = f"{series.pump} ({series.rig})" if series.rig else series.pump
        yield (
            "pump-changed",
            words("archive.trend.pump_changed", name=name, numbers=words.join(series.numbers)),
        )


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
    }
    return dict(
        to_jsonable({**document, "points": points, "change": series.change and _change(series.change)})
    )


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
