"""The lab page's answers, from a server on this machine's loopback."""

import copy
import itertools
import re
import statistics
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import httpx

from benchmarks.timing import FLOOR, REFERENCE, Bench, Ratio, labreport

_GROUPS, _EDITS, _THINKING = 15, 6, 1.0  # seconds between a group's edits
_SHUTOFFS = itertools.count(400)  # mbar; a new one for each edit, so that no cache can answer


def edits(bench: Bench) -> Iterator[Ratio]:
    with bench.running(labreport("serve", REFERENCE, "--port", 0)) as wait_for:
        address = re.findall(r"http://\S+", wait_for("http://"))[0]
        with httpx.Client(base_url=address, timeout=300, trust_env=False) as client:
            start = client.get("api/start/given").json()
            _pdf(client, start)  # after it, all workers have started
            alone = bench.ratios(lambda: statistics.median(_edit(client, start, 0) for _ in range(7)), FLOOR)
            yield Ratio("Lab page, an edit / floor", alone, 0.1)
            name = f"Lab page, an edit among {_GROUPS} groups and a PDF, every answer right / floor"
            yield Ratio(name, bench.ratios(lambda: _crowded(client, start), FLOOR))


def _crowded(client: httpx.Client, start: dict[str, Any]) -> float:
    def group(number: int) -> list[float]:
        time.sleep(_THINKING * number / _GROUPS)
        return [time.sleep(_THINKING) or _edit(client, start, number) for _ in range(_EDITS)]

    with ThreadPoolExecutor(_GROUPS + 1) as threads:
        report = threads.submit(_pdf, client, start)
        seconds = statistics.median(itertools.chain(*threads.map(group, range(_GROUPS))))
        report.result()
    return seconds


def _edit(client: httpx.Client, start: dict[str, Any], group: int) -> float:
    """Put new readings on a parabola into the first run, and hold the answer to its shut-off."""
    form, shutoff = copy.deepcopy(start["opened"]), next(_SHUTOFFS) % 500 / 1000 + 0.4
    rows = [[str(flow), f"{shutoff - 0.00005 * flow**2:.3f}"] for flow in range(0, 90, 10)]
    form["runs"][0]["readings"]["rows"] = [{"cells": cells} for cells in rows]
    before = time.perf_counter()
    answer = client.post("api/edit", json={"draft": {**start, "form": form}}, headers={"X-Page": str(group)})
    seconds = time.perf_counter() - before
    printed = answer.raise_for_status().json()["view"]["figures"]
    assert any(figure["values"][0].startswith(f"({shutoff:.3f}") for figure in printed), (printed, shutoff)
    return seconds


def _pdf(client: httpx.Client, start: dict[str, Any]) -> None:
    answer = client.post("api/pdf", json={"draft": {**start, "form": start["opened"]}})
    assert answer.raise_for_status().content.startswith(b"%PDF-")
