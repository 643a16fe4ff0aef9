"""The page of `labreport mark` with a class of 100, from a server on this machine's loopback."""

import itertools
import re
import statistics
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

import httpx

from benchmarks import campaigns
from benchmarks.commands import CHECK
from benchmarks.timing import Bench, Ratio, labreport

_POLL = 0.2  # seconds, as on the page
_GROUPS_TIMED = 7


def mark(bench: Bench) -> Iterator[Ratio]:
    campaigns.a_class(bench.folder / "class", 100)
    until_overview = partial(_until_overview, bench, "class")
    yield Ratio(
        "`mark`, until the overview of 100 protocols / `check`", bench.ratios(until_overview, CHECK), 15
    )
    with _served(bench, "class") as (client, ids):

        def seconds(path: str, change: object = None) -> float:
            reply = client.post(path, json=change) if change else client.get(path)
            return reply.raise_for_status().elapsed.total_seconds()

        def next_group() -> float:
            return statistics.median(seconds(f"api/work/{next(ids)}") for _ in range(_GROUPS_TIMED))

        def store() -> float:
            changes = (
                {"do": "points", "group": next(ids), "id": "mark", "number": n} for n in range(_GROUPS_TIMED)
            )
            return statistics.median(seconds("api/change", change) for change in changes)

        name = "`mark`, a group's text and curves, which the page fetches ahead / `check`"
        yield Ratio(name, bench.ratios(next_group, CHECK), 0.5)
        yield Ratio("`mark`, storing a mark among 100 groups / `check`", bench.ratios(store, CHECK), 0.2)


def tenfold(bench: Bench) -> Iterator[Ratio]:
    small, large = (
        _until_overview(bench, *campaigns.a_class_with_tasks(folder, size), "-o", folder / "marking")
        for folder, size in ((bench.folder / "small", 20), (bench.folder / "large", 200))
    )
    yield Ratio("`mark --plan`, 200 / 20 hand-ins: time until the overview", [large / small], 10)


def _until_overview(bench: Bench, *arguments: object) -> float:
    start = time.perf_counter()
    with _served(bench, *arguments):
        return time.perf_counter() - start


@contextmanager
def _served(bench: Bench, *arguments: object) -> Iterator[tuple[httpx.Client, Iterator[str]]]:
    """Yield a client and the groups' ids, as soon as the overview is there."""
    with bench.running(labreport("mark", *arguments, "--no-browser")) as line_with:
        url = re.findall(r"http://\S+", line_with("http://"))[0]
        with httpx.Client(base_url=url, timeout=120, trust_env=False) as client:
            while (state := client.get("api/state").json())["activity"]:
                time.sleep(_POLL)
            yield client, itertools.cycle(group["id"] for group in state["class"]["groups"])
