"""A handout's own symbols, and how they take the place of the usual ones in wording and in formulas."""

import re
import unicodedata
from collections.abc import Mapping
from typing import NamedTuple

DOT_ABOVE = "\u0307"
_LONGEST = 16
_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉'*∆", "0123456789′∗Δ")
_SUBSCRIPTS = dict(zip("0123456789aehijklmnoprstuvx", "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", strict=True))
_TYPED = re.compile(r"([^_]+?)(?:_\{?([^_\s]+?)\}?|(?<=[^\W\d])(\d+))?")
# What the wording's markup or mathtext would read, and what is beyond the scripts that the typeface has.
_UNPRINTABLE = re.compile(r"[~{}\[\]\\$^]|[^ -\u052f\u1e00-\u22ff]")
_LETTERS = re.compile(r"(Δ?)((?:[^\W\d_]\u0307?){1,2})(\W*)")
_IN_MARKUP = re.compile(
    r"(?<!~)(Δ?)\*([^*\s]+)\*(?:~([^~\s]+)~)?"
    r"|(?<![{*\w])(Δp|V̇|[Pn](?=[₁₂]))([₁₂]?)(?![}*\w])"  # in plain text, as diagrams have it
)
_GROUP = r"\{(?:[^{}]|\{[^{}]*\})*\}"
_IN_MATHTEXT = re.compile(
    rf"(?P<main>\\dot\{{V\}}|\\Delta ?[ph]|\\(?:eta|rho|mu|nu)(?![a-z])|[A-Za-z])"
    rf"(?P<index>_(?:\\(?:text|mathrm){_GROUP}|{_GROUP}|\\[a-z]+|\w))?"
    rf"|\\(?:text|mathrm|mathit){_GROUP}|_(?:{_GROUP}|\w)|\\[A-Za-z]+"  # what is passed over
)
_COMMANDS = {r"\dot{V}": "V̇", r"\Delta": "Δ", r"\eta": "η", r"\rho": "ρ", r"\mu": "μ", r"\nu": "ν"}


class SymbolMarkup(str):
    """The markup of a symbol that is final: no own symbol takes its place."""


class Symbol(NamedTuple):
    main: str
    subscript: str = ""

    @property
    def markup(self) -> str:
        """One or two letters are italic; Δ, longer words and the subscript are upright."""
        letters = _LETTERS.fullmatch(self.main)
        main = f"{letters[1]}*{letters[2]}*{letters[3]}" if letters else self.main
        return f"{main}~{self.subscript}~" if self.subscript else main

    @property
    def plain(self) -> str:
        """Unicode has subscripts only of digits and some small letters. Any other follows an underscore."""
        if set(self.subscript) <= set(_SUBSCRIPTS):
            return self.main + "".join(_SUBSCRIPTS[letter] for letter in self.subscript)
        return f"{self.main}_{self.subscript}"

    @property
    def mathtext(self) -> str:
        main = rf"\text{{{self.main}}}"
        if letters := _LETTERS.fullmatch(self.main):
            main = r"\Delta " * bool(letters[1]) + italic_mathtext(letters[2])
            main += rf"\text{{{letters[3]}}}" if letters[3] else ""
        return rf"{main}_{{\text{{{self.subscript}}}}}" if self.subscript else main


Renamed = Mapping[Symbol, Symbol]  # the usual symbol to the own one
# They share a letter with the speed or the time, and are neither.
_OTHER_QUANTITIES = (Symbol("n", "q"), Symbol("t", "V"), Symbol("t", "H"), Symbol("t", "η"))


def parse_symbol(typed: str) -> Symbol | None:
    """Read a symbol as a user types it; None if it cannot be printed.

    >>> [parse_symbol(typed).markup for typed in ("Q", "Δp_t", "P₂", "η_{ges}", "NPSH_A")]
    ['*Q*', 'Δ*p*~t~', '*P*~2~', '*η*~ges~', 'NPSH~A~']
    """
    text = unicodedata.normalize("NFC", typed.strip()).translate(_DIGITS)
    found = _TYPED.fullmatch(text) if len(text) <= _LONGEST and text.isprintable() else None
    if not found:
        return None
    symbol = Symbol(found[1], found[2] or found[3] or "")
    return None if _UNPRINTABLE.search("".join(symbol)) else symbol


def symbol_in_markup(markup: str) -> Symbol:
    main, _, index = markup.replace("*", "").partition("~")
    return Symbol(main, index.removesuffix("~"))


def italic_mathtext(letters: str) -> str:
    """Return letters as mathtext. A dot is set as an accent, since its fonts lack letters such as Ẇ."""
    parts = unicodedata.normalize("NFD", letters)
    pieces = re.findall(f"(.)({DOT_ABOVE}?)", parts if DOT_ABOVE in parts else letters)
    return "".join(rf"\dot{{\mathit{{{one}}}}}" if dot else rf"\mathit{{{one}}}" for one, dot in pieces)


def own_symbol(usual: Symbol, renamed: Renamed) -> Symbol | None:
    """Return what takes a symbol's place. A further subscript, as of Δp₀, is added to the own symbol's."""
    if usual in _OTHER_QUANTITIES:
        return None
    first, _, rest = usual.subscript.partition(",")
    if own := renamed.get(Symbol(usual.main, first)):
        return Symbol(own.main, ",".join(filter(None, (own.subscript, rest))))
    own = renamed.get(Symbol(usual.main))
    if own is None or own == (usual.main, first):
        return None
    return Symbol(own.main, ",".join(filter(None, (own.subscript, usual.subscript))))


def renamed_markup(pattern: str, renamed: Renamed) -> str:
    """Return wording with the own symbols."""

    def replacement(match: re.Match[str]) -> str:
        if match[4]:
            own = own_symbol(Symbol(match[4], match[5].translate(_DIGITS)), renamed)
            return own.plain if own else match[0]
        own = own_symbol(Symbol(match[1] + match[2], match[3] or ""), renamed)
        return own.markup if own else match[0]

    return _IN_MARKUP.sub(replacement, pattern)


def renamed_mathtext(source: str, renamed: Renamed) -> str:
    r"""Return one of our formulas with the own symbols.

    >>> print(renamed_mathtext(r"H_0=\text{H}\cdot t_H", {Symbol("H"): Symbol("h", "P")}))
    \mathit{h}_{\text{P,0}}=\text{H}\cdot t_H
    """

    def replacement(match: re.Match[str]) -> str:
        if not match["main"]:
            return match[0]
        own = own_symbol(Symbol(_letters(match["main"]), _letters(match["index"] or "")), renamed)
        return own.mathtext if own else match[0]

    return _IN_MATHTEXT.sub(replacement, source)


def _letters(mathtext: str) -> str:
    for command, letter in _COMMANDS.items():
        mathtext = mathtext.replace(command, letter)
    return re.sub(r"\\(?:text|mathrm|,)|[{}_ ]", "", mathtext)
