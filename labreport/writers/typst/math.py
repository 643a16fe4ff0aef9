"""Mathtext as Typst's own mathematics, which is quicker than drawing it and can be searched and copied.

Each letter and sign is written as an escape and each text as a string, so no formula can call a function.
"""

from labreport.core.mathtext import symbols, tree
from labreport.writers.typst.literals import Code, escape, string

_STYLES = {"": "{}", "mathrm": "upright({})", "mathit": "italic({})", "mathbf": "upright(bold({}))"}
_OVERHANG = 0.14  # em, by which a letter in italics leans into its exponent; the font does not say


def equation(source: str, continues: bool = False) -> Code | None:
    r"""Return the equation, or None for one that must be drawn. If it `continues` another, `-` is no sign.

    >>> print(equation(r"\dfrac{a}{\text{2 bar}}"))
    $display(frac(\u{61},inline("2 bar",cramped:#false)))$
    """
    parsed = tree.parse(source)
    if parsed is None:
        return None
    return Code("$" + ('""' if continues else "") + _write(parsed) + "$")


def _write(node: tree.Node, small: bool = False) -> str:
    """Return a node as Typst code. A node is `small` within a script or a fraction of the text's height."""
    match node:
        case tree.Character(text):
            return f"display({escape(text)})" if text in symbols.LARGE_OPERATORS else _character(text)
        case tree.Upright(text):
            return string(text)
        case tree.Function(name):
            return f"op({string(name)},limits:#{'true' if name in ('lim', 'min', 'max') else 'false'})"
        case tree.Space(width):
            return f"#h({width:.3f}em)"
        case tree.Group(nodes, style):
            return _STYLES[style].format("".join(_write(part, small) for part in nodes) or '""')
        case tree.Fraction(above, below, large=True):
            return f"display(frac({_write(above)},{_uncramped(below)}))"
        case tree.Fraction(above, below):
            return f"frac({_write(above, True)},{_write(below, True)})"
        case tree.Root(body, degree):
            inside = _write(body, True) if small else _uncramped(body)
            root = f"root({_write(degree, True)},{inside})" if degree else f"sqrt({inside})"
            return root if small else f"display({root})"
        case tree.Accent(body, mark):
            if mark == symbols.ACCENTS["overline"]:
                return f"overline({_write(body, small)})"
            return f"accent({_write(body, small)},{escape(mark)})"
        case tree.Scripts():
            return _scripts(node, small)
        case tree.Brackets(left, body, right):
            return f"lr({''.join(map(escape, left))}{_write(body, small)}{''.join(map(escape, right))})"


def _uncramped(node: tree.Node) -> str:
    """Return a node with its exponents at full height.

    Below a line Typst would set an exponent so low that it reads as a digit.
    """
    return f"inline({_write(node)},cramped:#false)"


def _character(text: str) -> str:
    """Return a character as Typst code.

    Typst would put spaces round a slash or a bar, and mathtext does not.
    """
    return f'class("normal",{escape(text)})' if text in "/|" else escape(text)


def _scripts(node: tree.Scripts, small: bool) -> str:
    base = _write(node.base, small)
    if isinstance(node.base, tree.Upright | tree.Accent) or _is_letter(node.base):
        base += "#h(0em)"  # Typst then takes the scripts' heights from its own font; STIX has none
    if node.base in (tree.Character("∑"), tree.Character("∏")):
        base = f"limits({base})"
    below = f",b:{_write(node.below, True)}" if node.below else ""
    above = f",t:{_clearance(node.base, node.above)}{_write(node.above, True)}" if node.above else ""
    return f"attach({base}{below}{above})"


def _clearance(base: tree.Node, exponent: tree.Node) -> str:
    while isinstance(base, tree.Accent) or (isinstance(base, tree.Group) and base.nodes and not base.style):
        base = base.body if isinstance(base, tree.Accent) else base.nodes[-1]
    spaced = isinstance(exponent, tree.Group) and exponent.nodes and isinstance(exponent.nodes[0], tree.Space)

    return f"#h({_OVERHANG}em)" if _is_letter(base) and not spaced else ""


def _is_letter(node: tree.Node) -> bool:
    return isinstance(node, tree.Character) and node.text.isalpha()
