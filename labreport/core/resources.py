"""Where the shipped templates and example protocols lie."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
# A wheel holds both folders inside the package, a checkout beside it.
_ROOT = _PACKAGE if (_PACKAGE / "templates").is_dir() else _PACKAGE.parent

TEMPLATES = _ROOT / "templates"
EXAMPLES = _ROOT / "protocols"
EXAMPLE = EXAMPLES / "berlin-2005.yaml"
STARTERS = EXAMPLES / "starters"


def starter_names() -> list[str]:
    """Return the names of the experiments that have a starter. `NAME.de.yaml` is a translation."""
    return sorted(path.stem for path in STARTERS.glob("*.yaml") if not path.with_suffix("").suffix)
