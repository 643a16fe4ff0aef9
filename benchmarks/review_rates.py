"""How often `review` warns in simulated classes: `python -m benchmarks.review_rates`.

Each group measures the example's six curves with a zero error of 0.012 bar and a scatter of 0.007 bar,
rounded to 0.01 bar. Its protocol is evaluated as in a review. The classes are drawn from a pool of groups.
"""

import argparse
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from labreport.i18n.wording import Wording
from labreport.protocol import load_files
from labreport.protocol.display import Display
from labreport.protocol.model import Protocol
from labreport.review.copies import find_copies
from labreport.review.differences import class_findings, compare
from labreport.review.model import Submission
from labreport.review.plan import Plan, judge
from tests.review import simulation

WORDS = Wording("en")
LOW = 12  # groups in the pool whose Δp is 20 to 25 % low


def loaded(runs: Any, accuracy: str | None) -> Protocol:
    document = simulation.document("", runs)
    document["rig"]["instruments"] = {"dp": {"accuracy": accuracy}} if accuracy else {}
    return load_files({"p.yaml": simulation.as_yaml(document).encode()}, "p.yaml")


def examined(name: str, runs: Any, accuracy: str | None, plan: Plan) -> Submission:
    """Return a group as the class sees it, with the findings of the plan."""
    protocol = loaded(runs, accuracy)
    judged, show = judge(protocol, plan), Display(protocol)
    series = tuple(replace(one, reference=None) for one in judged.series)
    return Submission(name, judged.results.findings, id=name, scales=(show.flow, show.dp), series=series)


def share(hits: Sequence[bool]) -> str:
    return f"{100 * np.mean(hits):.0f} % of {len(hits)}"


def flagged(groups: Sequence[Submission], runs: int = 6) -> set[str]:
    chosen = [replace(one, series=one.series[:runs]) for one in groups]
    return {finding.files[0] for finding in class_findings(compare(chosen), WORDS)}


def has(code: str, groups: Sequence[Submission]) -> list[bool]:
    return [any(finding.code == code for finding in one.findings) for one in groups]


def rates(accuracy: str | None, pool: int, classes: int) -> Iterator[tuple[str, str]]:
    random = np.random.default_rng(16)
    plan = Plan.of(loaded(simulation.honest(random), accuracy))
    readings = [simulation.honest(random) for _ in range(pool)]
    honest = [examined(f"honest {n}", runs, accuracy, plan) for n, runs in enumerate(readings)]
    lowered = (simulation.scaled(simulation.honest(random), random.uniform(0.75, 0.8)) for _ in range(LOW))
    low = [examined(f"low {n}", runs, accuracy, plan) for n, runs in enumerate(lowered)]

    def drawn(groups: list[Submission], count: int) -> list[Submission]:
        return [groups[index] for index in random.choice(len(groups), count, replace=False)]

    alarms = [any(find_copies(drawn(honest, 30), (), WORDS)) for _ in range(classes)]
    yield "An honest class of 30 gets `copied-readings`", share(alarms)
    found = []
    for n, copy in enumerate(3 * list(simulation.COPIES.values())):
        groups = [honest[n], *drawn(honest[n + 1 :], 28), examined("copy", copy(readings[n]), accuracy, plan)]
        found.append(any({honest[n].file, "copy"} <= set(it.files) for it in find_copies(groups, (), WORDS)))
    yield "A copy in a class of 30 is found", share(found)
    for size in (4, 9, 30):
        alarms = [bool(flagged(drawn(honest, size))) for _ in range(classes)]
        yield f"An honest class of {size} gets `differs-from-class`", share(alarms)
    for size, wrong in ((4, 1), (9, 3), (30, 1), (30, 10)):
        for runs in (6, 1):
            named = [
                flagged([*drawn(low, wrong), *drawn(honest, size - wrong)], runs) for _ in range(classes)
            ]
            found = [sum(name.startswith("low") for name in names) == wrong for names in named]
            yield f"All of {wrong} low among {size} are found, {runs} of 6 measurements", share(found)
    yield "An honest group gets `differs-from-reference`", share(has("differs-from-reference", honest))
    yield "A low group gets `differs-from-reference`", share(has("differs-from-reference", low))
    yield "An honest group gets `too-smooth`", share(has("too-smooth", honest))


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks.review_rates", description=__doc__)
    parser.add_argument("--pool", type=int, default=120, help="honest groups to draw from (default: 120)")
    parser.add_argument("--classes", type=int, default=40, help="classes for each rate (default: 40)")
    arguments = parser.parse_args()
    stated, unstated = (dict(rates(limit, arguments.pool, arguments.classes)) for limit in ("0.02 bar", None))
    print("| Rate | Accuracy of 0.02 bar stated | No accuracy stated |\n|---|---|---|")
    for name, value in stated.items():
        print(f"| {name} | {value} | {unstated[name]} |")


if __name__ == "__main__":
    main()
