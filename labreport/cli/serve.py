"""`labreport serve`."""

import contextlib
import errno
import io
import os
import sys
import threading
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import quote

import click

from labreport.cli.help import Command
from labreport.cli.options import INPUT_PATH, engine_option
from labreport.core import engines
from labreport.core.errors import Location, Problem, ProtocolError

if TYPE_CHECKING:
    from labreport.i18n.wording import Wording
    from labreport.web.offered_plans import Offer
    from labreport.web.server.hosting import Hosting

_CAUSES = {errno.EADDRINUSE: "taken", errno.EACCES: "forbidden"}


@click.command(cls=Command)
@click.argument(
    "protocol", type=INPUT_PATH, required=False, help="Every visitor's starting point, or a folder of plans."
)
@click.option(
    "--host",
    default="127.0.0.1",
    metavar="H",
    help="The address to listen on; 0.0.0.0 serves the whole network.",
)
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, metavar="N", help="0 takes any free port."
)
@engine_option
@click.option("--certfile", type=INPUT_PATH, metavar="PEM", help="Serve https, with this certificate.")
@click.option("--keyfile", type=INPUT_PATH, metavar="PEM", help="The certificate's private key.")
@click.option(
    "--root-path",
    default="",
    metavar="/PATH",
    show_default=False,
    help="The path at which a proxy offers the page.",
)
@click.option(
    "--proxy", multiple=True, metavar="ADDRESS", help="Believe this proxy's X-Forwarded-For. May be repeated."
)
def serve(
    protocol: Path | None,
    host: str,
    port: int,
    engine: str | None,
    certfile: Path | None,
    keyfile: Path | None,
    root_path: str,
    proxy: tuple[str, ...],
) -> None:
    """Serve the lab page: type readings at the rig, see the curve, download the report."""
    from labreport.i18n.wording import Wording
    from labreport.web.limits import Limits
    from labreport.web.offered_plans import OfferedPlans
    from labreport.web.server import listening
    from labreport.web.server.app import create_app
    from labreport.web.server.hosting import Hosting, HostingError

    if engine:
        os.environ[engines.VARIABLE] = engine  # for the worker processes
    plans = OfferedPlans(protocol)
    words = Wording(plans.language)
    hosting = Hosting(certfile, keyfile, f"/{root_path.strip('/')}".rstrip("/"), proxy)
    try:
        hosting.check()
        listener = listening.listen(host, port)
    except HostingError as error:
        raise _refusal(error.key, words, **error.values) from None
    except (OSError, UnicodeError, TypeError) as error:
        raise _refusal(_CAUSES.get(getattr(error, "errno", 0), "host"), words, host=host, port=port) from None
    with listener, contextlib.suppress(KeyboardInterrupt):
        address, port = listener.getsockname()[:2]
        app = create_app(plans, Limits(), listening.allowed_hosts(address, hosting), hosting.root_path)
        click.echo(announcement(address, port, words.language, hosting))
        tell = partial(_tell_plan, listening.urls(address, port, hosting)[0], words)
        for name, offer in plans.offers.by_name.items():
            tell(name, offer, is_news=False)
        for other in plans.passed_over():
            click.echo(words("serve.plan.passed_over", path=other))
        threading.Thread(target=plans.watch, args=(tell,), daemon=True).start()
        listening.run(app, listener, hosting)


def _refusal(key: str, words: "Wording", **values: object) -> ProtocolError:
    message, fix = (words(f"serve.{key}.{part}", **values) for part in ("message", "fix"))
    return ProtocolError([Problem(Location("labreport serve"), message, fix)])


def _tell_plan(root: str, words: "Wording", name: str, offer: "Offer | None", is_news: bool = True) -> None:
    """Tell the operator where a plan is offered, or why it is not."""
    url = f"{root}{quote(name, errors='replace')}/" if name else root
    if not offer:
        click.echo(words("serve.plan.gone", url=url))
        return
    path = str(offer.path).encode(errors="replace").decode()
    if offer.problems:
        click.echo(words("serve.plan.kept" if offer.starts else "serve.plan.broken", path=path), err=True)
        click.echo(str(ProtocolError(offer.problems)).encode(errors="replace").decode(), err=True)
        return
    if name or is_news:
        click.echo(words("serve.plan.read" if is_news else "serve.plan.offered", path=path, url=url))
    if offer.starts and offer.starts.leaves_out_answers:
        click.echo(words("serve.without_answers"))


def announcement(address: str, port: int, language: str, hosting: "Hosting | None" = None) -> str:
    from labreport.i18n.wording import Wording
    from labreport.web.server import listening

    words, hosting = Wording(language), hosting or listening.DIRECT
    reach = "local" if listening.is_loopback(address) else "shared"
    if hosting.is_proxied:
        reach = "proxied"
    urls = listening.urls(address, port, hosting)
    lines = [words(f"serve.{reach}.head"), "", *(f"    {url}" for url in urls), ""]
    if reach == "shared":
        lines += [words("serve.shared.code", url=urls[0]), qr_code(urls[0]), ""]
    lines.append(
        words("serve.encrypted" if reach == "shared" and hosting.certfile else f"serve.{reach}.note")
    )
    return "\n".join((*lines, words("serve.stop")))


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
