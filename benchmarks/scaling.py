"""Ten times the input, against the time and memory of the same command. One pair each."""

from collections.abc import Callable, Iterator
from pathlib import Path

from benchmarks.campaigns import a_class, a_class_with_tasks, an_archive, protocol, with_groups, with_tasks
from benchmarks.commands import build
from benchmarks.timing import Bench, Command, Ratio, labreport

Case = Callable[[Path, int], Command]

_CASES: tuple[tuple[str, int, Case], ...] = (
    ("`build --engine typst`, {} measurements", 6, lambda at, n: build("typst", protocol(at / "p.yaml", n))),
    (
        "`build` with WeasyPrint, {} measurements",
        6,
        lambda at, n: build("weasyprint", protocol(at / "p.yaml", n)),
    ),
    ("`check`, {} measurements", 48, lambda at, n: labreport("check", protocol(at / "p.yaml", n))),
    ("`build --engine typst`, {} rows", 1000, lambda at, n: build("typst", protocol(at / "p.yaml", 1, n))),
    (
        "`build` with WeasyPrint, {} rows",
        1000,
        lambda at, n: build("weasyprint", protocol(at / "p.yaml", 1, n)),
    ),
    ("`check`, {} rows", 10_000, lambda at, n: labreport("check", protocol(at / "p.yaml", 1, n))),
    (
        "`build --engine typst`, {} formulas",
        20,
        lambda at, n: build("typst", protocol(at / "p.yaml", formulas=n)),
    ),
    ("`check`, {} formulas", 20, lambda at, n: labreport("check", protocol(at / "p.yaml", formulas=n))),
    ("`build --engine typst`, {} tasks", 20, lambda at, n: build("typst", with_tasks(at / "p.yaml", n))),
    ("`check`, {} tasks", 20, lambda at, n: labreport("check", with_tasks(at / "p.yaml", n))),
    ("`build --engine typst`, {} groups", 20, lambda at, n: build("typst", with_groups(at / "p.yaml", n))),
    ("`check`, {} groups", 20, lambda at, n: labreport("check", with_groups(at / "p.yaml", n))),
    (
        "`review --plan --feedback`, {} hand-ins",
        20,
        lambda at, n: labreport(
            "review",
            *a_class_with_tasks(at, n),
            "--feedback",
            at / "feedback",
            "-o",
            at / "out",
            "--engine",
            "typst",
        ),
    ),
    ("`review --json`, {} protocols", 50, lambda at, n: labreport("review", "--json", *a_class(at, n))),
    (
        "`archive list`, {} campaigns",
        100,
        lambda at, n: labreport("archive", "list", "--archive", an_archive(at, n)),
    ),
    (
        "`archive trend`, {} campaigns",
        100,
        lambda at, n: labreport("archive", "trend", "P1", "--archive", an_archive(at, n)),
    ),
)


KINDS = ("measurements", "rows", "formulas", "tasks", "groups", "hand-ins", "protocols", "campaigns")


def tenfold(kind: str, bench: Bench) -> Iterator[Ratio]:
    for number, (name, size, case) in enumerate(case for case in _CASES if case[0].endswith(kind)):
        small, large = (bench.cost(case(bench.folder / f"{number}-{n}", n)) for n in (size, 10 * size))
        name = name.format(f"{10 * size:,} / {size:,}")
        yield Ratio(f"{name}: time", [large.seconds / small.seconds], 10)
        yield Ratio(f"{name}: memory", [large.megabytes / small.megabytes], 10)
