"""One group's work for the page: its own text, its curves and its report. This runs in a worker.

Text goes to the page as a tree of `[tag, attributes, *children]`, with our tags alone and the authors' words
as strings. Every picture is the source of an `<img>`, in which nothing runs.
"""

from collections.abc import Sequence
from typing import Any

from labreport.charts import describe
from labreport.charts.chart import Chart
from labreport.charts.own_diagrams import own_charts
from labreport.charts.render import to_svg
from labreport.charts.vector.mathtext import draw
from labreport.core.mathtext.plain import plain_formula
from labreport.evaluation.exercise.withholding import for_student
from labreport.evaluation.placeholders import Placeholders
from labreport.evaluation.results.run import Results
from labreport.i18n.wording import Wording
from labreport.protocol import limits
from labreport.protocol.loading import load_from
from labreport.protocol.model import Prose
from labreport.report import blocks
from labreport.report.context import Context
from labreport.report.markup import Break, Link, Math, Reference, Span, Styled, plain, spans
from labreport.report.prose.converting import BlockConverter
from labreport.review.lookup import Candidate, HandInFolder
from labreport.review.marking import Marking
from labreport.review.model import StudentGroup
from labreport.review.plan import Plan, judge
from labreport.review.sheets import marked_sheet
from labreport.writers import pdf_bytes
from labreport.writers.html.environment import data_url
from labreport.writers.html.images import IMAGES
from labreport.writers.pdf import to_pdf

Node = str | list[Any]

_TAGS = {"italic": "em", "bold": "strong", "subscript": "sub", "code": "code", "small": "small"}


def group_work(candidate: Candidate, plan: Plan | None, charts: Sequence[Chart]) -> dict[str, Any]:
    """Return the sections of the authors' text, each task's answer and working, and the diagrams."""
    report = Context(_results(candidate, plan))
    placeholders = Placeholders(report.results, report.show)

    def nodes(prose: Prose | None) -> list[Node]:
        return _prose(report, placeholders, prose) if prose else []

    protocol = report.protocol
    of_the_plan = {prose.markdown.strip() for prose in plan.protocol.text.values()} if plan else set()
    return {
        "sections": [
            {
                "key": key,
                "title": _section_title(report, key),
                "text": nodes(prose),
                "is_own": prose.markdown.strip() not in of_the_plan,
            }
            for key, prose in protocol.text.items()
        ],
        "answers": [
            {"id": id, "text": nodes(answer.prose), "working": nodes(answer.working)}
            for id, answer in protocol.answers.items()
        ],
        "charts": [
            {"caption": chart.caption, "description": describe(chart), "svg": to_svg(chart)}
            for chart in (*charts, *own_charts(report.results, report.show))
        ],
    }


def report_pdf(candidate: Candidate, plan: Plan | None, engine: str | None) -> bytes:
    """Return the report of a group that handed in no PDF, as its authors would have got it."""
    return pdf_bytes(for_student(_results(candidate, plan)), engine=engine)[0]


def feedback_pdf(marking: Marking, group: StudentGroup, engine: str | None) -> bytes:
    return to_pdf(marked_sheet(marking, group), engine=engine)[0]


def _results(candidate: Candidate, plan: Plan | None) -> Results:
    folder = HandInFolder(candidate)
    rig = plan.protocol.rig if plan else None
    protocol = load_from(folder, candidate.file.path.name, folder.read_main("en"), None, rig)
    return judge(protocol, plan).results


def _section_title(report: Context, key: str) -> str:
    names = (f"closing.{key}_alone", f"closing.{key}", f"{key}.title")
    usual = next((report.words(name) for name in names if name in report.words), key)
    return report.protocol.report.titles.get(key, usual)


def _prose(report: Context, placeholders: Placeholders, prose: Prose) -> list[Node]:
    """Return Markdown as nodes. A text with a mistake is shown as it was typed, with its photos."""
    converter = BlockConverter(report, placeholders, "text", prose)
    found, _ = converter.blocks(limits.PROSE_PARTS)
    if converter.problems:
        photos = [block for block in found if isinstance(block, blocks.Figure)]
        found = [blocks.Note(prose.markdown, "remark"), *photos]
    return [_block(block, report.words) for block in found]


def _block(block: blocks.Block, words: Wording) -> Node:
    def inner(parts: Sequence[blocks.Block]) -> list[Node]:
        return [_block(part, words) for part in parts]

    def row(tag: str, cells: Sequence[str]) -> Node:
        return ["tr", {}, *([tag, {}, *_inline(cell, words)] for cell in cells)]

    match block:
        case blocks.Paragraph():
            return ["p", {"class": "strong" if block.strong else None}, *_inline(block.text, words)]
        case blocks.Note():
            return ["pre", {"class": block.style}, plain(block.text)]
        case blocks.Formula():
            return ["p", {"class": "equation"}, *map(_formula, block.parts)]
        case blocks.Listing():
            items: list[Node] = [["li", {}, *inner(item)] for item in block.items]
            return ["ul" if block.start is None else "ol", {"start": block.start}, *items]
        case blocks.Group():
            return ["blockquote", {}, *inner(block.blocks)]
        case blocks.Table():
            caption: Node = ["caption", {}, *_inline(block.caption, words)]
            return ["table", {}, caption, row("th", block.headers), *(row("td", one) for one in block.rows)]
        case blocks.Figure():
            photo = ["img", {"class": "photo", "src": data_url(block.draw()), "alt": ""}]
            return ["figure", {}, photo, ["figcaption", {}, *_inline(block.caption, words)]]
    return ["hr", {}]


def _inline(text: str, words: Wording) -> list[Node]:
    return [_span(span, words) for span in spans(text)]


def _span(span: Span, words: Wording) -> Node:
    match span:
        case Styled():
            return [_TAGS[span.kind], {}, *_inline(span.text, words)]
        case Break():
            return ["br", {}]
        case Math():
            return _formula(span.source)
        case Link():
            address = "" if plain(span.text) == span.url else f" <{span.url}>"
            return ["span", {}, *_inline(span.text, words), address]
        case Reference() if span.target == "source":
            return span.text
        case Reference():  # only the whole report has the numbers
            return words(f"report.label.{span.target}", number=f"‹{span.key}›")
    return span


def _formula(source: str) -> Node:
    if not source:
        return ""
    images = IMAGES.get()
    drawn = draw(source, images.formula_outline)
    picture = {"src": images.url_of(drawn.scene), "alt": plain_formula(source), "data-depth": drawn.depth}
    return ["img", {"class": "math", **picture}]
