"""The manual stays short, its links lead somewhere, and the README leads to every page."""

import re
from pathlib import Path

import pytest
from conftest import ROOT

MANUAL = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def prose_of(page):
    return re.sub(r"(?ms)^ *```.*?^ *```", "", page.read_text())


def links_in(page):
    found = re.findall(r'\]\(([^)\s]+)\)|<img src="([^"]+)"', prose_of(page))
    return [link or picture for link, picture in found if "://" not in link + picture]


def anchors_of(page):
    """As GitHub makes them."""
    headings = re.findall(r"(?m)^#+ (.*)", prose_of(page))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def broken_links(page):
    for link in links_in(page):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors_of(target)):
            yield link


@pytest.mark.parametrize("page", [*MANUAL, ROOT / "CHANGELOG.md"], ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    assert list(broken_links(page)) == []


def test_a_broken_link_is_found():
    page = Path("page.md")
    page.write_text("# It's `here`\n```sh\n# code\n```\n[a](#its-here) [b](page.md#code) "
                    '[c](gone.md) [d](https://example.org) <img src="gone.png">\n')
    assert list(broken_links(page)) == ["page.md#code", "gone.md", "gone.png"]


def test_the_readme_links_to_every_page():
    linked = {ROOT / link.partition("#")[0] for link in links_in(MANUAL[0])}
    assert set(MANUAL[1:]) <= linked


def test_the_manual_stays_short():
    assert sum(len(page.read_text().split()) for page in MANUAL) <= 25_000
