"""The set-up: the rig's schematic, its pumps and its instruments."""

import re
from collections.abc import Iterator, Sequence
from functools import partial

from labreport.core.units import UNITS
from labreport.i18n import numbers
from labreport.protocol.formulas.model import DENSITY
from labreport.protocol.model import Instrument, Pump
from labreport.report import content_queries
from labreport.report.blocks import Figure, Section, Table
from labreport.report.context import Context, sentences
from labreport.report.markup import joined, ref
from labreport.report.photos import photo
from labreport.report.quantity_names import quantity_name
from labreport.schematic import overviews


def section(report: Context) -> Section:
    figures, tables = list(_schematics(report)), [*_pumps(report), *_instruments(report)]
    shown = report.listed(ref("figure", figure.key) for figure in figures)
    photos = [
        photo(report, image.source, image.caption or report.words("prose.rig_photo"), image.credit)
        for image in report.protocol.rig.images
    ]
    seen = report.listed(ref("figure", figure.key) for figure in photos)
    is_piped = any(figure.caption == report.words("schematic.rig") for figure in figures[:1])
    key = "setup.schematic" if is_piped else "setup.plain"
    text = [
        sentences(
            *_parts(report),
            report.say(key, count=len(figures), figures=shown) if figures else "",
            report.say("prose.see_photos", figures=seen) if photos else "",
            *(report.say(f"setup.{table.key}.see", table=table) for table in tables),
        ),
        sentences(*_fluid(report), *_taps(report)),
    ]
    added = [block for topic in report.topics for block in topic.setup()]
    return Section("setup", report.say("setup.title"), [*figures, *photos, *tables, *added], text)


def named_pumps(report: Context) -> list[Pump]:
    """Return the rig's pumps, without a stand-in for one that the protocol does not name."""
    runs = report.protocol.measurements
    stand_ins = {name for run in runs if not run.pumps_named for name in run.pumps}
    stand_ins -= {name for run in runs if run.pumps_named for name in run.pumps}
    pumps = report.protocol.rig.pumps.values()
    return [pump for pump in pumps if pump.name not in stand_ins or pump.make or pump.type or pump.speeds]


def _parts(report: Context) -> Iterator[str]:
    rig, words = report.protocol.rig, report.words
    pumps = [pump.name for pump in named_pumps(report)]
    name = report.say("setup.named_rig", name=rig.name) if rig.name else report.say("setup.rig")
    if pumps:
        yield report.say("setup.parts", count=len(pumps), rig=name, pumps=words.join(pumps))
    elif report.runs:
        yield report.say("setup.unnamed")
    elif rig.name:
        yield report.say("results.rig", name=rig.name)
    if rig.valves:
        yield report.say("setup.valves", count=len(rig.valves), valves=words.join(rig.valves))


def _fluid(report: Context) -> Iterator[str]:
    fluid, scale = report.protocol.fluid, report.show.scale
    temperature = scale("temperature").given(round(fluid.temperature, 6))
    density = scale("density")
    if fluid.name:
        yield report.say("setup.fluid.name", name=fluid.name)
    used = set() if report.runs else content_queries.own_inputs(report)
    if "density" in fluid.given:
        yield report.say("setup.fluid.given", density=density.given(fluid.density))
    elif (report.runs or used & {DENSITY, "@nu", "@mu"}) and not report.results._withholds("fluid.density"):
        key = "water" if "temperature" in fluid.given else "assumed"
        if fluid.is_air:
            yield from _air(report, temperature)
        else:
            yield report.say(f"setup.fluid.{key}", temperature=temperature, density=density(fluid.density))
        holders = report.protocol.measurements or report.protocol.tables.values()
        if any("temperature" in holder.readings.frame for holder in holders if holder.readings):
            yield report.say("setup.fluid.per_row")
    if used & {"@nu", "@mu"} and not report.results._withholds("fluid.viscosity"):
        kinematic = report.show.scale_of(UNITS["ft²/s" if report.show.is_us else "mm²/s"])
        yield report.say("results.viscosity", value=kinematic.rounded(fluid.viscosity / fluid.density, 4))


def _air(report: Context, temperature: str) -> Iterator[str]:
    fluid, show = report.protocol.fluid, report.show
    state = {
        "temperature": temperature,
        "pressure": show.air_pressure.given(report.protocol.test.p_atm),
        "density": show.scale("density").rounded(fluid.density, 4),
    }
    if fluid.humidity is None:
        yield report.say("setup.fluid.dry_air", **state)
    else:
        yield report.say("setup.fluid.moist_air", humidity=show.percent.given(fluid.humidity), **state)
    if "temperature" not in fluid.given:
        yield report.say("setup.fluid.assumed_temperature")


