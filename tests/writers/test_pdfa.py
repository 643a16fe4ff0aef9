"""veraPDF's verdict. `make verapdf` installs it."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from labreport.core.engines import ENGINES
from labreport.report import pdf_bytes
from labreport.writers.report import sheets_pdf
from tests.report.campaigns import SMALLEST
from tests.support import evaluated
from tests.writers.support import photo_url, picture

VERAPDF = shutil.which(
    "verapdf", path=os.pathsep.join((str(Path(sys.executable).parent), *os.get_exec_path()))
)
ILLUSTRATED = (
    SMALLEST
    + r"""
    pumps: {水泵: 2400}
report: {logo: logo.png, authors: [Li 泵, "Zoë 😀 \uE000\uFEFF\uFFFF\x01", عائشة], title: "Pumpe 泵 水\uFFFE"}
text:
  discussion: |
    ![The rig](rig.jpg)

    ![A sketch](sketch.svg)

    *عائشة 泵* and `泵 ∮`, $\binom{n}{k}$ and $\sqrt{2 g H}$, [a link](https://example.org).
"""
)
SKETCH = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><text y="20">&#x6c34; 泵</text>'
    f'<image x="50" width="30" height="20" href="{photo_url("CMYK", "JPEG")}"/></svg>'
)


@pytest.mark.skipif(not VERAPDF, reason="veraPDF is not installed")
def test_reports_with_photo_logo_and_foreign_characters_are_valid_pdf_a_3(
    examples, one_system_font, tmp_path
):
    files = {"logo.png": picture("PNG", 4), "rig.jpg": picture("JPEG"), "sketch.svg": SKETCH.encode()}
    results = evaluated(ILLUSTRATED, files)
    for engine in ENGINES:
        (tmp_path / f"{engine}-example.pdf").write_bytes(examples[engine])
        (tmp_path / f"{engine}-illustrated.pdf").write_bytes(pdf_bytes(results, engine=engine)[0])
        (tmp_path / f"{engine}-sheets.pdf").write_bytes(sheets_pdf(results, engine=engine)[0])
    command = [VERAPDF, "--flavour", "3a", "--format", "json", *map(str, tmp_path.glob("*.pdf"))]
    jobs = json.loads(subprocess.run(command, capture_output=True, check=False).stdout)["report"]["jobs"]
    broken = {}
    for job in jobs:
        (verdict,) = job["validationResult"]
        if not verdict["compliant"]:
            broken[job["itemDetails"]["name"]] = [
                r["description"] for r in verdict["details"]["ruleSummaries"]
            ]
    assert len(jobs) == 6
    assert broken == {}
