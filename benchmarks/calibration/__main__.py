"""Prints the calibration: `python -m benchmarks.calibration`. Exits with 1 if a rate misses its target."""

import argparse
import sys

from benchmarks.calibration import all_rates


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("word", nargs="?", default="", help="measure only the rates whose name holds this")
    parser.add_argument("--trials", type=int, default=1000)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    missed = False
    for rate in (rate for rate in all_rates() if options.word in rate.name):
        share = rate.measure(options.trials, options.seed)
        met = rate.at_least <= share <= rate.at_most
        target = f"≥ {rate.at_least:.0%}" if rate.at_least else f"≤ {rate.at_most:.0%}" * (rate.at_most < 1)
        print(f"{rate.name:<70}{share:>7.1%}  {target:<6}{'' if met else '  MISSED'}", flush=True)
        missed |= not met
    return int(missed)


sys.exit(main())
