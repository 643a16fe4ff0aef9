"""Where the shipped templates and example protocols lie."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel holds both folders inside the package, a checkout beside it.
_ROOT = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent

TEMPLATES = _ROOT / "templates"
EXAMPLES = _ROOT / "protocols"
EXAMPLE = EXAMPLES / "berlin-2005.yaml"
