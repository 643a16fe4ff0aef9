"""A finding's advice is for the author: no report prints it, and the lab page words it without YAML."""

import re

import pytest

import labreport
from labreport.core.errors import Location
from labreport.core.findings import FOR_THE_AUTHOR, PLACE, Finding
from labreport.i18n.wording import PLACEHOLDER, Wording
from labreport.web.draft.form import Form, Run
from labreport.web.jobs.marks import of_finding
from tests.i18n.completeness import wording_of
from tests.released.driving import MISTAKES, command
from tests.support import pdf_text

# A name with an underscore, a dotted path, a name between backticks, or a line of YAML.
YAML = re.compile(r"\b[a-z]+_[a-z_]+\b|\b[a-z]{3,}\.[a-z]{3,}\b|`|\n *[a-z]+:")
QUOTED_WORD = re.compile(r"[“„«\"][a-z_]+[”“»\":]")
FINDINGS = re.compile(r"(findings|pump_findings|notes|valves)\.|\w+\.(finding|implausible)\.|recipes\.offer$")
LANGUAGES = ("de", "en", "es")


def sentences(language, advice):
    """Return the wording of findings, either the advice or what was seen."""
    return {
        key: PLACEHOLDER.sub("1", text)
        for key, text in wording_of(language).items()
        if FINDINGS.match(key) and bool(re.search("remedy|offer", key)) == advice
    }


def on_the_page(finding, language):
    return of_finding(finding, None, Form(runs=[Run(id="0")]), Wording(language))


def advised(remedy):
    return Finding("outlier", "Seen.", Location("protocol.yaml"), remedy=remedy)


@pytest.mark.parametrize("language", LANGUAGES)
def test_what_was_seen_names_no_key(language):
    seen = sentences(language, advice=False)
    assert len(seen) > 100
    assert [key for key, text in seen.items() if YAML.search(text) or QUOTED_WORD.search(text)] == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_advice_marks_each_key_and_the_page_has_a_label_for_it(language):
    for key, text in sentences(language, advice=True).items():
        assert PLACE.findall(text) == PLACE.findall(Wording("en").pattern(key)), key
        message = on_the_page(advised(text), language).message
        assert not YAML.search(message) and not QUOTED_WORD.search(message), key


def test_the_page_links_to_the_place_and_drops_lines_of_yaml():
    mark = on_the_page(advised("Give `test.barometer`.\ntest:\n  barometer: 965 hPa"), "en")
    assert mark.message == "Seen. Give “Barometer reading”."
    assert mark.targets == (("more", "test", "barometer"),)


def test_the_author_gets_all_and_the_grader_what_was_seen(tmp_path):
    def plain(text):
        return "".join(text.split()).replace("\u2060", "")

    findings = labreport.evaluate(labreport.load(MISTAKES, language="en")).findings
    command("build", MISTAKES, "--lang", "en", "-o", tmp_path / "report.pdf")
    printed = plain(pdf_text((tmp_path / "report.pdf").read_bytes()))
    checked = plain(command("check", MISTAKES, "--lang", "en").out)
    assert {finding.code for finding in findings} & set(FOR_THE_AUTHOR)
    assert any(PLACE.search(finding.remedy) for finding in findings)
    for finding in findings:
        assert plain(finding.message) in checked
        assert (plain(finding.text)[:40] in printed) == (finding.code not in FOR_THE_AUTHOR), finding.code
        assert not finding.remedy or plain(finding.remedy) not in printed
        assert not YAML.search(on_the_page(finding, "en").message), finding.code
