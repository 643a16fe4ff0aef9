"""The socket, the addresses at which it is reached, and the server on it."""

import asyncio
import ipaddress
import os
import socket

import ifaddr
import uvicorn
from starlette.applications import Starlette

from labreport.web.server.hosting import Hosting

_CONNECTIONS = 400 if os.name == "nt" else 1000  # `select` takes 512 sockets on Windows
DIRECT = Hosting()  # plain http, with no proxy


def listen(host: str, port: int) -> socket.socket:
    """Return a listening socket. Raises `OSError` where the port is taken or the host is not this machine."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    listener = socket.socket(family, socket.SOCK_STREAM, socket.IPPROTO_TCP)
    try:
        if os.name == "posix":  # on Windows this would let two servers share a port
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        listener.bind((host, port))
        listener.listen(_CONNECTIONS)
    except OSError:
        listener.close()
        raise
    return listener


def is_loopback(address: str) -> bool:
    return ipaddress.ip_address(address).is_loopback


def urls(address: str, port: int, hosting: Hosting = DIRECT) -> list[str]:
    """Return what to type into a browser. For "all addresses", ask the system for its network adapters."""
    bound = ipaddress.ip_address(address)
    addresses = [bound]
    if bound.is_unspecified:
        own = (
            ip.ip if isinstance(ip.ip, str) else ip.ip[0] for one in ifaddr.get_adapters() for ip in one.ips
        )
        usable = [a for a in map(ipaddress.ip_address, own) if not (a.is_loopback or a.is_link_local)]
        addresses = [found for found in usable if found.version == bound.version]
    names = [f"[{found}]" if found.version == 6 else str(found) for found in dict.fromkeys(addresses)]
    scheme = "https" if hosting.certfile else "http"
    return [f"{scheme}://{name}:{port}{hosting.root_path}/" for name in names or ["localhost"]]


def allowed_hosts(address: str, hosting: Hosting = DIRECT) -> list[str] | None:
    """Return the host names to answer to, or None for any.

    On loopback, answer to no other name, so that no web site can point one of its own here. A proxy
    passes on the school's name, and a certificate is for a name too.
    """
    if hosting.is_proxied or hosting.certfile:
        return None
    return ["localhost", "127.0.0.1", "[::1]", address] if is_loopback(address) else None


def run(app: Starlette, listener: socket.socket, hosting: Hosting = DIRECT) -> None:
    """Serve until Ctrl+C. Requests are not logged."""
    config = uvicorn.Config(
        app, log_level="error", access_log=False, server_header=False, ws="none",
        lifespan="on", limit_concurrency=_CONNECTIONS, timeout_keep_alive=30, timeout_graceful_shutdown=3,
        proxy_headers=bool(hosting.proxies), forwarded_allow_ips=list(hosting.proxies),
        ssl_certfile=hosting.certfile, ssl_keyfile=hosting.keyfile,
    )  # fmt: skip
    # Windows' usual loop prints a traceback when a browser resets a connection, and stops listening
    # for good if that happens before the connection was accepted.
    with asyncio.Runner(loop_factory=asyncio.SelectorEventLoop) as runner:
        runner.run(uvicorn.Server(config).serve([listener]))
