"""The Python interface leaves its host's process as it was, also for a fork."""

import subprocess
import sys

import pytest

from tests.report.campaigns import SMALLEST
from tests.writers.support import both_engines, picture

SCRIPT = """
import logging, os, signal, sys
from PIL import ImageFile
import labreport

def settings():
    return ImageFile.LOAD_TRUNCATED_IMAGES, logging.getLogger("pypdf").level

def build(title):
    with open("p.yaml", "w") as file:
        file.write(sys.argv[2] + "report: {logo: logo.png, title: %s}" % title)
    results = labreport.evaluate(labreport.load("p.yaml"))
    return labreport.pdf_bytes(results, engine=sys.argv[1], length="short")[0]

before = settings()
with open("first.pdf", "wb") as file:
    file.write(build("First"))
assert settings() == before
ImageFile.LOAD_TRUNCATED_IMAGES = True
labreport.load("first.pdf")
assert settings() == (True, before[1])

if os.fork() == 0:
    signal.alarm(120)
    with open("second.pdf", "wb") as file:
        file.write(build("Second"))
    os._exit(0)
assert os.wait()[1] == 0
assert open("second.pdf", "rb").read() == build("Second")
"""


@pytest.mark.skipif(sys.platform != "linux", reason="forks")
@both_engines
def test_settings_are_kept_and_a_fork_writes_the_same_pdf(engine, tmp_path):
    (tmp_path / "logo.png").write_bytes(picture("PNG"))
    command = [sys.executable, "-c", SCRIPT, engine, SMALLEST]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stderr
