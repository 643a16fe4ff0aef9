"""Makes and writes the files that go back to the learning platform."""

import hashlib
import io
import zipfile
from collections.abc import Mapping
from pathlib import Path

from labreport.core.files import write_atomic
from labreport.review.addresses import addresses_of, is_served, platform_of, sheet_name
from labreport.review.grade_tables import grades_csv
from labreport.review.grades import grades_of
from labreport.review.marking import Marking
from labreport.review.marks_file import MARKS_FILE
from labreport.review.reviewing import Progress
from labreport.review.sheets import feedback_sheets
from labreport.writers.pdf import to_pdf

GRADES, FEEDBACK, SHEETS = "grades.csv", "feedback.zip", "feedback"

_WRITTEN = ".written"  # in the folder of the sheets: the SHA-256 of each


def returned_files(
    marking: Marking, engine: str | None = None, progress: Progress = lambda done, count: None
) -> dict[str, bytes]:
    """Return the grades, the ZIP file of sheets, and singly each sheet that no platform will deliver."""
    review = marking.review
    files = {GRADES: grades_csv(review, grades_of(marking))}
    addresses, has_platform, stream = addresses_of(review), bool(platform_of(review)), io.BytesIO()
    progress(0, len(review.groups))
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for done, (group, sheet) in enumerate(feedback_sheets(marking, review.groups, with_points=True), 1):
            pdf, _ = to_pdf(sheet, engine=engine)
            for address in addresses[group]:
                archive.writestr(address.path, pdf)
            if not (has_platform and is_served(group, addresses[group])):
                files[f"{SHEETS}/{sheet_name(group)}"] = pdf
            progress(done, len(review.groups))
    return files | {FEEDBACK: stream.getvalue()}


def write_files(files: Mapping[str, bytes], folder: Path) -> list[Path]:
    """Write the files, and remove the sheets of the last time that would now be handed out by mistake."""
    earlier = _written_sheets(folder)
    for name, data in files.items():
        write_atomic(folder / name, data)
    paths = [folder / name for name in files]
    for path in earlier.difference(paths):
        path.unlink()
    digests = [hashlib.sha256(data).hexdigest() for name, data in files.items() if name.endswith(".pdf")]
    if digests:
        write_atomic(folder / SHEETS / _WRITTEN, "\n".join(digests).encode())
    return paths


def is_returned(path: Path, folder: Path) -> bool:
    """Whether a file is one that marking has written into `folder`."""
    home = folder.resolve()
    if path.parent.resolve() == home / SHEETS:
        return _is_written_sheet(path)
    return path.parent.resolve() == home and path.name in (GRADES, FEEDBACK, MARKS_FILE)


def _written_sheets(folder: Path) -> set[Path]:
    return set(filter(_is_written_sheet, (folder / SHEETS).glob("*.pdf")))


def _is_written_sheet(path: Path) -> bool:
    """Whether we wrote this sheet, and nobody has changed it since."""
    try:
        return hashlib.sha256(path.read_bytes()).hexdigest().encode() in path.with_name(_WRITTEN).read_bytes()
    except OSError:
        return False
