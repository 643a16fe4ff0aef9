"""The peer: plots and prints `content.json` as a student's own script would."""

import json
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
import typst


def plot(chart: dict[str, Any], name: str) -> None:
    figure, grid = plt.subplots(len(chart["panels"]), sharex=True, squeeze=False, layout="constrained")
    for panel, (axes,) in zip(chart["panels"], grid, strict=True):
        for item in panel["series"]:
            draw(axes, item, chart["x"]["factor"], panel["y"]["factor"])
        axes.set(xlabel=chart["x"]["label"], ylabel=panel["y"]["label"])
        axes.minorticks_on()
        axes.grid(which="both", linewidth=0.3)
        if axes.get_legend_handles_labels()[0]:
            axes.legend(fontsize=7)
    figure.savefig(name)
    plt.close(figure)


def draw(axes: Any, item: dict[str, Any], x_unit: float, y_unit: float) -> None:
    def scaled(key: str, unit: float) -> Any:
        return None if item.get(key) is None else np.asarray(item[key], dtype=float) / unit

    x, y, look = scaled("x", x_unit), scaled("y", y_unit), {"label": item["label"], "color": item["colour"]}
    match item["kind"]:
        case "Line":
            axes.plot(x, y, **look)
        case "Markers":
            axes.errorbar(x, y, scaled("U_y", y_unit), scaled("U_x", x_unit), "o", **look)
        case "Band":
            axes.fill_between(x, scaled("low", y_unit), scaled("high", y_unit), alpha=0.2, **look)
        case "Spot":
            axes.plot(x, y, "o", **look)
            axes.annotate(item["text"], (x, y))
        case "Guide":
            axes.axhline(y, **look) if x is None else axes.axvline(x, **look)


def quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)


def main() -> None:
    lines = ['#set page(paper: "a4", numbering: "1")', '#set heading(numbering: "1")', "#outline()"]
    for number, (kind, text, data) in enumerate(json.loads(Path("content.json").read_text("utf-8"))):
        if kind == "table":
            table = pd.DataFrame(data)
            body = f"table(columns: {table.shape[1]}, {', '.join(map(quoted, table.to_numpy().ravel()))})"
        elif kind in ("chart", "svg"):
            name = f"{number}.svg"
            plot(data, name) if kind == "chart" else Path(name).write_text(data, "utf-8")
            body = f'image("{name}")'
        else:
            lines.append(f"#{'heading' if kind == 'heading' else 'par'}({quoted(text)})")
            continue
        lines.append(f"#figure({body}, caption: {quoted(text)})")
    Path("peer.typ").write_text("\n".join(lines), "utf-8")
    typst.compile("peer.typ", output="peer.pdf")


if __name__ == "__main__":
    main()
