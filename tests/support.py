"""What tests of every layer share."""

import subprocess
import sys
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


def pdf_text(data):
    """Return a PDF's text with single plain spaces."""
    done = subprocess.run(["pdftotext", "-layout", "-", "-"], input=data, capture_output=True, check=True)
    return " ".join(done.stdout.decode().replace("\u2060", "").split())


def started(*arguments, **options):
    """Start a command that Ctrl+C ends. Tests in the background would hand down that it is ignored."""
    code = (
        "import signal; signal.signal(2, signal.default_int_handler); from labreport.cli import main; main()"
    )
    command = [sys.executable, "-c", code, *map(str, arguments)]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, **options)
