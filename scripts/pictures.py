"""Renews the manual's pictures: `python -m scripts.pictures [diagrams] [report] [lab] [marking] [rig]`.

Everything is made by the product from its own starters and examples. It needs Chromium and pdftoppm.
"""

import copy
import io
import random
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import yaml
from PIL import Image, ImageOps
from playwright.sync_api import Page, sync_playwright

import labreport
from labreport.charts.catalogue import charts
from labreport.charts.render import to_png
from labreport.protocol.display import Display
from tests.review import marked
from tests.review.classes import zipped
from tests.support import ROOT, started
from tests.web.browser import settled, type_rows
from tests.web.conftest import serving
from tests.web.marking import marking

PICTURES = ROOT / "docs/pictures"
LANGUAGES = ("en", "de")
COLOURS = 64  # a palette keeps the files small
DIAGRAM_DPI, PAGE_DPI = 110, 56
WINDOW = {"width": 1100, "height": 800}
GROUPS = 6

# The key of the diagram that shows each starter.
STARTERS = {
    "cavitation": "suction-test", "control": "speed-control", "curves": "single",
    "displacement-pump": "delivery", "fan": "curves", "fittings": "loss", "flow-meter": "curve",
    "impellers": "impellers", "jet": "force", "pipe-friction": "friction", "turbine": "efficiency",
    "valve": "inherent",
}  # fmt: skip
EXAMPLES = {"combination": "berlin-2005", "guarantee": "lift-station", "map": "four-speeds"}
STUDENT_WORDS = {
    "en": ("Group", "Student", "The losses of the system grow with the square of the flow."),
    "de": ("Gruppe", "Person", "Die Verluste der Anlage wachsen mit dem Quadrat des Volumenstroms."),
}

# Keeps the temporary folder's path out of the page, also out of parts that are drawn again.
SHORTEN_PATHS = """folder => {
    const shorten = () => {
        const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
        while (texts.nextNode()) texts.currentNode.data = texts.currentNode.data.replace(folder, "…");
    };
    shorten();
    new MutationObserver(shorten).observe(document.body, {childList: true, subtree: true});
}"""


def run(folder: Path, *arguments: str) -> None:
    process = started(*arguments, cwd=folder)
    said = process.communicate()[0]
    if process.returncode:
        sys.exit(said)


def save(image: Image.Image | bytes, name: str, language: str = "en") -> None:
    if isinstance(image, bytes):
        image = Image.open(io.BytesIO(image))
    path = PICTURES / (f"{name}.png" if language == "en" else f"{name}.{language}.png")
    few_colours = image.convert("RGB").quantize(COLOURS, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE)
    few_colours.save(path, optimize=True)
    print(path.relative_to(ROOT))


@contextmanager
def window(language: str = "en") -> Iterator[Page]:
    with sync_playwright() as playwright:
        program = shutil.which("chromium") or shutil.which("chromium-browser")
        browser = playwright.chromium.launch(executable_path=program)
        page = browser.new_page(viewport=WINDOW, locale=language)
        page.set_default_timeout(40_000)
        yield page


def save_screen(page: Page, name: str, language: str = "en", height: int = WINDOW["height"]) -> None:
    settled(page)
    page.wait_for_selector("div[aria-busy]", state="detached")
    page.evaluate("document.activeElement.blur(); scrollTo(0, 0)")
    page.mouse.move(0, 0)
    screen = Image.open(io.BytesIO(page.screenshot(animations="disabled")))
    save(ImageOps.expand(screen.crop((0, 0, screen.width, height)), 1, "grey"), name, language)


def save_diagram(protocol: Path, key: str, name: str) -> None:
    results = labreport.evaluate(labreport.load(protocol, language="en"))
    fitting = [chart for chart in charts(results, Display(results.protocol)) if chart.key.startswith(key)]
    chosen = fitting[2] if key == "combination" else fitting[0]  # the third has unequal pumps
    save(to_png(chosen, DIAGRAM_DPI), name)


