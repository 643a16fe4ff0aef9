"""`labreport check`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from labreport.cli.failure import FINDINGS
from labreport.cli.options import JsonOption, LanguageOption, ProtocolPath, StrictOption, code_of

if TYPE_CHECKING:
    from labreport.evaluation.results.run import Results


def check(
    protocol: ProtocolPath,
    plan: Annotated[
        Path | None,
        typer.Option(metavar="PROTOCOL", readable=False, help="The instructor's plan, to be held to it."),
    ] = None,
    json: JsonOption = False,
    strict: StrictOption = False,
    lang: LanguageOption = None,
) -> None:
    """Print a protocol's results and findings."""
    from labreport.cli.terminal import print_results
    from labreport.evaluation import evaluate
    from labreport.evaluation.exercise.withholding import for_author, for_student
    from labreport.evaluation.placeholders import Placeholders
    from labreport.evaluation.results.serialize import dumps
    from labreport.protocol import ProtocolError, load
    from labreport.protocol.display import Display

    language = code_of(lang)
    results = _held_to_plan(protocol, plan, language) if plan else evaluate(load(protocol, language))
    if misspelt := list(Placeholders(results, Display(results.protocol)).unknown()):
        raise ProtocolError(misspelt)
    results = for_student(results) if plan else for_author(results)
    if json:
        typer.echo(dumps(results), nl=False)
    else:
        print_results(results)
    failing = ("error", "warning") if strict else ("error",)
    if any(finding.severity in failing for finding in results.findings):
        raise typer.Exit(FINDINGS)


def _held_to_plan(protocol: Path, plan: Path, language: str | None) -> "Results":
    """Return the results with the findings that `review --plan` gives without a class."""
    from labreport.protocol.loading import load, load_observed
    from labreport.review.plan import Plan, judge

    task = Plan.of(load(plan, language))
    return judge(load_observed(protocol, language, fallback_rig=task.protocol.rig), task).results
