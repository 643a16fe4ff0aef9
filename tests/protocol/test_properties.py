"""Any form of a table gives the same readings, and no damage gives a traceback."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from labreport.protocol import ProtocolError, load_files
from tests.protocol.support import workbook
from tests.support import BERLIN

FLOW_UNITS = {"l/min": 1 / 60_000, "m³/h": 1 / 3600, "Ls-1": 1e-3, "gpm": 3.785411784e-3 / 60, "m3/s": 1}
DP_UNITS = {"bar": 1e5, "mbar": 100, "kPa": 1e3, "mWS": 9806.65, "psi": 6894.757293168}
TEXT_FORMS = [(separator, turned) for separator in (";", "\t", "   ", " ", " | ") for turned in (False, True)]

points = st.lists(st.tuples(st.integers(0, 2000), st.integers(1, 9000)), min_size=2, max_size=8)


@st.composite
def tables(draw):
    """Return readings in SI, and the same as headers and rows in other units."""
    readings = [(flow * 1e-6, dp * 100.0) for flow, dp in draw(points)]
    flow_unit, dp_unit = draw(st.sampled_from(list(FLOW_UNITS))), draw(st.sampled_from(list(DP_UNITS)))
    pattern = draw(st.sampled_from(["{} in {}", "{} [{}]", "{} ({})", "{} / {}"]))
    flow, dp = draw(st.sampled_from([("flow", "dp"), ("Volumenstrom", "Differenzdruck"), ("Q", "H")]))
    rows = [[pattern.format(flow, flow_unit), pattern.format(dp, dp_unit)]]
    rows += [[q / FLOW_UNITS[flow_unit], p / DP_UNITS[dp_unit]] for q, p in draw(st.permutations(readings))]
    return readings, [row[::-1] for row in rows] if draw(st.booleans()) else rows


def assert_reads(readings, text, table=b"", encoding="utf-8"):
    files = {"p.yaml": f"measurements:\n- readings: {text}\n".encode(encoding), "t": table}
    frame = load_files(files, "p.yaml").measurements[0].readings.frame
    assert sorted(zip(frame.flow.round(9), frame.dp.round(2), strict=True)) == sorted(
        (round(q, 9), p) for q, p in readings
    )


@settings(max_examples=300)
@given(
    tables(),
    st.sampled_from(["columns", "rows", "pasted", "file"]),
    st.sampled_from(TEXT_FORMS),
    st.sampled_from(".,"),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
)
def test_every_text_form_gives_the_same_readings(table, form, layout, mark, encoding):
    readings, (headers, *numbers) = table
    rows = [[f"{number:.10g}".replace(".", mark) for number in row] for row in numbers]
    columns = list(zip(headers, *rows, strict=True))
    lines = [layout[0].join(cells) for cells in (columns if layout[1] else [headers, *rows])]
    text = {
        "columns": "".join(f"\n    {header}: [{', '.join(cells)}]" for header, *cells in columns),
        "rows": "".join(f"\n  - {{{headers[0]}: {a}, {headers[1]}: {b}}}" for a, b in rows),
        "pasted": "|" + "".join(f"\n    {line}" for line in lines),
        "file": "t",
    }[form]
    assert_reads(readings, text, "\r\n".join(lines).encode(encoding), encoding)


@settings(max_examples=9)
@given(tables(), st.sampled_from(["xlsx", "xls", "ods"]))
def test_every_spreadsheet_gives_the_same_readings(table, kind):
    assert_reads(table[0], "t", workbook(kind, {"A": table[1]}))


SCRAPS = [
    *"[]{}:,;-#&*!|>%'\"\t\n ?0.",
    "",
    ": ",
    "\n  - ",
    "1e400",
    "-1",
    "ä",
    "\u2028",
    "null",
    "[]",
    "{}",
    "²",
]
edits = st.lists(
    st.tuples(st.floats(0, 1), st.integers(0, 12), st.sampled_from(SCRAPS)), min_size=1, max_size=4
)
FILES = {
    "p.yaml": BERLIN.read_text(encoding="utf-8") + "  - {pumps: [P3], readings: t.csv}\n",
    "t.csv": 'Pumpe 3\nV;t1;t2;"p_out";Unterdruck;n\nl;s;s;bar;mbar;rpm\n'
    "10;0;0;1,2;0;2200\n10;20;21;1;50;2190\n\nEnde",
}


@pytest.mark.parametrize("name", FILES)
@settings(max_examples=200)
@given(edits)
def test_damage_gives_a_protocol_or_a_located_error(name, edits):
    text = FILES[name]
    for share, length, scrap in edits:
        start = int(share * len(text))
        text = text[:start] + scrap + text[start + length :]
    try:
        read = load_files(
            {path: content.encode() for path, content in (FILES | {name: text}).items()}, "p.yaml"
        )
    except ProtocolError as error:
        assert all(problem.location.line and problem.message and problem.fix for problem in error.errors)
    else:
        assert all(
            run.readings.frame[["flow", "dp"]].notna().all(axis=None)
            for run in read.measurements
            if run.readings
        )
