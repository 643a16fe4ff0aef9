"""A full disk is told in plain words, with exit 2."""

import errno
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

from tests.report.campaigns import SMALLEST

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs /dev/full")


def into_full_disk(folder, arguments, *streams):
    (folder / "p.yaml").write_text(SMALLEST)
    with Path("/dev/full").open("w") as full:
        ends = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | dict.fromkeys(streams, full)
        command = [sys.executable, "-m", "labreport", *arguments.split()]
        return subprocess.run(command, cwd=folder, text=True, timeout=120, check=False, **ends)


@pytest.mark.parametrize(
    "arguments", ["--help", "check p.yaml --json", "check absent.yaml --json", "build p.yaml -o r.html"]
)
def test_output_into_a_full_disk(tmp_path, arguments):
    done = into_full_disk(tmp_path, arguments, "stdout")
    assert done.returncode == 2
    assert done.stderr.count("The output cannot be written") == 1
    assert "Traceback" not in done.stderr and "Exception" not in done.stderr


def test_the_exit_code_tells_where_no_message_can(tmp_path):
    assert into_full_disk(tmp_path, "--version", "stdout", "stderr").returncode == 2


@pytest.mark.parametrize("error", [
    OSError(errno.ENOSPC, "No space left on device"),
    FileNotFoundError(errno.ENOENT, "No usable temporary directory found in ['/tmp']"),
])  # fmt: skip
def test_no_room_for_temporary_files(labreport, tmp_path, monkeypatch, error):
    def refuse(*_, **__):
        raise error

    for name in ("a.yaml", "b.yaml"):
        (tmp_path / name).write_text(SMALLEST)
    monkeypatch.setattr(tempfile, "TemporaryDirectory", refuse)
    done = labreport("build", "a.yaml", "b.yaml")
    assert done.code == 2 and "disk is full" in done.err
