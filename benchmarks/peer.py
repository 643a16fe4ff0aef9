"""labreport against an ordinary matplotlib script plus Typst, on the same diagrams, tables and text.

The peer is given them ready. It reads no protocol, evaluates nothing, and leaves the formulas out.
"""

import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from benchmarks.commands import build
from benchmarks.timing import REFERENCE, Bench, Ratio
from labreport import evaluate, load
from labreport.charts.chart import Chart
from labreport.report import blocks
from labreport.report.context import Context
from labreport.report.document import compose
from labreport.report.markup import plain

SCRIPT = Path(__file__).with_name("peer_script.py")


def compare(bench: Bench) -> Iterator[Ratio]:
    sections = compose(Context(evaluate(load(REFERENCE)))).sections
    content = [described for block in blocks.walk(sections) for described in _described(block)]
    text = json.dumps(content, default=lambda values: np.asarray(values).tolist())
    (bench.folder / "content.json").write_text(text, "utf-8")
    ratios = bench.ratios(build("typst"), (sys.executable, str(SCRIPT)))
    yield Ratio("`build --engine typst` / a matplotlib script plus Typst", ratios, 0.6, 0.4)


def _described(block: blocks.Block) -> Iterator[tuple[str, str, Any]]:
    match block:
        case blocks.Section():
            yield "heading", plain(block.title), None
        case blocks.Paragraph() | blocks.Note() | blocks.Heading():
            yield "text", plain(block.text), None
        case blocks.Items():
            yield from (("text", plain(item), None) for item in block.items)
        case blocks.Table():
            yield "table", plain(block.caption), block.plain_rows()
        case blocks.Figure() | blocks.Picture():
            drawn, caption = block.draw(), plain(getattr(block, "caption", ""))
            yield ("chart", caption, _chart(drawn)) if isinstance(drawn, Chart) else ("svg", caption, drawn)


def _chart(chart: Chart) -> dict[str, Any]:
    panels = [
        {"y": vars(panel.y), "series": [{"kind": type(item).__name__, **vars(item)} for item in panel.series]}
        for panel in chart.panels
    ]
    return {"x": vars(chart.x), "panels": panels}
