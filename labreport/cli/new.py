"""`labreport new` and `labreport templates`: files to start from. Neither overwrites one."""

import locale
import os
import shlex
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated

import typer

from labreport.cli.failure import refusal, writing
from labreport.cli.lines import echo
from labreport.cli.options import Language, code_of
from labreport.core.files import write_new
from labreport.core.resources import starter_names
from labreport.i18n.locale import guess_language

Folder = Annotated[Path, typer.Argument(metavar="DIR", readable=False, help="Is made if it does not exist.")]


def new(
    folder: Folder,
    example: Annotated[bool, typer.Option("--example", help="The full example campaign.")] = False,
    rig: Annotated[
        Path | None, typer.Option(metavar="FILE", readable=False, help="Start from this rig file or plan.")
    ] = None,
    exercise: Annotated[bool, typer.Option("--exercise", help="An instructor's plan with tasks.")] = False,
    lang: Annotated[
        Language | None,
        typer.Option("--lang", case_sensitive=False, help="Default: the system's; German for the example."),
    ] = None,
    experiment: Annotated[
        str | None, typer.Option(metavar="NAME", help=f"Start from one of: {', '.join(starter_names())}.")
    ] = None,
) -> None:
    """Start a protocol in DIR/protocol.yaml. Never overwrites."""
    from labreport.cli import starter
    from labreport.i18n.wording import Wording

    language = code_of(lang) or ("de" if example else _system_language())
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


def templates(folder: Folder) -> None:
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
