"""Parses a formula's text into a tree."""

import re
import unicodedata
from dataclasses import replace
from itertools import accumulate

from labreport.core.units import NO_UNIT, Unit
from labreport.protocol import limits
from labreport.protocol.formulas.tree import (
    OF_SEVERAL,
    Bare,
    Call,
    FormulaError,
    Name,
    Number,
    Power,
    Product,
    Sum,
    Tree,
)
from labreport.protocol.values.any_unit import any_unit

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
NAME = re.compile(rf"[^\W\d_{_RAISED}][^\W{_RAISED}]{{0,39}}(?![^\W{_RAISED}])")
_NUMBER = re.compile(r"(?:[0-9]+(?:[.,][0-9]+|\.)?|\.[0-9]+)(?:[eE][-+−]?[0-9]{1,3})?")
_EXPONENT = re.compile(f"⁻?[{_RAISED}]+")
_UNIT = re.compile(r"(?:1/|[^\W\d_]|[%°])(?:[\w°/·^⁻]|(?<=\^)-|(?<=\d)\.(?=\d))*")
_BRACKETED = re.compile(r"\[([^\[\]]*)\]")
_QUOTED = re.compile(r"\{\{([^{}]+)\}\}|\{([^{}]+)\}")
_TO_PLAIN = str.maketrans(f"⁻−,{_RAISED}", "--.0123456789")
_SIGNS = {"+": 1, "-": -1, "−": -1, "–": -1}
_TIMES, _OVER = "*·×⋅∙", "/÷"
_GREEK = {"π": "pi", "ρ": "rho", "ν": "nu", "μ": "mu"}


def parse(text: str) -> Tree:
    """Return a formula's tree, or raise `FormulaError`.

    >>> parse("2,5·x²") == parse("2.5 * x^2")
    True
    """
    if len(text) > limits.FORMULA_LENGTH:
        raise FormulaError((0, 1), "formula_too_long", limit=limits.FORMULA_LENGTH)
    parser = _Parser(text)
    parser.take("=")  # as in a spreadsheet
    tree = parser.sum()
    if parser.peek():
        raise parser.unexpected()
    return tree


def canonical_name(typed: str) -> str:
    """Return the one spelling of a name: `M₁` is `M1`, and `ρ` is `rho`."""
    name = unicodedata.normalize("NFKC", typed)
    name = name if NAME.fullmatch(name) else typed
    return _GREEK.get(name, name)


def _has_open_comma(bracketed: str) -> bool:
    """Tell whether a decimal comma stands where it could also part two arguments, as in `max(h-1,0)`."""
    depths = accumulate((letter == "(") - (letter == ")") for letter in bracketed)
    return any(letter == "," and depth == 1 for letter, depth in zip(bracketed, depths, strict=True))


