"""The names that release 1.0.0 exported here. They live in `labreport.schematic`."""

from labreport.schematic import Schematic, draw, overviews

__all__ = ["Schematic", "draw", "overviews"]
