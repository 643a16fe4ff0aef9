"""`labreport serve`."""

import contextlib
import errno
import io
import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from labreport.cli.options import EngineOption
from labreport.core import engines
from labreport.core.errors import Location, Problem, ProtocolError

_CAUSES = {errno.EADDRINUSE: "taken", errno.EACCES: "forbidden"}


def serve(
    protocol: Annotated[
        Path | None,
        typer.Argument(metavar="[PROTOCOL]", readable=False, help="Every visitor's starting point."),
    ] = None,
    host: Annotated[
        str, typer.Option(metavar="H", help="The address to listen on; 0.0.0.0 serves the whole network.")
    ] = "127.0.0.1",
    port: Annotated[int, typer.Option(metavar="N", min=0, max=65535, help="0 takes any free port.")] = 8000,
    engine: EngineOption = None,
) -> None:
    """Serve the lab page: type readings at the rig, see the curve, download the report."""
    from labreport.i18n.wording import Wording
    from labreport.web.limits import Limits
    from labreport.web.server import listening
    from labreport.web.server.app import create_app
    from labreport.web.starter_drafts import read_starts

    if engine:
        os.environ[engines.VARIABLE] = engine.value  # for the worker processes
    starts = read_starts(protocol)
    words = Wording(starts.given["language"] if starts.given else "en")
    try:
        listener = listening.listen(host, port)
    except (OSError, UnicodeError, TypeError) as error:
        key = f"serve.{_CAUSES.get(getattr(error, 'errno', 0), 'host')}"
        message, fix = (words(f"{key}.{part}", host=host, port=port) for part in ("message", "fix"))
        raise ProtocolError([Problem(Location("labreport serve"), message, fix)]) from None
    with listener, contextlib.suppress(KeyboardInterrupt):
        address, port = listener.getsockname()[:2]
        app = create_app(starts, Limits(), listening.allowed_hosts(address))
        typer.echo(announcement(address, port, words.language))
        if starts.leaves_out_answers:
            typer.echo(words("serve.without_answers"))
        listening.run(app, listener)


def announcement(address: str, port: int, language: str) -> str:
    from labreport.i18n.wording import Wording
    from labreport.web.server import listening

    words, reach = Wording(language), "local" if listening.is_loopback(address) else "shared"
    urls = listening.urls(address, port)
    lines = [f"    {url}" for url in urls]
    if reach == "shared":
        lines += ["", words("serve.shared.code", url=urls[0]), qr_code(urls[0])]
    return "\n".join(
        (words(f"serve.{reach}.head"), "", *lines, "", words(f"serve.{reach}.note"), words("serve.stop"))
    )


def qr_code(text: str) -> str:
    """Return a QR code as lines for a terminal, in half blocks where its encoding has them."""
    import segno

    try:
        "▀▄█".encode(sys.stdout.encoding or "ascii")
    except UnicodeError:
        compact = False
    else:
        compact = True
    printed = io.StringIO()
    segno.make_qr(text).terminal(printed, compact=compact)
    # White on black, whatever the terminal's colours: the blocks are the code's light parts.
    return "\n".join(f"\033[97;40m{line}\033[0m" for line in printed.getvalue().splitlines())
