"""The version of labreport."""

__version__ = "1.0.0"
