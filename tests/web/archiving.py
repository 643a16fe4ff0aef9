"""A class to archive, and an archive of earlier years, for the page of `labreport mark`."""

from unittest.mock import patch

from labreport.archive import Archive
from labreport.archive.deposit import deposit
from labreport.protocol import load_files
from tests.archive.simulation import campaign
from tests.archive.support import blank_pdf, quick_pdf
from tests.review.classes import zipped
from tests.web.marking import SCRIPT

ODD_RIG = f"{SCRIPT} </text><script>alert(1)</script>"


def signed(author, *arguments, **options):
    return campaign(*arguments, **options).replace("{title:", f'{{authors: ["{author}"], title:', 1)


def handed_in(number, author, date="2025-05-05", **options):
    text = signed(author, date, group=f"Group {number}", scatter=0.004, seed=number, **options)
    return {f"{author}_{number}_assignsubmission_file/p.yaml": text}


def write_class(folder):
    """Write seven groups. Eve reads a quarter too low, Flo gives no date, and Gus hands in a scan."""
    sound = ("Ada Alpha", "Bo Beta", "Cy Gamma", "Di Delta")
    files = {"Gus Eta_7_assignsubmission_file/Scan.pdf": blank_pdf()}
    for number, author in enumerate(sound, 1):
        files |= handed_in(number, author, health=0.85)
    files |= handed_in(5, "Eve Epsilon", health=0.64) | handed_in(6, "Flo Zeta", "", health=0.85)
    (folder / "class.zip").write_bytes(zipped(files))
    return folder


def add(path, *texts):
    """Archive protocols with blank reports, and return their ids."""
    archive = Archive(path, may_be_new=True)
    with patch("labreport.archive.deposit.pdf_bytes", lambda results, engine: (quick_pdf(results), ())):
        protocols = (load_files({"p.yaml": text.encode()}, "p.yaml") for text in texts)
        return [deposit(archive, protocol).stored.entry.id for protocol in protocols]


def write_archive(path):
    """Write ten years in which P1 loses 1.5 % a year, and one campaign whose every name is markup."""
    authors = {2016: "Jörg Müller", 2021: "José Probe"}
    years = (
        signed(
            authors.get(year, "Kim Muster"), f"{year}-05-04", group=f"Group {year - 2010}",
            health=1 - 0.015 * (year - 2015), scatter=0.004, seed=year,
        )
        for year in range(2015, 2025)
    )  # fmt: skip
    return add(path, signed(SCRIPT, "2014-01-02", group=SCRIPT, rig=f'"{ODD_RIG}"'), *years)
