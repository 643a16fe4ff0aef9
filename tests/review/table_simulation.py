"""Simulated classes with own tables and named results. Run as a module, it prints the rates of the manual."""

import numpy as np

from labreport.core.units import NO_UNIT
from labreport.i18n.scale import Scale
from labreport.i18n.wording import Wording
from labreport.review import named_results
from labreport.review.copied_tables import find_copied_tables
from labreport.review.model import Submission
from labreport.review.own_tables import KeyValue, TypedTable
from labreport.review.typed_columns import TypedColumn

WORDS = Wording("en")


def warned(random, groups, error=0.0):
    """Return for each group whether the class or the plan warns it. The first has one result off by `error`.

    Each rig draws its number of results, its rows, their scatter, and the scatter between groups.
    """
    count, rows = random.integers(1, 9), random.integers(3, 13)
    between, scatter = random.choice([0.005, 0.02, 0.05], count), random.choice([0.005, 0.02, 0.06], count)
    t = {2: 4.30, 3: 3.18, 4: 2.78, 5: 2.57, 6: 2.45, 7: 2.36}.get(rows - 1, 2.25)

    def values(off=0.0):
        readings = random.normal(1, between)[:, None] + random.normal(0, scatter[:, None], (count, rows))
        readings[0] *= 1 + off
        found = zip(readings.mean(axis=1), t * readings.std(axis=1, ddof=1) / rows**0.5, strict=True)
        return [KeyValue((i,), f"r{i}", x, U, Scale("", 1, "en"), False) for i, (x, U) in enumerate(found)]

    plan, examined = values(), {}
    for name in map(str, range(groups)):
        own = named_results.with_references(values(error * (name == "0")), plan)
        examined[name] = Submission(name, id=name, language="en", values=own)
    works = list(named_results.with_class_scatter(examined).values())
    found = named_results.class_findings(works, named_results.usual_values(works), WORDS)
    apart = {finding.files[0] for finding in found}
    return [one.file in apart or bool(one.findings) for one in works]


def rig(random):
    """Return a function that gives one honest group's columns and their steps, on a rig of a random kind."""
    rows, columns = random.integers(5, 16), random.integers(1, 4)
    targets = np.linspace(random.uniform(2, 10), random.uniform(20, 60), rows).round(random.integers(0, 3))
    setting = random.choice(["prescribed", "aimed", "free", "repeated"])
    powers, steps = random.choice([-1, 0.5, 1, 2], columns), random.choice([0.1, 0.5, 1, 2], columns)
    scatter, is_relative = random.choice([0.005, 0.01, 0.03]), random.random() < 0.5

    def table():
        x = {
            "prescribed": targets,
            "aimed": (targets + random.normal(0, 0.15, rows)).round(1),
            "free": np.sort(random.uniform(targets[0], targets[-1], rows)).round(1),
            "repeated": np.full(rows, targets[-1]),
        }[setting]
        found, care = {"x": (x, 0.1)}, random.uniform(0.7, 1.4)
        for place, (power, step) in enumerate(zip(powers, steps, strict=True)):
            true = 200 * x**power / (targets**power).max()
            noise = random.normal(0, scatter * care, rows) * (true if is_relative else 100)
            found[f"y{place}"] = (true * random.normal(1, 0.01) + noise, step)
        return found

    return table


def submission(name, columns):
    typed = {
        key: TypedColumn(
            ((values / step).round() * step).round(6) if key != "x" else values, NO_UNIT, 1.0, step
        )
        for key, (values, step) in columns.items()
    }
    return Submission(name, id=name, language="en", tables=(TypedTable("t", "t", typed),))


def linked(random, groups, factor=None):
    """Return the files that are taken for copies. With a `factor`, the last group has scaled the first's."""
    table = rig(random)
    works = [submission(str(number), table()) for number in range(groups)]
    if factor:
        source = works[0].tables[0].columns.items()
        works[-1] = submission(
            "copy", {key: (it.values * (1 if key == "x" else factor), it.step) for key, it in source}
        )
    return {file for finding in find_copied_tables(works, (), (), WORDS) for file in finding.files}


if __name__ == "__main__":
    random = np.random.default_rng(2)
    for groups, classes in ((2, 400), (4, 400), (8, 250), (30, 70)):
        honest = np.mean([warned(random, groups) for _ in range(classes)])
        found = [np.mean([warned(random, groups, off)[0] for _ in range(classes // 3)]) for off in (0.3, 1.0)]
        alarms = np.mean([bool(linked(random, groups)) for _ in range(classes)])
        copies = [
            np.mean(["copy" in linked(random, groups, by) for _ in range(classes // 3)]) for by in (1, 1.07)
        ]
        print(f"{groups} groups: {honest:.2%} warned; results found {np.round(found, 2)}")
        print(f"    copies in {alarms:.1%} of honest classes; copies found {np.round(copies, 2)}")
