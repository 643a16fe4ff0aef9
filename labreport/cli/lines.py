"""Lines and tables for a terminal. Imports nothing heavy."""

from collections.abc import Sequence

import typer

from labreport.cli.failure import printable
from labreport.i18n.numbers import THIN_SPACE


def print_table(rows: Sequence[Sequence[str]], heads: int = 1) -> None:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    lines = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    lines.insert(heads, "─" * (sum(widths) + 2 * len(widths) - 2))
    echo("\n".join(lines))


def echo(text: str) -> None:
    typer.echo(printable(text).replace("\N{NO-BREAK SPACE}", " ").replace(THIN_SPACE, " "))
