"""Lines and tables for a terminal. Imports nothing heavy."""

import shutil
import textwrap
from collections.abc import Sequence

import typer

from labreport.cli.failure import printable
from labreport.i18n.numbers import THIN_SPACE

_WIDEST = 110


def print_table(rows: Sequence[Sequence[str]], heads: int = 1) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    lines.insert(heads, "─" * (sum(widths) + 2 * len(widths) - 2))
    echo("\n".join(lines))


def echo(text: str) -> None:
    typer.echo(printable(text).replace("\N{NO-BREAK SPACE}", " ").replace(THIN_SPACE, " "))


def wrapped(text: str, indent: str) -> str:
    width = min(shutil.get_terminal_size((_WIDEST, 24)).columns, _WIDEST)
    return textwrap.fill(
        text,
        max(width, 40),
        initial_indent=indent,
        subsequent_indent=indent,
        break_long_words=False,
        break_on_hyphens=False,
    )
