import re

import pytest

from labreport.core.resources import TEMPLATES
from labreport.i18n.wording import PLACEHOLDER, entries, own_entries

AREAS = sorted({path.stem for path in TEMPLATES.glob("wording/*/*.yaml")})
SELF_FILLING = {"V", "Δp", "pressure", "pressure_within"}
GERMAN = r"[äöüßÄÖÜ„]|\b(der|das|und|nicht|ist|mit|wird|oder|bei|von|Messung\w*|Pumpe\w*|Zeile|Datei)\b"
ENGLISH = r"\b(the|and|not|with|of|is|are|from|this|Pump|Measurement|Figure|Table)\b"


@pytest.mark.parametrize("area", AREAS)
def test_both_languages_have_every_entry_with_the_same_placeholders(area):
    german, english = own_entries("de", area), own_entries("en", area)
    assert german.keys() == english.keys()
    for key in german:
        used = [
            set(PLACEHOLDER.findall(texts[key])) - SELF_FILLING - {"count"} for texts in (german, english)
        ]
        assert used[0] == used[1], key


@pytest.mark.parametrize(("language", "foreign"), [("en", GERMAN), ("de", ENGLISH)])
@pytest.mark.parametrize("area", AREAS)
def test_no_word_of_the_other_language_is_left(area, language, foreign):
    texts = {key: PLACEHOLDER.sub("", text) for key, text in entries(language, area).items()}
    assert {key: text for key, text in texts.items() if re.search(foreign, text)} == {}
