"""From a pump test rig's protocol to results, tables, diagrams and a PDF lab report.

`load` reads a protocol, `evaluate` returns its `Results`, and `render` writes the report. `summary`, `table`,
`values`, `plot` and `as_dict` give the results to pandas, matplotlib and JSON.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from labreport.version import __version__

if TYPE_CHECKING:
    from labreport.charts import plot
    from labreport.core.errors import Location, Problem, ProtocolError
    from labreport.core.findings import Finding
    from labreport.core.result_value import ResultValue
    from labreport.evaluation import evaluate
    from labreport.evaluation.results.combination import Theory, WeakerPump
    from labreport.evaluation.results.points import Point
    from labreport.evaluation.results.power import BestPoint, Power
    from labreport.evaluation.results.run import Results, Run
    from labreport.evaluation.results.serialize import as_dict
    from labreport.evaluation.results.single import PumpCurve, Readings
    from labreport.evaluation.results.system import SystemCurve
    from labreport.protocol import load
    from labreport.protocol.model import Measurement, Protocol
    from labreport.writers import pdf_bytes, render
    from labreport.writers.dataframes import summary, table, values

__all__ = [
    "BestPoint", "Finding", "Location", "Measurement", "Point", "Power", "Problem", "Protocol",
    "ProtocolError", "PumpCurve", "Readings", "ResultValue", "Results", "Run", "SystemCurve", "Theory",
    "WeakerPump", "__version__", "as_dict", "evaluate", "load", "pdf_bytes", "plot", "render", "summary",
    "table", "values",
]  # fmt: skip

_NAMES_BY_MODULE = {
    "charts": "plot",
    "core.errors": "Location Problem ProtocolError",
    "core.findings": "Finding",
    "core.result_value": "ResultValue",
    "evaluation": "evaluate",
    "evaluation.results.combination": "Theory WeakerPump",
    "evaluation.results.points": "Point",
    "evaluation.results.power": "BestPoint Power",
    "evaluation.results.run": "Results Run",
    "evaluation.results.serialize": "as_dict",
    "evaluation.results.single": "PumpCurve Readings",
    "evaluation.results.system": "SystemCurve",
    "protocol": "load",
    "protocol.model": "Measurement Protocol",
    "writers": "pdf_bytes render",
    "writers.dataframes": "summary table values",
}


def __getattr__(name: str) -> Any:
    """Import on first use, so that `labreport --help` does not wait for pandas."""
    for module, names in _NAMES_BY_MODULE.items():
        if name in names.split():
            return getattr(import_module(f"labreport.{module}"), name)
    raise AttributeError(f"module 'labreport' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
