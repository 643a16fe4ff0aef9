"""Printed numbers and units as mathtext, for calculations with the numbers put in."""

import re

_PLAIN = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹₂", "-01234567892")
_SIGNS = {
    ",": "{,}", "−": "-", "·": r"{\cdot}", "±": r"\pm ", "%": r"\%", "\u202f": r"\,", "\u00a0": r"\;",
    " ": r"\;", "°": r"{}^\circ ", "/": "{/}", ".": "{.}",
}  # fmt: skip
_TOKEN = re.compile(r"(?P<power>[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)|(?P<index>₂)|(?P<word>[A-Za-z]+)|.")


def tex(printed: str) -> str:
    r"""Turn what `Display` prints into mathtext, with upright units. Not for names that users typed.

    >>> print(tex("0,5 m³/h"))
    0{,}5\;\mathrm{m}^{3}{/}\mathrm{h}
    """
    return _TOKEN.sub(_token, re.sub(r"\s?±\s?", "±", printed))


def factor(printed: str) -> str:
    """Like `tex`, with a negative value in brackets, to stand after an operator."""
    return f"({tex(printed)})" if printed.startswith("−") else tex(printed)


def _token(match: re.Match[str]) -> str:
    text = match[0]
    if match["word"]:
        return rf"\mathrm{{{text}}}"
    if match["power"] or match["index"]:
        return f"{'^' if match['power'] else '_'}{{{text.translate(_PLAIN)}}}"
    return _SIGNS.get(text, text)
