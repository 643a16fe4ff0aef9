"""Joins partners' files to a draft, and says what that changes."""

from dataclasses import asdict

from labreport.protocol.schema import definition
from labreport.web import limits
from labreport.web.draft import tree
from labreport.web.draft.form import Form
from labreport.web.draft.from_form import written
from labreport.web.draft.joining.forms import joined
from labreport.web.draft.joining.partner import Partner
from labreport.web.draft.joining.units import UnitWriter
from labreport.web.draft.source import DraftSource
from labreport.web.jobs import uploads
from labreport.web.jobs.messages import Join, Upload, encoded
from labreport.web.jobs.opening import read_draft
from labreport.web.reply import Reply, RequestError, as_json


def join(request: Join) -> Reply:
    """Answer with the joined form, the photos that it needs, and the preview of each file."""
    draft, language = request.draft, request.language
    files, form = draft.sources(), draft.form
    opened = DraftSource(files, draft.main)
    source = DraftSource(written(opened, draft.opened, form), draft.main)
    partners = {
        name: Partner(*read_draft(*uploads.unpacked(picked, language), language), source, opened)
        for name, picked in uploads.by_protocol(request.files).items()
    }
    ids = {run.id for partner in partners.values() for run in partner.form.runs}
    previews = []
    photos: dict[str, bytes] = {}
    for name, partner in partners.items():
        form, entries = joined(source, form, partner, name, request.choices, request.exercise, ids)
        previews.append({"name": name, "entries": [asdict(entry) for entry in entries]})
        photos |= partner.photos
    named = form.model_dump_json()
    _check_size(form, [*files.values(), *(data for name, data in photos.items() if name in named)])
    shown = {name: encoded(data) for name, data in photos.items()}
    return as_json({"form": form.model_dump(), "photos": shown, "files": previews})


def _check_size(form: Form, files: list[bytes]) -> None:
    if len(form.runs) > limits.RUNS or len(form.pumps) > limits.PUMPS:
        raise RequestError(413, "runs", runs=limits.RUNS, pumps=limits.PUMPS)
    if len(files) > limits.FILES or sum(map(len, files)) > limits.FILES_BYTES:
        raise uploads.too_many_files()


def measurements(request: Upload) -> Reply:
    """Answer the page of 1.1.0 with a file's measurements, each number with its unit, and its formulas."""
    source, form = read_draft(*uploads.unpacked(request.files, request.language), request.language)
    if any(run.readings.locked or run.points.locked for run in form.runs):
        raise RequestError(413, "locked")
    units = UnitWriter(source.scope, None)
    runs = [units.run(run) for run in form.runs if run.readings.filled() or run.points.filled() or run.more]
    for run in runs:
        run.origin = None
        run.more.pop("claimed", None)
    rig = tree.read_keys(source.rig_keys, definition.RIG, source.scope)
    inherited = {key: rig[key] for key in ("constants", "formulas") if rig.get(key)}
    return as_json({"runs": [run.model_dump() for run in runs], "inherited": inherited})
