"""Protocols of one pump that is exact by construction.

At 2400 rpm, in l/min, bar and W: Δp = 0.5 − 0.00005 Q², and the shaft takes 60 W at any flow. So
η = Q · Δp / 36, whose top lies at Q = 100/√3 = 57.735 l/min and Δp = 1/3 bar, and is 53.458 %.
"""

import math

import yaml

from labreport.evaluation.results.serialize import to_json
from tests.support import evaluated

FLOWS = (0, 20, 40, 60, 80)
BEST_FLOW, BEST_EFFICIENCY = 100 / math.sqrt(3), 100 / math.sqrt(3) / 3 / 36
LIFT = {"static": "0.2 bar", "points": [{"flow": 50, "dp": 0.45}]}  # 0.2 + 0.0001 Q²


def run(speed=2400, columns=("shaft_power",), flows=FLOWS, table=None, **keys):
    """Return a measurement at any speed. `table` adds or replaces columns."""
    ratio = speed / 2400
    known = {
        "shaft_power": 60 * ratio**3,
        "electrical_power": 100 * ratio**3,
        "torque": 60 * ratio**3 / (2 * math.pi * speed / 60),
    }
    readings = {
        "flow": [flow * ratio for flow in flows],
        "dp": [(0.5 - 0.00005 * flow**2) * ratio**2 for flow in flows],
        **{name: [known[name]] * len(flows) for name in columns},
    }
    return {"pumps": {"P1": speed}, "readings": readings | (table or {}), **keys}


def campaign(*measurements, pump=None, instruments=None, units=None, **keys):
    typed = {"flow": "l/min", "dp": "bar", "shaft_power": "W", "electrical_power": "W", "torque": "Nm"}
    rig = {"pumps": {"P1": {"type": "test", **(pump or {})}, "P2": {"same_as": "P1"}}}
    rig |= {"instruments": instruments} if instruments else {}
    protocol = {"units": typed | (units or {}), "rig": rig, "measurements": list(measurements), **keys}
    return evaluated(yaml.safe_dump(protocol, allow_unicode=True, sort_keys=False))


def first(results):
    """Return the first measurement as JSON."""
    return to_json(results)["measurements"][0]
