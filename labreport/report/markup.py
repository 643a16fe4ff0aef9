"""Text with italics, subscripts and references. Only wording is read as markup, never what users typed."""

import html
import re
from collections.abc import Iterable
from typing import Literal

from markupsafe import Markup, escape

from labreport.i18n.wording import PLACEHOLDER

Target = Literal["figure", "table", "formula", "section"]

_ITALIC, _SUBSCRIPT = re.compile(r"\*([^*\s]+)\*"), re.compile(r"~([^~\s]+)~")
_TIED = re.compile(r" [=·] | %| \{(?:id|row)\}")  # where a line must not break
_UNIT = re.compile(r"\u00a0[^\s/]{1,4}/(?!\u2060)")
_TAG = re.compile(r"<[^>]*>")
REFERENCE = re.compile(r'<a class="ref" href="#([^"]*)"></a>')


def rich(pattern: str, /, **values: object) -> Markup:
    """Set `*p*` in italics and `~stat~` as a subscript, and fill `{placeholders}` with escaped values.

    >>> rich("*p*~{name}~", name="<*a*>")
    Markup('<i>p</i><sub>&lt;*a*&gt;</sub>')
    """
    pattern = _TIED.sub(lambda match: match[0].replace(" ", "\u00a0"), pattern)
    marked = _SUBSCRIPT.sub(r"<sub>\1</sub>", _ITALIC.sub(r"<i>\1</i>", str(escape(pattern))))
    return Markup(PLACEHOLDER.sub(lambda match: escape(tied(values[match[1]])), marked))


def tied(value: object) -> object:
    """Keep a line from breaking at the slash of a unit, by a word joiner."""
    return _UNIT.sub("\\g<0>\u2060", value) if type(value) is str else value


def plain(text: str) -> str:
    """Return the text without markup.

    >>> plain(rich("Δ*p*~stat~ < 1")), plain("<b>")
    ('Δp_stat < 1', '<b>')
    """
    if not isinstance(text, Markup):
        return text
    return html.unescape(_TAG.sub("", str(text).replace("<sub>", "_").replace("<br>", " "))).replace(
        "\u2060", ""
    )


def joined(texts: Iterable[str], separator: str = " ") -> Markup:
    """Join the texts that are not empty."""
    return escape(separator).join(filter(None, texts))


def anchor(target: Target, key: str) -> str:
    """Return an HTML id that differs for any two keys.

    >>> anchor("table", "readings-1 ä")
    'table-readings-1_20__e4_'
    """
    return f"{target}-" + re.sub(r"[^A-Za-z0-9-]", lambda match: f"_{ord(match[0]):x}_", key)


def ref(target: Target, key: str) -> Markup:
    """Return a link that reads "Table 3" once everything is numbered."""
    return Markup(f'<a class="ref" href="#{anchor(target, key)}"></a>')
