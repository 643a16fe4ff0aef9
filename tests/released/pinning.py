"""The pins: reading them, comparing with them, and adding those of a release.

At a release, `python -m tests.released.pinning` adds what is new. It never takes a pin away.
"""

import json
import tempfile
from pathlib import Path

from tests.released import surface
from tests.released.driving import HERE, ROOT, lab_page


def pinned(name):
    return json.loads((HERE / "pins" / f"{name}.json").read_text(encoding="utf-8"))


def broken(pins, observed):
    """Return a line for each thing that is gone, and for each new demand on a caller."""
    lines = []
    for key, facts in pins.items():
        if key not in observed:
            lines.append(f"{key} is gone")
            continue
        lines += [f"{key} has lost {f}" for f in facts if f not in observed[key] and f[0] != "!"]
        lines += [f"{key} now needs {f[1:]}" for f in observed[key] if f not in facts and f[0] == "!"]
    return lines


def assert_kept(name, observed):
    lines = broken(pinned(name), observed)
    assert not lines, "\n".join(lines)


def _add(name, observed):
    file = HERE / "pins" / f"{name}.json"
    pins = pinned(name) if file.exists() else {}
    retired = {key: pins.pop(key) for key in pinned("wording-retired") if name == "wording" and key in pins}
    if lines := broken(pins, observed):
        raise SystemExit("\n".join(lines))
    observed = retired | observed
    rows = (json.dumps({key: sorted(observed[key])}, ensure_ascii=False)[1:-1] for key in sorted(observed))
    file.write_text("{\n" + ",\n".join(rows) + "\n}\n", encoding="utf-8")


def record():
    _add("command-line", surface.command_line())
    files = (ROOT / "labreport").rglob("__init__.py")
    packages = {".".join(file.parent.relative_to(ROOT).parts) for file in files}
    _add("exports", surface.exports(packages | {name.partition(":")[0] for name in pinned("exports")}))
    _add("wording", surface.wording())
    _add("references", surface.references())
    _add("attributes", surface.attributes())
    with tempfile.TemporaryDirectory() as folder:
        documents = list(surface.printed_json(Path(folder)))
        _add("exported-files", surface.exported_files(Path(folder)))
    _add("json", surface.fields(documents))
    _add("findings", surface.findings(documents))
    with lab_page() as client:
        _add("routes", surface.routes(client))


if __name__ == "__main__":
    record()
