"""A school's setup on 127.0.0.1: a certificate, plans, and nginx with the configuration from the manual."""

import os
import re
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import pytest

MANUAL = (Path(__file__).parents[2] / "docs/reference/hosting.md").read_text(encoding="utf-8")
HOST = "lab.test"  # a reserved name, which the browsers of these tests map to 127.0.0.1
MAPPED = f"--host-resolver-rules=MAP {HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"
SECRET = "7.77"


def plan(title, more=""):
    """Return a plan whose hidden readings hold `SECRET`."""
    readings = f"{{flow in l/min: [0, 20, 40], dp in bar: [{SECRET}, 6, 3]}}"
    return f"report: {{title: '{title}'}}\nmeasurements:\n  - readings: {readings}{more}\nreference: hidden\n"


def program(*names):
    """Return the path of a program that `scripts/system-packages.sh` installs. In CI it must be there."""
    places = os.pathsep.join((str(Path(sys.executable).parent), *os.get_exec_path(), "/usr/sbin"))
    for name in names:
        if found := shutil.which(name, path=places):
            return found
    give_up = pytest.fail if os.environ.get("CI") else pytest.skip
    return give_up(f"{names[0]} is not installed")


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def eventually(condition, seconds=60):
    """Return the first true value of `condition`."""
    end = time.monotonic() + seconds
    while not (value := condition()):
        assert time.monotonic() < end, "it never happened"
        time.sleep(0.1)
    return value


def certificate(folder):
    """Return the paths of a new certificate for `HOST` and 127.0.0.1, and of its key."""
    files = folder / "certificate.pem", folder / "key.pem"
    request = (
        f"req -x509 -newkey rsa:2048 -nodes -subj /CN={HOST} -addext subjectAltName=DNS:{HOST},IP:127.0.0.1"
    )
    command = [program("openssl"), *request.split(), "-out", files[0], "-keyout", files[1]]
    subprocess.run(command, check=True, capture_output=True)
    return files


def from_manual(language):
    return re.search(rf"```{language}\n(.*?)```", MANUAL, re.DOTALL)[1]


def service_arguments(plans):
    """Return the arguments of `serve` in the manual's systemd unit, for another folder."""
    command = re.search(r"ExecStart=\S+ serve (.*)", from_manual("ini"))[1]
    return [str(plans) if word == "/srv/plans" else word for word in command.split()]


@contextmanager
def nginx(folder, upstream):
    """Run the manual's configuration with other ports and paths, and yield its port."""
    port, site = free_port(), from_manual("nginx")
    changes = {
        "listen 443": f"listen 127.0.0.1:{port}",
        ":8000": f":{upstream}",
        "/etc/ssl/labreport": folder,
    }
    for old, new in changes.items():
        assert old in site
        site = site.replace(old, str(new))
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    own_paths = "".join(f"{kind}_temp_path {folder}/{kind};" for kind in kinds)
    main = f"daemon off; master_process off; pid {folder}/pid; error_log stderr; events {{}}"
    (folder / "nginx.conf").write_text(f"{main} http {{ access_log off; {own_paths}\n{site} }}")
    process = subprocess.Popen([program("nginx"), "-e", "stderr", "-p", folder, "-c", folder / "nginx.conf"])
    try:
        eventually(lambda: process.poll() is not None or (folder / "pid").exists())
        assert process.poll() is None
        yield port
    finally:
        process.terminate()
        process.wait()
