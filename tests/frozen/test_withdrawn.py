"""An archive of 1.1.0 in which a draft replaced the final version, and was then withdrawn.

The final version has Δp = 0.5 − 0.00005·V̇², and the draft 0.05 bar less.
"""

import json
import shutil
from pathlib import Path

import bagit
import pytest

from tests.cli.conftest import labreport  # noqa: F401
from tests.support import BAR

SAMPLE = Path(__file__).parent / "samples" / "archive-withdrawn"


def test_a_withdrawn_entry_stays_whole_and_does_not_count(labreport):  # noqa: F811
    shutil.copytree(SAMPLE, "archive")

    def archive(*arguments):
        done = labreport("archive", *arguments, "--json")
        assert done.code == 0, done.err
        return json.loads(done.out)

    assert archive("verify") == {"checked": 2, "findings": []}
    final, draft = archive("list")["campaigns"]
    assert (final["replaced_by"], final["withdrawn"]) == (None, None)
    assert (draft["replaces"], draft["withdrawn"]) == ([final["id"]], "Älterer Entwurf")
    bagit.Bag(draft["path"]).validate()
    (series,) = archive("trend", "P1", "--flow", "40 l/min")["series"]
    assert [point["dp"] / BAR for point in series["points"]] == pytest.approx([0.42], rel=1e-3)
    assert archive("withdraw", final["id"], "--reason", "air in the line")["restored"] == []
    assert archive("verify") == {"checked": 2, "findings": []}
