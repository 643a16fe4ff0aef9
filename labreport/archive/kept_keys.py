"""What an erasure leaves of a protocol and of its results. Whatever is not listed here goes."""

import re
from collections.abc import Mapping

from labreport.protocol.plan_keys import OTHERS
from labreport.protocol.values.measures import COLUMNS, MEASURES

# By the name of a `Record` in the schema: the keys that stay, and after the bar those that go. Nothing reads
# the latter but a test, which fails for a new key until it stands on one side.
_KEYS = {
    "protocol": "format language report test fluid units rig evaluation measurements tables results"
    " | text sources diagrams requires reference exercise answers",
    "report": "units date | title institution course term exercise group authors supervisor place logo"
    " declaration length sections titles include symbols",
    "test": "date system_pressure barometer | start end place remarks",
    "fluid": "name temperature density viscosity vapour_pressure humidity",
    "units": " ".join(MEASURES),
    "evaluation": "system_table fit speeds impellers motor_reserve duty",
    "duty": "profile price",
    "load": "flow hours",
    "measurement": "pumps arrangement open valves readings system exclude fit suction_test constants formulas"
    " impeller control | id title time remarks claimed",
    "system": "points static pipes",
    "static": "height pressure_difference",
    "pipe": "length diameter dn roughness material friction_factor fittings zeta flow loss | name",
    "own_table": "readings constants formulas group_by exclude | caption",
    "rig": "name pumps valves piping accessories instruments taps constants formulas tables units format"
    " | images",
    "pump": "make type number speeds same_as check_valve impeller motor_efficiency motor_power curve"
    " guarantee impeller_law branch_loss",
    "branch_loss": "flow loss",
    "curve": "speed points",
    "guarantee": "flow dp head speed efficiency tolerance",
    "tolerance": "flow head efficiency",
    "instruments": " ".join((*COLUMNS, OTHERS)),
    "instrument": "type make number range resolution accuracy",
    "taps": "inlet_diameter outlet_diameter height inlet_height",
}
KEPT_KEYS: Mapping[str, list[str]] = {name: keys.partition("|")[0].split() for name, keys in _KEYS.items()}
ERASED_KEYS: Mapping[str, list[str]] = {name: keys.partition("|")[2].split() for name, keys in _KEYS.items()}

# These go too if they have a name in them. A trend needs the rig's name and the pump's number as they are.
DESCRIBING_KEYS = {"pump": ("make", "type"), "instrument": ("make", "type", "number")}

# What stays of a fluid's name. The loader tells a gas or a mixture by these words.
FLUID_WORDS = re.compile(
    r"wasser|water|agua|h[2₂]o|gl[yi][ck]ol|\bsole\b|brine|öl\b|\boil\b|aceite|luft\b|\baire?\b|gas\b"
    r"|stickstoff|nitr[oó]gen|argon|helium|liquid|líquido|flüssig",
    re.IGNORECASE,
)

# Of results.json, the numbers in these parts stay, and the words in these fields, which labreport chose.
RESULT_PARTS = ("format", "fluid", "measurements", "tables", "results")
RESULT_WORDS = ("arrangement", "speed_unit", "model", "mode", "kind", "verdict", "warnings")
FINDING_FIELDS = ("code", "severity")
