"""How often `review` is right in simulated classes: `python -m benchmarks.review_rates`.

Each class has one group with each planted fault, and is reviewed from its files. In every second class
the plan has no readings. `tests/review/semester.py` describes the rigs and the groups.
"""

import argparse
import tempfile
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from labreport.core.findings import Finding
from labreport.protocol import load
from labreport.review.model import StudentGroup
from labreport.review.plan import Plan
from labreport.review.reviewing import examine_class, review
from labreport.review.verdicts import OF_THE_REVIEW
from tests.review.semester import RIGS, possible_faults, write_class

HONEST = "An honest group gets a warning from the review"
ADDED = (*OF_THE_REVIEW, "copied-readings", "copied-text", "earlier-work")
# The code that finds each fault, or the mistake that must be named in the group's only warning.
CODES = {
    "copied measurement": "copied-readings", "copied readings": "copied-readings",
    "copied text": "copied-text", "copied working": "copied-text", "last year's file": "earlier-work",
    "low curves": "differs-from", "changed rig": "rig-differs", "no discussion": "missing-text",
}  # fmt: skip
MISTAKES = {
    "swapped pumps": "pumps",
    "swapped speeds": "setting",
    "wrong unit": "unit",
    "dropped minus": "minus",
}


def warnings(group: StudentGroup) -> list[Finding]:
    return [it for it in group.findings if it.severity != "note" and not it.code.startswith("task-")]


def is_found(fault: str, group: StudentGroup) -> bool:
    if fault in MISTAKES:
        return [it.values.get("mistake") for it in warnings(group)] == [MISTAKES[fault]]
    return any(it.code.startswith(CODES[fault]) for it in warnings(group))


def outcomes(rig: str, size: int, seed: int) -> Iterator[tuple[str, bool, StudentGroup]]:
    """Yield for each group its row of the table, and whether it counts there."""
    with tempfile.TemporaryDirectory() as folder:
        written = write_class(
            folder, rig, size, possible_faults(rig), seed, exercise=True, reference=seed % 2
        )
        plan = Plan.of(load(written.plan))
        groups = review(examine_class([written.submissions], Path(folder), plan=plan)).groups
    copied = {source: CODES[written.faults[name]] for name, source in written.copied_from.items()}
    for group in groups:
        if fault := written.faults.get(group.name):
            yield f"Found: {fault}", is_found(fault, group), group
        else:  # a group that was copied from is rightly named with the copier
            added = (it for it in warnings(group) if it.code in ADDED or it.severity == "error")
            yield HONEST, any(it.code != copied.get(group.name) for it in added), group


def share(hits: Sequence[bool]) -> str:
    return f"{sum(hits)} of {len(hits)}" if hits else "–"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.review_rates", description=__doc__)
    parser.add_argument("--classes", type=int, default=6, help="classes on each rig (default: 6)")
    parser.add_argument("--size", type=int, default=24, help="groups in a class (default: 24)")
    parser.add_argument("--seed", type=int, default=1000, help="of the first class (default: 1000)")
    parser.add_argument("--verbose", action="store_true", help="print each wrong verdict")
    arguments = parser.parse_args()
    table: dict[str, dict[str, list[bool]]] = {HONEST: defaultdict(list)}
    for rig in RIGS:
        for seed in range(arguments.seed, arguments.seed + arguments.classes):
            for row, counts, group in outcomes(rig, arguments.size, seed):
                table.setdefault(row, defaultdict(list))[rig].append(counts)
                if arguments.verbose and counts == (row == HONEST):
                    print(rig, seed, group.name, row, [f"{it.code}: {it.text}" for it in warnings(group)])
    print(f"| Rate | {' | '.join(RIGS)} |\n|{'---|' * (len(RIGS) + 1)}")
    for row, by_rig in table.items():
        print(f"| {row} | {' | '.join(share(by_rig[rig]) for rig in RIGS)} |")


if __name__ == "__main__":
    main()
