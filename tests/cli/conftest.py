from types import SimpleNamespace

import pytest

from labreport.cli.app import run


@pytest.fixture
def labreport(capsys, tmp_path, monkeypatch):
    """Runs a command in an empty folder; a fault of ours raises."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LABREPORT_DEBUG", "1")

    def call(*arguments):
        code = run([str(argument) for argument in arguments])
        out, err = capsys.readouterr()
        return SimpleNamespace(code=code, out=out, err=err)

    return call
