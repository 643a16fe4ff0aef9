"""Simulated classes on the example's rig: its six runs with a zero error and scatter, in l/min and bar."""

import copy
import json

import numpy as np
import yaml

from labreport.review.model import RunCurve, RunSettings, Submission
from tests.support import BAR, BERLIN, LPM

EXAMPLE = yaml.load(BERLIN.read_text(encoding="utf-8"), yaml.BaseLoader)
READ = [
    np.array([run["readings"][name] for name in ("flow", "dp")], float) for run in EXAMPLE["measurements"]
]
SMOOTH = [np.array([flow, np.polyval(np.polyfit(flow, dp, 2), flow)]) for flow, dp in READ]


def rounded(dp, step=0.01):
    return (np.round(dp / step) * step).round(6)


def honest(random, truth=SMOOTH, zero=0.012, scatter=0.007, step=0.01):
    """Return flow and Δp of each run."""
    error = random.normal(0, zero)
    return [(flow, rounded(dp + error + random.normal(0, scatter, len(dp)), step)) for flow, dp in truth]


def _altered(runs):
    return [(flow, rounded(dp + 0.01 * (np.arange(len(dp)) % 7 == 2))) for flow, dp in runs]


COPIES = {
    "equal": lambda runs: runs,
    "shifted": lambda runs: [(flow, rounded(dp + 0.03)) for flow, dp in runs],
    "scaled": lambda runs: [(flow, rounded(dp * 1.07)) for flow, dp in runs],
    "scaled down": lambda runs: [(flow, rounded(dp * 0.9 + 0.013)) for flow, dp in runs],
    "flows scaled": lambda runs: [(np.round(flow * 1.04), dp) for flow, dp in runs],
    "a few altered": _altered,
    "a row dropped": lambda runs: [(flow[1:], dp[1:]) for flow, dp in runs],
}


def submission(name, runs, step=0.01):
    """Return what a review keeps of these readings, with a plain parabola in place of the evaluation."""
    from labreport.i18n.scale import Scale

    series = []
    for place, (flow, dp) in enumerate(runs):
        fitted = np.polyval(np.polyfit(flow, dp, 2), flow)
        scatter = np.sqrt(((dp - fitted) ** 2).sum() / (len(dp) - 3)) * BAR
        curve = np.array([flow * LPM, fitted * BAR, 0 * flow])
        steps = {"flow_step": LPM, "dp_step": step * BAR}
        settings = RunSettings("single", ((f"P{place}", None),))
        series.append(
            RunCurve(str(place + 1), place, settings, flow * LPM, dp * BAR, scatter, curve, **steps)
        )
    scales = (Scale("l/min", LPM, "en"), Scale("bar", BAR, "en"))
    return Submission(name, id=name, scales=scales, series=tuple(series))


def document(group, runs, language="en", date="2031-05-06", authors=("Name 1",)):
    """Return a protocol with these readings, as a mapping."""
    found = {key: copy.deepcopy(EXAMPLE[key]) for key in ("units", "rig", "measurements")}
    found |= {"language": language, "test": {"date": date}, "report": {"group": group, "authors": authors}}
    found["rig"]["instruments"]["dp"]["accuracy"] = "0.02 bar"
    found["measurements"] = found["measurements"][: len(runs)]
    for run, (flow, dp) in zip(found["measurements"], runs, strict=True):
        run["readings"] = {"flow": flow.tolist(), "dp": dp.tolist()}
        del run["claimed"], run["time"], run["system"]
    return found


def as_yaml(mapping):
    return yaml.safe_dump(json.loads(json.dumps(mapping)), sort_keys=False, default_flow_style=None)


def protocol(*arguments, **options):
    """Return the text of a protocol; the arguments are those of `document`."""
    return as_yaml(document(*arguments, **options))


def scaled(runs, factor):
    return [(flow, rounded(dp * factor)) for flow, dp in runs]
