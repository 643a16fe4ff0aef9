"""The files with which `labreport new` starts a protocol."""

import json
import posixpath
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, islice
from pathlib import Path

from jinja2 import Environment, StrictUndefined

from labreport.core.resources import EXAMPLE, TEMPLATES
from labreport.evaluation.handout import handout_files
from labreport.evaluation.valves import is_manageable, piping_of
from labreport.hydraulics.circuit import Circuit
from labreport.hydraulics.switching import Goal, ways_to
from labreport.i18n.locale import FALLBACK
from labreport.protocol.default_columns import further_columns, gauge_columns
from labreport.protocol.file_types import has_measurements, start_of
from labreport.protocol.loading import find_protocol, load, load_rig
from labreport.protocol.model import Arrangement, Pump, Rig
from labreport.protocol.schema.json_schema import json_schema
from labreport.protocol.starters import starter_images, starter_text
from labreport.protocol.values.measures import COLUMNS
from labreport.protocol.yaml import decode

PROTOCOL, SCHEMA = "protocol.yaml", "protocol.schema.json"
_SCHEMA_LINE = f"# yaml-language-server: $schema={SCHEMA}\n"
_MOST_PUMPS, _MOST_PAIRS = 8, 3  # that are planned: alone, and in each arrangement
_RUNS = "\nmeasurements:\n"


@dataclass(frozen=True)
class Planned:
    arrangement: Arrangement
    pumps: dict[str, str]  # name to speed; `?` where the rig gives none
    open: list[str] | None  # None: the rig has no piping to tell


def plain(language: str) -> dict[str, bytes]:
    """Return a short protocol whose readings are marked as made up, and its schema."""
    return _with_schema(_rendered(language, rig=None), language)


def example(language: str) -> dict[str, bytes]:
    """Return the example campaign. Another language has a head of its own, and the same measurements."""
    text = EXAMPLE.read_text(encoding="utf-8")
    if f"\nlanguage: {language}\n" not in text:
        text = _starter_in(language, "example.{}.yaml") + _RUNS.lstrip() + text.partition(_RUNS)[2]
    return _with_schema(text, language)


def exercise(language: str) -> dict[str, bytes]:
    """Return a plan that sets an exercise on the example's rig."""
    return _with_schema(_starter_in(language, "exercise.{}.yaml"), language)


def experiment(name: str, language: str, as_plan: bool) -> dict[str, bytes]:
    """Return an experiment's starter with its sketch."""
    return starter_images(name) | _with_schema(starter_text(name, language, as_plan), language)


def from_rig(file: Path, language: str) -> dict[str, bytes]:
    """Return a planned protocol, and a copy of the rig's files, so that the folder can be handed in.

    Of a plan, that is the students' copy.
    """
    file = find_protocol(file, language)
    if has_measurements(start_of(file)):
        return _from_plan(file, language)
    rig, sources = load_rig(file, language)
    name = file.name if file.name.casefold() != PROTOCOL else "rig.yaml"
    essential = gauge_columns(rig, ())
    columns = [*essential, *further_columns(rig)]
    units = {column: _unit(rig, column) for column in columns if column in COLUMNS and column != "speed"}
    units = {column: unit for column, unit in units.items() if unit}
    headers = {column: _header(rig, column) for column in columns}
    pair = [headers[column] for column in essential]
    text = _rendered(
        language,
        rig=name,
        runs=list(_plan(rig)),
        units=units,
        columns=headers.values(),
        pair=pair,
        has_raw_columns=not headers.keys() <= COLUMNS.keys(),
    )
    copies = {name: sources[0].data} | {source.path: source.data for source in sources[1:]}
    return copies | _with_schema(text, language)


