"""The rig's schematic as plain SVG."""

from labreport.schematic.drawing import Schematic, draw, overviews

__all__ = ["Schematic", "draw", "overviews"]