def save_drawing(path: Path, name: str) -> None:
    with window() as page:
        page.set_content(path.read_text("utf-8"))
        save(page.locator("svg").screenshot(), name)


def diagrams(folder: Path) -> None:
    for name, key in STARTERS.items():
        run(folder, "new", name, "--experiment", name, "--lang", "en")
        save_diagram(folder / name, key, name)
    for key, example in EXAMPLES.items():
        save_diagram(ROOT / f"protocols/{example}.yaml", key, key)
    run(folder, "export", str(ROOT / "protocols/berlin-2005.yaml"), "-o", "export", "--lang", "en")
    save_drawing(folder / "export/schematic.svg", "schematic")


def report(folder: Path) -> None:
    """Lay the first three pages of the example's short report side by side."""
    for language in LANGUAGES:
        run(folder, "new", language, "--example", "--lang", language)
        run(folder, "build", language, "--length", "short", "-o", f"{language}.pdf")
        command = ["pdftoppm", "-r", str(PAGE_DPI), "-l", "3", "-png", f"{language}.pdf", language]
        subprocess.run(command, cwd=folder, check=True)
        pages = [
            ImageOps.expand(Image.open(path), 1, "grey") for path in sorted(folder.glob(f"{language}-*.png"))
        ]
        step = pages[0].width + 10
        row = Image.new("RGB", (step * len(pages) - 10, pages[0].height), "white")
        for place, page in enumerate(pages):
            row.paste(page, (place * step, 0))
        save(row, "pages", language)


def write_plan(folder: Path, language: str) -> dict:
    run(folder, "new", "plan", "--exercise", "--lang", language)
    text = (folder / "plan/protocol.yaml").read_text("utf-8")
    return yaml.safe_load(text)


def lab(folder: Path) -> None:
    """Type the first measurement with one slip, and then a right and a wrong answer."""
    flows = ["15", "25", "35", "45", "55", "65", "77"]
    pressures = ["0,46", "0,43", "0,83", "0,33", "0,26", "0,20", "0,10"]
    for language in LANGUAGES:
        (place := folder / language).mkdir()
        write_plan(place, language)
        mark = "," if language == "de" else "."
        with serving("plan", "--engine", "typst", cwd=place) as address, window(language) as page:
            page.goto(address)
            settled(page)
            type_rows(
                page, [[flow, dp.replace(",", mark)] for flow, dp in zip(flows, pressures, strict=True)]
            )
            page.click(".settings > details > summary")  # folds the valves away
            save_screen(page, "lab-readings", language)
            page.click("#tab-tasks")
            answers = page.locator('[id^="more/answers/"][id$="/value"]')
            answers.nth(0).fill(f"3{mark}37 m")
            answers.nth(1).fill("1485 W")
            save_screen(page, "lab-tasks", language)


def hand_in(plan: dict, number: int, language: str) -> str:
    """Return a group's protocol: the plan's readings with scatter, and some answers."""
    chance = random.Random(number)
    group, student, reason = STUDENT_WORDS[language]
    work = copy.deepcopy(plan)
    del work["reference"], work["requires"]
    work["report"] |= {"group": f"{group} {number}", "authors": [f"{student} {number}"]}
    work["test"] = {"date": "2026-05-11"}
    for measurement in work["measurements"]:
        readings = measurement["readings"]
        readings["flow"] = [flow + chance.randint(0, 3) for flow in readings["flow"]]
        readings["dp"] = [round(dp + chance.gauss(0, 0.006), 2) for dp in readings["dp"]]
    first = work["measurements"][0]["readings"]
    if number == 4:
        first["dp"][1] *= 10  # a slip
    pascal = first["dp"][3] * 1e5
    watt = pascal * first["flow"][3] / (1000 if number == 2 else 60_000)  # the second forgets the minutes
    head, power, slower, constant, system, parallel, why, _ = work["exercise"]["tasks"]
    work["answers"] = {
        head: f"{pascal / 9810:.2f} m",
        power: {"value": f"{watt:.1f} W", "working": r"$P = \dot V \Delta p$"},
        slower: f"{pascal / 9810 * (2000 / 2400) ** 2:.2f} m",
        constant: f"{77**2 / 0.10:.0f} (l/min)²/bar",
        system: f"{77 * (0.2 / 0.10) ** 0.5:.0f} l/min",
        parallel: "121 l/min",
        why: reason,
    }
    work["text"]["discussion"] = reason
    text = yaml.safe_dump(work, sort_keys=False, allow_unicode=True)
    return re.sub(r"(\d)\.(\d+ [mW])\b", r"\1,\2", text) if language == "de" else text


