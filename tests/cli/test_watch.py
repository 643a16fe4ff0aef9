import signal
import sys
from pathlib import Path

import pytest

from labreport.cli.watch import Watched
from tests.archive.support import write
from tests.support import pdf_text, started

TABLE = "flow in l/min;dp in bar\n0;0,50\n20;{}\n40;0,36\n60;0,22\n"


@pytest.mark.skipif(sys.platform == "win32", reason="sends Ctrl+C as a signal")
def test_it_survives_errors_and_renames_and_keeps_the_last_good_pdf(labreport):
    write({"p.yaml": "measurements: [readings: t.csv]", "own/custom.css": ""})
    process = started("build", "p.yaml", "--watch", "--templates", "own")
    pdf = Path("output/p.pdf")

    def said():
        lines = []
        while "Waiting" not in (line := process.stdout.readline()):
            assert line, lines
            lines.append(line)
        return "".join(lines)

    def save(name, text):
        Path("draft").write_text(text)
        Path("draft").replace(name)
        return said()

    try:
        assert "t.csv" in said()  # missing
        assert "Written" in save("t.csv", TABLE.format("0,457"))
        good = pdf.read_bytes()
        assert "t.csv:3" in save("t.csv", TABLE.format("0,4,5"))
        assert pdf.read_bytes() == good
        save("t.csv", TABLE.format("0,448"))
        assert "0.448" in pdf_text(pdf.read_bytes())
        assert "0.457" not in pdf_text(pdf.read_bytes())
        save("own/custom.css", 'main::before { content: "Own style" }')
        assert "Own style" in pdf_text(pdf.read_bytes())
        labreport("build", "p.yaml", "--templates", "own", "-o", "cold.pdf")
        assert pdf.read_bytes() == Path("cold.pdf").read_bytes()
        process.send_signal(signal.SIGINT)
        assert process.wait(30) == 0
    finally:
        process.kill()
        process.communicate()


def test_a_change_during_a_build_starts_another_and_no_change_none(tmp_path):
    path, read = tmp_path / "p.yaml", []
    path.write_text("a")

    def job(on_read):
        on_read(path)
        read.append(path.read_text())
        if len(read) == 1:
            path.write_text("changed")

    watched = Watched(job)
    watched.run()
    assert (watched.refresh(), watched.refresh()) == (True, False)
    assert read == ["a", "changed"]
