"""The label and the printed symbol of any column, known or the user's own."""

import re
from collections.abc import Mapping
from dataclasses import replace

from labreport.core.columns import COLUMNS, column_type
from labreport.i18n.symbols import Symbol, SymbolMarkup, parse_symbol, symbol_in_markup
from labreport.i18n.wording import Wording

_LETTERS = "alpha beta gamma delta epsilon zeta eta theta lambda mu nu xi pi rho sigma tau phi psi omega"
_GREEK = dict(zip(_LETTERS.split(), "αβγδεζηθλμνξπρστφψω", strict=True))
_SIMILARITY_NUMBERS = ("Re", "Fr", "Eu", "We", "Ma", "Pr", "Nu", "St", "Sr", "Th")
_OF_THE_FLUID = ("rho", "mu", "nu", "g", "p_atm", "p_vapour")
_RESULT_SYMBOLS = {
    "hydraulic_power": "*P*~hyd~",
    "p_vapour": "*p*~v~",
    "pump_efficiency": "*η*~P~",
    "overall_efficiency": "*η*~tot~",
}


def column_label(name: str, words: Wording) -> str:
    """Return a column's name in words. One that the wording lacks is called by its own name."""
    known = column_type(name)
    key = f"columns.label.{known.name if known else name}"
    return words(key) if key in words else name


def column_symbol(name: str, words: Wording) -> str:
    """Return a column's symbol, with *italics* and ~subscripts~. Names hold only letters, digits and `_`.

    >>> [column_symbol(name, Wording("en")) for name in ("p_in", "time2", "M1", "eta_mot", "Re", "venturi")]
    ['*p*~in~', '*t*~2~', '*M*~1~', '*η*~mot~', '*Re*', 'venturi']
    """
    own = words.symbols.get(name)
    if own is None and (known := column_type(name)) and known.name in words.symbols:
        main, index = words.symbols[known.name]
        own = Symbol(main, ",".join(filter(None, (index, name.removeprefix(known.name)))))
    return SymbolMarkup(own.markup if own else _usual_symbol(name, words))


def plain_symbol(name: str, words: Wording) -> str:
    """Return a column's symbol as plain text.

    >>> [plain_symbol(name, Wording("en")) for name in ("M1", "p_in", "rho_Hg")]
    ['M₁', 'pᵢₙ', 'ρ_Hg']
    """
    main, index = symbol_in_markup(column_symbol(name, words))
    is_ours = name not in words.symbols and column_label(name, words) != name
    return Symbol(main, index.lower() if is_ours and len(index) == 1 else index).plain


def with_symbols(words: Wording, typed: Mapping[str, str], has_pumps: bool) -> Wording:
    """Return the wording with a protocol's own symbols. Only that of the pump's chapters has the columns'."""
    symbols = {name: symbol for name, text in typed.items() if (symbol := parse_symbol(text))}
    in_wording = (*_OF_THE_FLUID, *COLUMNS, *_RESULT_SYMBOLS) if has_pumps else _OF_THE_FLUID
    usual = {name: symbol_in_markup(_usual_symbol(name, words)) for name in symbols if name in in_wording}
    return replace(words, symbols=symbols, renamed={usual[name]: symbols[name] for name in usual})


def _usual_symbol(name: str, words: Wording) -> str:
    known = column_type(name)
    if (key := f"columns.symbol.{name}") in words:
        return words.typed_pattern(key)
    if known:
        repeat = name.removeprefix(known.name)
        return known.symbol + (f"~{repeat}~" if repeat else "")
    if name in _RESULT_SYMBOLS:
        return _RESULT_SYMBOLS[name]
    letter, index = split_symbol(name)
    main = letter if len(letter) > 2 else f"Δ*{letter[1]}*" if letter[:-1] == "Δ" else f"*{letter}*"
    return main + (f"~{index}~" if index else "")


def split_symbol(name: str) -> tuple[str, str]:
    """Return an own name's main part and its subscript. A Greek letter's name becomes that letter.

    >>> [split_symbol(name) for name in ("rho_Hg", "n2", "Cd", "dp_valve", "power_factor")]
    [('ρ', 'Hg'), ('n', '2'), ('C', 'd'), ('Δp', 'valve'), ('power factor', '')]
    """
    function = re.fullmatch(r"(cos|sin|tan)_?(\w+)", name)
    if function and function[2] in _GREEK:
        return f"{function[1]} {_GREEK[function[2]]}", ""
    found = re.fullmatch(r"([^\W\d_]+)(?:_(\w+)|(\d+))?", name)
    if not found or (len(found[1]) > 2 and found[1] not in _GREEK):
        return name.replace("_", " ").strip(), ""
    letter, index = _GREEK.get(found[1], found[1]), (found[2] or found[3] or "").replace("_", ",")
    if letter in ("dp", "dh", "dz", "dt", "dT", "dH"):
        return f"Δ{letter[1]}", index
    if len(letter) == 2 and letter[1].islower() and letter not in _SIMILARITY_NUMBERS:
        return letter[0], ",".join(filter(None, (letter[1], index)))
    return letter, index
