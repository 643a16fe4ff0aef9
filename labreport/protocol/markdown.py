"""The Markdown of the authors' text, within a size that the PDF engines can print.

A few kilobytes can hold a vast table, since Markdown fills short rows with empty cells.
"""

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock
from markdown_it.token import Token

from labreport.protocol import limits

_TOKENS_A_PART = 3  # a cell or a paragraph has a start, a content and an end
_CHARACTERS_A_PART = limits.PROSE_CHARACTERS // limits.PROSE_PARTS


class TooLongError(Exception):
    """The text outgrows its room in this line, counted from 0."""

    def __init__(self, line: int) -> None:
        self.line = line


def basic_parser() -> MarkdownIt:
    """Return CommonMark with tables. Raw HTML stays text, and an indented paragraph is no block of code."""
    parser = MarkdownIt("commonmark", {"html": False}).enable("table").disable("code")
    parser.block.ruler.before("table", "room", _stop_when_full)
    return parser


def parse_within(parser: MarkdownIt, markdown: str, room: int) -> tuple[list[Token], int]:
    """Return the tokens and the room that is left, in cells or paragraphs. Raises `TooLongError`."""
    room -= len(markdown) // _CHARACTERS_A_PART
    tokens = parser.parse(markdown, {"room": room})
    formatting = sum(len(token.children) - 1 for token in tokens if token.children)
    room -= formatting // _TOKENS_A_PART  # a word in italics costs about as much as a cell
    _check_room(tokens, room)
    return tokens, room - len(tokens) // _TOKENS_A_PART


def _stop_when_full(state: StateBlock, _start: int, _end: int, _silent: bool) -> bool:
    _check_room(state.tokens, state.env["room"])
    return False


def _check_room(tokens: list[Token], room: int) -> None:
    if len(tokens) // _TOKENS_A_PART > room:
        last_block = next((token.map for token in reversed(tokens) if token.level == 0 and token.map), [0])
        raise TooLongError(last_block[0])
