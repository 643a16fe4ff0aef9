"""The commands, and what becomes of an exception that reaches the top."""

import atexit
import gc
import os
import sys
from collections.abc import Sequence
from typing import Annotated

import typer

from labreport.cli import archive, build, check, export, mark, new, review, serve, sheets
from labreport.cli.failure import report_bug, report_problems
from labreport.cli.help import use_plain_help
from labreport.cli.streams import prepare_streams
from labreport.core.errors import Location, Problem, ProtocolError
from labreport.version import __version__

_YOUNG_OBJECTS = 700_000  # before the garbage collector looks: more than a usual report makes

app = typer.Typer(
    help="From a pump test rig's protocol to a finished PDF lab report.",
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for command in (
    new.new, sheets.sheets, check.check, build.build, export.export, export.placeholders, new.templates,
    review.review, mark.mark, serve.serve,
):  # fmt: skip
    app.command()(command)
app.add_typer(archive.app, name="archive")
use_plain_help(app)
use_plain_help(archive.app)


def _print_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"labreport {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    pass


def run(arguments: Sequence[str]) -> int:
    """Run one command and return its exit code."""
    as_json = "--json" in arguments
    try:
        return int(app(list(arguments) or ["--help"], prog_name="labreport", standalone_mode=False) or 0)
    except ProtocolError as error:
        return report_problems(error.errors, as_json)
    except typer.Abort:
        return 130
    except typer.TyperException as error:
        hint = "`labreport --help` lists the commands, `labreport COMMAND --help` their options."
        return report_problems([Problem(Location("labreport"), error.format_message(), hint)], as_json)
    except Exception as error:
        return report_bug(error, as_json)


def main() -> None:
    prepare_streams()
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are small, and idle threads spin
    gc.set_threshold(_YOUNG_OBJECTS)
    atexit.register(gc.freeze)  # the system takes the memory back faster than the collector
    sys.exit(run(sys.argv[1:]))
