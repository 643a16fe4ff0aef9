"""The commands of each guide, run in their order from an empty folder."""

import re
import shlex
import textwrap
from pathlib import Path

import pytest

from tests.support import ROOT

SERVERS = ("serve", "mark")  # they run until Ctrl+C; tests/web has them
READINGS = re.compile(r"    readings:.*\n      flow.*\n      dp.*\n")


def follow(labreport, guide):
    """Run the guide's commands, save its rig file, and type its readings into the latest protocol."""
    text = (ROOT / "docs/guides" / guide).read_text("utf-8")
    said = {}
    for kind, block in re.findall(r"^ *```(\w+)\n(.*?)^ *```", text, re.DOTALL | re.MULTILINE):
        block = textwrap.indent(textwrap.dedent(block), "    ") if "readings:" in block else block
        if kind == "sh":
            for _, *arguments in map(shlex.split, block.splitlines()):
                if arguments[0] not in SERVERS and arguments != ["archive", "list"]:
                    done = labreport(*arguments)
                    assert done.code == 0, (arguments, done.out, done.err)
                    said[arguments[0]] = done.out
        elif READINGS.match(block):
            (protocol,) = Path().glob("*/protocol.yaml")
            typed = READINGS.sub(block, protocol.read_text("utf-8"), count=1)
            protocol.write_text(typed.replace("test:\n  date:", "test:\n  date: 2026-05-11"), "utf-8")
        elif block.startswith("name:"):
            Path("rig.yaml").write_text(block, "utf-8")
    return said


@pytest.mark.parametrize("guide", ["student.md", "student.de.md"])
def test_a_student_gets_a_report(labreport, guide):
    said = follow(labreport, guide)
    assert "starter-values" not in said["check"] and "1.operating_point.flow" in said["placeholders"]
    assert Path("output/protocol.pdf").is_file() and Path("output/protocol-sheets.pdf").is_file()


@pytest.mark.parametrize("guide", ["instructor.md", "instructor.de.md"])
def test_an_instructor_gets_a_plan_and_its_copy(labreport, guide):
    said = follow(labreport, guide)
    assert "1.readings.1.head" in said["placeholders"]
    assert len(list(Path().glob("*/protocol.yaml"))) == 2


def test_a_keeper_gets_a_trend(labreport):
    follow(labreport, "keeper.md")
    assert Path("output/trend-P1.png").is_file()
