"""Made-up protocols, classes and archives of any size."""

import hashlib
import random
from dataclasses import replace
from datetime import date, timedelta
from itertools import cycle, islice, product
from pathlib import Path

from labreport import load
from labreport.archive import bag
from labreport.archive.deposit import deposit
from labreport.archive.entry import CAMPAIGN, RESULTS
from labreport.archive.folder import Archive
from labreport.core.files import write_atomic

_HEAD = """\
language: de
report: {{group: Gruppe {seed}}}
units: {{flow: l/min, dp: bar}}
rig:
  pumps: {{P1: {{speeds: 2400}}, P2: {{same_as: P1}}, P3: {{speeds: 2400}}}}
  instruments: {{flow: {{accuracy: 1.5 l/min}}, dp: {{accuracy: 0.01 bar}}}}
{formulas}measurements:
"""
# The pumps, their arrangement, shut-off in bar and run-out in l/min.
_RUNS = (
    ("P1", "single", 0.5, 90), ("P3", "single", 0.25, 50), ("P1 P2", "parallel", 0.5, 180),
    ("P1 P2", "series", 1.0, 90), ("P1 P3", "parallel", 0.4, 140), ("P1 P3", "series", 0.75, 68),
)  # fmt: skip
_ASKED = (("head", "m"), ("hydraulic_power", "W"), ("flow", "l/min"), ("dp", "bar"))
_GROUPED = """\
tables:
  fittings:
    group_by: fitting
    formulas: {{K: dh / hv}}
    readings: |
      fitting;hv in mm;dh in mm
{rows}results:
  K_mean: mean(fittings.K)
  K_fit: slope0(fittings.dh, fittings.hv)
"""


def protocol(path: Path, runs: int = 6, rows: int = 10, seed: int = 1, formulas: int = 0) -> Path:
    """Write a campaign that goes through the reference's six kinds of run, again and again."""
    chance = random.Random(seed)
    text = "".join(_run(*_RUNS[number % len(_RUNS)], rows, chance) for number in range(runs))
    own = "".join(f"    y{number} in W: {number + 1} * flow * dp\n" for number in range(formulas))
    write_atomic(path, (_HEAD.format(seed=seed, formulas=own and f"  formulas:\n{own}") + text).encode())
    return path


def _run(
    pumps: str, arrangement: str, shutoff: float, runout: float, rows: int, chance: random.Random
) -> str:
    flows = [runout * 0.9 * (row + chance.uniform(0.2, 0.8)) / rows for row in range(rows)]
    pairs = [(flow, shutoff * (1 - (flow / runout) ** 2) + chance.gauss(0, 0.004)) for flow in flows]
    return (
        f"  - pumps: {{{', '.join(f'{name}: 2400' for name in pumps.split())}}}\n"
        f"    arrangement: {arrangement}\n"
        f"    system: {{points: {{flow: [{pairs[-2][0]:.1f}], dp: [{pairs[-2][1]:.3f}]}}}}\n"
        "    readings: |\n      flow;dp\n" + "".join(f"      {flow:.1f};{dp:.3f}\n" for flow, dp in pairs)
    )


def a_class(folder: Path, size: int) -> list[Path]:
    return [protocol(folder / f"group-{seed}.yaml", seed=seed) for seed in range(size)]


def with_tasks(path: Path, tasks: int, seed: int = 1, answered: bool = True) -> Path:
    """Write a campaign with an exercise. Its answers are wrong, which costs most: each mistake is tried."""
    values = islice(cycle(product(range(1, 11), _ASKED, range(1, 7))), tasks)
    asked, answers = "exercise:\n  tasks:\n", "answers:\n"
    for number, (row, (name, unit), run) in enumerate(values):
        asked += f"    t{number}: {{value: {run}.readings.{row}.{name}}}\n"
        answers += f"  t{number}: {700 + seed + number} {unit}\n"
    text = protocol(path, seed=seed).read_text("utf-8") + asked + (answers if answered else "")
    write_atomic(path, text.encode())
    return path


def a_class_with_tasks(folder: Path, size: int) -> tuple[object, ...]:
    """Write a plan with six tasks and its hand-ins, and return the arguments that name them."""
    for seed in range(size):
        with_tasks(folder / "class" / f"group-{seed}.yaml", 6, seed)
    return folder / "class", "--plan", with_tasks(folder / "plan.yaml", 6, seed=size, answered=False)


def with_groups(path: Path, groups: int) -> Path:
    """Write an own table with five rows in each group, and a mean and a slope of each."""
    chance = random.Random(1)
    rows = (
        f"      F{group};{head};{head * chance.uniform(1, 1.1):.1f}\n"
        for group in range(groups)
        for head in range(10, 60, 10)
    )
    write_atomic(path, _GROUPED.format(rows="".join(rows)).encode())
    return path


def an_archive(folder: Path, size: int) -> Path:
    """Archive one campaign, and put copies of its description and results beside it, each of another day."""
    source = protocol(folder.with_suffix(".yaml"), runs=2)
    first = deposit(Archive(folder, may_be_new=True), load(source)).stored
    results = (first.path / RESULTS).read_bytes()
    for number in range(1, size):
        day = date(2000, 1, 1) + timedelta(days=7 * number)
        entry = replace(first.entry, id=hashlib.sha256(b"%d" % number).hexdigest(), date=day.isoformat())
        for name, data in bag.build_bag({CAMPAIGN: entry.dumps(), RESULTS: results}, {}).items():
            path = first.path.with_name(entry.folder_name) / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(data)
    return folder
