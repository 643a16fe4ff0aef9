"""Lines and tables for a terminal. Imports nothing heavy."""

import shutil
import sys
import textwrap
from collections.abc import Sequence

import click

from labreport.cli.failure import printable
from labreport.i18n.numbers import THIN_SPACE

_WIDEST = 110
_YES = ("y", "yes", "j", "ja", "s", "si", "sí")


def print_table(rows: Sequence[Sequence[str]], heads: int = 1) -> None:
    echo(table_text(rows, heads))


def table_text(rows: Sequence[Sequence[str]], heads: int = 1) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    lines.insert(heads, "─" * (sum(widths) + 2 * len(widths) - 2))
    return "\n".join(lines)


def echo(text: str, *, err: bool = False) -> None:
    click.echo(printable(text).replace("\N{NO-BREAK SPACE}", " ").replace(THIN_SPACE, " "), err=err)


def confirm(question: str) -> bool:
    """Ask on the standard error. Anything but a yes is a no, and so is an input that cannot be read."""
    click.echo(f"{printable(question)} ", err=True, nl=False)
    try:
        answer = sys.stdin.readline() if sys.stdin else ""
    except (OSError, ValueError):
        answer = ""
    if not (answer and sys.stdin.isatty()):
        click.echo(err=True)
    return answer.strip().lower() in _YES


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
