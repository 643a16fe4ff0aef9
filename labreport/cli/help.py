"""The layout of `--help`: whole summaries, plain names for values, and an example of each command."""

import inspect
import re
from typing import Any

import typer
from typer.core import TyperCommand

EXAMPLES = {
    "new": "my-lab --lang en",
    "sheets": "my-lab",
    "check": "my-lab",
    "build": "my-lab -o report.pdf",
    "export": "my-lab -o tables",
    "placeholders": "my-lab",
    "templates": "our-templates",
    "review": "class.zip --plan plan.yaml",
    "mark": "class.zip --plan plan.yaml --roster worksheet.csv",
    "serve": "plan.yaml",
    "archive add": "report.pdf",
    "archive list": "--pump P1",
    "archive verify": "--archive our-archive",
    "archive trend": 'P1 --flow "40 l/min"',
    "archive export": "5d2a95f21bc8 -o campaign.eln",
    "archive erase": '--author "Anna Muster" --reason "Asked for it"',
    "archive withdraw": '5d2a95f21bc8 --reason "An old draft"',
}
_PLAIN_TYPES = {"path": "PATH", "str": "TEXT", "int": "NUMBER", "int range": "NUMBER", "float": "NUMBER"}


class Command(TyperCommand):
    """A command whose help names no Python types and ends with an example."""

    def format_options(self, ctx: Any, formatter: Any) -> None:
        rows: dict[str, list[tuple[str, str]]] = {"Arguments": [], "Options": []}
        for parameter in self.get_params(ctx):
            if record := parameter.get_help_record(ctx):
                term, text = record
                if term.startswith("-"):
                    term = re.sub("<(.*)>", lambda kind: _PLAIN_TYPES.get(kind[1], kind[1]), term)
                    rows["Options"].append((term, text))
                else:
                    rows["Arguments"].append((term.split()[0], text))
        for heading, records in rows.items():
            if records:
                with formatter.section(heading):
                    formatter.write_dl(records)

    def format_epilog(self, ctx: Any, formatter: Any) -> None:
        with formatter.section("Example"):
            formatter.write_text(f"{ctx.command_path} {EXAMPLES[ctx.command_path.partition(' ')[2]]}")


def use_plain_help(app: typer.Typer) -> None:
    """Give every command of `app` this layout, and the first sentence of its docstring as its summary."""
    for command in app.registered_commands:
        command.cls = Command
        command.short_help = re.split(r"(?<=\.)\s", inspect.getdoc(command.callback) or "")[0]
