"""A whole report in a language that exists only as data."""

import re
from pathlib import Path

import pytest

from labreport.evaluation import evaluate
from labreport.i18n.locale import guess_language
from labreport.protocol import load
from labreport.report.cells import HeaderCell
from labreport.report.document import tables
from labreport.report.markup import plain

PROTOCOLS = sorted((Path(__file__).parents[2] / "protocols").glob("*.yaml"))


@pytest.mark.parametrize("name", ["es", "es_MX.UTF-8", "Español", "Spanish_Spain.1252", "castellano"])
def test_spanish_is_known_by_its_usual_names(name):
    assert guess_language(name) == "es"


@pytest.mark.parametrize("path", PROTOCOLS, ids=lambda path: path.stem)
def test_the_tables_of_an_example_are_headed_in_spanish(path):
    found = tables(evaluate(load(path, "es")))
    assert plain(found["key-results"].caption) == "Resultados principales"
    headers = [header for table in found.values() for header in table.headers]
    with_unit = [plain(header) for header in headers if isinstance(header, HeaderCell) and header.unit]
    assert with_unit
    assert [text for text in with_unit if not re.search(r"en\u00a0", text)] == []
