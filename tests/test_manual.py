"""The manual's links lead somewhere, and every picture is shown."""

import re
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from markdown_it import MarkdownIt

from tests.support import ROOT

MANUAL = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
PAGES = [*MANUAL, *sorted(ROOT.glob("benchmarks/*.md"))]


def tokens(page):
    return MarkdownIt("commonmark").enable("table").parse(page.read_text("utf-8"))


def links(page: Path) -> Iterator[tuple[Path, str]]:
    """Yield the file and the anchor of each link and picture that stays in the repository."""
    for block in tokens(page):
        for token in block.children or []:
            address = urlsplit(token.attrGet("href") or token.attrGet("src") or "none:")
            if not address.scheme:
                target = page.parent / unquote(address.path) if address.path else page
                yield target.resolve(), unquote(address.fragment)


def anchors(page):
    """Return the anchors that GitHub gives to the headings."""
    found = tokens(page)
    headings = [found[place + 1].content for place, token in enumerate(found) if token.type == "heading_open"]
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_no_link_is_dead(page):
    dead = [
        f"{target.name}#{anchor}"
        for target, anchor in links(page)
        if not target.exists() or (anchor and anchor not in anchors(target))
    ]
    assert dead == []


def test_every_page_and_picture_is_linked_from_another_page():
    linked = {target for page in MANUAL for target, _ in links(page) if target != page}
    assert {*MANUAL, *ROOT.glob("docs/pictures/*")} - linked == set()