def _taps(report: Context) -> Iterator[str]:
    taps, scale = report.protocol.rig.taps, report.show.scale
    quantities = {"inlet_diameter": "diameter", "outlet_diameter": "diameter", "height": "length"}
    for key, quantity in quantities.items():
        if (value := getattr(taps, key)) is not None:
            yield report.say(f"setup.taps.{key}", value=scale(quantity).given(value))


def _schematics(report: Context) -> Iterator[Figure]:
    if not report.runs:
        return
    drawn = overviews(report.protocol, report.words, {run.id: run.arrangement for run in report.runs})
    for number, schematic in enumerate(drawn, 1):
        key = "schematic" if number == 1 else f"schematic-{number}"
        yield Figure(
            key, schematic.caption, partial(str, schematic.svg), schematic.legend, alt=schematic.description
        )


def _pumps(report: Context) -> Iterator[Table]:
    rows = []
    for pump in named_pumps(report):
        number, speeds = _own_number(report, pump), _speeds(report, pump)
        rows.append([pump.name, pump.make, pump.type, number, speeds, _remarks(report, pump)])
    if any(any(row[1:]) for row in rows):
        yield _table(report, "pumps", ("pump", "make", "type", "number", "speeds", "remarks"), rows)


def _table(report: Context, key: str, columns: Sequence[str], rows: Sequence[Sequence[str]]) -> Table:
    headers = [report.say(f"setup.column.{name}") for name in columns]
    return Table(key, report.say(f"setup.{key}.caption"), headers, rows).without_empty_columns()


def _own_number(report: Context, pump: Pump) -> str:
    """Return a pump's serial number, unless it was only inherited through `same_as`."""
    original = report.protocol.rig.pumps.get(pump.same_as or "")
    return "" if original and original.number == pump.number else pump.number


def _speeds(report: Context, pump: Pump) -> str:
    stages = {speed: f" ({name})" for name, speed in pump.stages.items()}
    return ", ".join(
        report.show.speed(speed, pump.speed_unit) + stages.get(speed, "") for speed in pump.speeds
    )


def _remarks(report: Context, pump: Pump) -> str:
    remarks = [
        report.say("setup.same_as", pump=pump.same_as) if pump.same_as else "",
        report.say("setup.check_valve") if pump.check_valve else "",
        report.say("setup.impeller", diameter=report.show.scale("diameter").given(pump.impeller))
        if pump.impeller
        else "",
    ]
    if branch := pump.branch_loss:
        loss, flow = report.show.dp(branch.loss), report.show.flow.given(branch.flow)
        remarks.append(report.say("circuits.setup", loss=loss, flow=flow))
    return joined(remarks, ", ")


def _instruments(report: Context) -> Iterator[Table]:
    rows = [_instrument(report, instrument) for instrument in report.protocol.rig.instruments.values()]
    if rows:
        yield _table(
            report, "instruments", ("quantity", "instrument", "range", "resolution", "accuracy"), rows
        )


def _instrument(report: Context, instrument: Instrument) -> list[str]:
    scale, limits = report.show.instrument_scale(instrument), instrument.range
    number = report.words("setup.number", number=instrument.number) if instrument.number else ""
    span = ""
    if limits:
        low = numbers.plain(scale.convert(limits[0]), scale.language)
        span = report.say("setup.range", low=low, high=scale.given(limits[1]))
    return [
        quantity_name(report, instrument.column),
        ", ".join(filter(None, (instrument.type, instrument.make, number))),
        span,
        scale.given(instrument.resolution + scale.offset) if instrument.resolution else "",
        _accuracy(report, instrument.accuracy.text) if instrument.accuracy else "",
    ]


def _accuracy(report: Context, typed: str) -> str:
    """Return `0.05 bar` as `±0,05 bar`, and `class 1.6` as `Klasse 1,6`."""
    text = re.sub(r"(?<=\d)[.,](?=\d)", report.words.locale.decimal_mark, typed.strip())
    text = re.sub(r"(?i)^(class|klasse|kl\.)\s*", report.words("setup.class") + "\u00a0", text)
    return f"±{text}" if text[:1].isdigit() else text
