import io
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from xml.etree import ElementTree

import matplotlib
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from labreport.charts import to_png, to_svg
from labreport.charts.chart import Axis, Band, Chart, Guide, Keys, Line, Markers, Panel, Spot
from labreport.charts.vector import text_metrics
from labreport.charts.vector.frame import PanelFrame
from labreport.charts.vector.label_placement import along
from labreport.charts.vector.layout import lay_out
from labreport.charts.vector.scales import scale
from labreport.charts.vector.scene import Box
from labreport.charts.vector.series import draw

RED = "#ff0000"
KEYS = Keys("beyond", "faded", "struck", "bars", "band")
TEN = scale(Axis("", limits=(0, 10)), (0, 10), 10, "en")
FRAME = PanelFrame(Box(0, 0, 100, 100), TEN, TEN)  # 10 pt for each unit, y downwards


def chart(*series, language="en"):
    panel = Panel(Axis("Δp in bar"), series)
    return Chart("key", "Caption", "single", (), (panel,), Axis("Flow V̇ in l/min"), language, KEYS)


def texts(drawing):
    return [node.text for node in ElementTree.fromstring(to_svg(drawing)).findall("{*}text")]


def layers(*series):
    return {item.layer: item.mark for item in draw(series, FRAME)}


def test_error_bars_show_the_expanded_uncertainty():
    bars = layers(Markers([5], [4], U_x=[1], U_y=[2]))["bars"]
    assert bars.path.vertices == pytest.approx(np.array([[40, 60], [60, 60], [50, 40], [50, 80]]))


def test_unknown_uncertainty_draws_no_bars_and_no_band():
    unknown = [np.nan, np.nan]
    assert set(layers(Markers([1, 2], [4, 3], U_y=unknown), Band([1, 2], unknown, unknown))) == {"markers"}


def test_a_fit_is_solid_where_known_and_dotted_from_there_on():
    marks = layers(Line([0, 2, 6, 9], [9, 8, 5, 1], extrapolated=[True, False, False, True]))
    assert not marks["line"].dashes and marks["extrapolated"].dashes
    assert marks["line"].path.vertices[[0, -1], 0] == pytest.approx([20, 60])
    dotted = along(marks["extrapolated"].path)[:, 0]
    assert (dotted.min(), dotted.max()) == pytest.approx((0, 90))
    assert not ((dotted > 20.1) & (dotted < 59.9)).any()


def test_nothing_is_drawn_outside_the_frame():
    far = [-1e4, 1e4]
    marks = layers(
        Line(far, far),
        Band(far, [2, 2], [50, 50]),
        Markers([9.9, 30], [5, 5], U_x=[3, 3]),
        Spot(11, 5),
        Guide(y=12),
    )
    assert set(marks) == {"line", "band", "bars", "markers"}
    for name in ("line", "band", "bars"):
        points = along(marks[name].path)
        assert points.min() > -0.01 and points.max() < 100.01


def test_the_legend_explains_only_what_is_drawn():
    plain = texts(chart(Markers([1, 2], [2, 1], "run"), Line([1, 2], [2, 1], "run")))
    assert plain.count("run") == 1 and not {"beyond", "struck", "bars", "band"} & set(plain)
    assert {"struck", "bars"} <= set(texts(chart(Markers([1, 2], [2, 1], U_y=[0.2, 0.2], excluded=[0, 1]))))


def test_german_numbers_have_commas_and_a_true_minus():
    assert {"−0,1", "0", "0,5"} <= set(texts(chart(Line([0, 80], [0.6, -0.2]), language="de")))


def test_the_flow_symbol_is_a_path_between_its_words():
    assert {"Flow", "in l/min", "Δp in bar"} <= set(found := texts(chart()))
    assert not any("\u0307" in text for text in found)


def test_a_symbol_is_italic_but_its_operator_and_unit_are_not():
    drawing = replace(chart(), x=Axis("Drop Δp in Pa", symbol="Δp"))
    assert [(text.text, text.italic) for text in lay_out(drawing).texts[-3:]] == [
        ("Drop Δ", False), ("p", True), ("in Pa", False),
    ]  # fmt: skip


@pytest.mark.parametrize("name", ["_hidden", "$x^2$ and $5", "<b>&amp;</b>", "{{ 7*7 }}", "泵 1"])
def test_names_are_printed_as_typed(name):
    assert texts(chart(Line([0, 1], [1, 0], name, tag=name))).count(name) == 2


@given(st.text(max_size=300))
def test_any_name_gives_well_formed_svg_and_stays_on_the_page(name):
    drawing = replace(chart(Line([0, 1], [1, 0], name, tag=name), Spot(0.5, 0.5, name, name)), caption=name)
    ElementTree.fromstring(to_svg(drawing).encode())
    scene = lay_out(drawing)
    for text in scene.texts:
        assert text.upright or text.x + text_metrics.width(text.text, text.size) <= scene.width + 0.01


def test_a_legend_of_hundreds_still_fits_a_page():
    lines = [Line([0, 1], [number, 0], f"Group {number}") for number in range(300)]
    assert lay_out(chart(*lines)).height < 500


def test_thousands_of_readings_stay_small():
    flow = np.linspace(0, 80, 100_000)
    dp = 50 - flow**2 / 200 + np.random.default_rng(0).normal(0, 0.5, len(flow))
    assert len(to_svg(chart(Markers(flow, dp, U_y=np.ones(len(flow)))))) < 150_000


def test_the_png_shows_a_marker_where_the_scene_has_it():
    drawing = chart(Markers([3], [7], colour=RED))
    (marker,) = (mark for mark in lay_out(drawing).marks if mark.fill == RED)
    pixels = np.asarray(Image.open(io.BytesIO(to_png(drawing, dpi=144))))
    rows, columns = np.nonzero((pixels == (255, 0, 0)).all(axis=2))
    centre = marker.path.get_extents().get_points().mean(axis=0)
    assert ((columns.mean() + 0.5) / 2, (rows.mean() + 0.5) / 2) == pytest.approx(centre, abs=0.5)


def test_bytes_depend_on_neither_threads_nor_matplotlib_settings():
    flow = np.linspace(0, 1, 200)
    drawing = chart(Line(flow, 1 - flow**2, "Kennlinie", dash="dashed", tag="P1"), Spot(0.5, 0.75, "B"))
    settings = {
        "font.family": "serif",
        "path.simplify_threshold": 1.0,
        "lines.linewidth": 9,
        "path.snap": False,
    }
    with matplotlib.rc_context(settings), ThreadPoolExecutor(4) as pool:
        found = set(pool.map(lambda _: (to_svg(drawing), to_png(drawing, 50)), range(4)))
    assert found == {(to_svg(drawing), to_png(drawing, 50))}


def test_the_digest_follows_the_content():
    def drawing(last=0.0, label="a"):
        return chart(Line(np.arange(2000.0), np.append(np.ones(1999), last), label))

    assert drawing().digest == pickle.loads(pickle.dumps(drawing())).digest
    assert len({drawing().digest, drawing(1e-9).digest, drawing(label="b").digest}) == 3


def test_describing_charts_loads_no_matplotlib():
    code = "import sys, labreport.charts; sys.exit('matplotlib' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_a_zone_or_line_without_extent_has_no_entry():
    zone, speck = Band([-9, 0], [-9, -9], [9, 9], "zone"), Line([0, 0], [1, 1], "speck")
    assert not {"zone", "speck"} & set(texts(chart(Line([0, 1], [1, 0]), zone, speck)))
