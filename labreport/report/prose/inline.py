"""Converts inline Markdown: emphasis, formulas, placeholders, citations and links."""

import re
from collections.abc import Iterable
from itertools import groupby
from pathlib import PurePosixPath

from markdown_it.tree import SyntaxTreeNode as Node

from labreport.core.errors import Problem
from labreport.evaluation.placeholders import PLACEHOLDER, REFERENCES, Placeholders, prose_problem
from labreport.protocol.input_error import closest
from labreport.protocol.model import Prose
from labreport.report.context import Context
from labreport.report.markup import (
    Break,
    Droppable,
    Link,
    Math,
    Reference,
    Span,
    Styled,
    Text,
    joined,
    prevent_unit_break,
    ref,
    spans,
)
from labreport.report.tex import tex

_REFERENCE = "\ufffc"  # stands for one, while brackets are looked for
_ONLY_REFERS = re.compile(rf"\s?\((?:[\w.]+\s){{0,2}}{_REFERENCE}\)")  # such as "(see Section 6)"
_COMMAND = re.compile(r"\\(?:[A-Za-z]+|.)")
# Common commands of LaTeX that mathtext knows by another name only.
_SYNONYMS = {
    r"\le": r"\leq", r"\ge": r"\geq", r"\lt": "<", r"\gt": ">", r"\land": r"\wedge", r"\lor": r"\vee",
    r"\lnot": r"\neg", r"\implies": r"\Rightarrow", r"\iff": r"\Leftrightarrow", r"\gets": r"\leftarrow",
    r"\lvert": "|", r"\rvert": "|", r"\tfrac": r"\frac", r"\textrm": r"\text", r"\mbox": r"\text",
    r"\textit": r"\mathit", r"\textbf": r"\mathbf",
}  # fmt: skip
_LINKED = ("https://", "http://", "mailto:")


class InlineConverter:
    """Converts inline nodes to text, and collects mistakes and references. `line` is the current line."""

    def __init__(self, report: Context, placeholders: Placeholders, prose: Prose) -> None:
        self.report, self.placeholders, self.prose = report, placeholders, prose
        self.line = 0
        self.problems: list[Problem] = []
        self.references: list[tuple[str, int]] = []

    def inline(self, nodes: Iterable[Node]) -> str:
        return _with_droppable_brackets(joined(map(self._node, nodes), ""))

    def formula(self, typed: str) -> str:
        """Return mathtext that can be drawn, with its placeholders filled; nothing after a mistake."""
        from labreport.charts.vector.mathtext import TOO_LARGE, fault_in

        source = re.sub(r"(?<=\d),(?=\d)", "{,}", " ".join(typed.split()))
        source = _COMMAND.sub(lambda command: _SYNONYMS.get(command[0], command[0]), source)
        source = PLACEHOLDER.sub(self._in_formula, re.sub(r"(?<!\\)%", r"\\%", source))
        if fault := source and fault_in(source):
            self._refuse(
                "long_formula" if fault == TOO_LARGE else "formula",
                typed.strip().partition("\n")[0],
                detail=fault,
            )
            return ""
        return source

    def _node(self, node: Node) -> str:
        match node.type:
            case "softbreak" | "hardbreak":
                self.line += 1
                return " " if node.type == "softbreak" else Text(Break())
            case "em" | "strong":
                return Text(Styled("italic" if node.type == "em" else "bold", self.inline(node.children)))
            case "code_inline":
                return Text(Styled("code", node.content))
            case "math_inline" | "math_inline_double":
                return Text(Math(self.formula(node.content)))
            case "placeholder":
                return self._placeholder(node.content)
            case "citation":
                return Text("[", joined(map(self._source, node.content.split(";")), "; "), "]")
            case "link" if str(node.attrs["href"]).lower().startswith(_LINKED):
                return Text(Link(str(node.attrs["href"]), self.inline(node.children)))
            case "link" | "inline":
                return self.inline(node.children)
            case "image":
                return ""
        return node.content

    def _placeholder(self, name: str) -> str:
        prefix, _, key = name.partition(".")
        if (text := self.placeholders.text(name)) is not None:
            return prevent_unit_break(text)
        if prefix in REFERENCES and self.report.is_withheld and not self._is_shown(prefix, key):
            return self.report.words("exercise.withheld")
        if prefix in REFERENCES:
            self.references.append((name, self.line))
            return ref(REFERENCES[prefix], key)
        self.problems.append(self.placeholders.refusal(name, self.prose, self.line))
        return "??"

    def _is_shown(self, prefix: str, key: str) -> bool:
        """Whether a reference leads to something that is printed while the results are withheld."""
        texts = self.report.protocol.text
        photos = (
            PurePosixPath(file.path).stem for file in self.report.protocol.files if file.role == "image"
        )
        if prefix == "figure":
            return key.startswith(("readings", "schematic")) or key in photos
        if prefix == "table":
            return key.startswith(("readings-", "pairs-", "settings", *(f"{name}-" for name in texts)))
        return prefix == "section" and key in (*texts, "setup", "procedure", "evaluation", "sheets")

    def _in_formula(self, match: re.Match[str]) -> str:
        """Fill a placeholder in a formula. Double braces without a dotted name are TeX's own, and stay."""
        name = match[1].strip()
        if (text := self.placeholders.text(name)) is not None:
            return tex(text)
        if re.search(r"\.[a-z]", name):
            self.problems.append(self.placeholders.refusal(name, self.prose, self.line))
        return match[0]

    def _source(self, typed: str) -> str:
        """Return the link for `2`, or for a word that one source has; what follows a comma is kept."""
        name, comma, pages = typed.strip().removeprefix("@").partition(",")
        sources = dict(enumerate(self.report.protocol.sources, 1))
        if name.strip().isdecimal() and len(name) < 4:
            found = [number for number in sources if number == int(name)]
        else:
            found = [number for number, text in sources.items() if name.strip().casefold() in text.casefold()]
        if len(found) == 1:
            return Text(Reference("source", str(found[0]), str(found[0])), comma + pages)
        guess = None if found else closest(name, re.findall(r"\w{3,}", " ".join(sources.values())))
        self._refuse(
            "ambiguous" if found else "citation", f"@{name}", guess and f"[@{guess}]", count=len(sources)
        )
        return "?"

    def _refuse(self, reason: str, typed: str, guess: str | None = None, **values: object) -> None:
        self.problems.append(
            prose_problem(self.report.words, self.prose, self.line, reason, typed, guess, **values)
        )


def _with_droppable_brackets(text: str) -> str:
    """Mark brackets that hold only a reference, so that they are left out if its target is not printed."""
    pieces: list[Span] = [
        piece for span in spans(text) for piece in (span if isinstance(span, str) else [span])
    ]
    if not any(isinstance(piece, Reference) for piece in pieces):
        return text
    letters = "".join(
        p if isinstance(p, str) else _REFERENCE if isinstance(p, Reference) else "\0" for p in pieces
    )
    parts: list[Span | Droppable] = []
    position = 0
    for match in _ONLY_REFERS.finditer(letters):
        parts += [
            _rejoined(pieces[position : match.start()]),
            Droppable(_rejoined(pieces[match.start() : match.end()])),
        ]
        position = match.end()
    return Text(*parts, _rejoined(pieces[position:]))


def _rejoined(pieces: list[Span]) -> Text:
    """Join single letters into strings again."""
    runs = groupby(pieces, key=lambda piece: isinstance(piece, str))
    return Text(*(span for is_text, run in runs for span in (["".join(map(str, run))] if is_text else run)))
