"""`labreport new` and `labreport templates`: files to start from. Neither overwrites one."""

import locale
import os
import shlex
from collections.abc import Mapping
from pathlib import Path

import click

from labreport.cli.failure import refusal, writing
from labreport.cli.help import Command
from labreport.cli.lines import echo
from labreport.cli.options import INPUT_PATH, LANGUAGE
from labreport.core.files import write_new
from labreport.core.resources import starter_names
from labreport.i18n.locale import guess_language

folder_argument = click.argument(
    "folder", type=INPUT_PATH, metavar="DIR", help="Is made if it does not exist."
)


@click.command(cls=Command)
@folder_argument
@click.option("--example", is_flag=True, help="The full example campaign.")
@click.option("--rig", type=INPUT_PATH, metavar="FILE", help="Start from this rig file or plan.")
@click.option("--exercise", is_flag=True, help="An instructor's plan with tasks.")
@click.option("--lang", type=LANGUAGE, help="Default: the system's; German for the example.")
@click.option("--experiment", metavar="NAME", help=f"Start from one of: {', '.join(starter_names())}.")
def new(
    folder: Path, example: bool, rig: Path | None, exercise: bool, lang: str | None, experiment: str | None
) -> None:
    """Start a protocol in DIR/protocol.yaml. Never overwrites."""
    from labreport.cli import starter
    from labreport.i18n.wording import Wording

    language = lang or ("de" if example else _system_language())
    if example and rig:
        raise refusal("labreport new", "example_or_rig", language)
    if exercise and rig:
        raise refusal("labreport new", "exercise_or_rig", language)
    if experiment is not None and (example or rig):
        raise refusal("labreport new", "experiment_alone", language)
    if experiment is not None and experiment.lower() not in starter_names():
        options = ", ".join(starter_names())
        raise refusal("labreport new", "unknown_experiment", language, typed=experiment, options=options)
    target = folder / starter.PROTOCOL
    if os.path.lexists(target):
        raise refusal(target, "exists", language)
    if rig:
        files, next_step = starter.from_rig(rig, language), "planned"
    elif experiment:
        files = starter.experiment(experiment.lower(), language, as_plan=exercise)
        next_step = "exercise" if exercise else "plain"
    elif exercise:
        files, next_step = starter.exercise(language), "exercise"
    else:
        files, next_step = (starter.example if example else starter.plain)(language), "plain"
    if os.path.lexists(folder / starter.SCHEMA):
        del files[starter.SCHEMA]
    _write_all(folder, files, language)
    words = Wording(language)
    echo(words("cli.written", path=target))
    typed = f'"{target}"' if shlex.quote(target.as_posix()) != target.as_posix() else target
    echo(words(f"cli.next.{next_step}", path=typed))


@click.command(cls=Command)
@folder_argument
def templates(folder: Path) -> None:
    """Copy the shipped templates to DIR, as a start for --templates."""
    from labreport.core.resources import TEMPLATES
    from labreport.i18n.wording import Wording
    from labreport.writers.overrides import replaceable

    language = _system_language()
    _write_all(folder, {name: (TEMPLATES / name).read_bytes() for name in replaceable()}, language)
    echo(Wording(language)("cli.templates", path=folder))


def _write_all(folder: Path, files: Mapping[str, bytes], language: str) -> None:
    """Write nothing if another file is in the way. One that is there already, byte for byte, is not."""
    with writing(folder, language):
        missing = {}
        for path, data in ((folder / name, data) for name, data in files.items()):
            if not os.path.lexists(path):
                missing[path] = data
            elif not path.is_file() or path.read_bytes() != data:
                raise refusal(path, "exists", language)
        for path, data in missing.items():
            write_new(path, data)


def _system_language() -> str:
    names = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    name = next(filter(None, names), None) or locale.setlocale(locale.LC_CTYPE)
    return guess_language(name)