class _Parser:
    """Recursive descent. `position` is just past the last thing taken."""

    def __init__(self, text: str) -> None:
        self.text, self.position, self.depth = text, 0, 0

    @property
    def start(self) -> int:
        """Where the next thing begins."""
        return len(self.text) - len(self.text[self.position :].lstrip())

    def peek(self) -> str:
        return self.text[self.start : self.start + 1]

    def take(self, *signs: str) -> str:
        start = self.start
        sign = next((sign for sign in signs if self.text.startswith(sign, start)), "")
        if sign:
            self.position = start + len(sign)
        return sign

    def match(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if found := pattern.match(self.text, self.start):
            self.position = found.end()
        return found

    def unexpected(self) -> FormulaError:
        start = self.start
        if start == len(self.text):
            return FormulaError((max(self.position - 1, 0), self.position), "formula_ends")
        word = NAME.match(self.text, start) or _NUMBER.match(self.text, start)
        span = (start, word.end() if word else start + 1)
        return FormulaError(span, "formula_no_operator" if word or self.peek() == "(" else "formula_sign")

    def sum(self) -> Tree:
        start = self.start
        signs, terms = [_SIGNS.get(self.take(*_SIGNS), 1)], [self.product()]
        while sign := self.take(*_SIGNS):
            signs.append(_SIGNS[sign])
            terms.append(self.product())
        return terms[0] if signs == [1] else Sum((start, self.position), tuple(terms), tuple(signs))

    def product(self) -> Tree:
        start = self.start
        divides, factors = [False], [self.power()]
        while sign := self.take(*_TIMES, *_OVER):
            divides.append(sign in _OVER)
            factors.append(self.power())
        if len(factors) == 1:
            return factors[0]
        return Product((start, self.position), tuple(factors), tuple(divides))

    def power(self) -> Tree:
        start = self.start
        if self.depth > limits.FORMULA_DEPTH:
            raise FormulaError((start, start + 1), "formula_too_deep", limit=limits.FORMULA_DEPTH)
        self.depth += 1
        if sign := self.take(*_SIGNS):
            inner = self.power()
            tree = inner if _SIGNS[sign] > 0 else Sum((start, self.position), (inner,), (-1,))
        else:
            tree = self.atom()
            if raised := self.match(_EXPONENT):
                exponent = Number(raised.span(), raised[0].translate(_TO_PLAIN))
                tree = Power((start, self.position), tree, exponent)
            elif self.take("^", "**"):
                power = self.power()
                tree = Power((start, self.position), tree, power)
        self.depth -= 1
        return tree

    def atom(self) -> Tree:
        start = self.start
        if number := self.match(_NUMBER):
            return self.number(number)
        if self.take("("):
            tree = self.sum()
            self.close(start)
            tree = tree if isinstance(tree, Name) else replace(tree, span=(start, self.position))
        elif name := self.match(NAME):
            tree = self.named(name)
        elif quoted := self.match(_QUOTED):
            tree = Name(quoted.span(), "{" + (quoted[1] or quoted[2]).strip().removesuffix(".value") + "}")
        else:
            raise self.unexpected()
        if found := self.match(_BRACKETED):
            if (unit := any_unit(found[1])) is None or unit.absolute:
                raise FormulaError(found.span(1), "unknown_own_unit", unit=found[1])
            return Bare((start, self.position), tree, unit)
        return tree

    def number(self, found: re.Match[str]) -> Number:
        if "," in found[0] and re.match(r"[.,][0-9]", self.text[found.end() :]):
            raise FormulaError((found.start(), found.end() + 2), "formula_commas")
        digits = found[0].translate(_TO_PLAIN).rstrip(".").lower()
        digits = "0" * digits.startswith(".") + digits
        if digits.partition("e")[0].strip("0.") and not 1e-100 < float(digits) < 1e100:
            raise FormulaError(found.span(), "extreme_number", typed=found[0])
        unit = self.unit()
        return Number((found.start(), self.position), digits, unit)

    def unit(self) -> Unit:
        """Take the longest unit that follows a number: the `l` of `10 l/time`, all of `9.81 m/s²`."""
        start = self.start
        found = _UNIT.match(self.text, start)
        text = found[0][:40] if found else ""
        for end in (len(text), *(cut.start() for cut in reversed(list(re.finditer("[/·]", text))))):
            unit = any_unit(text[:end]) if text[:end] not in ("", "1") else None
            if unit and not unit.absolute:
                self.position = start + end
                return unit
        return NO_UNIT

    def named(self, name: re.Match[str]) -> Tree:
        start = name.start()
        if self.text.startswith(".", name.end()) and (column := NAME.match(self.text, name.end() + 1)):
            self.position = column.end()
            return Name((start, self.position), f"{name[0]}.{canonical_name(column[0])}")
        opening = self.start
        if not self.take("("):
            return Name(name.span(), canonical_name(name[0]))
        arguments = [self.sum()]
        while self.take(",", ";"):
            arguments.append(self.sum())
        self.close(opening)
        if (
            name[0] in OF_SEVERAL
            and len(arguments) == 1
            and _has_open_comma(self.text[opening : self.position])
        ):
            raise FormulaError((start, self.position), "formula_comma_in_call", function=name[0])
        return Call((start, self.position), name[0], tuple(arguments))

    def close(self, opening: int) -> None:
        if not self.take(")"):
            raise (
                self.unexpected() if self.peek() else FormulaError((opening, opening + 1), "formula_bracket")
            )
