"""The protocol's schema as JSON with labels, from which the page builds its forms.

A field has a `kind` and a `label`, and perhaps a `hint`, an `example` and a name for each `entry`. These come
from the page's wording, such as `web.field.<record>.<key>`. Without it, the key's help for editors is the
label, so that a new key needs nothing from the page.
"""

from typing import Any

from labreport.core import chapters
from labreport.core.columns import names_with_role
from labreport.core.units import UNITS
from labreport.i18n.columns import column_label
from labreport.i18n.locale import get_locale
from labreport.i18n.wording import Wording, entries
from labreport.protocol.formulas.recipes import Recipe, recipes
from labreport.protocol.schema import definition
from labreport.protocol.schema.json_schema import key_help
from labreport.protocol.schema.types import Choice, Either, ListOf, Named, Record, Shape
from labreport.protocol.tables.headers import split_label
from labreport.protocol.tables.typed import is_essential
from labreport.protocol.values.measures import COLUMNS, MEASURES, Measure
from labreport.protocol.values.numerals import numeral
from labreport.protocol.values.spelling import symbols
from labreport.web.draft.form import TABLE, Column, Table

Field = dict[str, Any]


def _column(name: str, unit: str) -> Column:
    return Column(header=f"{name} in {unit}" if unit else name, name=name * (name in COLUMNS), unit=unit)


def _columns(*names: str) -> list[dict[str, str]]:
    return [_column(name, COLUMNS[name].example).model_dump() for name in names]


# Where the page can do better than the schema's type says. `from` names what a choice is among, in the draft.
_REFINED: dict[str, Field] = {
    "report.logo": {"kind": "image"},
    "image.file": {"kind": "image"},
    "report.authors": {"kind": "lines"},
    "test.remarks": {"kind": "lines"},
    "protocol.results": {"namesFrom": None, "open": True},
    "protocol.sources": {"kind": "lines"},
    "rig.valves": {"listsParts": True},
    "rig.instruments": {"namesFrom": "own_columns"},
    "instrument.range": {"kind": "range"},
    "diagram.y": {"open": True},
    "diagram.x_range": {"kind": "range"},
    "diagram.y_range": {"kind": "range"},
    "diagram.table": {"from": "tables", "itemsFrom": "tables"},
    "diagram.lines": {"namesFrom": None},
    "report.symbols": {"namesFrom": "quantities"},
    "diagram.measurements": {"itemsFrom": "measurements"},
    "pipe.fittings": {"namesFrom": "fittings"},
    "curve.points": {"columns": _columns("flow", "head")},
    "claimed.system_table": {"columns": _columns("dp", "flow")},
    "measurement.suction_test": {"columns": _columns("flow", "p_in", "p_out")},
}


def describe_forms(words: Wording) -> dict[str, object]:
    """Return the protocol's fields, and all else that the forms offer."""
    labelled = (
        key.removeprefix("columns.label.") for key in entries(words.language, "columns") if ".label." in key
    )
    return {
        "protocol": _record(definition.PROTOCOL, words),
        "columns": {name: _known_column(name, words) for name in COLUMNS},
        "quantities": [[name, column_label(name, words)] for name in dict.fromkeys((*COLUMNS, *labelled))],
        "options": {"fittings": _field(definition.FITTING, words)["options"]},
        "outline": {
            "titles": {name: _option(name, definition.SECTION, words) for name in chapters.CHAPTERS},
            "short": chapters.SHORT,
        },
        "recipes": [_recipe(recipe, words) for recipe in recipes(words.language).values()],
    }


def _known_column(name: str, words: Wording) -> Field:
    return _quantity(COLUMNS[name]) | {"label": column_label(name, words), "essential": is_essential(name)}


def _recipe(recipe: Recipe, words: Wording) -> Field:
    """Describe a recipe for the page.

    Constants and tables come without the example's values, which would give results that look right.
    """

    def about(name: str) -> str:
        keys = (f"web.recipe.about.{recipe.name}.{name}", f"web.recipe.about.{name}")
        return next((words(key) for key in keys if key in words), name)

    def constant(name: str, example: str) -> Field:
        found = numeral(example.partition("±")[0].strip())
        sample = example.replace(".", words.locale.decimal_mark)
        return {"description": about(name), "sample": sample, "unit": found.unit if found else ""}

    def table(readings: Any) -> Field:
        columns = [_column(*split_label(header)) for header in readings]
        return {"readings": {TABLE: Table(columns=columns).model_dump()}}

    return {
        "key": recipe.name,
        "title": recipe.title,
        "essential": recipe.supplies in ("flow", "dp"),
        "supplies": recipe.supplies,
        "formulas": dict(recipe.formulas),
        "constants": {name: constant(name, example) for name, example in recipe.constants.items()},
        "columns": [_column(name, unit).model_dump() for name, unit in recipe.columns.items()],
        "about": words.join(
            f"{name} ({about(name)})" if name not in COLUMNS else column_label(name, words)
            for name in recipe.columns
        ),
        "tables": {name: table(entry["readings"]) for name, entry in recipe.tables.items()},
    }


