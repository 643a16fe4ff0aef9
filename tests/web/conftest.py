import re
import signal
from contextlib import contextmanager

import pytest

from tests.cli.conftest import labreport  # noqa: F401
from tests.support import started

RIG = """\
name: Rig <b>1</b>
units: {flow: l/min, dp: bar}
pumps: {P1: {speeds: {min: 2000, max: 2400}}, P2: {same_as: P1}}
valves: [V1, V2, V3]
piping: [in > P1 > a > V1 > out, a > V2 > b, in > V3 > b, b > P2 > out]
instruments: {dp: {accuracy: 0.02 bar}}
"""
PLANNED = """\
# A comment that must survive.
language: de
units: {flow: l/min, dp: bar}
rig: ../rig.yaml
evaluation: {fit: quadratic}
measurements:
  - pumps: {P1: 2400}
    open: [V1]
  - pumps: {P1: 2400, P2: 2400}
    arrangement: series
"""


@contextmanager
def serving(*arguments, cwd):
    """Yield the address of a server on a free port of this machine, and end it by Ctrl+C."""
    process = started("serve", *arguments, "--port", "0", cwd=cwd)
    try:
        while not (address := re.search(r"http://\S+", line := process.stdout.readline())):
            assert line
        yield address[0]
        process.send_signal(signal.SIGINT)
        said = process.communicate(timeout=60)[0]
        assert (process.returncode, "Traceback" in said) == (0, False), said
    finally:
        process.kill()


@pytest.fixture(scope="session")
def lab_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lab")
    (folder / "plan").mkdir()
    files = {"rig.yaml": RIG, "plan/plan.yaml": PLANNED, "plan/secret.csv": "flow in l/s,dp in bar\n1,2\n2,1"}
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    yield folder
    assert {
        path.relative_to(folder).as_posix(): path.read_text("utf-8") for path in folder.rglob("*.*")
    } == files


@pytest.fixture(scope="session")
def lab(lab_folder):
    """A server with a planned protocol. Its folder is unchanged afterwards."""
    with serving("plan.yaml", cwd=lab_folder / "plan") as address:
        yield address
