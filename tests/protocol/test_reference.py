"""docs/reference/protocol.md and the JSON Schema say what the loader does."""

import re

import jsonschema
import pytest
import yaml

from labreport.core.units import UNITS
from labreport.hydraulics import pipes
from labreport.protocol.schema import definition
from labreport.protocol.schema.json_schema import json_schema
from labreport.protocol.schema.types import Record
from labreport.protocol.tables.headers import read_header
from tests.protocol.support import only_problem, pairs, protocol
from tests.support import BERLIN, ROOT, codes, evaluated, loaded

PAGE = (ROOT / "docs/reference/protocol.md").read_text(encoding="utf-8")
BLOCKS = re.findall(r"```(?:yaml|csv)\n(.*?)```", PAGE, re.DOTALL)
FILES = {block.split()[1]: block.encode() for block in BLOCKS if block.startswith("# ")}
EXAMPLES = [block for block in BLOCKS if not block.startswith("# ")]
VALIDATOR = jsonschema.Draft7Validator(json_schema())


@pytest.mark.parametrize("example", EXAMPLES, ids=range(len(EXAMPLES)))
def test_an_example_is_evaluated_without_an_error_and_fits_the_schema(example):
    assert not codes(evaluated(example, FILES), "error")
    VALIDATOR.validate(yaml.load(example, yaml.BaseLoader))


def test_the_forms_of_a_table_agree():
    runs = loaded(next(example for example in EXAMPLES if "run1.csv" in example), FILES).measurements
    assert [pairs(run.readings) for run in runs] == [[(15, 0.46), (30, 0.41), (45, 0.33)]] * 5


def test_the_sample_error_is_the_real_one():
    assert str(only_problem(loaded, protocol().replace("l/min", "l/mni"))) in PAGE


def test_every_key_and_unit_is_described():
    records = [shape for shape in vars(definition).values() if isinstance(shape, Record)]
    pages = PAGE + (ROOT / "docs/reference/exercises.md").read_text(encoding="utf-8")
    assert not {key for record in records for key in record.keys if f"`{key}`" not in pages}
    assert not {symbol for symbol in UNITS if symbol not in PAGE}


def test_the_listed_headers_are_recognised():
    table = PAGE.partition("### Columns")[2].partition("\n- ")[0]
    for names, _, headers in re.findall(r"^\| (`.*) \| (.*) \| (.*) \|$", table, re.MULTILINE):
        for header in re.findall("`(.*?)`", headers):
            assert f"`{read_header(header).name.rstrip('1')}`" in names


def test_materials_and_fittings_are_those_that_can_be_calculated():
    assert (set(definition.MATERIAL.options), set(definition.FITTING.options)) == (
        set(pipes.MATERIALS),
        set(pipes.FITTINGS),
    )


@pytest.mark.parametrize("language", ["de", "en"])
def test_the_schema_is_one(language):
    jsonschema.Draft7Validator.check_schema(json_schema(language))


@pytest.mark.parametrize(("text", "valid"), [
    (BERLIN.read_text(encoding="utf-8"), True),
    (protocol("system: {static: 0,5 bar}\nreadings: [{flow: 1, dp: 0,45}]\ntime: 13:45"), True),
    (protocol("readngs: t.csv"), False),
    (protocol(top="rig: {pumps: {P1: {sped: 1}}}"), False),
], ids=range(4))  # fmt: skip
def test_the_schema_marks_wrong_keys_but_no_decimal_commas(text, valid):
    assert VALIDATOR.is_valid(yaml.load(text, yaml.BaseLoader)) == valid
