"""Printed numbers and units as mathtext, for calculations with the numbers put in."""

import re

_PLAIN = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹₂", "-01234567892")
_TOKEN = re.compile(r"(?P<power>[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)|(?P<index>₂)|(?P<thin>\u202f)|[^⁻⁰¹²³⁴⁵⁶⁷⁸⁹₂\u202f]+")


def tex(printed: str) -> str:
    r"""Turn what `Display` prints into upright mathtext. Not for names that users typed.

    >>> print(tex("0,5 m³/h"))
    \text{0,5 m}^{3}\text{/h}
    """
    return _TOKEN.sub(_token, printed.replace("\u00a0", " "))


def factor(printed: str) -> str:
    """Like `tex`, with a negative value in brackets, to stand after an operator."""
    return tex(f"({printed})" if printed.startswith("−") else printed)


def _token(match: re.Match[str]) -> str:
    if match["power"] or match["index"]:
        return f"{'^' if match['power'] else '_'}{{{match[0].translate(_PLAIN)}}}"
    return r"\," if match["thin"] else rf"\text{{{match[0]}}}"


def fraction_tex(top: str, bottom: str) -> str:
    """Return a fraction of two pieces of mathtext."""
    return rf"\dfrac{{{top}}}{{{bottom}}}"
