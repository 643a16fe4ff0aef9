"""What the page needs to know of a draft beside its form. It follows from the rig, and changes with it."""

from labreport.core.columns import names_with_role
from labreport.i18n.numbers import THIN_SPACE, plain
from labreport.protocol.fields import Fields
from labreport.protocol.input_error import InputError
from labreport.protocol.model import Pump
from labreport.protocol.schema import definition
from labreport.protocol.sections.preamble import read_units
from labreport.protocol.values.measures import COLUMNS, MEASURES
from labreport.web.draft import tables
from labreport.web.draft.form import Form
from labreport.web.draft.form_schema import unit_choices
from labreport.web.draft.from_form import pump_names
from labreport.web.draft.source import DraftSource
from labreport.web.draft.to_form import new_column, usual_columns


def facts_of(source: DraftSource, form: Form) -> dict[str, object]:
    usual, language = usual_columns(form.runs, source), form.fields.get("language") or "en"
    bare = {name: source.scope.unit_for(measure) for name, measure in MEASURES.items()}
    units = {name: unit.symbol for name, unit in bare.items() if unit}
    keys = {name: key for key, name in pump_names(form.pumps).items()}
    opened = sorted({valve for run in form.runs for valve in run.open or ()})
    scopes, empty = [source.scope, *map(source.scope_of, source.runs)], source.empty_constants()
    read = dict.fromkeys(name for scope in scopes for name in scope.definitions.raw_inputs())
    raw = [name for name in read if name not in COLUMNS and name not in empty]
    sheet_only = names_with_role("datasheet")
    return {
        "valves": list(dict.fromkeys((*source.rig.valves, *opened))),
        "raw": raw,
        "piped": bool(source.rig.piping),
        "pumps": {keys.get(name, name): _pump(pump, language) for name, pump in source.rig.pumps.items()},
        "rig_is_a_file": source.has_rig_file,
        "pumps_are_fixed": source.has_rig_file,
        "units_are_fixed": source.units_are_fixed,
        "units": units,
        "rig_units": ({} if source.has_rig_file else units) | _rig_units(source),
        "unit_choices": {name: unit_choices(measure) for name, measure in COLUMNS.items()},
        "columns": {
            "readings": [column.model_dump() for column in usual],
            "points": [column.model_dump() for column in tables.essential(usual, source.scope.definitions)],
            "offered": [
                new_column(name, source).model_dump() for name in (*raw, *COLUMNS) if name not in sheet_only
            ],
        },
    }


def _rig_units(source: DraftSource) -> dict[str, str]:
    try:
        rig = source.rig_keys and Fields(source.rig_keys, definition.RIG, source.scope)
    except InputError:
        return {}
    return {name: unit.symbol for name, unit in read_units(rig.section("units")).items()} if rig else {}


def _pump(pump: Pump, language: str) -> dict[str, object]:
    unit = "" if pump.speed_unit == "1/min" else f" {pump.speed_unit}"
    stages = {speed: name for name, speed in pump.stages.items()}
    speeds = [
        {"text": plain(speed, language).replace(THIN_SPACE, "") + unit, "stage": stages.get(speed, "")}
        for speed in pump.speeds
    ]
    return {
        "about": " ".join(filter(None, (pump.make, pump.type))),
        "speeds": speeds,
        "unit": pump.speed_unit,
    }
