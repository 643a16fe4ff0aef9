"""A student's short journey in Firefox and in WebKit, which is Safari's engine."""

import os
import subprocess
from contextlib import contextmanager

import pytest
from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.firefox.service import Service as FirefoxService
from selenium.webdriver.webkitgtk.service import Service as WebKitService

from labreport import load
from tests.support import BAR, pdf_text
from tests.web.browser import ROWS
from tests.web.conftest import serving
from tests.web.hosting import eventually, plan, program

# WebKit goes on calling a worker "activating" if the page was reloaded at that moment.
HAS_WORKER = """return navigator.serviceWorker.getRegistration().then(
    found => found?.active?.state === "activated" || navigator.serviceWorker.controller !== null)"""


@contextmanager
def firefox(home):
    options = webdriver.FirefoxOptions()
    options.binary_location = program("firefox-esr", "firefox")
    options.add_argument("-headless")
    options.set_preference("browser.download.folderList", 2)
    options.set_preference("browser.download.dir", str(home))
    options.set_preference("pdfjs.disabled", True)
    service = FirefoxService(program("geckodriver"), env=os.environ | {"HOME": str(home)})
    with webdriver.Firefox(options, service) as driver:
        yield driver


@contextmanager
def webkit(home):
    """WebKitGTK needs a screen, and saves downloads in the user's folder for them."""
    path = program("WebKitWebDriver")
    screen = subprocess.Popen(
        [program("Xvfb"), "-displayfd", "1", "-nolisten", "tcp"], stdout=subprocess.PIPE
    )
    try:
        own = {"DISPLAY": f":{int(screen.stdout.readline())}", "HOME": str(home)}
        service = WebKitService(path, env={"PATH": os.environ["PATH"], "LANG": "C.UTF-8", **own})
        with webdriver.WebKitGTK(webdriver.WebKitGTKOptions(), service) as driver:
            yield driver
    finally:
        screen.terminate()
        screen.wait()


@pytest.mark.parametrize("browser", [firefox, webkit])
def test_type_paste_reload_save_and_pdf(browser, tmp_path):
    (tmp_path / "plan.yaml").write_text(plan("Journey"))
    home = tmp_path / "home"
    home.mkdir()
    with browser(home) as driver:

        def element(id):
            return eventually(lambda: driver.find_elements("id", id))[0]

        def text(selector):
            return driver.execute_script(
                "return document.querySelector(arguments[0])?.textContent ?? ''", selector
            )

        def rows():
            script = "return [...document.querySelectorAll('.readings td input')].map(cell => cell.value)"
            cells = [value for value in driver.execute_script(script) if value]
            return [cells[place : place + 2] for place in range(0, len(cells), 2)]

        def with_control(key):
            ActionChains(driver).key_down(Keys.CONTROL).send_keys(key).key_up(Keys.CONTROL).perform()

        def download(job, pattern):
            element(f"get-{job}").click()
            return eventually(
                lambda: next((file for file in home.rglob(pattern) if file.stat().st_size), None)
            )

        with serving("plan.yaml", "--engine", "typst", cwd=tmp_path) as address:
            driver.get(address)
            element("runs/0/readings/0/0").click()
            assert not element("old-browser").is_displayed()
            ActionChains(driver).send_keys(*(cell + Keys.TAB for row in ROWS[:2] for cell in row)).perform()

            driver.execute_script(
                "const area = document.body.appendChild(document.createElement('textarea'));"
                "area.value = arguments[0]; area.focus(); area.select()",
                "\n".join(map("\t".join, ROWS[2:])),
            )
            with_control("c")
            element("runs/0/readings/2/0").click()
            with_control("v")
            eventually(lambda: rows() == ROWS)

            driver.refresh()
            eventually(lambda: "0.500" in text(".figures"))
            assert rows() == ROWS
            assert element("save-now").is_displayed()
            saved = download("protocol", "plan.yaml")
            report = download("pdf", "plan.pdf")
            eventually(lambda: b"%%EOF" in report.read_bytes()[-20:])
            eventually(lambda: driver.execute_script(HAS_WORKER))

        driver.get(address)  # Firefox's driver refreshes as Ctrl+F5 does, past the service worker
        eventually(lambda: "no connection" in text("#status"))
        assert rows() == ROWS
    assert "3 40 0.42 " in pdf_text(report.read_bytes())
    for file in (saved, report):
        assert list(load(file).measurements[0].readings.frame["dp"] / BAR) == pytest.approx(
            [0.5, 0.48, 0.42, 0.32, 0.18]
        )
