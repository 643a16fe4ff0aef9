"""The commands of mathtext that stand for one character, a function's name or a space."""

import unicodedata

_GREEK = (
    "alpha beta gamma delta zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon chi psi omega "
    "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
)


def _greek_letter(name: str) -> str:
    case = "CAPITAL" if name.istitle() else "SMALL"
    return unicodedata.lookup(f"GREEK {case} LETTER {name.upper().replace('LAMBDA', 'LAMDA')}")


CHARACTERS = {name: _greek_letter(name) for name in _GREEK.split()} | {
    "epsilon": "ϵ", "varepsilon": "ε", "phi": "ϕ", "varphi": "φ", "vartheta": "ϑ", "varrho": "ϱ",
    "cdot": "⋅", "times": "×", "div": "÷", "pm": "±", "mp": "∓", "ast": "∗", "circ": "∘",
    "leq": "≤", "geq": "≥", "neq": "≠", "ne": "≠", "approx": "≈", "sim": "∼", "simeq": "≃", "equiv": "≡",
    "propto": "∝", "ll": "≪", "gg": "≫", "in": "∈", "parallel": "∥", "perp": "⟂",
    "to": "→", "rightarrow": "→", "leftarrow": "←", "leftrightarrow": "↔", "Rightarrow": "⇒",
    "Leftarrow": "⇐", "Leftrightarrow": "⇔",
    "infty": "∞", "partial": "∂", "nabla": "∇", "prime": "′", "degree": "°", "ldots": "…", "dots": "…",
    "cdots": "⋯", "langle": "⟨", "rangle": "⟩",
    "sum": "∑", "prod": "∏", "int": "∫", "oint": "∮",
    "%": "%", "{": "{", "}": "}", "_": "_", "#": "#", "|": "‖",
}  # fmt: skip
TYPED = {"-": "−", "*": "∗", "'": "′"}  # what mathtext prints for a character of the keyboard
LARGE_OPERATORS = "∑∏∫∮"
RELATIONS = "=<>≤≥≠≈∼≃≡∝≪≫∈→←↔⇒⇐⇔"
OPERATORS = "+−⋅×÷±∓∗"
DELIMITERS = "()[]{}|‖⟨⟩"
FUNCTIONS = frozenset((
    "sin", "cos", "tan", "cot", "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh", "exp", "ln", "lg",
    "log", "min", "max", "lim", "det",
))  # fmt: skip
ACCENTS = {
    "dot": "\u0307", "ddot": "\u0308", "bar": "\u0304", "hat": "\u0302", "tilde": "\u0303", "vec": "\u20d7",
    "overline": "\u0305",
}  # fmt: skip
SPACES = {",": 1 / 6, ":": 2 / 9, ";": 5 / 18, " ": 1 / 3, "!": -1 / 6, "quad": 1.0, "qquad": 2.0}  # in em
STYLES = ("mathrm", "mathit", "mathbf")
