from pathlib import Path

import pytest

from tests.archive.support import picture, write
from tests.cli.conftest import labreport  # noqa: F401
from tests.report.campaigns import SMALLEST
from tests.support import pdf_text


@pytest.fixture
def build(labreport):  # noqa: F811
    def call(files):
        write({"p.yaml": SMALLEST, **{f"own/{name}": text for name, text in files.items()}})
        return labreport("build", "p.yaml", "--templates", "own")

    return call


def test_single_templates_styles_and_sentences_are_replaced(build):
    done = build({
        "sections/cover.html": '<img alt="Crest" src="crest.png"><p>Our school: {{ title }}</p>',
        "crest.png": picture(20),
        "custom.css": 'main::before { content: "Our style" }',
        "wording/en/report.yaml": "label: {figure: 'Fig. {number}'}",
        "wording/en/summary.yaml": "title: Our overview",
        "cover.html": "misplaced",
    })  # fmt: skip
    text = pdf_text(Path("output/p.pdf").read_bytes())
    for part in ("Our school: Pump curves", "Our style", "Our overview", "Fig. 1:", "Table 1:"):
        assert part in text
    assert "sections/cover.html" in done.out
    assert "passed over" not in done.out


@pytest.mark.parametrize(("name", "text", "said"), [
    ("sections/cover.html", "\n{{ nope }}", "nope"),
    ("sections/cover.html", "\n{% if %}", "template"),
    ("sections/cover.html", "\n{{ title.__class__.__mro__ }}", "unsafe"),
    ("wording/en/report.yaml", "\ncontnets: x", "contents"),
    ("wording/en/report.yaml", "\npage: Page {side}", "{pages}"),
    ("wording/en/report.yaml", "a: b\n  c: d", ""),
])  # fmt: skip
def test_a_mistake_in_them_is_located(build, name, text, said):
    done = build({name: text})
    assert done.code == 2
    assert f"{name}:2" in done.err
    assert said in done.err
    assert not Path("output").exists()


def test_the_copied_templates_give_the_same_report(labreport, build):  # noqa: F811
    assert labreport("templates", "own").code == 0
    assert "not used" not in build({}).out
    labreport("build", "p.yaml", "-o", "plain.pdf")
    assert Path("plain.pdf").read_bytes() == Path("output/p.pdf").read_bytes()
