"""`labreport sheets`."""

from dataclasses import replace
from pathlib import Path

import click

from labreport.cli.failure import writing
from labreport.cli.help import Command
from labreport.cli.options import (
    OUTPUT_PATH,
    engine_option,
    language_option,
    protocol_argument,
    templates_option,
)
from labreport.cli.targets import DEFAULT_FOLDER, check_target, protocol_file
from labreport.core.files import write_atomic


@click.command(cls=Command)
@protocol_argument
@click.option("--output", "-o", type=OUTPUT_PATH, metavar="FILE", help="Default: output/<stem>-sheets.pdf.")
@language_option
@templates_option
@engine_option
def sheets(
    protocol: Path, output: Path | None, lang: str | None, templates: Path | None, engine: str | None
) -> None:
    """Write the checklists and blank sheets to take to the rig."""
    from labreport.cli.terminal import print_built
    from labreport.evaluation import evaluate
    from labreport.evaluation.exercise.judging import TASK_CODES
    from labreport.evaluation.exercise.targets import refuse_impossible_tasks
    from labreport.evaluation.exercise.withholding import for_author
    from labreport.protocol import load
    from labreport.protocol.reference import is_instructors_plan
    from labreport.writers.report import sheets_pdf

    results, name = evaluate(load(protocol, lang)), f"{protocol_file(protocol).stem}-sheets.pdf"
    if is_instructors_plan(results.protocol):
        refuse_impossible_tasks(results, is_plan=True)
    results = for_author(results)
    target = output / name if output and output.is_dir() else output or DEFAULT_FOLDER / name
    with writing(target, results.protocol.language):
        check_target(target, results.protocol.language)
        data, notices = sheets_pdf(results, templates, engine)
        write_atomic(target, data)
    on_input = [finding for finding in results.findings if finding.code not in TASK_CODES.values()]
    serious = tuple(finding for finding in on_input if finding.severity != "note")
    print_built(replace(results, findings=serious, exercise=None), target, notices)
