"""From YAML text to a tree of located nodes, whose scalars are as they were typed."""

from labreport.protocol.yaml.compose_nodes import compose
from labreport.protocol.yaml.decoding import decode
from labreport.protocol.yaml.nodes import Items, Node, Pairs, Scalar

__all__ = ["Items", "Node", "Pairs", "Scalar", "compose", "decode"]
