"""Timing of fresh processes, in pairs, so that a ratio's two sides meet the same load on the machine."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from labreport.text.resources import EXAMPLES

REFERENCE = EXAMPLES / "berlin-2005.yaml"
FLOOR = (sys.executable, "-c", "import pandas, matplotlib.figure, weasyprint")
PANDAS = (sys.executable, "-c", "import pandas")

Command = Sequence[str]


def labreport(*arguments: object) -> Command:
    return (sys.executable, "-m", "labreport", *map(str, arguments))


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float  # the peak of the largest process


@dataclass(frozen=True)
class Ratio:
    name: str
    values: Sequence[float]
    must: float | None = None
    aim: float | None = None

    @property
    def value(self) -> float:
        return statistics.median(self.values)

    @property
    def verdict(self) -> str:
        if self.must is None and self.aim is None:
            return ""
        if self.must is not None and self.value > self.must:
            return "MISSED"
        return "aim missed" if self.aim is not None and self.value > self.aim else "met"


@dataclass(frozen=True)
class Bench:
    folder: Path  # empty, and where the commands run
    pairs: int

    def cost(self, command: Command) -> Cost:
        """Run a command to its end. Findings are no failure."""
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=self.folder, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in ((0, 1) if "labreport" in command else (0,)):
            raise subprocess.CalledProcessError(process.returncode, command)
        return Cost(seconds, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6)

    def ratios(self, work: Command | Callable[[], float], base: Command) -> list[float]:
        """Return the time of the work over that of the base, for each pair."""
        timed = work if callable(work) else lambda: self.cost(work).seconds
        self.cost(base)  # fills the system's file cache
        return [timed() / self.cost(base).seconds for _ in range(self.pairs)]

    @contextmanager
    def running(self, command: Command) -> Iterator[Callable[[str], str]]:
        """Yield what waits for the command's next line with some text in it."""
        with subprocess.Popen(command, cwd=self.folder, stdout=subprocess.PIPE, encoding="utf-8") as process:
            try:
                yield lambda text: next(line for line in process.stdout or () if text in line)
            finally:
                process.terminate()
