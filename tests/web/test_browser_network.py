"""The page on a real network: plain http, a proxy, several plans, a lost server and a new release."""

import json
import shutil
from contextlib import ExitStack
from pathlib import Path

import httpx
import pytest
from playwright.sync_api import expect, sync_playwright

import labreport as api
from tests.support import BAR
from tests.web.browser import PHONE, ROWS, cell, downloaded, open_file, previewed, rows_of, settled, type_rows
from tests.web.conftest import PATIENCE, serving
from tests.web.hosting import HOST, MAPPED, certificate, eventually, nginx, plan, program, service_arguments
from tests.web.test_hosting import write

SAMPLES = Path(__file__).parents[1] / "frozen" / "samples"
PRESSURES = pytest.approx([0.5, 0.48, 0.42, 0.32, 0.18])


@pytest.fixture(scope="module")
def playwright():
    expect.set_options(timeout=PATIENCE)
    with sync_playwright() as playwright:
        yield playwright


@pytest.fixture(scope="module")
def browser(playwright):
    return playwright.chromium.launch(executable_path=program("chromium", "chromium-browser"))


@pytest.fixture
def student(playwright, tmp_path):
    """A page in a Chromium with a profile, which finds `HOST` and saves downloads as it does for a user."""
    settings = {"download": {"default_directory": str(tmp_path / "downloads")}}
    write(tmp_path / "profile", {"Default/Preferences": json.dumps(settings)})
    context = playwright.chromium.launch_persistent_context(
        tmp_path / "profile", executable_path=program("chromium", "chromium-browser"), viewport=PHONE,
        locale="en-GB", args=[MAPPED, "--ignore-certificate-errors", "--no-proxy-server"],
    )  # fmt: skip
    faults = []
    context.on("weberror", lambda fault: faults.append(fault.error))
    context.set_default_timeout(PATIENCE)
    page = context.pages[0]
    context.new_cdp_session(page).send("Browser.setDownloadBehavior", {"behavior": "default"})
    yield page
    context.close()
    assert faults == []


def saved(tmp_path, pattern):
    return eventually(lambda: next((tmp_path / "downloads").glob(pattern), None))


def pressures(path):
    return list(api.load(path).measurements[0].readings.frame["dp"] / BAR)


def visit(page, address):
    page.goto(address)
    settled(page)


def copies(page):
    """Return the names of the page's copies, once the service worker is in charge."""
    eventually(lambda: page.evaluate("navigator.serviceWorker.controller?.state === 'activated'"))
    return page.evaluate("caches.keys()")


def test_on_plain_http_the_json_file_gets_through_and_opens_everywhere(student, labreport, tmp_path):
    page, shipped = student, SAMPLES / "protocol-1"
    with serving(shipped / "group", "--proxy", "127.0.0.1", cwd=tmp_path) as address:
        visit(page, address.replace("127.0.0.1", HOST))
        page.select_option("#language", "en")
        page.click("#tab-cover")
        page.get_by_label("Group", exact=True).fill("7")
        page.click("#get-protocol")
        expect(page.locator("#status")).to_contain_text("choose “Keep”")
        saved(tmp_path, "*.crdownload")
        expect(page.locator("body")).to_have_attribute("data-unsaved", "true")
        page.click("#save-json")
        file = saved(tmp_path, "Group-7.json")
        assert list(file.parent.glob("*.zip")) == []
        expect(page.locator("body")).to_have_attribute("data-unsaved", "false")
        open_file(page, file)
        assert rows_of(page)[0] != []
        page.click("#tab-files")
        expect(page.locator(".drafts li")).to_have_count(2)
    protocol = api.load(file)
    others = {one.path: one.data for one in api.load(shipped / "group").files[1:]}
    assert (protocol.report.group, {one.path: one.data for one in protocol.files[1:]}) == ("7", others)
    (submission,) = json.loads(labreport("review", file.parent, "--json").out)["submissions"]
    assert (Path(submission["file"]).name, submission["status"]) == ("Group-7.json", "ok")

    page.click("#get-json")  # without the server
    assert api.load(saved(tmp_path, "Group-7 (1).json")).report.group == "7"


def test_behind_the_proxy_each_plan_has_its_drafts_and_outlives_the_server(student, tmp_path):
    page, plans = student, write(tmp_path / "plans", {"a.yaml": plan("Plan A"), "b.yaml": plan("Plan B")})
    certificate(tmp_path)
    with ExitStack() as proxy:
        with serving(*service_arguments(plans), cwd=tmp_path) as address:
            home = f"https://{HOST}:{proxy.enter_context(nginx(tmp_path, httpx.URL(address).port))}/lab/"
            page.goto(home)
            page.get_by_role("link", name="Plan A").click()
            settled(page)
            type_rows(page, ROWS[:3])
            copies(page)
            visit(page, f"{home}b/")
            assert rows_of(page) == []
            page.click("#tab-files")
            expect(page.locator(".drafts .link")).to_have_text(["Plan B"])

            (plans / "a.yaml").unlink()
            eventually(lambda: httpx.get(f"{address}a/", trust_env=False).status_code == 404)
            page.reload()
            expect(page.locator(".drafts .link")).to_have_text(["Plan B", "Plan A"])
        page.goto(f"{home}a/")  # the proxy answers with an error
        expect(cell(page, 2, 1)).to_have_value("0,42")
    page.reload()  # nothing answers
    expect(page.get_by_text("no connection to the server")).to_be_visible()
    type_rows(page, ROWS)
    page.click("#save-now")
    assert pressures(saved(tmp_path, "*.yaml")) == PRESSURES


