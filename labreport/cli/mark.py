"""`labreport mark`."""

import contextlib
import os
import secrets
import signal
import sys
import tempfile
import threading
from pathlib import Path

import click

from labreport.cli.archive import DEFAULT_ARCHIVE
from labreport.cli.failure import refusal, writing
from labreport.cli.help import Command
from labreport.cli.options import INPUT_PATH, OUTPUT_PATH, engine_option, language_option

_DEFAULT_FOLDER = Path("marking")


@click.command(cls=Command)
@click.argument(
    "paths", type=INPUT_PATH, nargs=-1, metavar="[PATH...]", help="The hand-ins: ZIP files, folders, files."
)
@click.option(
    "--plan", type=INPUT_PATH, metavar="PROTOCOL", help="The true rig, the measurements and the tasks."
)
@click.option("--roster", type=INPUT_PATH, metavar="FILE", help="The platform's worksheet or gradebook.")
@click.option("--assignment", metavar="TITLE", help="The column to fill in a Canvas gradebook.")
@click.option(
    "--output",
    "-o",
    type=OUTPUT_PATH,
    default=_DEFAULT_FOLDER,
    metavar="DIR",
    help="Where marks and results are kept.",
)
@click.option(
    "--archive", type=INPUT_PATH, metavar="DIR", help="The archive to add the class to, and to browse."
)
@click.option("--port", type=click.IntRange(0, 65535), default=0, metavar="N", help="0 takes any free port.")
@click.option("--no-browser", is_flag=True, help="Only print the page's address.")
@engine_option
@language_option
@click.pass_context
def mark(
    context: click.Context,
    paths: tuple[Path, ...],
    plan: Path | None,
    roster: Path | None,
    assignment: str | None,
    output: Path,
    archive: Path | None,
    port: int,
    no_browser: bool,
    engine: str | None,
    lang: str | None,
) -> None:
    """Mark a class in the browser, and get grades and feedback for the learning platform."""
    from labreport.web.marking.worker import Worker

    worker = Worker()
    context.call_on_close(worker.close)
    worker.start("labreport.review.reviewing")  # it loads its libraries while this process does

    from labreport.i18n.wording import Wording
    from labreport.web.marking.app import ADDRESS, create_app
    from labreport.web.marking.browsing import ArchiveFolder
    from labreport.web.marking.inputs import Inputs, Slot
    from labreport.web.marking.session import Session
    from labreport.web.server import listening

    words = Wording(lang or "en")
    named: dict[Slot, list[Path]] = {
        "hand_ins": list(paths),
        "plan": [plan] if plan else [],
        "roster": [roster] if roster else [],
    }
    for path in (path for some in named.values() for path in some):
        if not path.exists():
            raise refusal(path, "missing", words.language, area="review")
    with contextlib.ExitStack() as stack, contextlib.suppress(KeyboardInterrupt):
        try:
            listener = stack.enter_context(listening.listen(ADDRESS, port))
        except OSError as error:
            raise refusal(
                "labreport mark", "port", words.language, "marking_page", cause=error.strerror
            ) from None
        scratch = stack.enter_context(
            tempfile.TemporaryDirectory(prefix="labreport-", ignore_cleanup_errors=True)
        )
        inputs = Inputs(output, named, assignment or "")
        default = Path(os.environ.get("LABREPORT_ARCHIVE") or DEFAULT_ARCHIVE)
        archive_folder = ArchiveFolder(archive or default, is_named=archive is not None)
        session = Session(inputs, archive_folder, Path(scratch), worker, lang, engine)
        stack.callback(session.close)
        _end_tidily_on_signals()
        with writing(output, words.language):
            words = Wording(session.start())
        token, port = secrets.token_urlsafe(24), listener.getsockname()[1]
        url = f"http://{ADDRESS}:{port}/{token}/"
        app = create_app(session, token, port)
        if session.is_for_archive_alone():
            click.echo(words("marking_page.running_archive", url=url, folder=archive))
        else:
            click.echo(words("marking_page.running", url=url, folder=output))
        if not no_browser:
            _open_browser(url)
        listening.run(app, listener)


def _end_tidily_on_signals() -> None:
    """Let a closed terminal end the command as Ctrl+C does, so that no unpacked hand-in is left behind."""
    for name in ("SIGTERM", "SIGHUP", "SIGBREAK"):
        if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) == signal.SIG_DFL:
            signal.signal(getattr(signal, name), lambda *_: signal.raise_signal(signal.SIGINT))


def _open_browser(url: str) -> None:
    import webbrowser

    has_screen = any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "BROWSER")))
    if has_screen or sys.platform != "linux":  # else a text browser would take the terminal
        threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()
