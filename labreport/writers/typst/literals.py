"""Python's values as Typst's. Text reaches Typst in no other way, so it is never read as markup or code."""

import re

from markupsafe import Markup

Code = Markup  # source text that labreport has written itself; Jinja's macros return this type too

_SPECIAL = re.compile(r'["\\\x00-\x1f\x7f-\x9f\u2028\u2029]')
_SURROGATE = re.compile("[\ud800-\udfff]")


def string(text: str) -> Code:
    r"""Return a string literal.

    >>> print(string('#read("a")\n'))
    "#read(\u{22}a\u{22})\u{a}"
    """
    escaped = _SPECIAL.sub(lambda match: escape(match[0]), _SURROGATE.sub("?", text))
    return Code(f'"{escaped}"')


def escape(character: str) -> str:
    return f"\\u{{{ord(character):x}}}"


def literal(value: object) -> Code:
    """Return the literal for a text, a number, a truth value, None, or a sequence of these.

    >>> print(literal(["a", 1.5, True, None]))
    ("a", 1.5, true, none,)
    """
    match value:
        case Markup():
            return value
        case str():
            return string(value)
        case None | bool():
            return Code(str(value).lower())
        case int():
            return Code(str(value))
        case float():
            return Code(repr(round(float(value), 3)))
        case list() | tuple():
            return Code(f"({' '.join(f'{literal(item)},' for item in value)})")
    raise TypeError(f"Typst has no literal for {type(value).__name__}")
