"""`rig-differs`: a protocol's rig against the plan's."""

import math
import posixpath
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise, product

from labreport.core.columns import column_type
from labreport.core.errors import Location, ProtocolError
from labreport.core.findings import Finding
from labreport.core.names import normalize_name
from labreport.i18n import numbers
from labreport.protocol.display import Display
from labreport.protocol.folder import Folder
from labreport.protocol.input_error import InputError
from labreport.protocol.loading import load_from
from labreport.protocol.model import Measurement, Protocol, Pump, Rig
from labreport.review.identity import are_alike

_MOST_TOLD = 6
_SAME = 1e-6


@dataclass(frozen=True)
class Fact:
    """One statement about a rig."""

    value: tuple[object, ...]  # what is compared
    text: str  # what is printed
    location: Location | None = None


Facts = dict[str, Fact]  # by the key, such as `instruments.dp.accuracy`


class _LoadedFiles(Folder):
    """The files of a protocol that was loaded before, under the names that they had in its messages."""

    def __init__(self, protocol: Protocol) -> None:
        self._main, self._files = protocol.file, {file.path: file.data for file in protocol.files}

    def shown(self, path: str) -> str:
        if path == next(iter(self._files)):
            return self._main
        return posixpath.normpath(posixpath.join(posixpath.dirname(self._main), path))

    def _fetch(self, path: str, at: Location, limit: int, base: str | None) -> bytes:
        if path not in self._files:
            raise InputError(at, "missing_file", path=path)
        return self._files[path]


def with_true_rig(protocol: Protocol, plan: Protocol) -> Protocol:
    """Return the protocol as read with the plan's instruments and formulas; itself, where it has those."""
    true = plan.rig
    if not any(_differences(_measuring_facts(protocol.rig, true, Display(protocol)))):
        return protocol
    main = protocol.files[0]
    try:
        return load_from(_LoadedFiles(protocol), main.path, main.data, protocol.language, true, true)
    except ProtocolError:  # its tables do not fit the plan's formulas
        return replace(protocol, rig=replace(protocol.rig, instruments=true.instruments))


def rig_findings(protocol: Protocol, plan: Protocol) -> Iterator[Finding]:
    """Yield one finding with all differences. A part of the rig that the plan leaves out is not compared."""
    show, own, true = Display(protocol), protocol.rig, plan.rig
    overrides = list(_overrides(protocol, plan))
    sections = [*_measuring_facts(own, true, show), *overrides]
    sections.append((_piping(own, true), _piping(true, true)))
    sections += [_pump_facts(own, pump, show) for pump in true.pumps.values()]
    if not are_alike(own.name, true.name):
        sections.append(({"name": Fact((own.name,), own.name)}, {"name": Fact((true.name,), true.name)}))
    found = list(_differences(sections))
    if not found:
        return
    words = show.words
    told = []
    for key, ours, theirs in found[:_MOST_TOLD]:
        kind = "absent" if ours is None else "added" if theirs is None else "changed"
        texts = {"ours": ours and ours.text, "theirs": theirs and theirs.text}
        told.append(words(f"review.rig.{kind}", key=key, **texts))
    if len(found) > _MOST_TOLD:
        told.append(words("review.rig.more", count=len(found) - _MOST_TOLD))
    place = next((ours.location for _, ours, _ in found if ours and ours.location), Location(protocol.file))
    text = words("review.rig.differs", differences="; ".join(told))
    values = {"keys": ", ".join(key for key, _, _ in found)}
    sentences = [text, words("review.rig.remedy")]
    if any(_differences(overrides)):
        sentences.append(words("review.rig.overrides"))
    yield Finding("rig-differs", " ".join(sentences), place, values=values)


def _measuring_facts(own: Rig, true: Rig, show: Display) -> list[tuple[Facts, Facts]]:
    """Return what turns readings into results. Authors may add constants, tables and columns of their own."""
    stated, ours = _definitions(true) | _calibrations(true), _definitions(own) | _calibrations(own)
    supplied = {f"formulas.{name}" for name in own.formulas if column_type(name)}
    return [
        (_instruments(own, show), _instruments(true, show)),
        (_taps(own, show), _taps(true, show)),
        ({key: fact for key, fact in ours.items() if key in stated or key in supplied}, stated),
    ]


def _differences(sections: Iterable[tuple[Facts, Facts]]) -> Iterator[tuple[str, Fact | None, Fact | None]]:
    """Yield each key with the protocol's and the plan's fact, where the plan has that section."""
    for ours, theirs in sections:
        for key in theirs | ours if theirs else ():
            one, other = ours.get(key), theirs.get(key)
            if one is None or other is None or not _is_equal(one.value, other.value):
                yield key, one, other


def _is_equal(one: tuple[object, ...], other: tuple[object, ...]) -> bool:
    return len(one) == len(other) and all(
        math.isclose(a, b, rel_tol=_SAME) if isinstance(a, float) and isinstance(b, float) else a == b
        for a, b in zip(one, other, strict=True)
    )


