"""Protocols that differ from the reference campaign in every way that changes the report's sentences."""

import re
from functools import cache
from html import unescape

from tests.support import evaluated

EVERY_PART = "\nreport: {include: everything}\n"

SMALLEST = """
units: {flow: l/min, dp: bar}
measurements:
  - readings:
      flow: [0, 20, 40, 60]
      dp:   [0.50, 0.45, 0.36, 0.22]
"""

# P1 = 0.5 − 0.00005 Q² at 2400 rpm and the system 0.2 + 0.0001 Q² meet at 44.7 l/min; at 2000 rpm, 31.3.
PLANNED = """
units: {flow: l/min, dp: bar}
test: {date: 2031-05-06}
rig:
  pumps:
    A:
      speeds: [2000, 2400]
      curve: {speed: 2400, points: {flow: [0, 30, 60, 90], dp: [0.5, 0.455, 0.32, 0.095]}}
    B: {same_as: A}
measurements:
  - pumps: {A: 2000}
    system: {static: 0.2 bar, points: {flow: [50], dp: [0.45]}}
  - {pumps: {A: 2400, B: 2000}, arrangement: parallel}
  - {pumps: {A: 2400, B: 2400}, arrangement: series}
"""

NOTHING_YET = """
units: {flow: l/min, dp: bar}
measurements:
  - pumps: {P1: 2400}
  - {pumps: {P1: 2400, P2: 2400}, arrangement: series}
"""

# Nord and Süd: H = 30 − 0.05 Q². Klein: H = 15 − 0.1 Q², and 15 + 0.1 Q² backwards.
THREE_PUMPS = """
report: {title: "Abnahme <b>& {{ 7*7 }}", authors: [Name 1], group: "1.10"}
units: {flow: m³/h, head: m}
fluid: {temperature: 35}
rig:
  pumps:
    Nord: {make: Hersteller, speeds: 2900}
    Süd: {same_as: Nord}
    Klein: {speeds: 1450}
  instruments:
    head: {accuracy: 0.2 m}
measurements:
  - id: N
    pumps: {Nord: 2900}
    readings: {flow: [0, 5, 10, 15, 20, 22], head: [30.1, 28.7, 25.0, 18.8, 9.9, 5.8]}
    system: {static: 5 m, points: {flow: [18, 15, 10], head: [14, 11.2, 7.8]}}
  - id: K
    pumps: {Klein: 1450}
    readings: {flow: [0, 3, 6, 9, 11], head: [15.0, 14.1, 11.5, 6.9, 2.9]}
  - id: alle parallel
    pumps: {Nord: 2900, Süd: 2900, Klein: 1450}
    arrangement: parallel
    remarks: "gilt für p1<p2 & *so* ~nicht~ $5"
    readings: {flow: [10, 21.2, 33.2, 47.1, 54.7, 30], head: [25, 20, 15.2, 10, 5, 2]}
    exclude: {6: "Luft <im> System"}
    system: {static: 5 m, points: {flow: [45], head: [11]}}
  - id: R
    title: Alle in Reihe
    pumps: {Nord: 2900, Süd: 2900, Klein: 1450}
    arrangement: series
    readings: {flow: [0, 5, 10, 14, 17], head: [75.1, 70, 54.9, 35.8, 17.2]}
"""

AWKWARD = """
units: {flow: l/s, dp: kPa}
measurements:
  - id: rising
    pumps: {P1: 1000}
    readings: {flow: [1, 2, 3, 4, 5], dp: [10, 14, 21, 27, 38]}
    system: {points: {flow: [5], dp: [38]}}
  - id: apart
    pumps: {P2: 1000}
    readings: {flow: [0, 1, 2, 3, 4], dp: [40, 38, 33, 24, 12]}
    system: {static: 60 kPa, points: {flow: [2], dp: [70]}}
  - id: hump
    pumps: {P3: 1000}
    readings: {flow: [0, 1.5, 3, 4.5, 6], dp: [40, 43, 42, 35, 22]}
  - id: one
    pumps: {P4: 1000}
    readings: {flow: [2], dp: [30]}
  - id: two
    pumps: {P5: 1000}
    readings: {flow: [1, 3], dp: [30, 20]}
  - id: steep
    pumps: {P6: 1000}
    fit: spline
    readings: {flow: [3.275, 3.207, 3.274, 3.174, 2.788, 1.711, 0], dp: [146, 180, 216, 266, 330, 360, 375]}
  - id: unknown
    pumps: {P7: 1000, P8: 1000}
    arrangement: parallel
    readings: {flow: [0, 2, 4, 6, 8], dp: [40, 38, 33, 24, 12]}
  - id: one left
    pumps: {P2: 1000, P3: 1000}
    arrangement: series
    readings: {flow: [1, 2], dp: [80, 75]}
    exclude: {1: air}
"""

GAUGES = """
units: {volume: l, time: s, dp: bar}
rig:
  taps: {inlet_diameter: 25 mm, outlet_diameter: 20 mm, height: 0.3 m}
measurements:
  - readings:
      volume: [10, 10, 10, 10, 10]
      time1:  [0, 40.2, 20.1, 13.2, 10.1]
      time2:  [0, 39.8, 19.9, 13.4, 9.9]
      vacuum: [0.01, 0.02, 0.04, 0.07, 0.11]
      p_out:  [0.90, 0.85, 0.72, 0.50, 0.21]
      speed:  [2900, 2890, 2880, 2860, 2850]
"""

LONG = "units: {flow: l/min, dp: bar}\nmeasurements:\n  - readings:\n" + "".join(
    f"      - {{flow: {row / 40:.3f}, dp: {0.5 - 5e-5 * (row / 40) ** 2 + 0.002 * (row % 3 - 1):.4f}}}\n"
    for row in range(3000)
)

ALL = {
    "smallest": SMALLEST, "planned": PLANNED, "nothing-yet": NOTHING_YET, "three-pumps": THREE_PUMPS,
    "awkward": AWKWARD, "gauges": GAUGES, "long": LONG,
}  # fmt: skip


@cache
def results_of(source, language="en"):
    return evaluated(source, language=language)


def html_of(results, templates=None):
    """Return the report's HTML, and its notices."""
    from labreport.report.context import Context
    from labreport.report.document import compose
    from labreport.writers.html.page import to_html

    document = compose(Context(results))
    return to_html(document, templates), document.report.notices


def text_of(html):
    """Return what a reader sees, with single plain spaces, and formulas as their source."""
    body = re.sub(r'<img class="math" alt="([^"]*)"[^>]*>', r"\1", html.partition("<body>")[2])
    body = re.sub(r"</?(?:i|b|sub|a)\b[^>]*>", "", body).replace("\u2060", "")
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", body)).split())


@cache
def printed(source, language="en"):
    return text_of(html_of(results_of(source, language))[0])
