import subprocess
import sys

# Only `labreport.core.processes` is told that this is no Linux, in the parent and in its spawned worker.
KILLED_PARENT = """
import os, sys, types
from labreport.core import processes

processes.sys = types.SimpleNamespace(platform="win32")
if __name__ == "__main__":
    with processes.process_pool(1) as pool:
        print(pool.submit(abs, -7).result(), flush=True)
        os._exit(0)
"""


def test_a_spawned_worker_ends_with_its_parent(tmp_path, monkeypatch):
    """A worker that lived on would hold the output open."""
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    script = tmp_path / "parent.py"
    script.write_text(KILLED_PARENT)
    assert subprocess.run([sys.executable, script], capture_output=True, timeout=60).stdout.strip() == b"7"
