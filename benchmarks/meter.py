"""Runs a command and prints its exit code, seconds, CPU seconds and peak memory in bytes.

It is a small process of its own, because a process inherits the peak memory of the one that starts it.
With `--sum` the memory is that of all the command's processes together, which only Linux tells.
"""

import contextlib
import resource
import subprocess
import sys
import time
from pathlib import Path

_SAMPLING = 0.01  # seconds


def total_memory(process: int) -> int:
    """Return the bytes that a process and its descendants hold. A page that they share counts once."""
    total = 0
    with contextlib.suppress(OSError):  # it may end at any moment
        lines = Path(f"/proc/{process}/smaps_rollup").read_text().splitlines()
        total = sum(int(line.split()[1]) * 1024 for line in lines if line.startswith("Pss:"))
        for children in Path(f"/proc/{process}/task").glob("*/children"):
            total += sum(total_memory(int(child)) for child in children.read_text().split())
    return total


def main(arguments: list[str]) -> None:
    sampled = arguments[0] == "--sum"
    start, peak = time.perf_counter(), 0
    with subprocess.Popen(arguments[sampled:], stdout=subprocess.DEVNULL) as process:
        while sampled and process.poll() is None:
            peak = max(peak, total_memory(process.pid))
            time.sleep(_SAMPLING)
    seconds, used = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
    largest = used.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    print(process.returncode, seconds, used.ru_utime + used.ru_stime, max(peak, largest))


if __name__ == "__main__":
    main(sys.argv[1:])
