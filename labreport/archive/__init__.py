"""An archive of campaigns: a plain folder with one BagIt bag for each. Listing it imports nothing heavy."""

from labreport.archive.entry import Entry
from labreport.archive.folder import Archive

__all__ = ["Archive", "Entry"]
