"""Runs the benchmarks, or those that are named, and prints a row for each ratio."""

import argparse
import compileall
import platform
import tempfile
from functools import partial
from importlib.metadata import version
from pathlib import Path

import labreport
from benchmarks import commands, formulas, lab_page, marking, peer, scaling
from benchmarks.timing import Bench, Ratio
from labreport.core.processes import cores

BENCHMARKS = {
    "typst": commands.typst,
    "peer": peer.compare,
    "weasyprint": commands.weasyprint,
    "watch": commands.watch,
    "check": commands.check,
    "review": commands.review,
    "mark": marking.mark,
    "edit": lab_page.edit,
    "answer": lab_page.answer,
    "downloads": lab_page.downloads,
    "memory": commands.memory,
    **{f"tenfold-{kind}": partial(scaling.tenfold, kind) for kind in scaling.KINDS},
    "tenfold-mark": marking.tenfold,
    "ten-formulas": formulas.ten_formulas,
    "aggregates": formulas.aggregates,
    "help": commands.start,
    "many": commands.many,
    "archive": commands.archive_list,
    "crowd": lab_page.crowd,
}


def row(ratio: Ratio) -> str:
    limits = ["" if limit is None else f"{limit:g}" for limit in (ratio.must, ratio.aim)]
    spread = f" ({min(ratio.values):.3g} to {max(ratio.values):.3g})" if len(ratio.values) > 1 else ""
    return f"| {' | '.join((ratio.name, f'{ratio.value:.3g}{spread}', *limits, ratio.verdict))} |"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(BENCHMARKS))
    parser.add_argument("--pairs", type=int, default=5, help="pairs of runs for a ratio (default: 5)")
    parser.add_argument("--cpu", action="store_true", help="compare commands by CPU time, on a busy machine")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(BENCHMARKS):
        parser.error(f"no such benchmark: {', '.join(unknown)}")
    compileall.compile_dir(Path(labreport.__file__).parent, quiet=1)  # as pip does for the floor's libraries
    libraries = ", ".join(
        f"{name} {version(name)}" for name in ("pandas", "matplotlib", "weasyprint", "typst")
    )
    print(f"{cores()} cores, {platform.machine()}, Python {platform.python_version()}, {libraries}\n")
    print("| Ratio | Median (range) | Must | Aim | Verdict |\n|---|---|---|---|---|")
    for name in arguments.names or BENCHMARKS:
        with tempfile.TemporaryDirectory() as folder:
            for ratio in BENCHMARKS[name](Bench(Path(folder), arguments.pairs, arguments.cpu)):
                print(row(ratio), flush=True)


if __name__ == "__main__":
    main()
