"""`labreport build`."""

import contextlib
import gc
import io
import time
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import typer

from labreport.cli.failure import BUG, printable, refusal, report_bug, report_problems, writing
from labreport.cli.lines import echo
from labreport.cli.options import LanguageOption, TemplatesOption, code_of
from labreport.cli.watch import Watched, keep_watching
from labreport.core.errors import ProtocolError

DEFAULT_FOLDER = Path("output")


@dataclass
class Job:
    source: Path
    target: Path
    language: str | None
    templates: Path | None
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
        from labreport.protocol.loading import load_observed
        from labreport.report import render

        protocol = load_observed(self.source, self.language, on_read=on_read)
        self.spoken = protocol.language
        with writing(self.target, protocol.language):
            keep_other_files(self.target, protocol.language)
            results = evaluate(protocol)
            notices = render(results, self.target, templates=self.templates)
        print_built(results, self.target, notices)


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
    watch: Annotated[bool, typer.Option("--watch", help="Build again whenever a file changes.")] = False,
) -> None:
    """Write the PDF report, whatever the findings, and list them."""
    jobs = [
        Job(source, target, code_of(lang), templates) for source, target in targets(protocols, output).items()
    ]
    if watch:
        _watch(jobs)
    else:
        raise typer.Exit(_alone(jobs[0]) if len(jobs) == 1 else _on_all_cores(jobs))


def _alone(job: Job) -> int:
    from labreport.writers.weasyprint.worker import preload_pdf_worker

    with preload_pdf_worker():
        return job.run()


def _on_all_cores(jobs: Sequence[Job]) -> int:
    from labreport.core.processes import map_in_processes

    worst = 0
    for code, told, complained in map_in_processes(_quietly, jobs, _lost):
        typer.echo(told, nl=False)
        typer.echo(complained, nl=False, err=True)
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
        keep_watching([Watched(job.run, job.templates) for job in jobs], idle)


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


def keep_other_files(target: Path, language: str) -> None:
    """Refuse to put a PDF in the place of a protocol or a table, as `-o protocol.yaml` would."""
    if target.suffix.lower() != ".pdf" and target.is_file():
        with target.open("rb") as stream:
            if stream.read(5) not in (b"%PDF-", b""):
                raise refusal(target, "no_pdf", language)
