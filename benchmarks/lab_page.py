"""The lab page's answers, from a server on this machine's loopback."""

import copy
import itertools
import re
import statistics
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import httpx

from benchmarks.timing import FLOOR, REFERENCE, Bench, Ratio, labreport

_GROUPS, _EDITS, _THINKING = 15, 6, 1.0  # seconds between a group's edits
_SHUTOFFS = itertools.count(400)  # mbar; a new one for each edit, so that no cache can answer
_EXERCISE = """
exercise:
  tasks:
    head: {value: 1.readings.3.head}
    power: {value: 1.readings.3.hydraulic_power}
    later_head: {value: 1.readings.6.head}
    shutoff: {value: 1.curve.shutoff_dp}
    duty: {value: 1.operating_point.flow}
    why: {question: Why?}
"""


def edit(bench: Bench) -> Iterator[Ratio]:
    with _served(bench) as (client, start):
        ratios = bench.ratios(lambda: statistics.median(_edit(client, start, 0) for _ in range(7)), FLOOR)
        yield Ratio("Lab page, an edit / floor", ratios, 0.1, 0.05)


def answer(bench: Bench) -> Iterator[Ratio]:
    """Time the same readings on two servers: with a plan's exercise and its answers, and without."""
    with tempfile.TemporaryDirectory() as folder:
        plan = Path(folder, "plan.yaml")
        plan.write_text(REFERENCE.read_text(encoding="utf-8") + _EXERCISE, encoding="utf-8")
        with _served(bench, plan) as with_tasks, _served(bench) as without:
            ratios = []
            for _ in range(bench.pairs):
                turns = [_answer(*with_tasks) / _edit(*without, 0) for _ in range(7)]
                ratios.append(statistics.median(turns))
    yield Ratio("Lab page, the verdict on six answers / an edit", ratios, 1.2, 1)


def crowd(bench: Bench) -> Iterator[Ratio]:
    with _served(bench) as (client, start):
        name = f"Lab page, an edit among {_GROUPS} groups and a PDF, every answer right / floor"
        yield Ratio(name, bench.ratios(lambda: _crowded(client, start), FLOOR))


def downloads(bench: Bench) -> Iterator[Ratio]:
    with _served(bench) as (client, start):
        name = f"Lab page, {_GROUPS} groups ask for their PDF at once, with Typst: the last answer / floor"
        yield Ratio(name, bench.ratios(lambda: _all_at_once(client, start), FLOOR), 10, 6)


@contextmanager
def _served(bench: Bench, protocol: Path = REFERENCE) -> Iterator[tuple[httpx.Client, dict[str, Any]]]:
    """Yield a client of a server whose workers have started, and the example's draft."""
    with bench.running(labreport("serve", protocol, "--port", 0)) as wait_for:
        address = re.findall(r"http://\S+", wait_for("http://"))[0]
        with httpx.Client(base_url=address, timeout=300, trust_env=False) as client:
            start = client.get("api/start/given").json()
            _pdf(client, start, _GROUPS)
            yield client, start


def _all_at_once(client: httpx.Client, start: dict[str, Any]) -> float:
    before = time.perf_counter()
    with ThreadPoolExecutor(_GROUPS) as threads:
        reports = set(threads.map(lambda group: _pdf(client, start, group), range(_GROUPS)))
    assert len(reports) == _GROUPS
    return time.perf_counter() - before


def _crowded(client: httpx.Client, start: dict[str, Any]) -> float:
    def group(number: int) -> list[float]:
        time.sleep(_THINKING * number / _GROUPS)
        return [time.sleep(_THINKING) or _edit(client, start, number) for _ in range(_EDITS)]

    with ThreadPoolExecutor(_GROUPS + 1) as threads:
        report = threads.submit(_pdf, client, start, _GROUPS)
        seconds = statistics.median(itertools.chain(*threads.map(group, range(_GROUPS))))
        report.result()
    return seconds


def _new_parabola(start: dict[str, Any]) -> tuple[dict[str, Any], float]:
    """Return the form with new readings on a parabola in its first run, and their shut-off in bar."""
    form, shutoff = copy.deepcopy(start["opened"]), next(_SHUTOFFS) % 500 / 1000 + 0.4
    rows = [[str(flow), f"{shutoff - 0.00005 * flow**2:.3f}"] for flow in range(0, 90, 10)]
    form["runs"][0]["readings"]["rows"] = [{"cells": cells} for cells in rows]
    return form, shutoff


def _answer(client: httpx.Client, start: dict[str, Any]) -> float:
    """Answer one value rightly and four wrongly, which costs most: each likely mistake is tried."""
    form, shutoff = _new_parabola(start)
    typed = {"head": "77 m", "power": "777 W", "later_head": "0.77 m", "duty": "7.7 l/min", "why": "Because."}
    typed["shutoff"] = f"{shutoff:.3f} bar"
    form["more"]["answers"] = {id: {"value": text} for id, text in typed.items()}
    before = time.perf_counter()
    answer = client.post("api/edit", json={"draft": {**start, "form": form}})
    seconds = time.perf_counter() - before
    statuses = [task["status"] for task in answer.raise_for_status().json()["exercise"]["tasks"]]
    assert statuses == ["wrong", "wrong", "wrong", "right", "wrong", "by_hand"], statuses
    return seconds


def _edit(client: httpx.Client, start: dict[str, Any], group: int) -> float:
    """Send new readings, and hold the answer to their shut-off."""
    form, shutoff = _new_parabola(start)
    before = time.perf_counter()
    answer = client.post("api/edit", json={"draft": {**start, "form": form}}, headers={"X-Page": str(group)})
    seconds = time.perf_counter() - before
    printed = answer.raise_for_status().json()["view"]["figures"]
    assert any(figure["values"][0].startswith(f"({shutoff:.3f}") for figure in printed), (printed, shutoff)
    return seconds


def _pdf(client: httpx.Client, start: dict[str, Any], group: int) -> bytes:
    """Each group has readings of its own in every measurement, so that no diagram is drawn for two."""
    form, shift = copy.deepcopy(start["opened"]), next(_SHUTOFFS) % 1000 / 1000
    for run in form["runs"]:
        cells = run["readings"]["rows"][1]["cells"]
        cells[0] = f"{float(cells[0].replace(',', '.')) + shift:.4f}"
    answer = client.post("api/pdf", json={"draft": {**start, "form": form}}, headers={"X-Page": str(group)})
    assert answer.raise_for_status().content.startswith(b"%PDF-")
    return answer.content
