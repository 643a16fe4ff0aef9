"""From text and files to a frozen, typed `Protocol`."""

from labreport.protocol.loading import load, load_files
from labreport.text.problems import ProtocolError

__all__ = ["ProtocolError", "load", "load_files"]
