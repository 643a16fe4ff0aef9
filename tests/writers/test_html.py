import re

import labreport
from labreport.writers import html_text
from tests.report.campaigns import SMALLEST
from tests.support import evaluated
from tests.writers.support import picture


def test_one_file_holds_its_images_and_styles_and_every_link_leads_somewhere(berlin, tmp_path):
    assert labreport.render(berlin, tmp_path / "report.html") == ()
    assert [path.name for path in tmp_path.iterdir()] == ["report.html"]
    page = (tmp_path / "report.html").read_text("utf-8")
    assert "<link" not in page and "<script" not in page and 'name="viewport"' in page
    assert {source[:11] for source in re.findall(r' src="([^"]*)', page)} == {"data:image/"}
    targets = set(re.findall(r'href="#([^"]*)', page))
    assert len(targets) > 50 and targets <= set(re.findall(r' id="([^"]*)', page))


def test_own_styles_and_their_images_are_inside_too(tmp_path):
    (tmp_path / "crest.png").write_bytes(picture("PNG"))
    (tmp_path / "custom.css").write_text("h1 { color: teal; background: url('crest.png') }")
    page, _ = html_text(evaluated(SMALLEST), templates=tmp_path, length="short")
    assert 'color: teal; background: url("data:image/png;base64,' in page


def test_typed_html_stays_text():
    title = """<link rel="stylesheet" href="print.css"><img src="x"><script>"""
    page, _ = html_text(evaluated(SMALLEST + f"report: {{title: '{title}'}}\n"), length="short")
    assert "<script" not in page and page.count("&lt;link rel=&#34;stylesheet&#34; href=&#34;print.css") >= 2
