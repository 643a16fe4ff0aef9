import errno
import subprocess
import sys
from pathlib import Path

import pytest

from labreport.cli.targets import targets
from labreport.protocol import bundle
from tests.evaluation.exact import parabola, single, text_of


@pytest.fixture
def protocol(labreport):
    Path("p.yaml").write_text(text_of(single(readings=parabola(flows=[0, 30, 60]))))
    return Path("p.yaml")


def test_the_pdf_is_written_whatever_the_findings_and_serves_as_a_protocol(labreport, protocol):
    done = labreport("build", protocol)
    assert done.code == 0
    assert "few-readings" in done.out
    assert labreport("build", "output/p.pdf", "-o", "again.pdf").code == 0
    assert Path("again.pdf").read_bytes() == Path("output/p.pdf").read_bytes()


def test_one_bad_protocol_does_not_stop_the_others(labreport, protocol):
    Path("bad.yaml").write_text("measurements: 3\n")
    done = labreport("build", "bad.yaml", protocol, "-o", "out")
    assert done.code == 2
    assert "bad.yaml:1:" in done.err
    assert [path.name for path in Path("out").iterdir()] == ["p.pdf"]


def test_protocols_of_one_name_get_distinct_pdfs():
    paths = [Path(name) for name in ("a/p.yaml", "b/p.yaml", "b/p.yml", "q.yaml")]
    assert [path.name for path in targets(paths, None).values()] == [
        "a-p.pdf",
        "b-p.pdf",
        "b-p-2.pdf",
        "q.pdf",
    ]


def test_a_protocol_is_never_overwritten(labreport, protocol):
    before = protocol.read_bytes()
    assert labreport("build", protocol, "-o", protocol).code == 2
    assert protocol.read_bytes() == before


@pytest.mark.parametrize(
    ("step", "number", "words"),
    [("os.fsync", errno.ENOSPC, "disk is full"), ("pathlib.Path.replace", errno.EACCES, "locked")],
)
def test_a_failed_write_leaves_the_old_pdf(labreport, protocol, monkeypatch, step, number, words):
    def fail(*_):
        raise OSError(number, "refused")

    Path("old.pdf").write_bytes(b"%PDF-old")
    monkeypatch.setattr(step, fail)
    done = labreport("build", protocol, "-o", "old.pdf")
    assert done.code == 2
    assert words in done.err
    assert Path("old.pdf").read_bytes() == b"%PDF-old"
    assert sorted(path.name for path in Path().iterdir()) == ["old.pdf", "p.yaml"]


def test_the_options_choose_engine_and_length(labreport, protocol):
    assert labreport("build", protocol, "--engine", "typst", "--length", "short").code == 0
    held = bundle.read(Path("output/p.pdf").read_bytes(), "p.pdf")
    assert (held.engine, held.length) == ("typst", "short")


def test_the_ending_chooses_the_format(labreport, protocol):
    assert labreport("build", protocol, "-o", "report.html").code == 0
    assert Path("report.html").read_text("utf-8").lstrip().startswith("<!DOCTYPE html>")
    done = labreport("build", protocol, "-o", "report.docx")
    assert done.code == 2 and ".pdf or .html" in done.err
    assert labreport("sheets", protocol, "-o", "sheets.html").code == 2
    assert not Path("report.docx").exists() and not Path("sheets.html").exists()


def test_a_folder_stands_for_its_protocol(labreport, protocol):
    Path("lab").mkdir()
    protocol.rename("lab/protocol.yaml")
    assert [labreport(command, "lab", "--engine", "typst").code for command in ("build", "sheets")] == [0, 0]
    assert sorted(path.name for path in Path("output").iterdir()) == ["protocol-sheets.pdf", "protocol.pdf"]


def test_it_says_whose_report_it_replaces_but_not_that_it_replaces_a_draft(labreport, protocol):
    def build(folder, more):
        Path(folder).mkdir(exist_ok=True, parents=True)
        Path(folder, "protocol.yaml").write_text(f"{protocol.read_text()}\n{more}\n")
        return " ".join(labreport("build", Path(folder, "protocol.yaml"), "--engine", "typst").out.split())

    assert "replaced" not in build("a", "# first")
    assert "replaced" not in build("a", "# second")
    assert f"the report of {Path('a/protocol.yaml')}, which is now replaced" in build("b", "# third")
    build("far/away/c", "report: {group: Group 7}")
    assert "the report of “Group 7”, which is now replaced" in build("a", "report: {group: Group 8}")


def test_the_pdf_worker_needs_no_pandas():
    code = "import sys, labreport.writers.weasyprint.worker, labreport.core.mathtext.outlines\n"
    code += "sys.exit('pandas' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
