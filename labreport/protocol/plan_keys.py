"""Which keys of a plan may pass to students. A key that is not listed here stays behind."""

from collections.abc import Mapping
from typing import Literal

from labreport.protocol.values.measures import COLUMNS, MEASURES

# `setting`: says what to measure, and on which rig. It always passes.
# `reading`: belongs to the plan's own test. It passes unless the plan says `reference: hidden`.
# `solution`: was worked out from that test. It passes unless the plan is hidden or sets an exercise.
# `private`: never passes.
KeyKind = Literal["setting", "reading", "solution", "private"]


def _keys(setting: str, reading: str = "", solution: str = "", private: str = "") -> dict[str, KeyKind]:
    names: dict[KeyKind, str] = {
        "setting": setting,
        "reading": reading,
        "solution": solution,
        "private": private,
    }
    return {name: kind for kind, listed in names.items() for name in listed.split()}


OTHERS = "*"  # stands for the keys that the user names

# By the name of a `Record` in the schema. A table that is a reading leaves its headers.
KEY_KINDS: Mapping[str, Mapping[str, KeyKind]] = {
    "protocol": _keys(
        "format language report test fluid units rig evaluation measurements text sources tables diagrams"
        " results requires exercise",
        private="reference answers",
    ),
    "report": _keys(
        "title institution course term exercise supervisor place logo declaration units length sections"
        " titles include symbols",
        private="group authors date",
    ),
    "test": _keys("place", reading="system_pressure barometer remarks", private="date start end"),
    "fluid": _keys("name density viscosity vapour_pressure", reading="temperature humidity"),
    "units": _keys(" ".join(MEASURES)),
    "evaluation": _keys("system_table fit speeds impellers motor_reserve duty"),
    "duty": _keys("profile price"),
    "load": _keys("flow hours"),
    "measurement": _keys(
        "id title pumps impeller arrangement open valves system fit control constants formulas",
        reading="time remarks readings suction_test exclude",
        solution="claimed",
    ),
    "system": _keys("static pipes", reading="points"),
    "static": _keys("height pressure_difference"),
    "pipe": _keys("name length diameter dn roughness material friction_factor fittings zeta flow loss"),
    # A section that students are asked to write is a solution too, whatever its name.
    "text": _keys(
        f"introduction task theory setup procedure {OTHERS}", solution="summary discussion conclusion"
    ),
    # The readings of a calibration, and of any table of the rig, are settings.
    "own_table": _keys("caption constants formulas group_by", reading="readings exclude"),
    "diagram": _keys("x y y2 table measurements fit lines log x_range y_range caption hide corrected"),
    "requires": _keys("readings text"),
    "exercise": _keys("results tolerance tasks"),
    "task": _keys("value question section points tolerance hint working words"),
    "rig": _keys(
        "name pumps valves piping accessories instruments taps constants formulas tables images units format"
    ),
    "pump": _keys(
        "make type number speeds same_as check_valve impeller motor_efficiency motor_power curve guarantee"
        " impeller_law"
        " branch_loss"
    ),
    "branch_loss": _keys("flow loss"),
    "curve": _keys("speed points"),
    "guarantee": _keys("flow dp head speed efficiency tolerance"),
    "tolerance": _keys("flow head efficiency"),
    "instruments": _keys(" ".join((*COLUMNS, OTHERS))),
    "instrument": _keys("type make number range resolution accuracy"),
    "taps": _keys("inlet_diameter outlet_diameter height inlet_height"),
    "image": _keys("file caption source"),
}
