"""How the server is reached: by https or not, under which path, and through which proxies."""

import ipaddress
import re
import ssl
from dataclasses import dataclass
from pathlib import Path

from starlette.responses import RedirectResponse
from starlette.types import ASGIApp, Receive, Scope, Send

_ROOT_PATH = re.compile(r"(/[\w~-][\w.~-]*)*", re.ASCII)


class HostingError(Exception):
    """A setting that cannot be used. `key` names an entry of the wording `serve`."""

    def __init__(self, key: str, **values: object) -> None:
        super().__init__(key)
        self.key, self.values = key, values


@dataclass(frozen=True)
class Hosting:
    certfile: Path | None = None
    keyfile: Path | None = None  # None: the key is in `certfile`
    root_path: str = ""  # as in `/lab`
    proxies: tuple[str, ...] = ()  # the addresses and networks whose `X-Forwarded-For` counts

    @property
    def is_proxied(self) -> bool:
        return bool(self.proxies or self.root_path)

    def check(self) -> None:
        """Raise `HostingError` for the first setting that cannot be used."""
        if not _ROOT_PATH.fullmatch(self.root_path):
            raise HostingError("root_path", path=self.root_path)
        for proxy in self.proxies:
            try:
                ipaddress.ip_network(proxy)
            except ValueError:
                raise HostingError("proxy", proxy=proxy) from None
        if self.certfile:
            _check_certificate(self.certfile, self.keyfile)
        elif self.keyfile:
            raise HostingError("key_alone")


def _check_certificate(certfile: Path, keyfile: Path | None) -> None:
    files = [file for file in (certfile, keyfile) if file]
    for file in files:
        try:
            file.open("rb").close()
        except OSError as error:
            raise HostingError("unreadable", file=file, cause=error.strerror) from None
    try:
        # The empty password keeps OpenSSL from asking for one at the terminal.
        ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER).load_cert_chain(certfile, keyfile, password="")
    except OSError:
        raise HostingError("certificate", files=", ".join(map(str, files))) from None


class RootPathMiddleware:
    """Serves the routes below `root_path`, whether or not the proxy takes that off the path."""

    def __init__(self, app: ASGIApp, root_path: str) -> None:
        self._app, self._root_path = app, root_path

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope.get("path") == self._root_path:  # the page's relative addresses need the slash
            await RedirectResponse(f"{self._root_path}/")(scope, receive, send)
        else:
            await self._app({**scope, "root_path": self._root_path}, receive, send)
