"""`labreport build`."""

import contextlib
import gc
import io
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import click
from click.exceptions import Exit

from labreport.cli.failure import BUG, printable, refusal, report_bug, report_problems, writing
from labreport.cli.help import Command
from labreport.cli.lines import echo
from labreport.cli.options import (
    INPUT_PATH,
    OUTPUT_PATH,
    engine_option,
    language_option,
    length_option,
    templates_option,
)
from labreport.cli.targets import check_target, names_a_file, replacement_notice, report_at, targets
from labreport.cli.watch import Watched, keep_watching
from labreport.core.engines import TYPST, requested_engine
from labreport.core.errors import ProtocolError
from labreport.writers import render
from labreport.writers.formats import FORMATS, PDF, format_of


@dataclass
class Job:
    source: Path
    target: Path
    language: str | None
    templates: Path | None
    engine: str | None = None
    length: str | None = None
    target_is_ours: bool = True  # the user has named it, or this job has written it
    spoken: str = "en"  # the language of the last protocol that loaded

    def run(self, on_read: Callable[[Path], None] | None = None) -> int:
        """Build, tell what came of it, and return the exit code. A failure leaves the last PDF as it is."""
        try:
            self._build(on_read)
        except ProtocolError as error:
            return report_problems(error.errors)
        except Exception as error:
            return report_bug(error, as_json=False)
        return 0

    def _build(self, on_read: Callable[[Path], None] | None) -> None:
        from labreport.cli.terminal import print_built
        from labreport.evaluation import evaluate
        from labreport.evaluation.exercise.withholding import for_author
        from labreport.protocol.loading import load_observed

        protocol = load_observed(self.source, self.language, on_read=on_read)
        self.spoken = protocol.language
        with writing(self.target, protocol.language):
            check_target(self.target, protocol.language, FORMATS)
            old = b"" if self.target_is_ours else report_at(self.target)
            results = for_author(evaluate(protocol))
            notices = render(
                results, self.target, templates=self.templates, engine=self.engine, length=self.length
            )
        self.target_is_ours = True
        replaced = replacement_notice(old, self.target, self.source, protocol)
        print_built(results, self.target, filter(None, (*notices, replaced)))


@click.command(cls=Command)
@click.argument(
    "protocols",
    type=INPUT_PATH,
    nargs=-1,
    required=True,
    metavar="PROTOCOL...",
    help="Protocols, their folders, or PDFs that labreport wrote.",
)
@click.option(
    "--output",
    "-o",
    type=OUTPUT_PATH,
    help="A .pdf or .html file; with several protocols a folder. Default: output/<stem>.pdf.",
)
@language_option
@templates_option
@engine_option
@length_option
@click.option("--watch", is_flag=True, help="Build again whenever a file changes.")
def build(
    protocols: tuple[Path, ...],
    output: Path | None,
    lang: str | None,
    templates: Path | None,
    engine: str | None,
    length: str | None,
    watch: bool,
) -> None:
    """Write the report, whatever the findings, and list them."""
    options = (lang, templates, engine, length, names_a_file(protocols, output))
    jobs = [Job(source, target, *options) for source, target in targets(protocols, output).items()]
    if watch:
        _watch(jobs)
    else:
        raise Exit(_alone(jobs[0]) if len(jobs) == 1 else _on_all_cores(jobs))


def _alone(job: Job) -> int:
    if requested_engine(job.engine) == TYPST or format_of(job.target) not in (PDF, None):
        return job.run()
    from labreport.writers.weasyprint.worker import preload_pdf_worker

    with preload_pdf_worker():
        return job.run()


def _on_all_cores(jobs: Sequence[Job]) -> int:
    from labreport.core.processes import map_in_processes

    worst = 0
    for code, told, complained in map_in_processes(_quietly, jobs, _lost):
        click.echo(told, nl=False)
        click.echo(complained, nl=False, err=True)
        worst = max(worst, code)
    return worst


def _quietly(job: Job) -> tuple[int, str, str]:
    with (
        contextlib.redirect_stdout(io.StringIO()) as told,
        contextlib.redirect_stderr(io.StringIO()) as other,
    ):
        code = job.run()
    gc.collect()
    return code, told.getvalue(), other.getvalue()


def _lost(job: Job) -> tuple[int, str, str]:
    return BUG, "", printable(f"{refusal(job.source, 'crashed', job.language or 'en').errors[0]}\n")


def _watch(jobs: Sequence[Job]) -> None:
    from labreport.i18n.wording import Wording

    def idle() -> None:
        echo(Wording(jobs[0].spoken)("cli.watching", time=time.strftime("%H:%M:%S")))
        gc.collect()  # now, and not while the user waits

    with contextlib.suppress(KeyboardInterrupt):
        keep_watching([Watched(job.run, job.templates, job.target) for job in jobs], idle)
