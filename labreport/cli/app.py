"""The commands, and what becomes of an exception that reaches the top."""

import atexit
import gc
import os
import sys
from collections.abc import Sequence

import click

from labreport.cli import archive, build, check, export, mark, new, review, serve, sheets
from labreport.cli.failure import report_bug, report_problems
from labreport.cli.help import Group
from labreport.cli.streams import prepare_streams
from labreport.core.errors import Location, Problem, ProtocolError
from labreport.version import __version__

_YOUNG_OBJECTS = 700_000  # before the garbage collector looks: more than a usual report makes


@click.group(
    cls=Group,
    no_args_is_help=False,
    context_settings={"help_option_names": ["-h", "--help"], "show_default": True},
)
@click.version_option(__version__, message="labreport %(version)s", help="Print the version.")
def app() -> None:
    """From a pump test rig's protocol to a finished PDF lab report."""


for command in (
    new.new, sheets.sheets, check.check, build.build, export.export, export.placeholders, new.templates,
    review.review, mark.mark, serve.serve, archive.app,
):  # fmt: skip
    app.add_command(command)


def run(arguments: Sequence[str]) -> int:
    """Run one command and return its exit code."""
    as_json = "--json" in arguments
    try:
        return int(app(list(arguments) or ["--help"], prog_name="labreport", standalone_mode=False) or 0)
    except ProtocolError as error:
        return report_problems(error.errors, as_json)
    except click.Abort:
        return 130
    except click.ClickException as error:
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
