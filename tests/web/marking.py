"""Starts `labreport mark`, and has a small class for it."""

import json
import re
import signal
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from subprocess import Popen

from tests.archive.support import blank_pdf
from tests.review.classes import zipped
from tests.review.marked import PLAN, work, worksheet
from tests.support import started

SCRIPT = "<img src=x onerror=alert(1)>"
DRAWING = '<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"><text>mine</text></svg>'
STUDENTS = [(11, "Ada Alpha", ""), (12, "Bo Beta", ""), (13, "Cy Gamma", ""), (14, "Di Delta", "")]
# The right power is 40 l/min · 0.42 bar = 28 W. Cy's hand-in cannot be read, and Di has none.
HAND_INS = {
    "Ada Alpha_11_assignsubmission_file/p.yaml": work(
        1, more=f"text:\n  discussion: |\n    Ada Alpha saw $a^2$ and {SCRIPT}\n"
    ),
    "Bo Beta_12_assignsubmission_file/p.yaml": work(2, "280 W"),
    "Cy Gamma_13_assignsubmission_file/Scan.pdf": blank_pdf(),
    f"Cy Gamma_13_assignsubmission_file/{SCRIPT}.svg": DRAWING,
}
FILES = {"class.zip": zipped(HAND_INS), "plan.yaml": PLAN.encode(), "list.csv": worksheet(STUDENTS)}
NAMED = ("class.zip", "--plan", "plan.yaml", "--roster", "list.csv")


@dataclass
class Server:
    url: str
    folder: Path
    process: Popen

    def marks(self, key):
        """Return what the file holds for the group with this hand-in."""
        groups = json.loads((self.folder / "marking/marks.json").read_text("utf-8"))["groups"]
        return next(group for group in reversed(groups) if key in group["hand_ins"])


@contextmanager
def marking(folder, *arguments):
    """Yield the running command, and end it by Ctrl+C unless the test has killed it."""
    process = started("mark", *arguments, "--no-browser", "--engine", "typst", cwd=folder)
    try:
        said = ""
        while not (address := re.search(r"http://\S+", line := process.stdout.readline())):
            said += line
            assert line, said
        yield Server(address[0], folder, process)
        if process.poll() is None:
            process.send_signal(signal.SIGINT)
            said = process.communicate(timeout=60)[0]  # it returns once every worker has gone too
            assert (process.returncode, "Traceback" in said) == (0, False), said
    finally:
        process.kill()


def write_class(folder):
    for name, data in FILES.items():
        (folder / name).write_bytes(data)
    return folder
