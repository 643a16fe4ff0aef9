"""Parses the part of matplotlib's mathtext that lab reports use. A formula outside it has no tree.

Whatever has a tree, matplotlib can draw too.
"""

from __future__ import annotations

import re
from dataclasses import dataclass
from functools import lru_cache

from labreport.core.mathtext import symbols


@dataclass(frozen=True)
class Character:
    """A letter, which is set in italics, or a sign."""

    text: str


@dataclass(frozen=True)
class Upright:
    """A number, or what `\\text` holds."""

    text: str


@dataclass(frozen=True)
class Function:
    name: str


@dataclass(frozen=True)
class Space:
    width: float  # em


@dataclass(frozen=True)
class Group:
    nodes: tuple[Node, ...]
    style: str = ""  # one of `symbols.STYLES`


@dataclass(frozen=True)
class Fraction:
    above: Node
    below: Node
    large: bool


@dataclass(frozen=True)
class Root:
    body: Node
    degree: Node | None


@dataclass(frozen=True)
class Accent:
    body: Node
    mark: str  # the combining character


@dataclass(frozen=True)
class Scripts:
    base: Node
    below: Node | None
    above: Node | None


@dataclass(frozen=True)
class Brackets:
    """Brackets that grow with what they hold. Either may be empty."""

    left: str
    body: Group
    right: str


Node = Character | Upright | Function | Space | Group | Fraction | Root | Accent | Scripts | Brackets

_TOKEN = re.compile(r"\\text\s*\{(?:[^\\{}]|\\[^A-Za-z0-9])*\}|\\[A-Za-z]+|\\.|\{,\}|\S", re.DOTALL)
_SIGNS = "+=<>()[]|/,.;:!?@°±·×÷≤≥≠≈…∞∂′→"
_MOST_TOKENS, _DEEPEST = 2000, 30


class _UnsupportedError(Exception):
    pass


@lru_cache(maxsize=1024)
def parse(source: str) -> Group | None:
    r"""Return the tree of mathtext without dollar signs, or None if it uses something else.

    >>> parse("x^2")
    Group(nodes=(Scripts(base=Character(text='x'), below=None, above=Upright(text='2')),), style='')
    >>> parse(r"\binom{n}{k}") is None
    True
    """
    try:
        return _Parser(source).until("")
    except _UnsupportedError:
        return None


class _Parser:
    def __init__(self, source: str) -> None:
        self.tokens = ["", *reversed(_TOKEN.findall(source))]  # the next one is last, and "" ends them
        self.depth = 0
        if len(self.tokens) > _MOST_TOKENS:
            raise _UnsupportedError

    def until(self, end: str) -> Group:
        nodes = []
        while self.tokens[-1] != end:
            nodes.append(self._with_scripts())
        self.tokens.pop()
        return Group(tuple(nodes))

    def _with_scripts(self) -> Node:
        base = Group(()) if self.tokens[-1] in ("_", "^") else self._number() or self._atom()
        scripts: dict[str, Node] = {}
        while (sign := self.tokens[-1]) in ("_", "^"):
            if sign in scripts:
                raise _UnsupportedError
            self.tokens.pop()
            scripts[sign] = self._operand()
        return Scripts(base, scripts.get("_"), scripts.get("^")) if scripts else base

    def _number(self) -> Upright | None:
        text = ""
        while _is_digit(self.tokens[-1]) or (
            text and self.tokens[-1] in (".", "{,}") and _is_digit(self.tokens[-2])
        ):
            text += self.tokens.pop().strip("{}")
        return Upright(text) if text else None

    def _atom(self) -> Node:
        self.depth += 1
        if self.depth > _DEEPEST:
            raise _UnsupportedError
        node = self._read(self.tokens.pop())
        self.depth -= 1
        return node

    def _read(self, token: str) -> Node:
        if token == "{":
            return self.until("}")
        if token == "{,}" or _is_digit(token):
            return Upright(token.strip("{}"))
        if token == "~":
            return Space(symbols.SPACES[" "])
        if token.startswith("\\text") and token.endswith("}"):
            return Upright(re.sub(r"\\(.)", r"\1", token[token.index("{") + 1 : -1]))
        if token.startswith("\\"):
            return self._command(token[1:])
        if token in symbols.TYPED or (token and token in _SIGNS) or token.isalpha():
            return Character(symbols.TYPED.get(token, token))
        raise _UnsupportedError

    def _command(self, name: str) -> Node:
        if name in symbols.CHARACTERS:
            return Character(symbols.CHARACTERS[name])
        if name in symbols.SPACES:
            return Space(symbols.SPACES[name])
        if name in symbols.FUNCTIONS:
            return Function(name)
        if name in symbols.ACCENTS:
            return Accent(self._group() if name == "overline" else self._operand(), symbols.ACCENTS[name])
        if name in symbols.STYLES:
            return Group(self._group().nodes, name)
        if name in ("frac", "dfrac"):
            return Fraction(self._group(), self._group(), name == "dfrac")
        if name == "sqrt":
            degree = self.until("]") if self._skip("[") else None
            return Root(self._group(), degree)
        if name == "left":
            return Brackets(self._delimiter(), self.until("\\right"), self._delimiter())
        raise _UnsupportedError

    def _operand(self) -> Node:
        if isinstance(node := self._atom(), Space):
            raise _UnsupportedError
        return node

    def _group(self) -> Group:
        """Parse an argument. Unlike TeX, mathtext wants an argument in braces, and none that is empty."""
        group = self._atom()
        if not (isinstance(group, Group) and group.nodes and not group.style):
            raise _UnsupportedError
        return group

    def _skip(self, token: str) -> bool:
        return self.tokens[-1] == token and bool(self.tokens.pop())

    def _delimiter(self) -> str:
        if self._skip("."):
            return ""
        node = self._atom()
        if not (isinstance(node, Character) and node.text in symbols.DELIMITERS):
            raise _UnsupportedError
        return node.text


def _is_digit(token: str) -> bool:
    return len(token) == 1 and "0" <= token <= "9"
