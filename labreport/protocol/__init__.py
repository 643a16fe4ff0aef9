"""From text and files to a frozen, typed `Protocol`."""

from labreport.core.errors import ProtocolError
from labreport.protocol.loading import load, load_files

__all__ = ["ProtocolError", "load", "load_files"]
