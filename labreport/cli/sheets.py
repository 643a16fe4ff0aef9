"""`labreport sheets`."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from labreport.cli.failure import writing
from labreport.cli.options import EngineOption, LanguageOption, ProtocolPath, TemplatesOption, code_of
from labreport.cli.targets import DEFAULT_FOLDER, check_target, protocol_file
from labreport.core.files import write_atomic


def sheets(
    protocol: ProtocolPath,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Default: output/<stem>-sheets.pdf.")
    ] = None,
    lang: LanguageOption = None,
    templates: TemplatesOption = None,
    engine: EngineOption = None,
) -> None:
    """Write the checklists and blank sheets to take to the rig."""
    from labreport.cli.terminal import print_built
    from labreport.evaluation import evaluate
    from labreport.protocol import load
    from labreport.writers.report import sheets_pdf

    results, name = evaluate(load(protocol, code_of(lang))), f"{protocol_file(protocol).stem}-sheets.pdf"
    target = output / name if output and output.is_dir() else output or DEFAULT_FOLDER / name
    with writing(target, results.protocol.language):
        check_target(target, results.protocol.language)
        data, notices = sheets_pdf(results, templates, code_of(engine))
        write_atomic(target, data)
    serious = tuple(finding for finding in results.findings if finding.severity != "note")
    print_built(replace(results, findings=serious), target, notices)
