"""A measurement's `arrangement`: a word, or a formula such as `(P1 || P2) + P3`."""

import re
from collections.abc import Collection
from typing import cast

from labreport.core.names import normalize_name
from labreport.hydraulics.nesting import Group, GroupKind, Nesting, group, shape_of
from labreport.protocol.fields import read_choice
from labreport.protocol.input_error import InputError, closest
from labreport.protocol.model import Arrangement
from labreport.protocol.schema import definition
from labreport.protocol.values.quantities import scalar
from labreport.protocol.yaml.nodes import Node, Scalar

_SIGNS: dict[str, GroupKind] = {
    "+": "series", "||": "parallel", "|": "parallel", "//": "parallel", "∥": "parallel", "‖": "parallel",
}  # fmt: skip
_SYMBOL = r"\|\|?|//|[+∥‖()]"
_NEEDS_FORMULA = ("mixed", "gemischt", "mixto")
_DEEPEST = 20  # brackets within each other


def read_arrangement(
    node: Node, running: Collection[str], declared: Collection[str]
) -> tuple[Arrangement, Group | None]:
    """Return the arrangement, and its groups if it is typed as a formula."""
    typed = scalar(node)
    if not _is_formula(typed.text, running):
        return cast(Arrangement, read_choice(typed, definition.ARRANGEMENT)), None
    nesting = _Parser(typed, running, declared).parse()
    return shape_of(nesting), nesting if isinstance(nesting, Group) else None


def _is_formula(text: str, running: Collection[str]) -> bool:
    word = normalize_name(text)
    if word in definition.ARRANGEMENT.spellings:
        return False
    names_pump = not set(running).isdisjoint((text, *re.split(r"[\s,;]+", text)))
    return names_pump or word in _NEEDS_FORMULA or bool(re.search(_SYMBOL, text))


class _Parser:
    """Neither sign binds more tightly than the other: where both meet, brackets are needed."""

    def __init__(self, typed: Scalar, running: Collection[str], declared: Collection[str]) -> None:
        self._typed, self._running, self._declared = typed, running, declared
        self._named: list[str] = []
        # A pump's name may itself hold a sign or a bracket.
        odd_names = sorted((name for name in running if re.search(_SYMBOL, name)), key=len, reverse=True)
        pattern = "|".join((*map(re.escape, odd_names), _SYMBOL, rf"\S(?:(?!{_SYMBOL}).)*"))
        tokens = [typed.part(found[0].strip(), found.start()) for found in re.finditer(pattern, typed.text)]
        self._tokens = [typed.part("", len(typed.text)), *reversed(tokens)]  # the next one is last

    def parse(self) -> Nesting:
        if normalize_name(self._typed.text) in _NEEDS_FORMULA:
            raise self._unreadable(self._typed)
        nesting = self._group(depth=0)
        self._expect("")
        if missing := [name for name in self._running if name not in self._named]:
            raise InputError(self._typed.location, "arrangement_lacks", pumps=missing)
        return nesting

    def _group(self, depth: int) -> Nesting:
        parts = [self._part(depth)]
        kind = _SIGNS.get(self._tokens[-1].text, "series")
        while self._tokens[-1].text in _SIGNS:
            sign = self._tokens.pop()
            if _SIGNS[sign.text] != kind:
                raise InputError(sign.location, "arrangement_brackets", typed=self._typed.text)
            parts.append(self._part(depth))
        return group(kind, parts)

    def _part(self, depth: int) -> Nesting:
        token = self._tokens.pop()
        if token.text == "(" and depth < _DEEPEST:
            inner = self._group(depth + 1)
            self._expect(")")
            return inner
        if token.text in ("", "(", ")", *_SIGNS):
            raise self._unreadable(token)
        name = self._pump(token)
        if name in self._named:
            raise InputError(token.location, "arrangement_twice", pump=name)
        self._named.append(name)
        return name

    def _pump(self, token: Scalar) -> str:
        spellings = {normalize_name(name): name for name in (*self._declared, *self._running)}
        name = token.text if token.text in self._running else spellings.get(normalize_name(token.text))
        if name in self._running:
            return str(name)
        if name:
            raise InputError(token.location, "arrangement_idle", pump=name)
        if not set(self._running).isdisjoint(re.split(r"[\s,;]+", token.text)):  # a sign is missing
            raise self._unreadable(token)
        guess = closest(token.text, self._running)
        options = list(self._running)
        raise InputError(token.location, "arrangement_unknown", guess, typed=token.text, options=options)

    def _expect(self, text: str) -> None:
        token = self._tokens.pop()
        if token.text != text:
            raise self._unreadable(token)

    def _unreadable(self, token: Scalar) -> InputError:
        return InputError(token.location, "arrangement_formula", typed=self._typed.text)
