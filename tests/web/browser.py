"""What the tests in Chromium do on the page, as a user would."""

import base64
from pathlib import Path

PHONE, DESKTOP = {"width": 360, "height": 740}, {"width": 1280, "height": 800}
TABS = ("runs", "rig", "evaluation", "cover", "text", "files")
# Δp = 0.5 − 0.00005·V̇²
ROWS = [["0", "0,5"], ["20", "0,48"], ["40", "0,42"], ["60", "0,32"], ["80", "0,18"]]


def settled(page):
    page.wait_for_selector("body[data-state=current]")


def previewed(page):
    settled(page)
    page.wait_for_selector("body[data-preview=current]")
    return page.frame_locator("#preview").locator("body")


def field(page, path):
    return page.locator(f'[id="{path}"]')


def cell(page, row, column, run=0):
    return field(page, f"runs/{run}/readings/{row}/{column}")


def unfold(page, *paths):
    for path in paths:
        if field(page, path).get_attribute("open") is None:
            field(page, path).locator("> summary").click()


def start(page, kind, language=None):
    """Begin a new draft: "given", "empty" or "example"."""
    if language:
        page.select_option("#language", language)
    page.click("#tab-files")
    page.click(f"#start-{kind}")
    page.wait_for_selector(".readings")
    settled(page)


def type_rows(page, rows, run=0):
    cell(page, 0, 0, run).focus()
    type_keys(page, "".join(f"{text}\t" for row in rows for text in row))


def type_keys(page, text):
    """Type text, and press Tab for each tab in it."""
    for place, part in enumerate(text.split("\t")):
        if place:
            page.keyboard.press("Tab")
        page.keyboard.type(part)


def rows_of(page, table=".readings"):
    """Return the rows that the table shows, without the empty ones."""
    script = "rows => rows.map(row => [...row.querySelectorAll('input[inputmode]')].map(cell => cell.value))"
    return [row for row in page.locator(f"{table} tbody tr").evaluate_all(script) if any(row)]


def paste(target, text):
    target.focus()
    target.evaluate(
        """(cell, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            cell.dispatchEvent(new ClipboardEvent("paste", {clipboardData, cancelable: true}));
        }""",
        text,
    )


def drop(target, name, data, further=()):
    target.evaluate(
        """(element, files) => {
            const dataTransfer = new DataTransfer();
            for (const [name, data] of files) {
                const bytes = Uint8Array.from(atob(data), (sign) => sign.charCodeAt(0));
                dataTransfer.items.add(new File([bytes], name));
            }
            element.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
        }""",
        [[name, base64.b64encode(data).decode()] for name, data in ((name, data), *further)],
    )


def pick(page, picker, name, data, kind="application/octet-stream"):
    field(page, picker).set_input_files({"name": name, "mimeType": kind, "buffer": data})


def open_file(page, path):
    page.click("#tab-files")
    page.set_input_files("#open", path)
    page.wait_for_selector(".readings")
    settled(page)


def downloaded(page, job, folder):
    with page.expect_download() as download:
        page.click(f"#get-{job}")
    path = Path(folder, download.value.suggested_filename)
    download.value.save_as(path)
    return path


def is_in_view(page, locator):
    box, size = locator.bounding_box(), page.viewport_size
    return box["y"] >= -1 and box["y"] + box["height"] <= size["height"] + 1
