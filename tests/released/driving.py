"""Runs labreport as a user does: by the command line and over HTTP."""

import contextlib
import gc
import io
import json
import os
import re
import signal
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace
from unittest import mock

import httpx

from labreport.cli import main

HERE = Path(__file__).parent
ROOT, SAMPLES = HERE.parents[1], HERE.parent / "frozen" / "samples"
EXAMPLES = [ROOT / "protocols" / f"{name}.yaml" for name in ("berlin-2005", "four-speeds", "lift-station")]
EVERYTHING, MISTAKES = HERE / "protocols" / "everything.yaml", HERE / "protocols" / "mistakes.yaml"
SUCTION_AND_TABLES = HERE / "protocols" / "suction-and-tables.yaml"
VENTURI, EXERCISE = ROOT / "protocols" / "venturi-rig.yaml", SAMPLES / "protocol-1.2" / "protocol.yaml"
PROTOCOLS = [*EXAMPLES, VENTURI, EVERYTHING, SUCTION_AND_TABLES, EXERCISE, MISTAKES]


def command(*arguments):
    """Run a command in this process, and undo what it sets for the process."""
    out, err, threshold, code = io.StringIO(), io.StringIO(), gc.get_threshold(), 0
    with (
        mock.patch.object(sys, "argv", ["labreport", *map(str, arguments)]),
        mock.patch.dict(os.environ, LABREPORT_DEBUG="1"),
        contextlib.redirect_stdout(out),
        contextlib.redirect_stderr(err),
    ):
        try:
            main()
        except SystemExit as stop:
            code = stop.code
        finally:
            gc.set_threshold(*threshold)
    return SimpleNamespace(code=code, out=out.getvalue(), err=err.getvalue())


@contextlib.contextmanager
def lab_page():
    """Yield a client of `labreport serve`, on a free port of this machine."""
    # Tests in the background would hand down that Ctrl+C is ignored.
    code = "import signal as s; s.signal(2, s.default_int_handler); from labreport.cli import main; main()"
    arguments = [sys.executable, "-c", code, "serve", EVERYTHING, "--host", "127.0.0.1", "--port", "0"]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, text=True, cwd=ROOT) as server:
        try:
            url = next(found[0] for line in server.stdout if (found := re.search(r"http://\S+", line)))
            options = {"headers": {"X-Page": "1-2"}, "params": {"lang": "en"}}
            with httpx.Client(base_url=url, timeout=120, trust_env=False, **options) as client:
                yield client
        finally:
            server.send_signal(signal.SIGINT)
            try:
                server.wait(15)
            except subprocess.TimeoutExpired:
                server.kill()


def stored_draft(with_images=True):
    """Return the frozen draft as the page of 1.0.0 sends it, once restored from the browser's storage."""
    browser = json.loads((SAMPLES / "draft-1.json").read_text(encoding="utf-8"))
    saved = json.loads(browser["localStorage"]["labreport.form"])
    base = browser["indexedDB"]["labreport"]["stores"]["drafts"][saved["digest"]]
    files = {p: data if with_images or p not in base["images"] else None for p, data in base["files"].items()}
    return {key: base[key] for key in ("format", "main", "opened")} | {"files": files, "form": saved["form"]}
