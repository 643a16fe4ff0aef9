"""Arguments and options that several commands share."""

from pathlib import Path

import click

from labreport.core.engines import ENGINES
from labreport.i18n.locale import LANGUAGES

INPUT_PATH = click.Path(readable=False, path_type=Path)  # what reads it has a clearer message than click
OUTPUT_PATH = click.Path(path_type=Path)
LANGUAGE = click.Choice(LANGUAGES, case_sensitive=False)

protocol_argument = click.argument(
    "protocol", type=INPUT_PATH, help="A protocol, its folder, or a PDF that labreport wrote."
)
language_option = click.option("--lang", type=LANGUAGE, help="In place of the protocol's language.")
engine_option = click.option(
    "--engine",
    type=click.Choice(ENGINES, case_sensitive=False),
    help="What writes the PDF. Default: LABREPORT_ENGINE, or weasyprint, or without Pango typst.",
)
length_option = click.option(
    "--length",
    type=click.Choice(("full", "short"), case_sensitive=False),
    help="In place of the protocol's report.length.",
)
json_option = click.option("--json", is_flag=True, help="Print one JSON document and nothing else.")
strict_option = click.option("--strict", is_flag=True, help="Exit with 1 on warnings too.")
templates_option = click.option(
    "--templates",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    metavar="DIR",
    help="Own templates, CSS or wording.",
)
