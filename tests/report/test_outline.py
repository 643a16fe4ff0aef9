"""The authors' outline and the short report."""

import random
import re
from dataclasses import replace

import pytest

from labreport import ProtocolError
from labreport.core.chapters import CHAPTERS
from labreport.i18n.wording import Wording
from labreport.report.blocks import Figure, Note, Section, Table, walk
from labreport.report.context import Context
from labreport.report.document import all_sections, compose, tables
from labreport.report.markup import ref
from labreport.report.references import fill_with_optional_refs, pruned, references_in, targets, with_texts
from labreport.writers.html.page import to_html
from tests.i18n.completeness import wording_of
from tests.report import campaigns
from tests.report.campaigns import results_of, text_of

PUMP = """
units: {flow: l/s, dp: bar}
sources: [A book]
measurements:
- readings: {flow: [0, 1, 2, 3, 4], dp: [4, 3.8, 3.2, 2.2, 0.8]}
"""
HOLE = re.compile(r"\?\?|\[\[|\(\s*\)|\( |\w [,.:;)](?!\d)|[,;:]\.|,,|\.\.(?!\.)")


def outlined(results, **keys):
    protocol = results.protocol
    return replace(results, protocol=replace(protocol, report=replace(protocol.report, **keys)))


def document_of(text, **options):
    return compose(Context(results_of(PUMP + text)), **options)


def headings(document):
    return [f"{part.entry.number} {part.title}" for part in document.sections if isinstance(part, Section)]


def texts_of(document):
    found = []
    with_texts(document.sections, lambda text: found.append(text) or text)
    return found


@pytest.mark.parametrize("name", campaigns.ALL)
def test_the_full_report_has_all_that_it_refers_to(name):
    sections = all_sections(Context(results_of(campaigns.ALL[name])))
    assert {found.anchor for found in references_in(sections)} - set(targets(sections)) == set()


@pytest.mark.parametrize("seed", range(24))
def test_a_random_outline_has_no_dangling_reference_and_no_hole(seed):
    chance = random.Random(seed)
    results = results_of(chance.choice(list(campaigns.ALL.values())), chance.choice(["de", "en"]))
    names = tuple(chance.sample(CHAPTERS, chance.randint(1, len(CHAPTERS))))
    document = compose(Context(outlined(results, sections=names, length=chance.choice(["full", "short"]))))
    assert {found.anchor for found in references_in(document.sections)} <= set(targets(document.sections))
    assert [text for text in texts_of(document) if HOLE.search(text)] == []
    printed = [part.key for part in document.sections if isinstance(part, Section) and part.key in names]
    assert printed == [name for name in names if name in printed]
    notes = " ".join(block.text for block in walk(document.sections) if isinstance(block, Note))
    assert all(found.text in notes for found in results.findings if found.severity != "note")


REFERENCES = {"table": ref("table", "a"), "formula": ref("formula", "a"), "flow": "3"}


@pytest.mark.parametrize(("pattern", "left"), [
    ("It is 3[[ ({table})]]. So.", "It is 3. So."),
    ("It is 3.[[ {table} has more.]] So.", "It is 3. So."),
    ("[[{table} has it[[ by {formula}]]. ]]So.", "So."),
    ("At approx. {flow} it stalls, see {table}.", ""),
])  # fmt: skip
def test_what_is_marked_goes_with_an_absent_target_or_else_the_whole_entry(pattern, left):
    text = fill_with_optional_refs(pattern, pattern, REFERENCES)
    assert pruned(text, set()) == left
    whole = re.sub(r"[][]", "", pattern).format(table="??", formula="??", flow=3)
    assert pruned(text, {"table-a", "formula-a"}) == whole


