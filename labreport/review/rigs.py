"""Compares a protocol's rig with the plan's: to report `rig-differs`, and to judge it with the true rig."""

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
from labreport.i18n.columns import column_label
from labreport.i18n.wording import Wording
from labreport.protocol.display import Display
from labreport.protocol.folder import Folder
from labreport.protocol.input_error import InputError
from labreport.protocol.loading import load_from
from labreport.protocol.model import Measurement, OwnTable, Protocol, Pump, Rig
from labreport.protocol.sections.own_tables import tables_behind
from labreport.review.identity import are_alike

_MOST_TOLD = 6
_SAME = 1e-6


@dataclass(frozen=True)
class Fact:
    """One statement about a rig."""

    label: str  # its words are `review.rig.label.<label>`
    value: tuple[object, ...]  # what is compared
    text: str  # what is printed, if anything
    location: Location | None = None
    name: str = ""  # of the instrument's column, the pump, the constant, the formula or the table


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
    if not _imposed_keys(protocol, plan):
        return protocol
    main, true = protocol.files[0], plan.rig
    try:
        return load_from(_LoadedFiles(protocol), main.path, main.data, protocol.language, true, true, plan)
    except ProtocolError:  # its tables do not fit the plan's formulas
        return replace(protocol, rig=replace(protocol.rig, instruments=true.instruments))


def _imposed_keys(protocol: Protocol, plan: Protocol) -> set[str]:
    """Return the keys of the differences in which the plan goes before the protocol."""
    rigs = _Rigs(protocol, plan)
    found = rigs.differences([*rigs.measuring_facts(), _table_facts(protocol, plan)])
    return {key for key, _, _ in found} - _own_constants(protocol, plan)


def _own_constants(protocol: Protocol, plan: Protocol) -> set[str]:
    """Return the keys of the tables' constants for which the group's own value stays in force."""
    return {
        f"tables.{table.name}.constants.{name}"
        for table in _shared_tables(protocol, plan)
        for name, true in plan.tables[table.name].constants.items()
        if name in table.constants and table.constants[name].differs_from(true)
    }


def _shared_tables(protocol: Protocol, plan: Protocol) -> list[OwnTable]:
    names = (name for name in plan.tables if name in protocol.tables and name not in plan.rig.tables)
    return [protocol.tables[name] for name in names]


def rig_findings(protocol: Protocol, plan: Protocol, judged: Protocol) -> Iterator[Finding]:
    """Yield one finding with all differences. A part of the rig that the plan leaves out is not compared.

    `judged` is what `with_true_rig` has made of the protocol.
    """
    rigs, words = _Rigs(protocol, plan), Wording(protocol.language)
    overrides = list(_overrides(protocol, plan))
    found = list(
        rigs.differences(
            [*rigs.measuring_facts(), _table_facts(protocol, plan), *overrides, *rigs.other_facts()]
        )
    )
    if not found:
        return
    told = [_describe(*difference, words) for difference in found[:_MOST_TOLD]]
    if len(found) > _MOST_TOLD:
        told.append(words("review.rig.more", count=len(found) - _MOST_TOLD))
    kept = {key for key, _, _ in rigs.differences(overrides)} | _own_constants(protocol, plan)
    replaced = _imposed_keys(protocol, plan) - _imposed_keys(judged, plan)
    is_recalculated = any(not key.startswith("instruments.") for key in replaced)
    sentences = [
        words("review.rig.differs", differences="; ".join(told)),
        words("review.rig.recalculated" if is_recalculated else "review.rig.judged"),
    ]
    if kept:
        sentences.append(words("review.rig.overrides"))
    keys = [key for key, _, _ in found]
    places = dict.fromkeys(map(_place, keys))
    advice = "review.rig.overrides" if kept.issuperset(keys) else "review.rig.differs"
    remedy = words.remedy(advice, places=words.join(places))
    at = next((ours.location for _, ours, _ in found if ours and ours.location), Location(protocol.file))
    yield Finding("rig-differs", " ".join(sentences), at, remedy=remedy, values={"keys": ", ".join(keys)})


def _place(key: str) -> str:
    """Return the part of a protocol in which a fact stands. A table of the rig is one fact."""
    part = key.partition(".")[0]
    is_own_table = part == "tables" and key.count(".") > 1
    return f"`{part}`" if is_own_table or part in ("measurements", "results") else f"`rig.{part}`"


def _describe(key: str, ours: Fact | None, theirs: Fact | None, words: Wording) -> str:
    fact = ours or theirs
    assert fact is not None
    name = column_label(fact.name, words) if key.startswith("instruments.") else fact.name
    label = words(f"review.rig.label.{fact.label}", name=name)
    if not fact.text or (ours and theirs and ours.text == theirs.text):
        return words("review.rig.other", label=label)
    kind = "absent" if ours is None else "added" if theirs is None else "changed"
    return words(f"review.rig.{kind}", key=label, ours=ours and ours.text, theirs=theirs and theirs.text)


