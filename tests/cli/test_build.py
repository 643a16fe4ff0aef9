import errno
import subprocess
import sys
from pathlib import Path

import pytest

from labreport.cli.build import targets
from labreport.core.processes import forked_task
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


def test_a_forked_task_gives_its_result_or_none():
    with (
        forked_task(lambda message: 6 * message()) as asked,
        forked_task(lambda _: 3) as free,
        forked_task(lambda _: 1 / 0) as failed,
    ):
        assert (asked(7), free(None), failed(None)) == (42, 3, None)


def test_the_pdf_worker_needs_neither_pandas_nor_matplotlib():
    code = "import sys, labreport.writers.weasyprint.worker\n"
    code += "sys.exit('pandas' in sys.modules or 'matplotlib' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
