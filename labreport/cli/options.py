"""Arguments and options that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from labreport.i18n.locale import LANGUAGES

if TYPE_CHECKING:
    Language = StrEnum
else:
    Language = StrEnum("Language", LANGUAGES)


ProtocolPath = Annotated[
    Path,
    typer.Argument(metavar="PROTOCOL", readable=False, help="A protocol, or a PDF that labreport wrote."),
]
LanguageOption = Annotated[
    Language | None, typer.Option("--lang", case_sensitive=False, help="In place of the protocol's language.")
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print one JSON document and nothing else.")]
StrictOption = Annotated[bool, typer.Option("--strict", help="Exit with 1 on warnings too.")]
TemplatesOption = Annotated[
    Path | None,
    typer.Option(
        "--templates", metavar="DIR", exists=True, file_okay=False, help="Own templates, CSS or wording."
    ),
]


def code_of(language: Language | None) -> str | None:
    return language.value if language else None
