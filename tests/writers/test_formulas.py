import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from labreport.charts.vector.mathtext import draw
from labreport.core.mathtext import symbols, tree
from labreport.core.mathtext.plain import plain_formula
from labreport.report.blocks import Formula, walk
from labreport.writers.report import report_document
from labreport.writers.typst.math import equation
from tests.support import pdf_text
from tests.writers.support import printed

COMMANDS = [f"\\{name} " for name in (*symbols.CHARACTERS, *symbols.FUNCTIONS, *symbols.SPACES)]
atoms = st.sampled_from([*COMMANDS, *"ax1ä+-*/=<>()[]|,.;:!'", "0{,}5", r'\text{#a "b" $}', "{}"])
PATTERNS = (
    "{{{}}}{{{}}}", "{{{}}}^{{{}}}", "{{{}}}_{{{}}}", r"\frac{{{}}}{{{}}}", r"\dfrac{{{}}}{{{}}}",
    r"\sqrt{{{}}}{}", r"\left({}\right.{}", r"\dot{{{}}}{}", r"\vec{{{}}}{}", r"\overline{{{}}}{}",
    r"\mathbf{{{}}}{}", "{}{}",
)  # fmt: skip
formulas = st.recursive(atoms, lambda inner: st.builds(str.format, st.sampled_from(PATTERNS), inner, inner))


@pytest.mark.parametrize(
    ("source", "text"),
    [
        (r"\dfrac{a+b}{c}", "(a + b) / c"),
        (r"\dfrac{a}{b}\cdot c", "(a / b) ⋅ c"),
        (r"\dfrac{a}{2b}", "a / (2b)"),
        (r"\left(\dfrac{n_1}{n_2}\right)^2", "(n₁ / n₂)²"),
        (r"\dfrac{\dfrac{a}{b}}{c}", "(a / b) / c"),
        (r"x=-2\cdot 10^{-5}", "x = −2 ⋅ 10⁻⁵"),
        (r"x^{n+1}", "x^(n + 1)"),
        (r"x_12", "x₁2"),  # as in TeX, a script without braces is one character
        (r"0{,}5\,\mathrm{bar}", "0,5 bar"),
        (r"\sqrt[3]{2 g H}", "³√(2gH)"),
        (r"\binom{n}{k}", r"\binom{n}{k}"),
    ],
)
def test_the_alternative_text_means_the_same(source, text):
    assert plain_formula(source) == text


def test_every_command_is_one_that_mathtext_draws_too():
    assert all(draw(f"a{command}b").scene.width > 0 for command in COMMANDS)


@given(
    st.lists(
        st.sampled_from([*"a1ä+(^_{}~'", *map("\\{} ".format, ("frac", "sqrt", "dot", "overline", "mathrm"))])
    )
)
def test_matplotlib_draws_whatever_has_a_tree(tokens):
    starts = ("".join(tokens[:count]).strip() for count in range(1, 7))
    assert all(draw(source).scene.width > 0 for source in starts if source and tree.parse(source))


def test_typst_sets_every_formula_of_the_example_itself(berlin):
    parts = [
        p
        for block in walk(report_document(berlin).sections)
        if isinstance(block, Formula)
        for p in block.parts
    ]
    assert len(parts) > 30 and all(map(equation, parts))


@given(st.lists(formulas, min_size=1, max_size=8))
def test_typst_accepts_whatever_the_converter_writes(sources):
    assert all(map(equation, sources))
    data, notices = printed("typst", Formula([*sources, r"\text{end}"]))
    assert notices == () and "end" in pdf_text(data)


@given(
    st.lists(st.sampled_from([*'\\{}[]^_$#"(),; a1', r"\text", r"\left", r"\right", r"\sqrt"])).map("".join)
)
def test_any_text_is_parsed_or_refused_and_becomes_no_code(source):
    outside_strings = re.sub(r'"[^"]*"', "", equation(source) or "")
    assert set(re.findall(r"#\w*", outside_strings)) <= {"#h", "#false", "#true"}
    assert outside_strings.count("$") == (2 if tree.parse(source) else 0)
