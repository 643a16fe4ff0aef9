"""Markdown as tokens: CommonMark with tables and formulas, and three inline rules of our own."""

import re
from collections.abc import Callable
from functools import cache

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from mdit_py_plugins.dollarmath import dollarmath_plugin

from labreport.evaluation.placeholders import PLACEHOLDER

_CITATION = re.compile(r"\[@([^\[\]\n]{1,200})\]")
_TIMES = re.compile(r"(?:(?<=[^\W_])|(?<=[)²³]))(\*)(?=[^\W_]|\()")  # as in rho*g*H


@cache
def parser() -> MarkdownIt:
    """Return the Markdown parser. Raw HTML stays text, and an indented paragraph is no block of code."""
    markdown = MarkdownIt("commonmark", {"html": False}).enable("table").disable("code")
    dollarmath_plugin(markdown, allow_digits=False, double_inline=True)
    markdown.inline.ruler.before("link", "citation", _rule("citation", _CITATION))
    markdown.inline.ruler.before("link", "placeholder", _rule("placeholder", PLACEHOLDER))
    markdown.inline.ruler.before("emphasis", "times", _rule("text", _TIMES))
    return markdown


def _rule(kind: str, pattern: re.Pattern[str]) -> Callable[[StateInline, bool], bool]:
    def rule(state: StateInline, silent: bool) -> bool:
        if not (match := pattern.match(state.src, state.pos, state.posMax)):
            return False
        if not silent:
            state.push(kind, "", 0).content = match[1].strip()
        state.pos = match.end()
        return True

    return rule
