import json

import pytest

from labreport.writers import pdf_bytes
from tests.cli.conftest import labreport  # noqa: F401
from tests.report.campaigns import SMALLEST
from tests.support import evaluated


@pytest.fixture
def review(labreport):  # noqa: F811
    """Runs `labreport review … --json`. `.rows` are the submissions by file, `.groups` the groups by name."""

    def call(*arguments):
        done = labreport("review", *arguments, "--json")
        done.json = json.loads(done.out)
        done.rows = {row["file"]: row for row in done.json.get("submissions", ())}
        done.status = {file: row["status"] for file, row in done.rows.items()}
        done.groups = {group["name"]: group for group in done.json.get("groups", ())}
        done.codes = {name: {it["code"] for it in group["findings"]} for name, group in done.groups.items()}
        return done

    return call


@pytest.fixture(scope="session")
def report():
    return pdf_bytes(evaluated(SMALLEST))[0]
