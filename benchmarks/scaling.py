"""Ten times the input, against the time and memory of the same command. One pair each."""

from collections.abc import Callable, Iterator
from pathlib import Path

from benchmarks.campaigns import a_class, an_archive, protocol
from benchmarks.timing import Bench, Command, Ratio, labreport

Case = Callable[[Path, int], Command]

_CASES: tuple[tuple[str, int, Case], ...] = (
    ("`build`, {} runs", 6, lambda at, n: labreport("build", protocol(at / "p.yaml", runs=n))),
    ("`check`, {} runs", 48, lambda at, n: labreport("check", protocol(at / "p.yaml", runs=n))),
    ("`build`, {} rows", 1000, lambda at, n: labreport("build", protocol(at / "p.yaml", 1, n))),
    ("`check`, {} rows", 10_000, lambda at, n: labreport("check", protocol(at / "p.yaml", 1, n))),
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


def tenfold(bench: Bench) -> Iterator[Ratio]:
    for number, (name, size, case) in enumerate(_CASES):
        small, large = (bench.cost(case(bench.folder / f"{number}-{n}", n)) for n in (size, 10 * size))
        name = name.format(f"{10 * size:,} / {size:,}")
        yield Ratio(f"{name}: time", [large.seconds / small.seconds], 12)
        yield Ratio(f"{name}: memory", [large.megabytes / small.megabytes], 12)
