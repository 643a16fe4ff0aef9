"""From YAML text to a tree of located nodes, whose scalars are as they were typed."""

from labreport.protocol.syntax.composing import compose
from labreport.protocol.syntax.decoding import decode
from labreport.protocol.syntax.nodes import Items, Node, Pairs, Scalar

__all__ = ["Items", "Node", "Pairs", "Scalar", "compose", "decode"]