@pytest.mark.parametrize(("own", "left"), [
    ("At approx. {flow} it stalls ({table}).", "At approx. 3 it stalls."),
    ("At approx. {flow} it stalls[[, see {table}]].", "At approx. 3 it stalls."),
    ("At approx. {flow} it stalls, see {table}.", "It stalls at 3."),
])  # fmt: skip
def test_a_school_s_sentence_is_printed_whole_or_gives_way_to_ours(own, left):
    text = fill_with_optional_refs(own, "It stalls at {flow}[[ ({table})]].", REFERENCES)
    assert pruned(text, set()) == left
    assert pruned(text, {"table-a"}).startswith("At approx. 3 it stalls")


def test_a_school_s_wording_without_marks_leaves_no_hole(berlin):
    own = {key: re.sub(r"\[\[|\]\]", "", text) for key, text in wording_of("de").items()}
    results = outlined(berlin, sections=("summary", "evaluation", "calculations"))
    ours, theirs = (texts_of(compose(Context(results, Wording("de", each)))) for each in ({}, own))
    assert theirs == ours


@pytest.mark.parametrize("language", ["de", "en", "es"])
def test_shipped_wording_marks_each_reference_in_brackets(language):
    unmarked = re.compile(r"\((?:\{(?:tables?|figures?|formula|section)\}(?:, )?)+\)(?!\]\])")
    assert [key for key, text in wording_of(language).items() if unmarked.search(text)] == ["summary.see"]


def test_sections_are_chosen_ordered_and_titled():
    document = document_of("""
report:
  sections: [cover, introduction, safety, evaluation, discussion, conclusion, sheets, declaration]
  titles: {safety: Safety at the rig, evaluation: Results}
text: {introduction: Why., safety: Mind the shaft., discussion: So., conclusion: Thus., task: Unused.}
""")
    assert headings(document) == [
        "1 Introduction", "2 Safety at the rig", "3 Results", "4 Discussion", "5 Conclusion",
        "A1 Measurement sheets", "A2 Declaration",
    ]  # fmt: skip
    assert ["“task”" in notice for notice in document.notices] == [True]
    assert document.attachments


def test_what_the_authors_refer_to_is_printed():
    text = "text: {discussion: 'By {{ equation.head }} [@1] (see {{ section.theory }}), all is well.'}\n"
    document = document_of(text + "report: {sections: [discussion]}")
    assert headings(document) == ["1 Discussion and conclusion", "2 Sources"]
    assert "By Equation (1) [1], all is well." in text_of(to_html(document))


def test_a_sentence_that_needs_an_absent_section():
    text = "text: {discussion: 'As {{ section.uncertainty }} shows.'}\n"
    with pytest.raises(ProtocolError, match="does not print"):
        document_of(text + "report: {sections: [discussion]}")
    assert "” of the full report shows." in text_of(to_html(document_of(text, length="short")))


def test_the_short_example_keeps_diagrams_readings_findings_and_own_text(berlin):
    full, short = (compose(Context(berlin), length=length) for length in ("full", "short"))
    evaluation = next(section for section in full.body if section.key == "evaluation")
    keys = {block.key for block in walk(short.sections) if isinstance(block, Figure | Table)}
    assert {block.key for block in walk([evaluation]) if isinstance(block, Figure)} <= keys
    assert {"key-results", "pairs-6", "readings-6"} <= keys
    assert [part.key for part in short.body][:4] == ["summary", "evaluation", "findings", "discussion"]
    assert not short.notices


def test_every_table_is_exported_whatever_is_printed(berlin):
    assert list(tables(outlined(berlin, sections=("cover",), length="short"))) == list(tables(berlin))


@pytest.mark.parametrize("name", ["uncertainty", "theory", "sheets", "findings"])
def test_an_emptied_template_leaves_no_reference_to_its_section(tmp_path, name):
    (tmp_path / "sections").mkdir()
    (tmp_path / f"sections/{name}.html").write_text("")
    html = to_html(compose(Context(results_of(campaigns.THREE_PUMPS))), tmp_path)
    assert f"section-{name}" not in html
    assert "??" not in text_of(html)
    assert set(re.findall(r'href="#([^"]+)"', html)) <= set(re.findall(r' id="([^"]+)"', html))
