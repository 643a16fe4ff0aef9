"""`labreport serve`."""

import contextlib
import errno
import io
import os
import sys
import threading
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated
from urllib.parse import quote

import typer

from labreport.cli.options import EngineOption
from labreport.core import engines
from labreport.core.errors import Location, Problem, ProtocolError

if TYPE_CHECKING:
    from labreport.i18n.wording import Wording
    from labreport.web.offered_plans import Offer
    from labreport.web.server.hosting import Hosting

_CAUSES = {errno.EADDRINUSE: "taken", errno.EACCES: "forbidden"}


def serve(
    protocol: Annotated[
        Path | None,
        typer.Argument(
            metavar="[PROTOCOL]", readable=False, help="Every visitor's starting point, or a folder of plans."
        ),
    ] = None,
    host: Annotated[
        str, typer.Option(metavar="H", help="The address to listen on; 0.0.0.0 serves the whole network.")
    ] = "127.0.0.1",
    port: Annotated[int, typer.Option(metavar="N", min=0, max=65535, help="0 takes any free port.")] = 8000,
    engine: EngineOption = None,
    certfile: Annotated[
        Path | None, typer.Option(metavar="PEM", readable=False, help="Serve https, with this certificate.")
    ] = None,
    keyfile: Annotated[
        Path | None, typer.Option(metavar="PEM", readable=False, help="The certificate's private key.")
    ] = None,
    root_path: Annotated[
        str,
        typer.Option(metavar="/PATH", show_default=False, help="The path at which a proxy offers the page."),
    ] = "",
    proxy: Annotated[
        list[str] | None,
        typer.Option(metavar="ADDRESS", help="Believe this proxy's X-Forwarded-For. May be repeated."),
    ] = None,
) -> None:
    """Serve the lab page: type readings at the rig, see the curve, download the report."""
    from labreport.i18n.wording import Wording
    from labreport.web.limits import Limits
    from labreport.web.offered_plans import OfferedPlans
    from labreport.web.server import listening
    from labreport.web.server.app import create_app
    from labreport.web.server.hosting import Hosting, HostingError

    if engine:
        os.environ[engines.VARIABLE] = engine.value  # for the worker processes
    plans = OfferedPlans(protocol)
    words = Wording(plans.language)
    hosting = Hosting(certfile, keyfile, f"/{root_path.strip('/')}".rstrip("/"), tuple(proxy or ()))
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
        typer.echo(announcement(address, port, words.language, hosting))
        tell = partial(_tell_plan, listening.urls(address, port, hosting)[0], words)
        for name, offer in plans.offers.by_name.items():
            tell(name, offer, is_news=False)
        for other in plans.passed_over():
            typer.echo(words("serve.plan.passed_over", path=other))
        threading.Thread(target=plans.watch, args=(tell,), daemon=True).start()
        listening.run(app, listener, hosting)


def _refusal(key: str, words: "Wording", **values: object) -> ProtocolError:
    message, fix = (words(f"serve.{key}.{part}", **values) for part in ("message", "fix"))
    return ProtocolError([Problem(Location("labreport serve"), message, fix)])


def _tell_plan(root: str, words: "Wording", name: str, offer: "Offer | None", is_news: bool = True) -> None:
    """Tell the operator where a plan is offered, or why it is not."""
    url = f"{root}{quote(name, errors='replace')}/" if name else root
    if not offer:
        typer.echo(words("serve.plan.gone", url=url))
        return
    path = str(offer.path).encode(errors="replace").decode()
    if offer.problems:
        typer.echo(words("serve.plan.kept" if offer.starts else "serve.plan.broken", path=path), err=True)
        typer.echo(str(ProtocolError(offer.problems)).encode(errors="replace").decode(), err=True)
        return
    if name or is_news:
        typer.echo(words("serve.plan.read" if is_news else "serve.plan.offered", path=path, url=url))
    if offer.starts and offer.starts.leaves_out_answers:
        typer.echo(words("serve.without_answers"))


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
