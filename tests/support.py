"""What tests of every layer share."""

from pathlib import Path
from textwrap import dedent

ROOT = Path(__file__).resolve().parents[1]
BERLIN = ROOT / "protocols" / "berlin-2005.yaml"
LPM = 1e-3 / 60  # m³/s
BAR = 1e5  # Pa


def loaded(text, files=None, language=None):
    """Load a protocol from indented text, with other files as path to bytes."""
    from labreport.protocol import load_files

    return load_files({"protocol.yaml": dedent(text).encode(), **(files or {})}, "protocol.yaml", language)


def evaluated(text, files=None, language=None):
    from labreport.evaluation import evaluate

    return evaluate(loaded(text, files, language))


def codes(results, *severities):
    """Return the finding codes, of these severities if any are named."""
    return [f.code for f in results.findings if not severities or f.severity in severities]