class _Rigs:
    """A protocol's rig and the plan's, compared as they were typed.

    A head is stored as a pressure, and an absolute pressure as a gauge pressure. So what was typed alike may
    differ by the ratio of the two densities, or by the difference of the two barometers.
    """

    def __init__(self, protocol: Protocol, plan: Protocol) -> None:
        self.own, self.true = protocol.rig, plan.rig
        self.show, self.show_true = Display(protocol), Display(replace(protocol, fluid=plan.fluid))
        self.density_ratio = protocol.fluid.density / plan.fluid.density
        self.barometer_gap = plan.test.p_atm - protocol.test.p_atm

    def measuring_facts(self) -> list[tuple[Facts, Facts]]:
        """Return what turns readings into results. Authors may add constants, tables and columns."""
        own, true = self.own, self.true
        stated, ours = _definitions(true) | _calibrations(true), _definitions(own) | _calibrations(own)
        supplied = {f"formulas.{name}" for name in own.formulas if column_type(name)}
        return [
            (_instruments(own, self.show), _instruments(true, self.show_true)),
            (_taps(own, self.show), _taps(true, self.show)),
            ({key: fact for key, fact in ours.items() if key in stated or key in supplied}, stated),
        ]

    def other_facts(self) -> Iterator[tuple[Facts, Facts]]:
        """Yield piping, pumps and name. A pump that the protocol lacks is a matter of `missing-run`."""
        own, true = self.own, self.true
        yield _piping(own, true), _piping(true, true)
        for name, pump in true.pumps.items():
            if ours := _pump_like(name, own):
                yield _pump(ours, name, self.show), _pump(pump, name, self.show_true)
        if not are_alike(own.name, true.name):
            yield (
                {"name": Fact("name", (own.name,), own.name)},
                {"name": Fact("name", (true.name,), true.name)},
            )

    def differences(
        self, sections: Iterable[tuple[Facts, Facts]]
    ) -> Iterator[tuple[str, Fact | None, Fact | None]]:
        """Yield each key with the protocol's and the plan's fact, where the plan has that section."""
        for ours, theirs in sections:
            for key in theirs | ours if theirs else ():
                one, other = ours.get(key), theirs.get(key)
                if one is None or other is None or not self._is_equal(one.value, other.value):
                    yield key, one, other

    def _is_equal(self, own: tuple[object, ...], true: tuple[object, ...]) -> bool:
        return len(own) == len(true) and all(map(self._is_typed_alike, own, true))

    def _is_typed_alike(self, own: object, true: object) -> bool:
        if not (isinstance(own, float) and isinstance(true, float)):
            return own == true
        ways = (true, true * self.density_ratio, true + self.barometer_gap)
        return any(math.isclose(own, way, rel_tol=_SAME) for way in ways)


def _instruments(rig: Rig, show: Display) -> Facts:
    found = {}
    for name, gauge in rig.instruments.items():
        key, scale, at = f"instruments.{name}", show.instrument_scale(gauge), gauge.location
        if limit := gauge.accuracy:
            found[f"{key}.accuracy"] = Fact(
                "accuracy", (limit.absolute, limit.relative), limit.text, at, name
            )
        if gauge.resolution:
            step = scale.given(gauge.resolution + scale.offset)
            found[f"{key}.resolution"] = Fact("resolution", (gauge.resolution,), step, at, name)
        if gauge.range:
            ends = " … ".join(map(scale.given, gauge.range))
            found[f"{key}.range"] = Fact("range", gauge.range, ends, at, name)
    return found


def _taps(rig: Rig, show: Display) -> Facts:
    return {
        f"taps.{key}": Fact(
            key, (value,), show.scale("diameter" if "diameter" in key else "length").given(value)
        )
        for key, value in vars(rig.taps).items()
        if value
    }


def _definitions(holder: Rig | Measurement | OwnTable, prefix: str = "") -> Facts:
    """Return the constants and formulas to compare.

    A formula is compared as arithmetic, so its spacing does not count.
    """
    constants = {
        f"{prefix}constants.{name}": Fact("constant", (it.value, it.limit), it.text, it.location, name)
        for name, it in holder.constants.items()
    }
    return constants | {
        f"{prefix}formulas.{name}": Fact("formula", (it,), it.text, it.location, name)
        for name, it in holder.formulas.items()
    }


