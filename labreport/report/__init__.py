"""From results to a document: a tree of blocks that any writer can print."""

from importlib import import_module
from typing import Any

__all__ = ["pdf_bytes", "render"]


def __getattr__(name: str) -> Any:
    """Return the two functions that release 1.0.0 exported here. They live in `labreport.writers`."""
    if name not in __all__:
        raise AttributeError(name)
    return getattr(import_module("labreport.writers"), name)
