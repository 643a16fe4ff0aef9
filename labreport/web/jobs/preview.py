"""The report as one HTML file, for the frame beside the authors' text, and the mistakes in that text."""

from dataclasses import asdict

from labreport.i18n.wording import Wording
from labreport.protocol import ProtocolError, load_files
from labreport.report.context import Context
from labreport.report.document import compose
from labreport.web.draft.source import DraftSource
from labreport.web.jobs.lenient import Loaded, load_leniently, marked
from labreport.web.jobs.marks import Mark
from labreport.web.jobs.messages import Download
from labreport.web.jobs.served_plan import shown_results
from labreport.web.reply import Reply, as_json
from labreport.writers.web_page import to_standalone_html


def answer(request: Download) -> Reply:
    """Return the report as HTML, or the marks of what prevents it.

    The report is in its own language, and the marks are in the page's.
    """
    draft, words = request.draft, Wording(request.language)
    source = DraftSource(draft.sources(), draft.main)
    loaded = load_leniently(source, draft.opened, draft.form, words, request.exercise)
    if not loaded.protocol:
        return as_json({"html": None, "marks": []})
    is_same = draft.form.fields.get("language") == words.language
    protocol = loaded.protocol if is_same else load_files(loaded.files, draft.main)
    report = Context(shown_results(protocol, request.served))
    html = to_standalone_html(compose(report, strict=False))
    marks = text_marks(loaded, request) if report.text_problems else []
    return as_json({"html": html, "marks": [asdict(mark) for mark in marks]})


def text_marks(loaded: Loaded, request: Download) -> list[Mark]:
    """Return the mistakes in formulas, references and citations, which only composing the report finds."""
    try:
        if loaded.protocol and loaded.protocol.text:
            compose(Context(shown_results(loaded.protocol, request.served)))
    except ProtocolError as error:
        source = DraftSource(loaded.files, request.draft.main)
        return marked(error, source, loaded.form, Wording(request.language))
    return []
