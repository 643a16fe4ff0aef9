"""The layout of `--help`: whole summaries, and an example of each command."""

import re

import click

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
    "archive note": '"New impeller" --date 2026-03-02 --pump P1 --kind repair',
    "archive notes": "--pump P1",
    "archive export": "5d2a95f21bc8 -o campaign.eln",
    "archive erase": '--author "Anna Muster" --reason "Asked for it"',
    "archive withdraw": '5d2a95f21bc8 --reason "An old draft"',
}


class Command(click.Command):
    """A command whose help ends with an example."""

    def format_arguments(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        arguments = [parameter for parameter in self.params if isinstance(parameter, click.Argument)]
        if arguments:
            with formatter.section("Arguments"):
                formatter.write_dl([argument.get_help_record(ctx) for argument in arguments])

    def format_epilog(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Example"):
            formatter.write_text(f"{ctx.command_path} {EXAMPLES[ctx.command_path.partition(' ')[2]]}")


class Group(click.Group):
    """Lists its commands in the order of the work, each with the first sentence of its docstring."""

    command_class = Command

    def add_command(self, cmd: click.Command, name: str | None = None) -> None:
        cmd.short_help = re.split(r"(?<=\.)\s", cmd.help or "")[0]
        super().add_command(cmd, name)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self.commands)
