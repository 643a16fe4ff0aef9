"""The JSON document against its description in the docs."""

import math
import re
from collections import defaultdict

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from labreport import evaluate, load
from labreport.core.findings import CODES
from labreport.evaluation.results.serialize import to_json, to_jsonable
from labreport.evaluation.results.table import Rows
from tests import pumps
from tests.evaluation import test_impellers as impellers
from tests.evaluation.exact import campaign, single
from tests.evaluation.test_control import circulator
from tests.evaluation.test_energy import duty, slowed
from tests.support import ROOT, evaluated

DOCS = (ROOT / "docs/reference/results.md").read_text("utf-8")
POINT = {"flow", "dp", "head", "extrapolated", "doubted"}
POWERS = {"hydraulic_power", "shaft_power", "electrical_power", "pump_efficiency", "overall_efficiency"}
SHORTHANDS = {"point": POINT, "powers": POWERS}
JSON_PART = DOCS.partition("## `check --json`")[2].partition("\n## ")[0]
BY_ANY_NAME = ("pumps", "columns", "values", "without_dp")  # their keys are data

SUCTION_AND_TABLE = """
    test: {barometer: 1000 hPa}
    rig:
      pumps: {P1: {curve: {points: {flow in l/s: [0, 2, 4], head in m: [20, 18, 12], npsh in m: [1, 2, 4]}}}}
    exercise: {tasks: {head: {value: 1.readings.2.head}}}
    tables: {tank: {readings: {level in cm: [10, 20]}}}
    diagrams: {theory: {x: flow, y: head, lines: {Maker: 20 m}}}
    measurements:
      - readings: {flow in l/s: [0, 2, 4], p_in in bar: [0, -0.1, -0.3], p_out in bar: [1.96, 1.66, 0.88]}
"""


def quoted(text):
    return set(re.findall(r"`(.+?)`", text))


def documented():
    """Read the items of the form "- `path` has `field`, `field`. Remarks"."""
    objects = {}
    for names, fields in re.findall(r"^- (.+?) ha(?:s|ve) (.+?)\.(?: |$)", JSON_PART, re.MULTILINE):
        shorthands = [SHORTHANDS[name] for name in re.findall(r"\*(\w+)\*", fields)]
        for name in quoted(names) or [""]:
            objects[name] = quoted(fields).union(*shorthands)
    return objects


def objects_in(value, path=""):
    """Yield each object's path, as the docs write it, and its fields."""
    if isinstance(value, list) or path in ("tables", "diagrams"):
        for item in value if isinstance(value, list) else value.values():
            yield from objects_in(item, path) if isinstance(value, list) else fields_of(item, path)
    elif isinstance(value, dict) and path.rpartition(".")[2] not in BY_ANY_NAME:
        yield from fields_of(value, path)


def fields_of(value, path):
    yield path, frozenset(key for key in value if not key.startswith(("u_", "U_", "warnings")))
    for key, item in value.items():
        top = {"implied": "(top).implied"}.get(key, key)
        yield from objects_in(item, top if not path else key if path == "measurements" else f"{path}.{key}")


@pytest.fixture(scope="module")
def documents():
    examples = [evaluate(load(path)) for path in (ROOT / "protocols").glob("*.yaml")]
    mixed = {"pumps": dict.fromkeys(("P1", "P2", "P3"), 2400), "arrangement": "(P1 || P2) + P3"}
    predicted = campaign(single(), single("P2"), single("P3"), {"pumps": {"P1": 2000}}, mixed)
    examples.append(pumps.campaign(pumps.run(), slowed(), circulator(), evaluation=duty(40)))
    examples.append(impellers.campaign(impellers.run(), impellers.run(180, impeller=180)))
    return [to_json(results) for results in (*examples, predicted, evaluated(SUCTION_AND_TABLE))]


@pytest.fixture(scope="module")
def produced(documents):
    found = defaultdict(set)
    for document in documents:
        for path, fields in objects_in(document):
            found[path] |= fields
    return found


def test_every_object_is_documented_with_all_its_fields(produced):
    objects = documented()
    for path, fields in produced.items():
        shared = objects.get(f"….{path.rpartition('.')[2]}")
        if expected := objects.get(path, shared):
            assert fields == expected, path
        else:
            assert fields <= POINT, path


def test_every_standard_uncertainty_has_the_expanded_one_beside_it(documents):
    def lacking(value):
        for item in value if isinstance(value, list) else value.values() if isinstance(value, dict) else ():
            yield from lacking(item)
        if isinstance(value, dict):
            yield from (key for key in value if key.startswith("u_") and f"U_{key[2:]}" not in value)

    assert set(lacking(documents)) == set()


@given(st.lists(st.floats(), min_size=40, max_size=60))
def test_a_long_column_is_rounded_like_single_numbers(values):
    cells = [row["x"] for row in to_jsonable(Rows(pd.DataFrame({"x": values})))]
    assert cells == [approx(x, rel=6e-12, abs=0) if math.isfinite(x) else None for x in values]
    assert all(float(f"{x:.12g}") == x for x in cells if x is not None)


def test_everything_documented_is_produced(produced):
    assert {path for path in documented() if not path.startswith("…")} <= set(produced)


def test_every_finding_code_is_documented():
    pages = "".join(page.read_text("utf-8") for page in (ROOT / "docs").rglob("*.md"))
    assert [code for code in CODES if f"`{code}`" not in pages] == []


@pytest.mark.parametrize("severity", ["error", "warning", "note"])
def test_the_documented_severities_hold(severity):
    section = DOCS.partition(f"### {severity.title()}s")[2].partition("\n#")[0]
    assert {CODES[code] for code in quoted(section)} == {severity}


def test_the_terms_give_the_curves_points(berlin):
    for run in to_json(berlin)["measurements"]:
        curve = run["curve"]
        flow, dp = np.array([(p["flow"], p["dp"]) for p in curve["points"] if not p["extrapolated"]]).T
        assert sum(factor * flow**power for factor, power in curve["terms"]) == approx(dp, rel=1e-3)
