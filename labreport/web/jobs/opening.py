"""Makes a draft of a protocol's files."""

import hashlib
from collections.abc import Iterator, Mapping
from typing import Any

from labreport.core.errors import Problem
from labreport.i18n.wording import Wording
from labreport.protocol import ProtocolError, load_files
from labreport.protocol.input_error import InputError
from labreport.protocol.schema import definition
from labreport.protocol.yaml import Scalar
from labreport.protocol.yaml.writer import inline, value_of
from labreport.web import limits
from labreport.web.draft import tree
from labreport.web.draft.facts import facts_of
from labreport.web.draft.form import Form, Path, value_at
from labreport.web.draft.source import IMAGES, DraftSource, child
from labreport.web.draft.to_form import read_form, text_file
from labreport.web.jobs import uploads
from labreport.web.jobs.lenient import marked
from labreport.web.jobs.messages import Download, Upload, encoded
from labreport.web.reply import Reply, RequestError, as_json

# With one of these the forms would show less than the text holds.
_NOT_MENDABLE = ("repeated_key", "repeated_id", "no_space", "unknown_pump", "bad_pump")
_KEY_ERRORS = ("unknown_key", "misplaced_key")


def upload(request: Upload) -> Reply:
    return as_json(opened(*uploads.unpacked(request.files, request.language), request.language))


def upgrade(request: Download) -> Reply:
    """Give a draft of 1.0.0 the keys that its form lacks. All that was typed stays."""
    draft = request.draft
    source = DraftSource(draft.sources(), draft.main)
    fresh, form = read_form(source), draft.form
    form.fields, form.more = fresh.fields | form.fields, fresh.more
    pumps = {pump.key: pump.more for pump in fresh.pumps}
    for pump in form.pumps:
        pump.more = pumps.get(pump.key, {})
    for run in form.runs:
        if run.origin is not None and run.origin < len(fresh.runs):
            known = fresh.runs[run.origin]
            run.more = {key: value for key, value in known.more.items() if key not in run.dropped}
            run.readings.kept, run.points.kept = known.readings.kept, known.points.kept
    return as_json({"base": _described(source, fresh), "form": form.model_dump()})


def opened(files: Mapping[str, bytes], main: str, language: str) -> dict[str, object]:
    """Return a new draft. Raises `ProtocolError` for mistakes that cannot be mended in the forms."""
    source, form = read_draft(files, main, language)
    return {
        "format": 1,
        "main": main,
        "files": {path: encoded(data) for path, data in source.files.items()},
        "images": _images(source),
        "digest": hashlib.sha256(b"\0".join(source.files.values())).hexdigest(),
        **_described(source, form),
    }


def read_draft(files: Mapping[str, bytes], main: str, language: str) -> tuple[DraftSource, Form]:
    try:
        files, error = {file.path: file.data for file in load_files(files, main, language).files}, None
    except ProtocolError as refused:
        error = refused
    try:
        source = DraftSource(files, main)
    except InputError as refusal:
        raise error or ProtocolError([refusal.to_problem(Wording(language))]) from None
    _check_size(source)
    form = read_form(source)
    if error:
        found = zip(error.errors, marked(error, source, form, Wording(language)), strict=True)
        paths = ((problem, mark.paths[0] if mark.paths else ()) for problem, mark in found)
        if problems := [problem for problem, path in paths if not _is_mendable(problem, path, main, form)]:
            raise ProtocolError(problems)
    return source, form


def _described(source: DraftSource, form: Form) -> dict[str, object]:
    """Return a protocol as the page's draft.

    `kept`, `text_files` and the rig file's `path` let the page write the protocol without a server.
    """
    rig = child(source.root, "rig")
    rig_file = None
    if isinstance(rig, Scalar):
        rig_file = {"path": rig.text, "keys": tree.read_keys(source.rig_keys, definition.RIG, source.scope)}
    shown = form.model_dump()
    nodes = ((place, source.node_at(place)) for place in _locked_tables(shown))
    return {
        "opened": shown,
        "facts": facts_of(source, form),
        "rig_file": rig_file,
        "kept": {place: inline(value_of(node)) for place, node in nodes if node},
        "text_files": {key: path for key in form.fields if (path := text_file(key, source))},
    }


def _locked_tables(shown: Any) -> Iterator[str]:
    if isinstance(shown, dict) and shown.get("locked") is True:
        yield shown["kept"]
    elif isinstance(shown, dict | list):
        for inner in shown.values() if isinstance(shown, dict) else shown:
            yield from _locked_tables(inner)


def _images(source: DraftSource) -> list[str]:
    return [path for path in source.files if path.lower().endswith(IMAGES)]


def _check_size(source: DraftSource) -> None:
    sizes, images = {path: len(data) for path, data in source.files.items()}, _images(source)
    if len(sizes) > limits.FILES or sum(sizes.values()) > limits.FILES_BYTES:
        raise uploads.too_many_files()
    if sum(size for path, size in sizes.items() if path not in images) > limits.TEXT_AND_TABLE_BYTES:
        raise RequestError(413, "tables", megabytes=limits.TEXT_AND_TABLE_BYTES // limits.MEGABYTE)
    if len(source.runs) > limits.RUNS or len(source.rig.pumps) > limits.PUMPS:
        raise RequestError(413, "runs", runs=limits.RUNS, pumps=limits.PUMPS)


def _is_mendable(problem: Problem, path: Path, main: str, form: Form) -> bool:
    """Tell whether a problem can be mended on the page.

    Whatever can be typed on the page is mendable there, so that a saved draft always opens again.
    """
    if problem.reason == "missing_file":
        in_text = path[:1] == ("fields",) and "![" in form.fields.get(str(path[1]), "")
        return in_text or path[:2] == ("more", "answers")
    if problem.reason in _NOT_MENDABLE or (not path and problem.location.file != main):
        return False
    if path[:2] == ("more", "exercise"):  # the tasks are the instructor's, and have no fields
        return False
    if path[:2] == ("more", "answers") and problem.reason in _KEY_ERRORS:
        return False
    if problem.reason in _KEY_ERRORS:
        # The page could only remove a misspelt `rig` or `readings`. Names of the user's own lie deeper.
        depth = len(path) - path.index("more") - 1 if "more" in path else 0
        return path[:1] == ("fields",) or depth > 1
    if path[:1] == ("runs",) and path[2:3] in (("readings",), ("points",)):
        return not value_at(form, path[:3]).locked
    return "hidden" not in path
