import json
from pathlib import Path

import pytest

from tests.archive.support import quick_pdf
from tests.cli.conftest import labreport  # noqa: F401


@pytest.fixture
def archive(labreport, monkeypatch):  # noqa: F811
    """Runs `labreport archive … --json`; `.json` is what it printed. Reports are blank pages."""
    monkeypatch.setattr(
        "labreport.archive.deposit.pdf_bytes", lambda results, engine: (quick_pdf(results), ())
    )
    monkeypatch.delenv("LABREPORT_ARCHIVE", raising=False)

    def call(*arguments):
        done = labreport("archive", *arguments, "--json")
        done.json = json.loads(done.out)
        return done

    return call


@pytest.fixture
def add(archive):
    """Adds a protocol's text, and returns its row."""

    def call(text, *options):
        Path("protocol.yaml").write_text(text, encoding="utf-8")
        done = archive("add", "protocol.yaml", *options)
        assert done.code == 0, done.err
        return done.json["campaigns"][0]

    return call
