"""A formula as one line of plain text, for those who cannot see it. It is the same in every language."""

import re

from labreport.core.mathtext import symbols, tree

_RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_ONE_TERM = re.compile(r"[^\s/]+|\([^()]*\)\S*")


def plain_formula(source: str) -> str:
    r"""Return mathtext as one would type it in a letter. What cannot be parsed is returned as it is.

    >>> plain_formula(r"x_1=\dfrac{\dot{V}_1^{\,2}}{H_1-H_\text{stat}}")
    'x₁ = V̇₁² / (H₁ − H_stat)'
    """
    parsed = tree.parse(source)
    return source if parsed is None else _tidy(parsed)


def _tidy(node: tree.Node) -> str:
    return " ".join(_text(node).split())


def _term(node: tree.Node) -> str:
    text = _tidy(node)
    return text if _ONE_TERM.fullmatch(text) else f"({text})"


def _divisor(node: tree.Node) -> str:
    """Return a divisor as text, in brackets if it needs them. `a / 2b` could be read in two ways."""
    factors = [n for n in node.nodes if n != tree.Character("Δ")] if isinstance(node, tree.Group) else []
    return f"({_tidy(node)})" if len(factors) > 1 and not _tidy(node).startswith("(") else _term(node)


def _text(node: tree.Node) -> str:
    match node:
        case tree.Character(text):
            return f" {text} " if text in symbols.RELATIONS + symbols.OPERATORS else text
        case tree.Upright(text):
            return text
        case tree.Function(name):
            return f" {name} "
        case tree.Space():
            return " "
        case tree.Group(nodes):
            return "".join(_member(nodes, place) for place in range(len(nodes)))
        case tree.Fraction(above, below):
            return f"{_term(above)} / {_divisor(below)}"
        case tree.Root(body, degree):
            return f"{_script(degree, _RAISED, '^')}√({_tidy(body)})"
        case tree.Accent(body, mark):
            return _term(body) + mark
        case tree.Scripts(base, below, above):
            gap = (
                " "
                if isinstance(base, tree.Function) or _text(base) in tuple(symbols.LARGE_OPERATORS)
                else ""
            )
            text = f"({_tidy(base)})" if _is_fraction(base) else _text(base).rstrip()
            return text + _script(below, _LOWERED, "_") + _script(above, _RAISED, "^") + gap
        case tree.Brackets(left, body, right):
            return left + _tidy(body) + right


def _member(nodes: tuple[tree.Node, ...], place: int) -> str:
    """Return one node of a row as text.

    A number's sign has no space. A fraction that is a factor gets brackets.
    """
    node, text = nodes[place], _text(nodes[place])
    before = nodes[place - 1] if place else tree.Character("(")
    opens = isinstance(before, tree.Character) and before.text in symbols.RELATIONS + "(["
    if opens and isinstance(node, tree.Character) and node.text in symbols.OPERATORS:
        return node.text
    if not _is_fraction(node):
        return text
    beside = (*nodes[max(place - 1, 0) : place], *nodes[place + 1 : place + 2])
    apart = all(isinstance(n, tree.Character) and n.text in symbols.RELATIONS + "+−," for n in beside)
    return text if apart else f"({text})"


def _is_fraction(node: tree.Node) -> bool:
    if isinstance(node, tree.Group) and len(node.nodes) == 1:
        return _is_fraction(node.nodes[0])
    return isinstance(node, tree.Fraction)


def _script(node: tree.Node | None, digits: dict[int, int], sign: str) -> str:
    if node is None:
        return ""
    text = _tidy(node)
    return text.translate(digits) if all(ord(letter) in digits for letter in text) else sign + _term(node)
