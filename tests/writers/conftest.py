import pytest

from labreport.core.engines import ENGINES
from labreport.report import pdf_bytes
from labreport.writers.glyphs import SystemFont
from tests.writers.support import font_with


@pytest.fixture(scope="session")
def examples(berlin):
    """The reference campaign's PDF from each engine."""
    built = {engine: pdf_bytes(berlin, engine=engine) for engine in ENGINES}
    assert [notices for _, notices in built.values()] == [(), ()]
    return {engine: data for engine, (data, _) in built.items()}


@pytest.fixture
def one_system_font(tmp_path, monkeypatch):
    """The machine has a font for 泵 and for no other character, whatever is really installed."""
    font = SystemFont("Triangle", str(font_with("泵", tmp_path / "triangle.ttf")))
    monkeypatch.setattr("labreport.writers.glyphs.system_fonts", lambda: (font,))
