"""The names that release 1.0.0 exported here. They live in `labreport.protocol.yaml`."""

from labreport.protocol.yaml import Items, Node, Pairs, Scalar, compose, decode

__all__ = ["Items", "Node", "Pairs", "Scalar", "compose", "decode"]