def test_a_new_release_replaces_the_copy(context, tmp_path):
    """The second server runs a copy of the package, with a change in its page."""
    page, package = context.new_page(), Path(api.__file__).parent
    newer = shutil.copytree(package, tmp_path / "newer" / "labreport")
    for name in ("templates", "protocols"):
        (newer.parent / name).symlink_to(package.parent / name)
    with (newer / "web" / "static" / "main.js").open("a", encoding="utf-8") as script:
        script.write("window.isNewer = true;\n")
    write(tmp_path, {"a.yaml": plan("A")})
    with serving("a.yaml", cwd=tmp_path) as address:
        visit(page, address)
        type_rows(page, ROWS)
        older = copies(page)
    with serving(tmp_path / "a.yaml", cwd=newer.parent, port=httpx.URL(address).port):
        visit(page, address)
        assert page.evaluate("window.isNewer")
        eventually(lambda: older[0] not in copies(page))
    page.reload()
    expect(cell(page, 4, 1)).to_have_value("0,18")
    assert (page.evaluate("window.isNewer"), len(copies(page))) == (True, 1)


def test_the_preview_comes_back_with_the_server(browser, lab):
    context = browser.new_context(service_workers="block", locale="en-GB")
    page = context.new_page()
    visit(page, lab)
    type_rows(page, ROWS)
    context.set_offline(True)
    page.click("#tab-text")
    expect(page.locator("#preview-lost")).to_be_visible()
    expect(page.locator("#preview")).to_be_hidden()
    context.set_offline(False)
    expect(previewed(page)).to_contain_text("0,42")
    expect(page.locator("#preview-lost")).to_be_hidden()
    context.close()


def test_unsaved_work_is_marked_and_reminded_of(context, lab, tmp_path):
    page = context.new_page()
    page.add_init_script("navigator.storage.persist = async () => (window.asked = (window.asked ?? 0) + 1)")
    page.clock.install()
    visit(page, lab)
    reminder = page.locator("#save-now")
    type_rows(page, ROWS)
    assert (page.evaluate("window.asked"), reminder.count()) == (1, 0)
    settled(page)
    page.clock.fast_forward("21:00")
    expect(reminder).to_be_visible()
    visit(page, lab)
    expect(reminder).to_be_visible()
    assert pressures(downloaded(page, "protocol", tmp_path)) == PRESSURES
    expect(reminder).to_be_hidden()
    visit(page, lab)
    assert (reminder.count(), page.get_attribute("body", "data-unsaved")) == (0, "false")
    cell(page, 0, 1).fill("0,51")
    page.click("#tab-files")
    expect(page.locator(".drafts")).to_contain_text("nicht als Datei gespeichert")
    downloaded(page, "protocol", tmp_path)
    expect(page.locator(".drafts")).not_to_contain_text("nicht als Datei gespeichert")


def test_a_busy_server_is_asked_again_for_the_pdf(browser, lab, tmp_path):
    context = browser.new_context(service_workers="block")
    context.set_default_timeout(PATIENCE)
    page = context.new_page()
    visit(page, lab)
    type_rows(page, ROWS)
    page.route("**/api/pdf*", lambda route: route.fulfill(status=503, json={"messages": ["Busy."]}), times=1)
    assert pressures(downloaded(page, "pdf", tmp_path)) == PRESSURES
    context.close()


def test_the_strip_s_key_goes_through_the_cells(page):
    page.click("#next-cell")
    for text in (*ROWS[0], *ROWS[1]):
        page.keyboard.type(text)
        page.click("#next-cell")
    assert rows_of(page) == ROWS[:2]
    expect(cell(page, 2, 0)).to_be_focused()


def test_an_old_browser_is_told_the_least_versions(page, browser, lab):
    expect(page.locator("#old-browser")).to_be_hidden()
    with browser.new_context(service_workers="block") as old:  # a worker would fetch past the route
        page = old.new_page()
        page.add_init_script("delete AbortSignal.timeout")
        page.route("**/static/main.js", lambda route: route.abort())
        page.goto(lab)
        expect(page.locator("#old-browser")).to_contain_text("Safari 16")
        expect(page.locator("#old-browser")).to_be_visible()
