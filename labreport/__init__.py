"""From a pump test rig's protocol to a PDF lab report: `load`, `evaluate`, `render`."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from labreport.version import __version__

if TYPE_CHECKING:
    from labreport.evaluation import evaluate
    from labreport.protocol import ProtocolError, load
    from labreport.report import render

__all__ = ["ProtocolError", "__version__", "evaluate", "load", "render"]

_HOMES = {"load": "protocol", "ProtocolError": "protocol", "evaluate": "evaluation", "render": "report"}


def __getattr__(name: str) -> Any:
    """Import on first use, so that `labreport --help` does not wait for pandas."""
    if name not in _HOMES:
        raise AttributeError(f"module 'labreport' has no attribute {name!r}")
    return getattr(import_module(f"labreport.{_HOMES[name]}"), name)
