"""The version of labreport."""

__version__ = "1.1.0"