def units_by_kind() -> list[list[str]]:
    return [symbols((kind,)) for kind in dict.fromkeys(unit.kind for unit in UNITS.values())]


def unit_choices(measure: Measure) -> list[str]:
    units = symbols(measure.kinds)
    is_gauge = measure.absolute and measure.name in names_with_role("gauge")
    return units + [f"{unit} abs" for unit in ("bar", "mbar", "kPa", "psi") if is_gauge]


def _field(shape: Shape, words: Wording) -> Field:
    match shape:
        case Record():
            return _record(shape, words)
        case ListOf(item):
            return {"kind": "list", "item": _field(item, words)}
        case Named(value):
            names = {"namesFrom": "quantities"} if value == "formula" else {}
            return {"kind": "record", "keys": {}, "others": _field(value, words), "sparse": True, **names}
        case Either(options):
            return {"kind": "either", "options": [_field(option, words) for option in options]}
        case Choice(options):
            return {"kind": "choice", "options": [[name, _option(name, shape, words)] for name in options]}
        case Measure():
            return _quantity(shape)
        case "quantity" | "constant":
            return {"kind": "quantity", "units": None, "example": "", "bare": [], "signed": True}
        case "column":
            return {"kind": "text", "from": "quantities"}
    return {"kind": shape}


def _record(record: Record, words: Wording) -> Field:
    """Describe a record for the page.

    Of a `sparse` record, the page shows the keys that are there, and offers the rest.
    """
    return {
        "kind": "record",
        "keys": {key: _key(record, key, words) for key in record.keys if key != "format"},
        "others": _field(record.others, words) if record.others else None,
        "sparse": record is definition.UNITS or record is definition.INSTRUMENTS,
    }


def _key(record: Record, key: str, words: Wording) -> Field:
    name = f"{record.name}.{key}"
    field = _field(record.keys[key], words) | _REFINED.get(name, {})
    if record is definition.UNITS:
        field = {"kind": "choice", "options": [[unit, unit] for unit in symbols(MEASURES[key].kinds) if unit]}
    if record is definition.INSTRUMENTS:
        field["keys"]["resolution"] |= _quantity(COLUMNS[key]) | {"signed": False}
        field["keys"]["range"]["item"] = _quantity(COLUMNS[key])
    is_column = record in (definition.UNITS, definition.INSTRUMENTS) and key in COLUMNS
    label = (
        column_label(key, words) if is_column else _worded("field", name, words) or _help(record, key, words)
    )
    texts = {part: text for part in ("hint", "entry", "sample") if (text := _worded(part, name, words))}
    return field | {"label": label} | texts


def _worded(part: str, name: str, words: Wording) -> str:
    """Return a key's label or help.

    A key that means the same in several records is worded once, under `any`.
    """
    keys = (f"web.{part}.{name}", f"web.{part}.any.{name.partition('.')[2]}")
    return next((words.pattern(key) for key in keys if key in words), "")


def _help(record: Record, key: str, words: Wording) -> str:
    try:
        return key_help(record, key, words)
    except KeyError:
        return key


def _quantity(measure: Measure) -> Field:
    """Describe a quantity's field for the page.

    A bare number takes the unit of the first of `bare` that the key `units` has, or else `default`.
    """
    return {
        "kind": "quantity",
        "units": unit_choices(measure),
        "example": measure.example,
        "bare": [measure.name, *measure.fallbacks],
        "default": measure.default,
        "signed": measure.sign == "any" and measure.kinds[0] in ("length", "temperature"),
    }


def _option(name: str, choice: Choice, words: Wording) -> str:
    if choice is definition.LANGUAGE:
        return get_locale(name).name
    is_chapter = choice in (definition.SECTION, definition.INCLUDE) and name in chapters.CHAPTERS
    key = f"web.{'section' if is_chapter else 'choice'}.{name}"
    return words(key) if key in words else name
