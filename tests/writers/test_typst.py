"""Users' text stays text in Typst, and their images and formulas cannot stop it."""

import io
import json
import re

import pytest
import typst
from hypothesis import example, given
from hypothesis import strategies as st
from pypdf import PdfReader

from labreport.report import blocks
from labreport.report.markup import Link, Math, Styled, Text, ref
from labreport.writers.typst.literals import string
from tests.support import pdf_text
from tests.writers.support import picture, printed

SYNTAX = [
    *'#$"\\*_`<>@[]{}()=+-/~\';:,.\n\t', "//", "/*", "*/", "```", "{{", "{%", "&amp;", "\\u{41}",
    '#panic("x")', '");', '#read("text.typ")', '#import "text.typ": *', "a", "ä", "1", " ",
]  # fmt: skip
typed = st.lists(st.sampled_from(SYNTAX), min_size=1, max_size=8).map("".join)


@given(st.lists(st.text() | typed, min_size=1, max_size=20))
def test_typst_reads_a_literal_as_the_text_that_it_was_made_from(texts):
    assert json.loads(typst.eval(b"", f"({','.join(map(string, texts))},)")) == texts


@given(typed)
@example('"); panic("x')
@example("\\")
def test_text_is_printed_as_typed_wherever_it_stands(text):
    text = f"Q{text}Z"
    table = blocks.Table(text, text, [text], [[text]], note=text)
    figure = blocks.Figure(text, text, lambda: picture("PNG"), [(1, text)], text)
    content = [
        blocks.Paragraph(text),
        blocks.Paragraph(Text(Styled("code", text), " ", Link("https://example.org/" + text, text))),
        blocks.Paragraph(ref("table", text)),
        blocks.Heading(text),
        blocks.Items([text]),
        blocks.Listing([[blocks.Note(text, "remark")]], 1),
        blocks.Signature(text, "-"),
        table,
        figure,
    ]
    cover = blocks.Cover(text, text, text, [("-", [text])], text, compact=True)
    data, notices = printed(
        "typst", blocks.Section(text, text, content), front=[cover], authors=[text], compact=True
    )
    reader = PdfReader(io.BytesIO(data))
    shown = re.sub(r"[\s\u200b\u2060]", "", "".join(page.extract_text() for page in reader.pages))
    assert shown.count("".join(text.split())) == 5 + 1 + 7 + 4 + 3  # cover, section, text, table, figure
    assert notices == ()


def test_a_formula_beyond_the_converter_is_drawn():
    def drawn(source):
        data, _ = printed("typst", blocks.Paragraph(Text("see ", Math(source))))
        return "7" not in pdf_text(data)

    assert drawn(r"\binom{7}{2}") and not drawn(r"\frac{7}{2}")


@pytest.mark.parametrize("as_table", [True, False])
def test_a_block_that_is_kept_whole_breaks_if_no_page_holds_it(as_table):
    texts = [f"start{number} {'word ' * 60}" for number in range(30)]
    inside = (
        [blocks.Table("t", "T", ["a"], [[text] for text in texts])] if as_table else [blocks.Items(texts)]
    )
    pages = PdfReader(io.BytesIO(printed("typst", blocks.Group(inside, "whole"))[0])).pages
    assert "start0" in pages[0].extract_text() and "start29" not in pages[0].extract_text()
    assert "start29" in pages[-1].extract_text()


def test_a_reference_to_nothing_is_printed_without_a_link():
    assert "see ??" in pdf_text(printed("typst", blocks.Paragraph("see " + ref("table", "absent")))[0])


@pytest.mark.parametrize(
    "inside", ['<image href="{other}" width="90" height="30"/>', '<image href="../other.svg"/>']
)
def test_a_drawing_gets_no_other_file_into_the_pdf(tmp_path, monkeypatch, inside):
    frame = '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30">{}</svg>'
    (tmp_path / "other.svg").write_text(frame.format('<text y="20">OTHER</text>'))
    (tmp_path / "here").mkdir()
    monkeypatch.chdir(tmp_path / "here")
    drawing = frame.format(inside.format(other=tmp_path / "other.svg")).encode()
    data, notices = printed("typst", blocks.Figure("a", "The rig", lambda: drawing))
    assert "OTHER" not in pdf_text(data) and "The rig" in pdf_text(data)
    assert len(notices) == 1 and "left out" in notices[0]


def test_a_drawing_keeps_text_in_a_font_that_is_not_there():
    drawing = (
        b'<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" width="90" height="30">'
        b'<text y="20" font-family="No Such Font">School</text></svg>'
    )
    assert "School" in pdf_text(printed("typst", blocks.Picture(lambda: drawing, "Logo"))[0])