def _instruments(rig: Rig, show: Display) -> Facts:
    found = {}
    for name, gauge in rig.instruments.items():
        key, scale = f"instruments.{name}", show.instrument_scale(gauge)
        if limit := gauge.accuracy:
            found[f"{key}.accuracy"] = Fact((limit.absolute, limit.relative), limit.text, gauge.location)
        if gauge.resolution:
            step = scale.given(gauge.resolution + scale.offset)
            found[f"{key}.resolution"] = Fact((gauge.resolution,), step, gauge.location)
        if gauge.range:
            ends = " … ".join(map(scale.given, gauge.range))
            found[f"{key}.range"] = Fact(gauge.range, ends, gauge.location)
    return found


def _taps(rig: Rig, show: Display) -> Facts:
    return {
        f"taps.{key}": Fact((value,), show.scale("diameter" if "diameter" in key else "length").given(value))
        for key, value in vars(rig.taps).items()
        if value
    }


def _definitions(holder: Rig | Measurement, prefix: str = "") -> Facts:
    """Return the constants and formulas to compare.

    A formula is compared as arithmetic, so its spacing does not count.
    """
    constants = {
        f"{prefix}constants.{name}": Fact((it.value, it.limit), it.text, it.location)
        for name, it in holder.constants.items()
    }
    return constants | {
        f"{prefix}formulas.{name}": Fact((it,), it.text, it.location) for name, it in holder.formulas.items()
    }


def _overrides(protocol: Protocol, plan: Protocol) -> Iterator[tuple[Facts, Facts]]:
    """Yield what a measurement defines in place of the plan's rig, unless one of the plan's does so too."""
    allowed = [fact for run in plan.measurements for fact in _definitions(run).items()]
    for run in protocol.measurements:
        prefix = f"measurements.{run.id}."
        true = _definitions(plan.rig, prefix)
        for key, fact in _definitions(run, prefix).items():
            same = (other for name, other in allowed if prefix + name == key)
            if key in true and not any(_is_equal(fact.value, other.value) for other in same):
                yield {key: fact}, {key: true[key]}


def _calibrations(rig: Rig) -> Facts:
    found = {}
    for name, table in rig.tables.items():
        columns = table.readings.columns if table.readings else ()
        if cells := [cell for column in columns for cell in column.cells.values()]:
            found[f"tables.{name}"] = Fact(tuple(map(float, cells)), " ".join(cells[:24]), table.location)
    return found


def _piping(rig: Rig, true: Rig) -> Facts:
    """Return the piping to compare.

    The junctions' names are the author's choice, so only which parts follow each other is compared.
    """
    if not rig.piping:
        return {}
    known = {name: normalize_name(name) for name in (*rig.pumps, *rig.valves, "in", "out")}
    known |= {own.name: normalize_name(name) for name in true.pumps if (own := _pump_like(name, rig))}
    links = {link for chain in rig.piping for link in pairwise(chain)}
    for junction in {name for link in links for name in link} - known.keys():
        before, after = [a for a, b in links if b == junction], [b for a, b in links if a == junction]
        through = set(product(before, after))
        links = {link for link in links | through if junction not in link}
    text = " / ".join(" > ".join(chain) for chain in rig.piping)
    return {"piping": Fact(tuple(sorted((known[a], known[b]) for a, b in links)), text)}


def _pump_like(name: str, rig: Rig) -> Pump | None:
    same = [pump for pump in rig.pumps.values() if normalize_name(pump.name) == normalize_name(name)]
    alike = same or [pump for pump in rig.pumps.values() if are_alike(pump.name, name)]
    return alike[0] if len(alike) == 1 else None


def _pump_facts(rig: Rig, true: Pump, show: Display) -> tuple[Facts, Facts]:
    """Return what both say of one pump. One that a protocol does not have is a matter of `missing-run`."""
    if (own := _pump_like(true.name, rig)) is None:
        return {}, {}
    ours, theirs = (dict(_pump(pump, f"pumps.{true.name}", show)) for pump in (own, true))
    return ours, theirs


def _pump(pump: Pump, key: str, show: Display) -> Iterator[tuple[str, Fact]]:
    """Yield what enters the results; make, type and serial number do not."""
    at, language = pump.location, show.language
    if pump.speeds:
        speeds = ", ".join(show.speed(speed, pump.speed_unit) for speed in sorted(pump.speeds))
        yield f"{key}.speeds", Fact((*sorted(pump.speeds), pump.speed_unit), speeds, at)
    if pump.same_as:
        yield f"{key}.same_as", Fact((), pump.same_as, at)
    if pump.check_valve:
        yield f"{key}.check_valve", Fact((), "true", at)
    scales = {"impeller": show.scale("diameter"), "motor_efficiency": show.percent, "motor_power": show.power}
    for name, scale in scales.items():
        if value := getattr(pump, name):
            yield f"{key}.{name}", Fact((value,), scale.given(value), at)
    if sheet := pump.curve:
        values = sheet.points.frame[["flow", "dp"]].to_numpy()
        text = ", ".join(numbers.plain(show.dp.convert(dp), language, 3) for dp in values[:8, 1].tolist())
        yield f"{key}.curve", Fact((sheet.speed, *values.ravel().tolist()), f"{text} {show.dp.symbol}", at)
    if point := pump.guarantee:
        stated = tuple(value for name, value in vars(point).items() if name != "location")
        tolerances = "/".join(map(show.percent.given, (point.flow_tolerance, point.head_tolerance)))
        text = f"{show.flow.given(point.flow)}, {show.dp.given(point.dp)} (± {tolerances})"
        yield f"{key}.guarantee", Fact(stated, text, point.location)
