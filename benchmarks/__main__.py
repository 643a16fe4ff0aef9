"""Runs the benchmarks, or those that are named, and prints a row for each ratio."""

import argparse
import compileall
import platform
import tempfile
from importlib.metadata import version
from pathlib import Path

import labreport
from benchmarks import commands, lab_page, peer, scaling
from benchmarks.timing import Bench, Ratio
from labreport.core.processes import cores

BENCHMARKS = {
    "build": commands.build,
    "watch": commands.watch,
    "check": commands.check,
    "review": commands.review,
    "many": commands.many,
    "archive": commands.archive,
    "page": lab_page.edits,
    "peer": peer.compare,
    "scaling": scaling.tenfold,
}


def row(ratio: Ratio) -> str:
    limits = ["" if limit is None else f"{limit:g}" for limit in (ratio.must, ratio.aim)]
    spread = f" ({min(ratio.values):.3g} to {max(ratio.values):.3g})" if len(ratio.values) > 1 else ""
    return f"| {' | '.join((ratio.name, f'{ratio.value:.3g}{spread}', *limits, ratio.verdict))} |"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(BENCHMARKS))
    parser.add_argument("--pairs", type=int, default=5, help="pairs of runs for a ratio (default: 5)")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(BENCHMARKS):
        parser.error(f"no such benchmark: {', '.join(unknown)}")
    compileall.compile_dir(Path(labreport.__file__).parent, quiet=1)  # as pip does for the floor's libraries
    libraries = ", ".join(f"{name} {version(name)}" for name in ("pandas", "matplotlib", "weasyprint"))
    print(f"{cores()} cores, {platform.machine()}, Python {platform.python_version()}, {libraries}\n")
    print("| Ratio | Median (range) | Must | Aim | Verdict |\n|---|---|---|---|---|")
    for name in arguments.names or BENCHMARKS:
        with tempfile.TemporaryDirectory() as folder:
            for ratio in BENCHMARKS[name](Bench(Path(folder), arguments.pairs)):
                print(row(ratio), flush=True)


if __name__ == "__main__":
    main()
