"""The commands, each against what it cannot do without."""

import itertools
import time
from collections.abc import Iterator

from benchmarks import campaigns
from benchmarks.timing import FLOOR, PANDAS, REFERENCE, Bench, Command, Ratio, labreport

MOST_MEGABYTES = {"typst": 300, "weasyprint": 400}
CHECK = labreport("check", REFERENCE)


def build(engine: str, *protocols: object) -> Command:
    return labreport("build", *(protocols or (REFERENCE,)), "--engine", engine)


def typst(bench: Bench) -> Iterator[Ratio]:
    yield Ratio("`build --engine typst` / floor", bench.ratios(build("typst"), FLOOR), 1.2)


def weasyprint(bench: Bench) -> Iterator[Ratio]:
    yield Ratio("`build` with WeasyPrint / floor", bench.ratios(build("weasyprint"), FLOOR), 3.5)


def memory(bench: Bench) -> Iterator[Ratio]:
    for engine, limit in MOST_MEGABYTES.items():
        megabytes = bench.cost(build(engine), all_processes=True).megabytes
        yield Ratio(f"`build --engine {engine}`, memory of all its processes in MB", [megabytes], limit)


def watch(bench: Bench) -> Iterator[Ratio]:
    """From saving a new value of one reading to the word that the PDF is written."""
    path, text, digits = bench.folder / "watched.yaml", REFERENCE.read_text("utf-8"), itertools.count(1)
    assert text.count("[0.46, 0.45,") == 1
    path.write_text(text, "utf-8")

    def rebuild() -> float:
        start = time.perf_counter()
        path.write_text(text.replace("[0.46, 0.45,", f"[0.46, {0.45 - next(digits) / 1000:.3f},"), "utf-8")
        wait_for("watched.pdf")
        seconds = time.perf_counter() - start
        time.sleep(1)  # it tidies up, which must not slow the other side
        return seconds

    with bench.running((*build("typst", path), "--watch")) as wait_for:
        wait_for("watched.pdf")
        name = "`--watch --engine typst`, one reading changed / floor"
        yield Ratio(name, bench.ratios(rebuild, FLOOR), 0.5, 0.25)


def check(bench: Bench) -> Iterator[Ratio]:
    yield Ratio("`check` / importing pandas", bench.ratios(CHECK, PANDAS), 1.8)


def start(bench: Bench) -> Iterator[Ratio]:
    yield Ratio("`--help` / floor", bench.ratios(labreport("--help"), FLOOR), 0.15)


def review(bench: Bench) -> Iterator[Ratio]:
    campaigns.a_class(bench.folder / "class", 100)
    ratios = bench.ratios(labreport("review", "class", "--json"), CHECK)
    yield Ratio("`review --json`, 100 protocols / `check`", ratios, 12, 8)


def many(bench: Bench) -> Iterator[Ratio]:
    paths = campaigns.a_class(bench.folder, 10)
    ratios = bench.ratios(build("typst", *paths), build("typst", paths[0]))
    yield Ratio("`build --engine typst`, 10 protocols / one of them", ratios)


def archive_list(bench: Bench) -> Iterator[Ratio]:
    campaigns.an_archive(bench.folder / "archive", 1000)
    yield Ratio(
        "`archive list`, 1,000 campaigns / `check`", bench.ratios(labreport("archive", "list"), CHECK), 1
    )
