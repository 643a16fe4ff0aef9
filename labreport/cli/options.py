"""Arguments and options that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from labreport.core.engines import ENGINES
from labreport.i18n.locale import LANGUAGES

if TYPE_CHECKING:
    Language = StrEnum
    Engine = StrEnum
    Length = StrEnum
else:
    Language = StrEnum("Language", LANGUAGES)
    Engine = StrEnum("Engine", ENGINES)
    Length = StrEnum("Length", ("full", "short"))


ProtocolPath = Annotated[
    Path,
    typer.Argument(
        metavar="PROTOCOL", readable=False, help="A protocol, its folder, or a PDF that labreport wrote."
    ),
]
LanguageOption = Annotated[
    Language | None, typer.Option("--lang", case_sensitive=False, help="In place of the protocol's language.")
]
EngineOption = Annotated[
    Engine | None,
    typer.Option(
        "--engine",
        case_sensitive=False,
        help="What writes the PDF. Default: LABREPORT_ENGINE, or weasyprint, or without Pango typst.",
    ),
]
LengthOption = Annotated[
    Length | None,
    typer.Option("--length", case_sensitive=False, help="In place of the protocol's report.length."),
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print one JSON document and nothing else.")]
StrictOption = Annotated[bool, typer.Option("--strict", help="Exit with 1 on warnings too.")]
TemplatesOption = Annotated[
    Path | None,
    typer.Option(
        "--templates", metavar="DIR", exists=True, file_okay=False, help="Own templates, CSS or wording."
    ),
]


def code_of(choice: StrEnum | None) -> str | None:
    return choice.value if choice else None