def _from_plan(file: Path, language: str) -> dict[str, bytes]:
    """Return the files of a new protocol that follows a plan.

    A rig file above the plan's folder comes into the new folder, and its own files with it.
    """
    plan = load(file)
    (main, data), *others = handout_files(plan).items()
    text, files = decode(data, main), dict(others)
    rig = next((source.path for source in plan.files if source.role == "rig"), "")
    if rig.startswith("../"):
        above = posixpath.dirname(rig) + "/"
        files = {f"rig/{p.removeprefix(above)}" if p.startswith("../") else p: d for p, d in files.items()}
        moved = _scalar(f"rig/{posixpath.basename(rig)}")
        text = re.sub(r"(?im)^(\W?rig\W?:\s*)[^#\n]*\.ya?ml[\"']?", lambda key: key[1] + moved, text, count=1)
    return files | _with_schema(text.removeprefix(_SCHEMA_LINE), language)


def _with_schema(text: str, language: str) -> dict[str, bytes]:
    schema = json.dumps(json_schema(language), ensure_ascii=False, indent=1) + "\n"
    return {SCHEMA: schema.encode(), PROTOCOL: (_SCHEMA_LINE + text).encode()}


def _starter(name: str) -> str:
    return (TEMPLATES / "starters" / name).read_text(encoding="utf-8")


def _starter_in(language: str, pattern: str) -> str:
    """Return a starter in a language. Where that has none, take the English one and set its `language`."""
    own = pattern.format(language)
    name = own if (TEMPLATES / "starters" / own).is_file() else pattern.format(FALLBACK)
    return _starter(name).replace(f"\nlanguage: {FALLBACK}\n", f"\nlanguage: {language}\n", 1)


def _rendered(language: str, **values: object) -> str:
    jinja = Environment(trim_blocks=True, keep_trailing_newline=True, undefined=StrictUndefined)
    jinja.filters["yaml"] = _scalar
    runs = jinja.from_string(_starter("runs.yaml")).render(values) if values["rig"] else ""
    return jinja.from_string(_starter_in(language, "{}.yaml")).render(values, planned=runs)


def _scalar(text: str) -> str:
    return text if re.fullmatch(r"\w[\w./·³-]*( [\w./]+)?", text) else json.dumps(text, ensure_ascii=False)


def _unit(rig: Rig, column: str) -> str:
    gauge = rig.instruments.get(column)
    return gauge.unit.symbol if gauge and gauge.unit else COLUMNS[column].example


def _header(rig: Rig, column: str) -> str:
    """Return a column's header.

    A formula's raw input has its unit in the header: that of its instrument, if the rig describes one.
    """
    gauge = rig.instruments.get(column)
    unit = gauge.unit.symbol if gauge and gauge.unit and column not in COLUMNS else ""
    return f"{column} in {unit}" if unit else column


def _plan(rig: Rig) -> Iterator[Planned]:
    """Plan each pump alone, then pairs in parallel and in series, as far as the piping allows them."""
    pumps = list(rig.pumps.values())[:_MOST_PUMPS]
    singles = list(_possible(rig, "single", [(pump,) for pump in pumps]))
    yield from singles or [Planned("single", {pump.name: _speed(pump) for pump in pumps[:1]}, None)]
    pairs = [pair for pair in combinations(pumps, 2) if pair[0].speed_unit == pair[1].speed_unit]
    yield from islice(_possible(rig, "parallel", pairs), _MOST_PAIRS)
    yield from islice(_possible(rig, "series", pairs), _MOST_PAIRS)


def _possible(rig: Rig, arrangement: Arrangement, groups: Sequence[tuple[Pump, ...]]) -> Iterator[Planned]:
    for group in groups:
        speeds = {pump.name: _speed(pump) for pump in group}
        if not is_manageable(rig):
            yield Planned(arrangement, speeds, None)
        elif ways := ways_to(Goal(arrangement), Circuit(piping_of(rig), tuple(speeds), frozenset())).options:
            yield Planned(
                arrangement, speeds, [name for name in rig.valves if name in ways[0]] if rig.valves else None
            )


def _speed(pump: Pump) -> str:
    if not pump.speeds:
        return "?"
    return f"{max(pump.speeds):g}" + ("" if pump.speed_unit == "1/min" else f" {pump.speed_unit}")
