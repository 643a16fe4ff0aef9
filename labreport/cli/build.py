"""`labreport build`."""

from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from labreport.cli.failure import refusal, report_problems, writing
from labreport.cli.options import LanguageOption, TemplatesOption, code_of
from labreport.text.problems import ProtocolError

DEFAULT_FOLDER = Path("output")


def build(
    protocols: Annotated[
        list[Path],
        typer.Argument(
            metavar="PROTOCOL...", readable=False, help="Protocols, or PDFs that labreport wrote."
        ),
    ],
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", help="The PDF; with several protocols a folder. Default: output/<stem>.pdf."
        ),
    ] = None,
    lang: LanguageOption = None,
    templates: TemplatesOption = None,
) -> None:
    """Write the PDF report, whatever the findings, and list them."""
    code = 0
    for protocol, target in targets(protocols, output).items():
        try:
            build_one(protocol, target, code_of(lang), templates)
        except ProtocolError as error:
            code = report_problems(error.errors)
    raise typer.Exit(code)


def targets(protocols: Sequence[Path], output: Path | None) -> dict[Path, Path]:
    """Return each protocol's PDF. Equal names are told apart by their folder, then by a number."""
    if output and len(protocols) == 1 and not output.is_dir():
        return {protocols[0]: output}
    distinct = list(dict.fromkeys(protocols))
    stems = Counter(path.stem.casefold() for path in distinct)
    found: dict[Path, Path] = {}
    taken: set[str] = set()
    for path in distinct:
        stem = path.stem if stems[path.stem.casefold()] == 1 else f"{path.absolute().parent.name}-{path.stem}"
        names = (stem, *(f"{stem}-{number}" for number in range(2, len(taken) + 2)))
        name = next(name for name in names if name.casefold() not in taken)
        taken.add(name.casefold())
        found[path] = (output or DEFAULT_FOLDER) / f"{name}.pdf"
    return found


def build_one(source: Path, target: Path, language: str | None, templates: Path | None) -> None:
    from labreport.cli.terminal import print_built
    from labreport.evaluation import evaluate
    from labreport.protocol import load
    from labreport.report import render

    protocol = load(source, language)
    with writing(target, protocol.language):
        keep_other_files(target, protocol.language)
        results = evaluate(protocol)
        notices = render(results, target, templates=templates)
    print_built(results, target, notices)


def keep_other_files(target: Path, language: str) -> None:
    """Refuse to put a PDF in the place of a protocol or a table, as `-o protocol.yaml` would."""
    if target.suffix.lower() != ".pdf" and target.is_file():
        with target.open("rb") as stream:
            if stream.read(5) not in (b"%PDF-", b""):
                raise refusal(target, "no_pdf", language)
