"""The JSON document against its description in the docs."""

import re

import numpy as np
import pytest
from pytest import approx

from labreport import evaluate, load
from labreport.core.findings import CODES
from labreport.evaluation.results.serialize import to_json
from tests.evaluation.exact import campaign, single
from tests.support import ROOT

DOCS = (ROOT / "docs" / "results.md").read_text("utf-8")
POINT = {"flow", "dp", "extrapolated"}


def table_under(header):
    lines = DOCS.partition(header)[2].partition("\n\n")[0].splitlines()[2:]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines]


def documented():
    objects = {}
    for names, fields, _ in table_under("| Object |"):
        for name in re.findall(r"`(.+?)`", names) or [""]:
            objects[name] = set(re.findall(r"`(.+?)`", fields)) | (POINT if "*point*" in fields else set())
    return objects


def objects_in(value, path=""):
    """Yield each object's path, as the docs write it, and its fields."""
    if isinstance(value, list):
        for item in value:
            yield from objects_in(item, path)
    elif isinstance(value, dict) and path != "pumps":
        yield path, frozenset(key for key in value if not key.startswith("u_"))
        for key, item in value.items():
            yield from objects_in(item, key if path in ("", "measurements") else f"{path}.{key}")


@pytest.fixture(scope="module")
def produced():
    examples = [evaluate(load(path)) for path in (ROOT / "protocols").glob("*.yaml")]
    predicted = campaign(single(), {"pumps": {"P1": 2000}})
    return {entry for results in (*examples, predicted) for entry in objects_in(to_json(results))}


def test_every_object_is_documented_with_all_its_fields(produced):
    objects = documented()
    for path, fields in produced:
        assert fields == objects[path] if path in objects else fields - {"head"} <= POINT, path


def test_everything_documented_is_produced(produced):
    assert set(documented()) <= {path for path, _ in produced}


def test_the_documented_severities_hold():
    for codes, severity, _ in table_under("| Code | Severity |"):
        assert {CODES[code] for code in re.findall(r"`(.+?)`", codes)} == {severity}


def test_the_terms_give_the_curves_points(berlin):
    for run in to_json(berlin)["measurements"]:
        curve = run["curve"]
        flow, dp = np.array([(p["flow"], p["dp"]) for p in curve["points"] if not p["extrapolated"]]).T
        assert sum(factor * flow**power for factor, power in curve["terms"]) == approx(dp, rel=1e-3)
