"""Protocols whose results follow by algebra. P1 is Δp = 0.5 − 0.00005·V̇² at 2400 rpm, in l/min and bar."""

import yaml

from tests.support import evaluated

FLOWS = [0, 15, 30, 45, 60, 75, 90]


def parabola(shutoff=0.5, fall=0.00005, flows=FLOWS):
    return {"flow": list(flows), "dp": [round(shutoff - fall * flow**2, 6) for flow in flows]}


def single(pump="P1", speed=2400, readings=None, **keys):
    return {"pumps": {pump: speed}, "readings": readings or parabola(), **keys}


def weak(**keys):
    """Δp = 0.2 − 0.000125·V̇²: shut-off 0.2 bar, run-out 40 l/min."""
    return single("P2", readings=parabola(0.2, 0.000125, [0, 10, 20, 30, 35]), **keys)


def both(arrangement, flow=None, dp=None, **keys):
    readings = {"readings": {"flow": flow, "dp": dp}} if flow else {}
    return {"pumps": {"P1": 2400, "P2": 2400}, "arrangement": arrangement, **readings, **keys}


def text_of(*measurements, **keys):
    protocol = {"units": {"flow": "l/min", "dp": "bar"}, **keys, "measurements": list(measurements)}
    return yaml.safe_dump(protocol, sort_keys=False, allow_unicode=True)


def campaign(*measurements, **keys):
    return evaluated(text_of(*measurements, **keys))


def found(results, code):
    return [finding for finding in results.findings if finding.code == code]
