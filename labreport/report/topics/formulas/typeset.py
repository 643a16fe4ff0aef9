"""A formula's tree as mathtext, with symbols or with the numbers of one row in place of its names."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from itertools import accumulate

from labreport.core import fonts
from labreport.core.units import Unit
from labreport.i18n import numbers
from labreport.i18n.columns import column_symbol
from labreport.i18n.locale import get_locale
from labreport.i18n.symbols import italic_mathtext
from labreport.i18n.wording import Wording
from labreport.protocol.display import Display
from labreport.protocol.formulas.functions import METER_LAWS
from labreport.protocol.formulas.tree import Bare, Call, Name, Number, Power, Product, Sum, Tree
from labreport.report.tex import tex

# How tightly a piece holds together: brackets go round one that is looser than its place needs.
SUM, PRODUCT, QUANTITY, POWER, ATOM = range(5)
Piece = tuple[str, int]

_LONGEST, _DEEPEST = 500, 8  # of one part of a line: characters, and brackets within brackets
_MARKUP = re.compile(r"\*([^*]+)\*|~([^~]+)~|([^*~]+)")
_OPERATORS = {name: f"\\{name}" for name in ("ln", "exp", "sin", "cos", "tan")} | {"log10": r"\log_{10}"}


def symbol(name: str, words: Wording) -> str:
    r"""Return a name's symbol as mathtext.

    >>> print(*(symbol(name, Wording("en")) for name in ("flow", "dp", "rho_m", "venturi")))
    \dot{V} \Delta p ρ_{\text{m}} \text{venturi}
    """
    pieces = []
    for italic, index, upright in _MARKUP.findall(column_symbol(name, words)):
        if italic and words.symbols:  # in this form it is not renamed a second time
            pieces.append(italic_mathtext(italic))
        elif italic == "V̇":
            pieces.append(r"\dot{V}")
        elif italic:
            pieces.append(italic if len(italic) == 1 else rf"\mathit{{{italic}}}")
        elif index:
            pieces.append(rf"_{{\text{{{index}}}}}")
        else:
            pieces.append(r"\Delta " if upright == "Δ" else rf"\text{{{upright}}}")
    return "".join(pieces)


def quantity(value: float, unit: str, language: str, digits: int = 5) -> Piece:
    """Return a number with its unit."""
    number = numbers.plain_or_power(value, language, digits)
    shown = Display.speed_symbol(unit).replace("1/s", "s⁻¹") if unit in ("1/min", "1/s") else unit
    text = tex(number + ("" if unit in ("", "°") else " ") + shown)
    return text, SUM if value < 0 else QUANTITY if unit or "·" in number else ATOM


def can_be_set(parts: list[str]) -> bool:
    """Tell whether mathtext is small enough to be drawn, and has only characters that the fonts have."""
    for part in parts:
        depths = accumulate((letter in "{(") - (letter in "})") for letter in part)
        if len(part) > _LONGEST or max(depths) > _DEEPEST or not all(map(fonts.has_glyph, part)):
            return False
    return True


@dataclass(frozen=True)
class Typesetter:
    """`leaf` sets a name. It is also told the unit in which a bare number of it is taken, if there is one."""

    leaf: Callable[[str, Unit | None], Piece]
    language: str
    fluid: Mapping[str, Piece]  # `rho`, `g` and `pi`, for the laws of the meters
    interpolated: Callable[[Call], Piece] | None = None  # sets a lookup, where numbers are put in
    within: Unit | None = None  # of the square brackets round what is being set
    laws: int = 2  # how many laws within each other are still written out

    def parts(self, tree: Tree) -> list[str]:
        """Return a whole formula, cut where a line may break."""
        if isinstance(tree, Sum):
            return self._terms(tree)
        if isinstance(tree, Product) and not any(tree.divides):
            return [(r"\cdot " if i else "") + self.text(f, PRODUCT) for i, f in enumerate(tree.factors)]
        if isinstance(tree, Call) and tree.function in METER_LAWS:
            return self._inside(tree).parts(METER_LAWS[tree.function].tree)
        return [self.text(tree)]

    def text(self, tree: Tree, tightness: int = SUM) -> str:
        text, own = self._piece(tree)
        return text if own >= tightness else rf"\left({text}\right)"

    def _piece(self, tree: Tree) -> Piece:
        match tree:
            case Number():
                return self._number(tree)
            case Name():
                return self.leaf(tree.name, self.within)
            case Bare():
                return self._bare(tree)
            case Sum():
                return "".join(self._terms(tree)), SUM
            case Product():
                return self._product(tree)
            case Power():
                return f"{self.text(tree.base, ATOM)}^{{{self._exponent(tree.exponent)}}}", POWER
            case Call():
                return self._call(tree)

    def _number(self, number: Number) -> Piece:
        if "e" in number.digits:
            return quantity(float(number.digits), number.unit.symbol, self.language, 6)
        digits = number.digits.replace(".", get_locale(self.language).decimal_mark)
        unit = Display.speed_symbol(number.unit.symbol)
        return tex(digits + ("" if unit in ("", "°") else " ") + unit), QUANTITY if unit else ATOM

    def _bare(self, tree: Bare) -> Piece:
        if self.interpolated and isinstance(tree.value, Name):
            return self.leaf(tree.value.name, replace(tree.unit, symbol=""))
        inner = replace(self, within=tree.unit).text(tree.value)
        return (rf"\dfrac{{{inner}}}{{{tex(Display.speed_symbol(tree.unit.symbol) or '1')}}}", PRODUCT)

    def _terms(self, tree: Sum) -> list[str]:
        signs = ["-" if sign < 0 else "+" if index else "" for index, sign in enumerate(tree.signs)]
        return [sign + self.text(term, PRODUCT) for sign, term in zip(signs, tree.terms, strict=True)]

    def _product(self, tree: Product) -> Piece:
        """Keep the order as typed: each run of divisors goes under the factors before it."""
        fractions: list[tuple[list[Tree], list[Tree]]] = []
        for divides, factor in zip(tree.divides, tree.factors, strict=True):
            if not divides and (not fractions or fractions[-1][1]):
                fractions.append(([], []))
            fractions[-1][divides].append(factor)

        def joined(factors: list[Tree], alone: bool) -> str:
            tightness = SUM if alone and len(factors) == 1 else PRODUCT
            return r"\cdot ".join(self.text(factor, tightness) for factor in factors)

        pieces = (
            rf"\dfrac{{{joined(above, True)}}}{{{joined(below, True)}}}" if below else joined(above, False)
            for above, below in fractions
        )
        return r"\cdot ".join(pieces), PRODUCT

    def _exponent(self, tree: Tree) -> str:
        if isinstance(tree, Product) and tree.divides == (False, True):
            return "/".join(self.text(factor, POWER) for factor in tree.factors)
        return self.text(tree).replace(r"\dfrac", r"\frac")

    def _call(self, call: Call) -> Piece:
        name = call.function
        if name in METER_LAWS and self.laws:
            return self._inside(call)._piece(METER_LAWS[name].tree)
        if name == "lookup" and self.interpolated:
            return self.interpolated(call)
        arguments = [self.text(argument) for argument in call.arguments]
        if name == "sqrt":
            return rf"\sqrt{{{arguments[0]}}}", POWER
        if name == "abs":
            return rf"\left|{arguments[0]}\right|", ATOM
        operator = _OPERATORS.get(name) or rf"\text{{{name.replace('_', ' ')}}}"
        listed = r";\ ".join(arguments)
        return rf"{operator}\left({listed}\right)", POWER

    def _inside(self, call: Call) -> "Typesetter":
        """Return the typesetter of a meter's law, whose parameters are the call's arguments."""
        outer, law = replace(self, laws=self.laws - 1), METER_LAWS[call.function]
        pieces = {**self.fluid, **dict(zip(law.parameters, map(outer._piece, call.arguments), strict=True))}
        return replace(self, leaf=lambda name, _: pieces[name])
