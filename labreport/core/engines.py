"""The programs that turn a document into a PDF."""

import os

WEASYPRINT, TYPST = "weasyprint", "typst"
ENGINES = (WEASYPRINT, TYPST)
VARIABLE = "LABREPORT_ENGINE"


def requested_engine(engine: str | None = None) -> str | None:
    """Return the engine that the argument names, or else the environment. None leaves the choice open."""
    return (engine or os.environ.get(VARIABLE, "")).strip().lower() or None
