"""Timing of fresh processes, in pairs, so that a ratio's two sides meet the same load on the machine."""

import os
import statistics
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from labreport.core.resources import EXAMPLES

REFERENCE = EXAMPLES / "berlin-2005.yaml"
FLOOR = (sys.executable, "-c", "import pandas, matplotlib.figure, weasyprint")
PANDAS = (sys.executable, "-c", "import pandas")

_METER = (sys.executable, "-I", "-S", str(Path(__file__).with_name("meter.py")))

Command = Sequence[str]


def labreport(*arguments: object) -> Command:
    return (sys.executable, "-m", "labreport", *map(str, arguments))


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float  # the peak of the largest process, or of all together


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
    cpu: bool = False  # commands count by their CPU time, which a busy machine distorts less

    def cost(self, command: Command, all_processes: bool = False) -> Cost:
        """Run a command to its end. Findings are no failure."""
        told = subprocess.check_output((*_METER, *["--sum"] * all_processes, *command), cwd=self.folder)
        code, seconds, cpu_seconds, peak = map(float, told.split())
        if code not in ((0, 1) if "labreport" in command else (0,)):
            raise subprocess.CalledProcessError(int(code), command)
        return Cost(cpu_seconds if self.cpu else seconds, peak / 1e6)

    def ratios(self, work: Command | Callable[[], float], base: Command) -> list[float]:
        """Return the time of the work over that of the base, for each pair."""
        timed = work if callable(work) else lambda: self.cost(work).seconds
        self.cost(base)  # fills the system's file cache
        return [timed() / self.cost(base).seconds for _ in range(self.pairs)]

    @contextmanager
    def running(self, command: Command) -> Iterator[Callable[[str], str]]:
        """Yield what waits for the command's next line with some text in it."""
        variables = os.environ | {"LABREPORT_ENGINE": "typst"}  # for `serve`
        with subprocess.Popen(
            command, cwd=self.folder, env=variables, stdout=subprocess.PIPE, encoding="utf-8"
        ) as process:
            try:
                yield lambda text: next(line for line in process.stdout or () if text in line)
            finally:
                process.terminate()
