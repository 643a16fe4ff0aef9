"""Makes a draft of a protocol's files."""

import hashlib
from collections.abc import Mapping

from labreport.core.units import UNITS
from labreport.i18n.numbers import THIN_SPACE, plain
from labreport.i18n.wording import Wording
from labreport.protocol import ProtocolError, load_files
from labreport.protocol.input_error import InputError
from labreport.protocol.model import Pump
from labreport.protocol.values.measures import COLUMNS
from labreport.web import limits
from labreport.web.draft import tables
from labreport.web.draft.form import Form
from labreport.web.draft.source import Source
from labreport.web.draft.to_form import new_column, read_form, usual_columns
from labreport.web.jobs import uploads
from labreport.web.jobs.lenient import marked
from labreport.web.jobs.messages import Upload, encoded
from labreport.web.reply import Reply, RequestError, as_json

_OFFERED = (
    "flow", "volume", "time", "dp", "head", "p_in", "vacuum", "p_out", "speed", "torque", "shaft_power",
    "electrical_power", "temperature",
)  # fmt: skip
_IMAGES = (".png", ".jpg", ".jpeg", ".gif", ".webp", ".bmp", ".tif", ".tiff", ".svg")
_NOT_MENDABLE = ("missing_file", "repeated_key", "repeated_id", "unknown_key", "misplaced_key", "no_space")


def upload(request: Upload) -> Reply:
    return as_json(opened(*uploads.unpacked(request.files, request.language), request.language))


def opened(files: Mapping[str, bytes], main: str, language: str) -> dict[str, object]:
    """Return a new draft. Raises `ProtocolError` for mistakes that cannot be mended in the forms."""
    try:
        files, error = {file.path: file.data for file in load_files(files, main, language).files}, None
    except ProtocolError as refused:
        error = refused
    try:
        source = Source(files, main)
    except InputError as refusal:
        raise error or ProtocolError([refusal.worded(Wording(language))]) from None
    images = [path for path in files if path.lower().endswith(_IMAGES)]
    _check_size(source, images)
    form = read_form(source)
    if error:
        _check_mendable(error, source, form, Wording(language))
    return {
        "format": 1,
        "main": main,
        "files": {path: encoded(data) for path, data in files.items()},
        "images": images,
        "digest": hashlib.sha256(b"\0".join(files.values())).hexdigest(),
        "opened": form.model_dump(),
        "facts": _facts(source, form),
    }


def _check_size(source: Source, images: list[str]) -> None:
    sizes = {path: len(data) for path, data in source.files.items()}
    if len(sizes) > limits.FILES or sum(sizes.values()) > limits.FILES_BYTES:
        raise uploads.too_many_files()
    if sum(size for path, size in sizes.items() if path not in images) > limits.TEXT_AND_TABLE_BYTES:
        raise RequestError(413, "tables", megabytes=limits.TEXT_AND_TABLE_BYTES // limits.MEGABYTE)
    if len(source.runs) > limits.RUNS or len(source.rig.pumps) > limits.PUMPS:
        raise RequestError(413, "runs", runs=limits.RUNS, pumps=limits.PUMPS)


def _check_mendable(error: ProtocolError, source: Source, form: Form, words: Wording) -> None:
    """A mistake is mendable where the forms show the very text that is wrong, or the gap."""
    problems = []
    for problem, mark in zip(error.errors, marked(error, source, form, words), strict=True):
        path = mark.paths[0] if mark.paths else ()
        hidden = len(path) < 2 or "hidden" in path or (path[0] == "runs" and len(path) < 3)
        locked = (
            path[2:3] in (("readings",), ("points",))
            and getattr(form.runs[int(path[1])], str(path[2])).locked
        )
        unknown = problem.reason.startswith("unknown_") and len(path) == 3
        if problem.reason != "no_measurements" and (
            hidden or locked or unknown or problem.reason in _NOT_MENDABLE
        ):
            problems.append(problem)
    if problems:
        raise ProtocolError(problems)


def _facts(source: Source, form: Form) -> dict[str, object]:
    """What the page needs to know and cannot change."""
    usual, language = usual_columns(form.runs, source), form.fields["language"]
    bare = {name: source.scope.unit_for(measure) for name, measure in COLUMNS.items()}
    return {
        "valves": source.rig.valves or sorted({valve for run in form.runs for valve in run.open or ()}),
        "piped": bool(source.rig.piping),
        "pumps": {name: _pump(pump, language) for name, pump in source.rig.pumps.items()},
        "rig_is_a_file": source.has_rig_file,
        "pumps_are_fixed": source.pumps_are_fixed,
        "units_are_fixed": source.units_are_fixed,
        "units": {name: unit.symbol for name, unit in bare.items() if unit},
        "unit_choices": {name: _unit_choices(name) for name in ("flow", "dp", "head")},
        "columns": {
            "readings": [column.model_dump() for column in usual],
            "points": [column.model_dump() for column in tables.essential(usual)],
            "offered": [new_column(name, source).model_dump() for name in _OFFERED],
        },
    }


def _pump(pump: Pump, language: str) -> dict[str, object]:
    unit = "" if pump.speed_unit == "1/min" else f" {pump.speed_unit}"
    stages = {speed: name for name, speed in pump.stages.items()}
    speeds = [
        {"text": plain(speed, language).replace(THIN_SPACE, "") + unit, "stage": stages.get(speed, "")}
        for speed in pump.speeds
    ]
    return {
        "about": " ".join(filter(None, (pump.make, pump.type))),
        "speeds": speeds,
        "unit": pump.speed_unit,
    }


def _unit_choices(name: str) -> list[str]:
    return [symbol for symbol, unit in UNITS.items() if unit.kind in COLUMNS[name].kinds and symbol != "in"]
