"""The version of labreport."""

__version__ = "1.2.0"
