"""Styles that begin with the values which no rule touches. WeasyPrint would work each out for each element.

Like `lines.py` this is for the versions that were tried, and changes no byte of the PDF.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import weasyprint.css
from weasyprint.css import PHYSICAL_FUNCTIONS, AnonymousStyle, ComputedStyle
from weasyprint.css.properties import INHERITED, INITIAL_NOT_COMPUTED, INITIAL_VALUES

_WORKED_OUT = ("display", "float", "page", "position", "text_decoration")  # from other values, or kept aside
_INHERITED = frozenset(name for name in INHERITED if not name.startswith("text_decoration"))
_INITIAL = {
    name: value
    for name, value in INITIAL_VALUES.items()
    if name not in INHERITED and name not in INITIAL_NOT_COMPUTED and not name.startswith(_WORKED_OUT)
}
_NO_BORDER = {f"border_{side}_width": 0 for side in ("top", "right", "bottom", "left")}


@contextmanager
def styles_seeded() -> Iterator[None]:
    weasyprint.css.ComputedStyle, weasyprint.css.AnonymousStyle = _Computed, _Anonymous
    try:
        yield
    finally:
        weasyprint.css.ComputedStyle, weasyprint.css.AnonymousStyle = ComputedStyle, AnonymousStyle


class _Anonymous(AnonymousStyle):  # type: ignore[misc]
    def __init__(self, parent_style: Any) -> None:
        self.update(_INITIAL)
        super().__init__(parent_style)


class _Computed(ComputedStyle):  # type: ignore[misc]
    def __init__(self, parent_style: Any, cascaded: dict[str, Any], *others: Any) -> None:
        super().__init__(parent_style, cascaded, *others)
        names = " ".join(cascaded)
        self.update(_INITIAL if "border" in names else _INITIAL | _NO_BORDER)
        is_logical = "inline" in names or "block" in names or "start" in names or "end" in names
        for name in (*cascaded, *PHYSICAL_FUNCTIONS) if is_logical else cascaded:
            self.pop(name, None)

    def __missing__(self, name: str) -> Any:
        if name in _INHERITED and name not in self.cascaded and self.parent_style is not None:
            value = self[name] = self.parent_style[name]
            return value
        return super().__missing__(name)
