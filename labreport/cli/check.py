"""`labreport check`."""

from pathlib import Path
from typing import TYPE_CHECKING

import click
from click.exceptions import Exit

from labreport.cli.failure import FINDINGS
from labreport.cli.help import Command
from labreport.cli.options import INPUT_PATH, json_option, language_option, protocol_argument, strict_option

if TYPE_CHECKING:
    from labreport.evaluation.results.run import Results


@click.command(cls=Command)
@protocol_argument
@click.option("--plan", type=INPUT_PATH, metavar="PROTOCOL", help="The instructor's plan, to be held to it.")
@json_option
@strict_option
@language_option
def check(protocol: Path, plan: Path | None, json: bool, strict: bool, lang: str | None) -> None:
    """Print a protocol's results and findings."""
    from labreport.cli.terminal import print_results
    from labreport.evaluation import evaluate
    from labreport.evaluation.exercise.withholding import for_author, for_student
    from labreport.evaluation.placeholders import Placeholders
    from labreport.evaluation.results.serialize import dumps
    from labreport.protocol import ProtocolError, load
    from labreport.protocol.display import Display

    results = _held_to_plan(protocol, plan, lang) if plan else evaluate(load(protocol, lang))
    if misspelt := list(Placeholders(results, Display(results.protocol)).unknown()):
        raise ProtocolError(misspelt)
    results = for_student(results) if plan else for_author(results)
    if json:
        click.echo(dumps(results), nl=False)
    else:
        print_results(results)
    failing = ("error", "warning") if strict else ("error",)
    if any(finding.severity in failing for finding in results.findings):
        raise Exit(FINDINGS)


def _held_to_plan(protocol: Path, plan: Path, language: str | None) -> "Results":
    """Return the results with the findings that `review --plan` gives without a class."""
    from labreport.protocol.loading import load, load_observed
    from labreport.review.plan import Plan, judge

    task = Plan.of(load(plan, language))
    return judge(load_observed(protocol, language, fallback_rig=task.protocol.rig), task).results