def _table_facts(protocol: Protocol, plan: Protocol) -> tuple[Facts, Facts]:
    """Return what the plan states of its own tables and results, after what the protocol has in its place.

    A table that the protocol lacks is a matter of `missing-run`.
    """
    shared = [table.name for table in _shared_tables(protocol, plan)]
    results = [name for name in plan.results if set(tables_behind(name, plan)) <= protocol.tables.keys()]

    def facts(of: Protocol) -> Facts:
        found: Facts = {}
        for name in shared:
            table = of.tables[name]
            found |= _definitions(table, f"tables.{name}.")
            if plan.tables[name].is_calibration and plan.tables[name].readings:
                found |= _cells(table, f"tables.{name}.readings")
        for name in (name for name in results if name in of.results):
            formula = of.results[name].formula
            found[f"results.{name}"] = Fact("formula", (formula,), formula.text, formula.location, name)
        return found

    stated = facts(plan)
    return {key: fact for key, fact in facts(protocol).items() if key in stated}, stated


def _overrides(protocol: Protocol, plan: Protocol) -> Iterator[tuple[Facts, Facts]]:
    """Yield what a measurement or a table defines in place of the plan's rig, unless the plan does too."""
    allowed = [fact for run in plan.measurements for fact in _definitions(run).items()]
    for run in protocol.measurements:
        yield from _overrides_of(run, f"measurements.{run.id}.", plan.rig, allowed)
    for table in _shared_tables(protocol, plan):
        stated = _definitions(plan.tables[table.name], f"tables.{table.name}.")
        found = _overrides_of(table, f"tables.{table.name}.", plan.rig, [])
        yield from ((ours, theirs) for ours, theirs in found if stated.keys().isdisjoint(ours))


def _overrides_of(
    holder: Measurement | OwnTable, prefix: str, rig: Rig, allowed: list[tuple[str, Fact]]
) -> Iterator[tuple[Facts, Facts]]:
    true = _definitions(rig, prefix)
    for key, fact in _definitions(holder, prefix).items():
        same = (other for name, other in allowed if prefix + name == key)
        if key in true and not any(fact.value == other.value for other in same):
            yield {key: fact}, {key: true[key]}


def _calibrations(rig: Rig) -> Facts:
    found: Facts = {}
    for name, table in rig.tables.items():
        found |= _cells(table, f"tables.{name}")
    return found


def _cells(table: OwnTable, key: str) -> Facts:
    columns = table.readings.columns if table.readings else ()
    cells = [cell for column in columns for cell in column.cells.values()]
    fact = Fact("table", tuple(map(float, cells)), " ".join(cells[:24]), table.location, table.name)
    return {key: fact} if cells else {}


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
    return {"piping": Fact("piping", tuple(sorted((known[a], known[b]) for a, b in links)), text)}


def _pump_like(name: str, rig: Rig) -> Pump | None:
    same = [pump for pump in rig.pumps.values() if normalize_name(pump.name) == normalize_name(name)]
    alike = same or [pump for pump in rig.pumps.values() if are_alike(pump.name, name)]
    return alike[0] if len(alike) == 1 else None


def _pump(pump: Pump, name: str, show: Display) -> Facts:
    stated = _pump_values(pump, show)
    return {f"pumps.{name}.{key}": Fact(key, value, text, pump.location, name) for key, value, text in stated}


def _pump_values(pump: Pump, show: Display) -> Iterator[tuple[str, tuple[object, ...], str]]:
    """Yield key, value and text of what enters the results; make, type and serial number do not."""
    if pump.speeds:
        speeds = ", ".join(show.speed(speed, pump.speed_unit) for speed in sorted(pump.speeds))
        yield "speeds", (*sorted(pump.speeds), pump.speed_unit), speeds
    if pump.same_as:
        yield "same_as", (), pump.same_as
    if pump.law != "trimmed":
        yield "impeller_law", (), pump.law
    if pump.check_valve:
        yield "check_valve", (), ""
    if branch := pump.branch_loss:
        yield (
            "branch_loss",
            (branch.flow, branch.loss),
            f"{show.dp(branch.loss)}; {show.flow.given(branch.flow)}",
        )
    scales = {"impeller": show.scale("diameter"), "motor_efficiency": show.percent, "motor_power": show.power}
    for key, scale in scales.items():
        if value := getattr(pump, key):
            yield key, (value,), scale.given(value)
    if sheet := pump.curve:
        values = sheet.points.frame[["flow", "dp"]].to_numpy()
        heads = (numbers.plain(show.dp.convert(dp), show.language, 3) for dp in values[:8, 1].tolist())
        yield "curve", (sheet.speed, *values.ravel().tolist()), f"{' / '.join(heads)} {show.dp.symbol}"
    if point := pump.guarantee:
        stated = tuple(value for key, value in vars(point).items() if key != "location")
        tolerances = "/".join(map(show.percent.given, (point.flow_tolerance, point.head_tolerance)))
        yield (
            "guarantee",
            stated,
            f"{show.flow.given(point.flow)}, {show.dp.given(point.dp)} (± {tolerances})",
        )
