import re
import shutil
import signal
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.cli.conftest import labreport  # noqa: F401
from tests.support import started
from tests.web.browser import PHONE, settled

PATIENCE = 60_000  # ms
OWN = r"(blob:)?https?://127\.0\.0\.1:|chrome(-extension)?:"  # the server, and the browser's PDF viewer

RIG = """\
name: Rig <b>1</b>
units: {flow: l/min, dp: bar}
pumps: {P1: {speeds: {min: 2000, max: 2400}}, P2: {same_as: P1}}
valves: [V1, V2, V3]
piping: [in > P1 > a > V1 > out, a > V2 > b, in > V3 > b, b > P2 > out]
instruments: {dp: {accuracy: 0.02 bar}}
"""
PLANNED = """\
# A comment that must survive.
language: de
units: {flow: l/min, dp: bar}
rig: ../rig.yaml
evaluation: {fit: quadratic}
measurements:
  - pumps: {P1: 2400}
    open: [V1]
  - pumps: {P1: 2400, P2: 2400}
    arrangement: series
"""


@contextmanager
def serving(*arguments, cwd, port=0):
    """Yield the address of a server on a free port of this machine, and end it by Ctrl+C."""
    process = started("serve", *arguments, "--port", port, cwd=cwd)
    try:
        while not (address := re.search(r"https?://\S+", line := process.stdout.readline())):
            assert line
        yield address[0]
        process.send_signal(signal.SIGINT)
        said = process.communicate(timeout=60)[0]
        assert (process.returncode, "Traceback" in said) == (0, False), said
    finally:
        process.kill()


@pytest.fixture(scope="session")
def lab_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lab")
    (folder / "plan").mkdir()
    files = {"rig.yaml": RIG, "plan/plan.yaml": PLANNED, "plan/secret.csv": "flow in l/s,dp in bar\n1,2\n2,1"}
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8")
    yield folder
    assert {
        path.relative_to(folder).as_posix(): path.read_text("utf-8") for path in folder.rglob("*.*")
    } == files


@pytest.fixture(scope="session")
def lab(lab_folder):
    """A server with a planned protocol. Its folder is unchanged afterwards."""
    with serving("plan.yaml", "--engine", "typst", cwd=lab_folder / "plan") as address:
        yield address


@pytest.fixture(scope="module")
def browser():
    """Playwright holds the thread's event loop while it runs, so it must not outlast a module."""
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    assert path, "These tests need Chromium; `make test` installs it."
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture
def context(browser):
    """A phone's browser. Its pages may load nothing from elsewhere, and no script may fail."""
    context, faults = browser.new_context(viewport=PHONE, locale="en-GB"), []
    context.set_default_timeout(PATIENCE)
    context.on("weberror", lambda fault: faults.append(fault.error))
    context.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
    context.on("request", lambda request: re.match(OWN, request.url) or faults.append(request.url))
    context.on("dialog", lambda dialog: dialog.accept(dialog.default_value and "Renamed"))
    yield context
    texts = [page.locator("body").inner_text() for page in context.pages if page.url != "about:blank"]
    context.close()
    assert faults == []
    assert not re.search(r"\[object |undefined|\bNaN\b", " ".join(texts))


@pytest.fixture
def page(context, lab):
    """The lab's page, with its German plan."""
    page = context.new_page()
    page.goto(lab)
    settled(page)
    return page
