"""A school's changed copy of the templates of a release."""

import zipfile

import pytest

from labreport.core.resources import TEMPLATES
from labreport.i18n.wording import Wording
from labreport.report.blank_sheets import blank_sheets
from labreport.report.context import Context
from labreport.writers import overrides
from labreport.writers.html.page import to_html
from tests.released.driving import SAMPLES
from tests.report import campaigns
from tests.report.campaigns import html_of, results_of, text_of
from tests.report.test_sentences import TWO_GAUGES

RELEASED = zipfile.ZipFile(TEMPLATES / "1.0.0.zip")
RELEASED_1_1 = zipfile.ZipFile(SAMPLES / "templates-1.1.zip")
PAGES = [name for name in RELEASED.namelist() if name.endswith(".html")]
PROTOCOL = """
report: {authors: [Ann], declaration: true, include: everything}
sources: [A book]
measurements:
- {readings: {flow: [0, 1, 2, 3, 4], dp: [4, 3.8, 3, 2, 0.2]}, exclude: {2: air}, remarks: loud}
units: {flow: l/s, dp: bar}
text: {discussion: "See [@1] and {{ table.key-results }}.\\n\\n1. one\\n\\n> quoted"}
"""


def copy(folder, changed, release=RELEASED):
    release.extractall(folder)
    for name in changed:
        (folder / name).write_bytes(release.read(name).rstrip() + b"{# ours #}\n")
    return folder


def words(html):
    """The sheet of 1.0.0 has its own frame: no colon after a setting, and a key below each schematic."""
    key = " Thick line: fluid flows. Filled triangle: pump running."
    return text_of(html).replace("Circuit:", "Circuit").replace(key, "")


@pytest.mark.parametrize(
    "changed",
    [PAGES, ["blocks.html"], ["section.html", "body.html"], ["report.html"], [p for p in PAGES if "/" in p]],
    ids=["all", "blocks", "section", "report", "sections"],
)
def test_changed_files_print_the_same_words_beside_ours(tmp_path, changed):
    results = results_of(PROTOCOL)
    assert words(html_of(results, copy(tmp_path, changed))[0]) == words(html_of(results)[0])


def test_changed_blank_sheets_are_printed(tmp_path):
    document = blank_sheets(Context(results_of(campaigns.THREE_PUMPS)))
    as_typed = text_of(to_html(document)).replace("Group 1.10", "1.10")  # 1.0.0 puts no word before it.
    assert text_of(to_html(document, copy(tmp_path, PAGES))) == as_typed


def test_a_table_that_a_template_adds_moves_the_later_numbers(tmp_path):
    (tmp_path / "sections").mkdir()
    (tmp_path / "sections/summary.html").write_text(
        '{% extends "section.html" %}{% block text %}{{ ref("table", "ours") }} is '
        '{{ outline.add("table", "ours", "Our table").label }}.{% endblock %}'
    )
    text = text_of(html_of(results_of(PROTOCOL), tmp_path)[0])
    assert [part for part in ("Table 1 is Table 1.", "and Table 2.", "1 Our table") if part not in text] == []


def test_changed_files_of_1_1_print_the_same_words(tmp_path):
    results, pages = results_of(PROTOCOL), [n for n in RELEASED_1_1.namelist() if n.endswith(".html")]
    assert words(html_of(results, copy(tmp_path, pages, RELEASED_1_1))[0]) == words(html_of(results)[0])


@pytest.mark.parametrize("release", [RELEASED, RELEASED_1_1], ids=["1.0", "1.1"])
def test_an_unchanged_copy_replaces_nothing(tmp_path, release):
    copy(tmp_path, [], release)
    assert [name for name in release.namelist() if overrides.own_file(tmp_path, name)] == []
    assert overrides.wording_of("de", tmp_path) == (Wording("de"), [])


@pytest.mark.parametrize("name", ["pipes", "pipework"])
def test_a_renamed_file_and_its_keys_work_under_both_names(tmp_path, name):
    (tmp_path / "wording/en").mkdir(parents=True)
    (tmp_path / f"wording/en/{name}.yaml").write_text("title: Our pipes")
    words, notices = overrides.wording_of("en", tmp_path)
    assert (words("pipes.title"), words("pipework.title"), notices) == ("Our pipes", "Our pipes", [])


@pytest.mark.parametrize("release", [RELEASED, RELEASED_1_1], ids=["1.0", "1.1"])
def test_only_changed_sentences_count_and_an_outdated_one_falls_back(tmp_path, monkeypatch, release):
    file = copy(tmp_path, [], release) / "wording/en/report.yaml"
    text = (
        file.read_text(encoding="utf-8").replace("Contents", "Overview").replace("Page {page}", "p. {page}")
    )
    file.write_text(text.replace("appendix: Appendix\n", "appendix: Annex\n"), encoding="utf-8")
    today = overrides.entries("en", "report") | {"report.page": "{page}"}
    del today["report.appendix"]
    monkeypatch.setattr(overrides, "entries", lambda language, area: today)
    words, notices = overrides.wording_of("en", tmp_path)
    assert words.overrides == {"report.contents": "Overview"}
    assert [("“appendix”" in notice, "“page”" in notice) for notice in notices] == [(1, 0), (0, 1)]


def test_a_school_s_list_of_findings_is_as_long_as_the_sentence_above_it_says(tmp_path):
    results = results_of(TWO_GAUGES)
    text = text_of(html_of(results, copy(tmp_path, ["sections/findings.html"]))[0])
    assert "gives one note" in text
    assert text.count(results.findings[0].text[:40]) == 1
