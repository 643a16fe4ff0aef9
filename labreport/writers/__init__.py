"""Documents as PDF and HTML, and tables as CSV. The heavy libraries are imported on first use."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING

from labreport.core.files import write_atomic

if TYPE_CHECKING:
    from labreport.evaluation.results.run import Results

__all__ = ["pdf_bytes", "render"]


def render(
    results: Results, path: str | os.PathLike[str], *, templates: str | os.PathLike[str] | None = None
) -> tuple[str, ...]:
    """Write the report, whole or not at all, and return notices such as "the discussion is left out"."""
    data, notices = pdf_bytes(results, templates=templates)
    write_atomic(Path(path), data)
    return notices


def pdf_bytes(
    results: Results, *, templates: str | os.PathLike[str] | None = None
) -> tuple[bytes, tuple[str, ...]]:
    """Return the report and its notices. Files in the folder `templates` replace the shipped ones."""
    from labreport.writers.report import build

    return build(results, None if templates is None else Path(templates))