def marks(folder: Path) -> None:
    for language in LANGUAGES:
        (place := folder / language).mkdir()
        plan = write_plan(place, language)
        for task in plan["exercise"]["tasks"].values():
            task.pop("words", None)  # one sentence will do
        (place / "plan/protocol.yaml").write_text(yaml.safe_dump(plan, sort_keys=False), "utf-8")
        names = {number: f"{STUDENT_WORDS[language][1]} {number}" for number in range(1, GROUPS + 1)}
        files = {
            f"{name}_{number}_assignsubmission_file/protocol.yaml": hand_in(plan, number, language)
            for number, name in names.items()
        }
        (place / "class.zip").write_bytes(zipped(files))
        (place / "list.csv").write_bytes(marked.worksheet([(*student, "") for student in names.items()]))
        arguments = ("class.zip", "--plan", "plan", "--roster", "list.csv", "--lang", language)
        with marking(place, *arguments) as server, window(language) as page:
            page.goto(server.url)
            save_screen(page, "mark-class", language, height=460)
            page.get_by_role("link", name=f"{STUDENT_WORDS[language][0]} 2").click()
            save_screen(page, "mark-group", language)
            for number in names:
                page.click("#tab-class")
                page.get_by_role("link", name=f"{STUDENT_WORDS[language][0]} {number}").click()
                for task in page.locator(".task", has_text=STUDENT_WORDS[language][2]).all():
                    task.locator("input").fill("3")
                    task.locator("input").blur()
            page.click("#tab-results")
            page.click("#write")
            page.get_by_text("feedback.zip").first.wait_for()
            page.evaluate(SHORTEN_PATHS, str(place.resolve()))
            save_screen(page, "mark-results", language)


def rig(folder: Path) -> None:
    """Draw the rig of the keeper's guide, and the trend of a pump that wears until it is repaired."""
    guide = (ROOT / "docs/guides/keeper.md").read_text("utf-8")
    description, readings = map(yaml.safe_load, re.findall(r"```yaml\n(.*?)```", guide, re.DOTALL))
    chance = random.Random(1)
    flows, pressures = readings["readings"].values()
    for year in range(2019, 2028):
        age = year - (2019 if year < 2026 else 2026)
        worn = [round(dp * (1 - 0.02 * age) + chance.gauss(0, 0.002), 3) for dp in pressures]
        measurement = {"pumps": {"P1": 2400}, "readings": {"flow": flows, "dp": worn}}
        campaign = {"test": {"date": f"{year}-05-11"}, "units": description["units"], "rig": description}
        (folder / f"{year}.yaml").write_text(
            yaml.safe_dump(campaign | {"measurements": [measurement]}), "utf-8"
        )
    run(folder, "export", "2019.yaml", "-o", "export")
    save_drawing(folder / "export/schematic.svg", "rig")
    run(folder, "archive", "add", *(path.name for path in folder.glob("*.yaml")), "--engine", "typst")
    run(folder, "archive", "note", "New impeller", "--date", "2026-03-02", "--pump", "P1", "--kind", "repair")
    run(folder, "archive", "trend", "P1", "-o", "trend.png")
    trend = Image.open(folder / "trend.png")
    trend.thumbnail((760, 760), Image.Resampling.LANCZOS)
    save(trend, "trend")


PARTS = {"diagrams": diagrams, "report": report, "lab": lab, "marking": marks, "rig": rig}

if __name__ == "__main__":
    for part in sys.argv[1:] or PARTS:
        with tempfile.TemporaryDirectory() as scratch:
            PARTS[part](Path(scratch))
