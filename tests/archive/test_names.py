import posixpath
import unicodedata

from hypothesis import example, given
from hypothesis import strategies as st

from labreport.archive.names import places
from labreport.protocol.file_types import campaign_id

PARTS = [
    "..",
    ".",
    "",
    "a",
    "A",
    "campaign",
    "con.csv",
    "x.",
    "C:",
    "a\\..",
    "ü",
    "u\u0308",
    "%0A",
    "n" * 300,
]
paths = st.lists(st.sampled_from(PARTS) | st.text(max_size=4), min_size=1, max_size=4).map("/".join)


@given(st.lists(paths, min_size=1, max_size=8, unique=True))
@example(["p.yaml", "../campaign/p.yaml", "../campaign", "P.yaml", "/etc/rig.yaml", "../" * 50 + "rig.yaml"])
def test_any_paths_get_distinct_places_inside_the_payload(typed):
    found = list(places(typed).values())
    seen = {unicodedata.normalize("NFC", place).casefold() for place in found}
    assert len(seen) == len(typed)
    for place in found:
        assert place.startswith(("data/sources/", "data/renamed/")) and posixpath.normpath(place) == place
        assert place.isprintable() and not set(place) & set('\\:%*?"') and len(place.encode()) < 140
        assert not any(other.startswith(place.casefold() + "/") for other in seen)


def test_the_id_follows_the_content_and_the_names_of_other_files():
    id = campaign_id({"p.yaml": b"1", "a.csv": b"2"}, "p.yaml")
    assert campaign_id({"a.csv": b"2", "q.yaml": b"1"}, "q.yaml") == id
    assert campaign_id({"p.yaml": b"1", "a.csv": b"3"}, "p.yaml") != id
    assert campaign_id({"p.yaml": b"2", "a.csv": b"1"}, "p.yaml") != id
