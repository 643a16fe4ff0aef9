"""`labreport export` and `labreport placeholders`: the report's parts, for use elsewhere."""

from pathlib import Path

import click

from labreport.cli.failure import refusal, writing
from labreport.cli.help import Command
from labreport.cli.lines import echo
from labreport.cli.options import OUTPUT_PATH, json_option, language_option, protocol_argument
from labreport.core.files import write_atomic


@click.command(cls=Command)
@protocol_argument
@click.option(
    "--output", "-o", type=OUTPUT_PATH, required=True, metavar="DIR", help="The folder to write to."
)
@language_option
def export(protocol: Path, output: Path, lang: str | None) -> None:
    """Write the tables as CSV, the diagrams as SVG and PNG, and the results as JSON."""
    from labreport.evaluation import evaluate
    from labreport.evaluation.exercise.withholding import for_author
    from labreport.i18n.wording import Wording
    from labreport.protocol import load
    from labreport.writers.export import exported

    loaded = load(protocol, lang)
    files = {output / name: data for name, data in exported(for_author(evaluate(loaded))).items()}
    sources = {(protocol.parent / source.path).resolve() for source in loaded.files}
    with writing(output, loaded.language):
        if taken := next((path for path in files if path.exists() and path.resolve() in sources), None):
            raise refusal(taken, "source", loaded.language)
        for path, data in files.items():
            write_atomic(path, data)
    echo(Wording(loaded.language)("cli.exported", count=len(files), path=output))


@click.command(cls=Command)
@protocol_argument
@json_option
@language_option
def placeholders(protocol: Path, json: bool, lang: str | None) -> None:
    """List what the authors' text can quote and refer to."""
    from labreport.evaluation import evaluate
    from labreport.evaluation.exercise.withholding import for_student
    from labreport.evaluation.results.serialize import json_text, to_jsonable
    from labreport.evaluation.value_names import value_records
    from labreport.i18n.wording import Wording
    from labreport.protocol import load
    from labreport.writers.export import placeholder_list

    results = evaluate(load(protocol, lang))
    if not results.protocol._is_plan:  # a plan's author comes here to mend a task that is refused
        results = for_student(results)
    if json:
        values = value_records(results, Wording(results.protocol.language))
        click.echo(json_text(to_jsonable({"values": values})), nl=False)
        return
    entries = {"{{ " + name + " }}": text for name, text in placeholder_list(results)}
    width = min(max(map(len, entries)), 50)
    echo("\n".join(f"{name:{width}}  {text}".rstrip() for name, text in entries.items()))
