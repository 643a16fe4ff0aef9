"""`labreport check`."""

import typer

from labreport.cli.failure import FINDINGS
from labreport.cli.options import JsonOption, LanguageOption, ProtocolPath, StrictOption, code_of


def check(
    protocol: ProtocolPath,
    json: JsonOption = False,
    strict: StrictOption = False,
    lang: LanguageOption = None,
) -> None:
    """Print a protocol's results and findings."""
    from labreport.cli.terminal import print_results
    from labreport.evaluation import evaluate
    from labreport.evaluation.placeholders import Placeholders
    from labreport.evaluation.results.serialize import dumps
    from labreport.protocol import ProtocolError, load
    from labreport.protocol.display import Display

    results = evaluate(load(protocol, code_of(lang)))
    if misspelt := list(Placeholders(results, Display(results.protocol)).unknown()):
        raise ProtocolError(misspelt)
    if json:
        typer.echo(dumps(results), nl=False)
    else:
        print_results(results)
    failing = ("error", "warning") if strict else ("error",)
    if any(finding.severity in failing for finding in results.findings):
        raise typer.Exit(FINDINGS)
