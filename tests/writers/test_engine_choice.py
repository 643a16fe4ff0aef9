import os
import subprocess
import sys

import pytest

from labreport import ProtocolError
from labreport.protocol import bundle
from labreport.report import pdf_bytes
from tests.report.campaigns import SMALLEST
from tests.support import evaluated, pdf_text


@pytest.fixture(scope="module")
def small():
    return evaluated(SMALLEST)


@pytest.fixture(autouse=True)
def no_choice(monkeypatch):
    monkeypatch.delenv("LABREPORT_ENGINE", raising=False)


@pytest.mark.parametrize(
    ("variable", "argument", "expected"),
    [("", None, "weasyprint"), ("Typst", None, "typst"), ("weasyprint", "typst", "typst")],
)
def test_the_argument_goes_before_the_variable_and_that_before_weasyprint(
    small, monkeypatch, variable, argument, expected
):
    monkeypatch.setenv("LABREPORT_ENGINE", variable)
    data, notices = pdf_bytes(small, engine=argument, length="short")
    assert bundle.read(data, "a.pdf").engine == expected
    assert not any("Pango" in notice for notice in notices)


def test_an_unknown_engine_is_refused_with_those_that_there_are(small, monkeypatch):
    with pytest.raises(ValueError, match="typst"):
        pdf_bytes(small, engine="latex")
    monkeypatch.setenv("LABREPORT_ENGINE", "latex")
    with pytest.raises(ProtocolError, match="weasyprint or typst"):
        pdf_bytes(small)


@pytest.mark.skipif(sys.platform != "linux", reason="hides Pango from Linux's linker")
def test_without_pango_typst_writes_the_pdf_and_one_line_says_so(tmp_path):
    (tmp_path / "p.yaml").write_text(SMALLEST)
    for name in ("libpango-1.0.so.0", "libpango-1.0.so"):
        (tmp_path / name).touch()

    def build(*options):
        command = [sys.executable, "-m", "labreport", "build", "p.yaml", *options]
        variables = os.environ | {"LD_LIBRARY_PATH": str(tmp_path)}
        return subprocess.run(
            command, cwd=tmp_path, env=variables, capture_output=True, text=True, check=False
        )

    done = build()
    assert (done.returncode, done.stderr) == (0, "")
    assert done.stdout.count("Pango") == 1 and "***" not in done.stdout
    assert bundle.read((tmp_path / "output" / "p.pdf").read_bytes(), "p.pdf").engine == "typst"
    done = build("--engine", "weasyprint")
    assert done.returncode == 2
    assert "--engine typst" in done.stderr and "libpango" in done.stderr


def test_typst_takes_own_wording_and_names_the_own_templates_that_it_cannot_use(small, tmp_path):
    from labreport.core.resources import TEMPLATES

    (tmp_path / "wording" / "en").mkdir(parents=True)
    (tmp_path / "wording" / "en" / "report.yaml").write_text("kind: Practical\n")
    (tmp_path / "custom.css").write_text("h1 { color: red }")
    (tmp_path / "base.html").write_bytes((TEMPLATES / "base.html").read_bytes())
    data, notices = pdf_bytes(small, engine="typst", templates=tmp_path)
    assert "Practical" in pdf_text(data)
    (notice,) = (notice for notice in notices if "Typst" in notice)
    assert "custom.css" in notice and "base.html" not in notice
