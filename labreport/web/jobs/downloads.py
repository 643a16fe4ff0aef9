"""The draft as files: the protocol with all that it names, the report, the blank sheets and the export."""

import io
import json
import posixpath
import re
import zipfile
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict
from urllib.parse import quote

from labreport.evaluation.results.run import Results
from labreport.i18n.wording import Wording
from labreport.protocol import ProtocolError, load_files
from labreport.web.draft.form import Path
from labreport.web.draft.from_form import without_unnamed, written
from labreport.web.draft.source import DraftSource
from labreport.web.jobs.lenient import load_leniently, marked
from labreport.web.jobs.marks import worded_notice
from labreport.web.jobs.messages import Download
from labreport.web.jobs.served_plan import shown_results
from labreport.web.reply import Reply, as_json
from labreport.writers import pdf_bytes

_MOST_NOTICES = 8
_LONGEST_NOTICE = 300
_LONGEST_NAME = 60

Writer = Callable[[Results], tuple[bytes, Sequence[str]]]  # returns a file and its notices


def protocol(request: Download) -> Reply:
    """Give the draft back whatever its mistakes, so that nothing typed is lost."""
    files, main = _files(request), request.draft.main
    if len(files) == 1:
        return _attachment(files[main], f"{_name(request)}.yaml", "application/yaml")
    # A rig file may lie above the protocol, which then goes as many folders down.
    depth = max(posixpath.normpath(path).split("/").count("..") for path in files)
    home = [_stem(main)] * depth
    placed = {posixpath.normpath("/".join([*home, path])).lstrip("/"): data for path, data in files.items()}
    return _attachment(_zipped(placed), f"{_name(request)}.zip", "application/zip")


def report(request: Download) -> Reply:
    return _built(request, pdf_bytes, f"{_name(request)}.pdf", "application/pdf")


def sheets(request: Download) -> Reply:
    from labreport.writers.report import sheets_pdf

    name = Wording(request.language)("web.download.sheets_file", name=_name(request))
    return _built(_for_sheets(request), sheets_pdf, f"{name}.pdf", "application/pdf")


def _for_sheets(request: Download) -> Download:
    """Return the request without the mistaken fields, if the blank sheets depend on none of them."""
    draft = request.draft
    source = DraftSource(draft.sources(), draft.main)
    loaded = load_leniently(source, draft.opened, draft.form, Wording(request.language), request.exercise)
    paths = [path for mark in loaded.marks for path in mark.paths]
    if not loaded.protocol or loaded.unusable or any(map(_shapes_the_sheets, paths)):
        return request
    return request.model_copy(update={"draft": draft.model_copy(update={"form": loaded.form})})


def _shapes_the_sheets(path: Path) -> bool:
    """Tell whether a field says what to set or what to read: the pumps, the valves and the formulas."""
    return not {"pumps", "valves", "formulas", "constants"}.isdisjoint(path)


def export(request: Download) -> Reply:
    from labreport.writers.export import exported

    name = Wording(request.language)("web.download.export_file", name=_name(request))
    return _built(request, lambda results: (_zipped(exported(results)), ()), f"{name}.zip", "application/zip")


def _built(request: Download, write: Writer, name: str, kind: str) -> Reply:
    draft = request.draft
    files = _files(request)
    try:
        data, notices = write(shown_results(load_files(files, draft.main), request.served))
    except ProtocolError as error:
        if error.errors[0].location.file not in files:
            raise
        return _mistakes(error, files, request)
    worded = (
        worded_notice(notice, draft.form, Wording(request.language)) for notice in notices[:_MOST_NOTICES]
    )
    shown = json.dumps([notice[:_LONGEST_NOTICE] for notice in worded])
    return _attachment(data, name, kind, {"X-Notices": shown})


def _files(request: Download) -> dict[str, bytes]:
    draft = request.draft
    source = DraftSource(draft.sources(), draft.main)
    return without_unnamed(written(source, draft.opened, draft.form, request.exercise), source)


def _mistakes(error: ProtocolError, files: Mapping[str, bytes], request: Download) -> Reply:
    """Find the mistakes again, in the page's language and not the report's."""
    from labreport.web.jobs.preview import text_marks

    draft, words = request.draft, Wording(request.language)
    source = DraftSource(draft.sources(), draft.main)
    loaded = load_leniently(source, draft.opened, draft.form, words, request.exercise)
    found = [*loaded.marks, *text_marks(loaded, request)]
    found = found or marked(error, DraftSource(files, draft.main), draft.form, words)
    marks = [asdict(mark) for mark in found]
    return as_json({"error": "mistakes", "messages": [words("web.declined.mistakes")], "marks": marks}, 422)


def _zipped(files: Mapping[str, bytes]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, data in files.items():
            member = zipfile.ZipInfo(name)
            member.external_attr = 0o644 << 16
            archive.writestr(member, data, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def _name(request: Download) -> str:
    """Return the group's name, or else the authors' or the protocol's, as the stem of a file's name."""
    fields = request.draft.form.fields
    group = Wording(request.language).group(fields.get("report.group", "").strip())
    names = ("-".join(re.findall(r"[^\W_]+", text)) for text in (group, fields.get("report.authors", "")))
    return next(filter(None, names), _stem(request.draft.main))[:_LONGEST_NAME]


def _stem(path: str) -> str:
    return posixpath.splitext(posixpath.basename(path))[0].strip(".") or "protocol"


def _attachment(data: bytes, name: str, kind: str, headers: Mapping[str, str] | None = None) -> Reply:
    disposition = f"attachment; filename*=UTF-8''{quote(name, safe='', errors='replace')}"
    return Reply(data, kind=kind, headers={"Content-Disposition": disposition, **(headers or {})})
