"""Markdown as tokens: CommonMark with tables and formulas, and a few rules of our own."""

import re
from collections.abc import Callable
from functools import cache

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock, blockquote
from markdown_it.rules_inline import StateInline
from mdit_py_plugins.dollarmath import dollarmath_plugin

from labreport.evaluation.placeholders import PLACEHOLDER
from labreport.protocol.markdown import basic_parser

_CITATION = re.compile(r"\[@([^\[\]\n]{1,200})\]")
_TIMES = re.compile(r"(?:(?<=[^\W_])|(?<=[)²³]))(\*)(?=[^\W_]|\()")  # as in rho*g*H
_GREATER_THAN = re.compile(r">(?:=|\s*(?:\{\{|[−+±-]?\d++(?![.)]\s)))")  # not before the "1. " of a list
_BETWEEN_DOLLARS = re.compile(r"(?<!\$)\$([^$]+)\$")
_AMOUNT_BEFORE, _AMOUNT_AFTER = re.compile(r"(?<=\d\s)|(?<=\}\}\s)"), re.compile(r"\s?(?:\d|\{\{)")
_TEX_COMMAND, _TEX_SIGN, _WORD = re.compile(r"\\[A-Za-z]"), re.compile(r"[=^_]"), re.compile(r"[^\W\d]{3}")


@cache
def parser() -> MarkdownIt:
    """Return the Markdown parser."""
    markdown = basic_parser()
    dollarmath_plugin(markdown, allow_digits=False, double_inline=True)
    markdown.inline.ruler.before("link", "citation", _rule("citation", _CITATION))
    markdown.inline.ruler.before("link", "placeholder", _rule("placeholder", PLACEHOLDER))
    markdown.inline.ruler.before("emphasis", "times", _rule("text", _TIMES))
    markdown.inline.ruler.before("math_inline", "currency", _currency)
    interrupted = ["paragraph", "reference", "blockquote", "list"]  # as by markdown-it's own rule
    markdown.block.ruler.at("blockquote", _quotation, {"alt": interrupted})
    return markdown


def _quotation(state: StateBlock, start: int, end: int, silent: bool) -> bool:
    """Read a quotation, unless its `>` stands before a number and so means "greater than"."""
    is_sign = _GREATER_THAN.match(state.src, state.bMarks[start] + state.tShift[start], state.eMarks[start])
    return not is_sign and blockquote(state, start, end, silent)


def _currency(state: StateInline, silent: bool) -> bool:
    """Read a dollar sign that opens no formula."""
    pair = _BETWEEN_DOLLARS.match(state.src, state.pos, state.posMax)
    if not pair or _is_formula(pair):
        return False
    if not silent:
        state.pending += "$"
    state.pos += 1
    return True


def _is_formula(pair: re.Match[str]) -> bool:
    """Tell a formula from the words between two prices.

    As in Pandoc, no space may stand inside either dollar sign. But `$ p = 2 $` can only be a formula.
    """
    inside = pair[1]
    if inside == inside.strip() or _TEX_COMMAND.search(inside):
        return True
    if _AMOUNT_BEFORE.match(pair.string, pair.start()) or _AMOUNT_AFTER.match(pair.string, pair.end()):
        return False
    return bool(_TEX_SIGN.search(inside)) or not _WORD.search(inside)


def _rule(kind: str, pattern: re.Pattern[str]) -> Callable[[StateInline, bool], bool]:
    def rule(state: StateInline, silent: bool) -> bool:
        if not (match := pattern.match(state.src, state.pos, state.posMax)):
            return False
        if not silent:
            state.push(kind, "", 0).content = match[1].strip()
        state.pos = match.end()
        return True

    return rule
