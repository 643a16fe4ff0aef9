"""The protocol's JSON Schema, for completion and hints in editors.

It checks keys, not values: an editor's YAML parser splits `0,46` in two and takes `13:45` for a number, so
only the loader can judge those.
"""

from typing import Any

from labreport.i18n.columns import column_label
from labreport.i18n.wording import Wording
from labreport.protocol.schema import definition
from labreport.protocol.schema.types import Choice, Either, ListOf, Named, Record, Shape
from labreport.protocol.values.measures import COLUMNS, MEASURES, Measure
from labreport.protocol.values.spelling import symbols

Schema = dict[str, Any]

_VALUE = ["string", "number", "boolean", "null"]
# In braces, `{dp: 0,45 bar}` leaves a key `45 bar` behind.
_AFTER_DECIMAL_COMMA = {"^[0-9]": {"enum": [None, ""]}}


def json_schema(language: str = "en") -> Schema:
    """Return the schema (draft 7), with descriptions in this language."""
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": f"labreport protocol, format {definition.FORMAT}",
        **_record(definition.PROTOCOL, Wording(language)),
    }


def _schema(shape: Shape, words: Wording) -> Schema:
    match shape:
        case Record():
            return _record(shape, words)
        case ListOf(item):
            inner = _schema(item, words)
            return {"anyOf": [{"type": "array", "items": inner}, inner]}
        case Named(value):
            return {"type": ["object", "null"], "additionalProperties": _schema(value, words)}
        case Either(options):
            return {"anyOf": [_schema(option, words) for option in options]}
        case Choice(options):
            return {"type": _VALUE, "examples": [True, False] if shape is definition.FLAG else list(options)}
        case Measure():
            return {"type": _VALUE}
        case "table":
            return _table(words)
    return {"type": _VALUE}


def _record(record: Record, words: Wording) -> Schema:
    properties = {
        key: _schema(shape, words) | _described(record, key, words) for key, shape in record.keys.items()
    }
    if record is definition.UNITS:
        for key, schema in properties.items():
            schema["examples"] = symbols(MEASURES[key].kinds)
    return {
        "type": ["object", "null"],
        "properties": properties,
        "patternProperties": _AFTER_DECIMAL_COMMA,
        "additionalProperties": _schema(record.others, words) if record.others else False,
    }


def _described(record: Record, key: str, words: Wording) -> Schema:
    return {"description": key_help(record, key, words)}


def key_help(record: Record, key: str, words: Wording) -> str:
    """Return the sentence that explains a key. A column that has none is explained by its label."""
    entry = f"keys.{'units' if record is definition.INSTRUMENTS else record.name}.{key}"
    return words(entry) if entry in words or key not in COLUMNS else column_label(key, words)


def _table(words: Wording) -> Schema:
    """Return the schema of a table.

    Headers are free, so the usual ones are offered and any other is allowed.
    """
    columns = {name: _described(definition.UNITS, name, words) for name in COLUMNS}
    of_file = {key: _described(definition.TABLE_FILE, key, words) for key in definition.TABLE_FILE.keys}
    return {
        "type": ["object", "array", "string", "null"],
        "properties": columns | of_file,
        "items": {"properties": columns},
    }
