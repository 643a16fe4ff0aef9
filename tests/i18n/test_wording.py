import re

import pytest

from labreport.core.resources import TEMPLATES
from labreport.i18n.locale import FALLBACK, LANGUAGES
from labreport.i18n.wording import PLACEHOLDER, Wording, own_entries
from tests.i18n.completeness import faults, listed, missing, wording_of

TRANSLATIONS = [language for language in LANGUAGES if language != FALLBACK]
COMPLETE = {"de"}  # these languages leave no message to English
GERMAN = r"[äöüßÄÖÜ„]|\b(der|das|und|nicht|ist|mit|wird|oder|bei|von|Messung\w*|Pumpe\w*|Zeile|Datei)\b"
ENGLISH = r"\b(the|and|not|with|of|is|are|from|this|Pump|Measurement|Figure|Table)\b"
SPANISH = r"[áíóúñ]|\b(el|los|las|del|una|caudal|bomba)\b"
TELLTALE_WORDS = {"de": GERMAN, "en": ENGLISH, "es": SPANISH}


def test_every_folder_of_wording_has_its_locale():
    assert sorted(folder.name for folder in (TEMPLATES / "wording").glob("*/")) == list(LANGUAGES)


@pytest.mark.parametrize("language", TRANSLATIONS)
def test_a_language_lacks_nothing_that_is_printed(language):
    lacking = missing(wording_of(language), wording_of(FALLBACK), everything=language in COMPLETE)
    if lacking:
        pytest.fail(f"Translate these in templates/wording/{language}:\n{listed(lacking)}", pytrace=False)


@pytest.mark.parametrize("language", TRANSLATIONS)
def test_a_translation_keeps_placeholders_and_markup(language):
    if found := faults(wording_of(language), wording_of(FALLBACK)):
        pytest.fail(f"Mend these in templates/wording/{language}:\n{listed(found)}", pytrace=False)


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_word_of_another_language_is_left(language):
    if language not in TELLTALE_WORDS:
        foreign = TELLTALE_WORDS[FALLBACK]
    else:
        foreign = "|".join(words for other, words in TELLTALE_WORDS.items() if other != language)
    texts = {key: PLACEHOLDER.sub("", text) for key, text in wording_of(language).items()}
    assert {key: text for key, text in texts.items() if re.search(foreign, text)} == {}


def test_only_printed_entries_count_as_missing():
    english = {"task.title": "Task", "task.lead": "Find:", "web.save": "Save", "errors.fault.root": "is < 0"}
    own = {"task.title": "Objetivos", "task.lead": ""}
    assert list(missing(own, english)) == ["task.lead", "errors.fault.root"]
    assert "web.save" in missing(own, english, everything=True)


@pytest.mark.parametrize(
    ("text", "is_faulty"),
    [
        ("*k*~R~ vale {k}[[, con la {formula}]].", False),
        ("*k*~R~ vale {k} con la {formula}.", True),
        ("*k*~R~ vale {valor}[[, con la {formula}]].", True),
        ("*k*~R~ vale[[, con la {formula}]].", True),
        ("*k*~R vale {k}[[, con la {formula}]].", True),
        ("k~R~ vale {k}[[, con la {formula}]].", True),
        ("*k*~R~ vale {k}}[[, con la {formula}]].", True),
        ("*k*~R~ vale {k}[[, según la {formula}].", True),
    ],
)
def test_wrong_placeholders_and_markup_are_found(text, is_faulty):
    english = {"theory.law": "*k*~R~ is {k}[[, by {formula}]]."}
    assert bool(faults({"theory.law": text}, english)) == is_faulty


def test_an_entry_that_english_lacks_is_a_fault_unless_it_is_a_symbol():
    assert list(faults({"task.titel": "Objetivos", "columns.symbol.p_in": "*p*~e~"}, {})) == ["task.titel"]


def test_what_a_language_lacks_is_said_in_english():
    key = "errors.missing_file.fix"
    assert key not in own_entries("es", "errors")
    assert Wording("es").pattern(key) == Wording(FALLBACK).pattern(key)
