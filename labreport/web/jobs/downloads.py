"""The draft as files: the protocol with all that it names, and the report."""

import io
import json
import posixpath
import zipfile
from collections.abc import Mapping
from dataclasses import asdict
from urllib.parse import quote

from labreport.evaluation import evaluate
from labreport.i18n.wording import Wording
from labreport.protocol import ProtocolError, load_files
from labreport.report import pdf_bytes
from labreport.web.draft.from_form import written
from labreport.web.draft.source import Source
from labreport.web.jobs.lenient import marked
from labreport.web.jobs.messages import Download, Draft
from labreport.web.reply import Reply, as_json

_MOST_NOTICES = 8
_LONGEST_NOTICE = 300


def protocol(request: Download) -> Reply:
    """Give the draft back whatever its mistakes, so that nothing typed is lost."""
    files, main = _files(request.draft), request.draft.main
    if len(files) == 1:
        return _attachment(files[main], posixpath.basename(main), "application/yaml")
    return _attachment(_zipped(files, main), f"{_stem(main)}.zip", "application/zip")


def report(request: Download) -> Reply:
    draft = request.draft
    files = _files(draft)
    try:
        data, notices = pdf_bytes(evaluate(load_files(files, draft.main)))
    except ProtocolError as error:
        if error.errors[0].location.file not in files:
            raise
        return _mistakes(error, files, draft, Wording(request.language))
    shown = json.dumps([notice[:_LONGEST_NOTICE] for notice in notices[:_MOST_NOTICES]])
    return _attachment(data, f"{_stem(draft.main)}.pdf", "application/pdf", {"X-Notices": shown})


def _files(draft: Draft) -> dict[str, bytes]:
    return written(Source(draft.sources(), draft.main), draft.opened, draft.form)


def _mistakes(error: ProtocolError, files: Mapping[str, bytes], draft: Draft, words: Wording) -> Reply:
    """The loader's errors are told in the page's language; those of the text stay in the report's."""
    try:
        load_files(files, draft.main, words.language)
    except ProtocolError as retold:
        error = retold
    found = [asdict(mark) for mark in marked(error, Source(files, draft.main), draft.form, words)]
    return as_json({"error": "mistakes", "messages": [words("web.declined.mistakes")], "marks": found}, 422)


def _zipped(files: Mapping[str, bytes], main: str) -> bytes:
    """A rig file may lie above the protocol, which then goes as many folders down."""
    depth = max(posixpath.normpath(path).split("/").count("..") for path in files)
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for path, data in files.items():
            name = posixpath.normpath("/".join([*[_stem(main)] * depth, path])).lstrip("/")
            member = zipfile.ZipInfo(name)
            member.external_attr = 0o644 << 16
            archive.writestr(member, data, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def _stem(path: str) -> str:
    return posixpath.splitext(posixpath.basename(path))[0].strip(".") or "protocol"


def _attachment(data: bytes, name: str, kind: str, headers: Mapping[str, str] | None = None) -> Reply:
    disposition = f"attachment; filename*=UTF-8''{quote(name, safe='', errors='replace')}"
    return Reply(data, kind=kind, headers={"Content-Disposition": disposition, **(headers or {})})
