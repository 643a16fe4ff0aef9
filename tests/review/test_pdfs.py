"""A PDF is held to the protocol and the results that it carries."""

import io
import json
from pathlib import Path

import pypdf
import pytest

from labreport.evaluation import evaluate
from labreport.evaluation.results.serialize import to_json
from labreport.protocol import bundle, load
from labreport.review.pdfs import mismatches
from labreport.writers import pdf_bytes
from tests.archive.support import write
from tests.report.campaigns import ALL, SMALLEST
from tests.review.classes import with_pages_of
from tests.support import evaluated

OF_1_0_0 = Path(__file__).parents[1] / "frozen" / "samples" / "report-1.pdf"


def attached(text=SMALLEST, change=lambda results: None):
    results = evaluated(text)
    document = to_json(results)
    change(document)
    return {file.name: file.data for file in bundle.attachments(results.protocol, json.dumps(document))}


def raise_shutoff(results):
    results["measurements"][0]["curve"]["shutoff_dp"] *= 1.1


def found_in(data, results):
    return [(finding.code, finding.message) for finding in mismatches(data, "r.pdf", results)]


def test_a_pdf_is_held_to_its_embedded_protocol(review, report):
    write({
        "genuine.pdf": report,
        "resaved.pdf": with_pages_of(report, attached()),
        "stored.pdf": with_pages_of(report, attached(change=raise_shutoff)),
        "printed.pdf": with_pages_of(report, attached(SMALLEST.replace("0.36", "0.35"))),
        "swapped.pdf": with_pages_of(report, attached() | {"01-protocol.yaml": b"measurements: []"}),
    })  # fmt: skip
    done = review(".")
    found = {file: [(f["code"], f["message"]) for f in row["findings"]] for file, row in done.rows.items()}
    assert found["genuine.pdf"] == found["resaved.pdf"] == []
    for file, said in (
        ("stored.pdf", "1.curve.shutoff_dp"),
        ("printed.pdf", "shows “3 40 0.36 "),
        ("printed.pdf", "in place of “3 40 0.35”"),
        ("swapped.pdf", "checksum"),
    ):
        assert [(code, said in message) for code, message in found[file]] == [("pdf-mismatch", True)]
    assert (done.code, done.status["printed.pdf"]) == (1, "error")


@pytest.mark.parametrize("version", ["0.0.1", "1.0.0", "99"])
def test_the_print_must_agree_with_the_stored_results_whoever_wrote_it(report, monkeypatch, version):
    monkeypatch.setattr(bundle, "__version__", version)
    results = evaluated(SMALLEST)
    assert [code for code, _ in found_in(with_pages_of(report, attached()), results)] == ["other-version"]
    for change in (raise_shutoff, lambda stored: stored.clear()):
        edited = with_pages_of(report, attached(change=change))
        assert [code for code, _ in found_in(edited, results)] == ["pdf-mismatch", "other-version"]


def test_another_version_may_have_skipped_a_row_but_not_printed_another_value(report, monkeypatch):
    monkeypatch.setattr(bundle, "__version__", "1.0.0")
    longer = SMALLEST.replace("60]", "60, 70]").replace("0.22]", "0.22, 0.12]")
    skipped = with_pages_of(
        report, attached(longer, lambda stored: stored.update(to_json(evaluated(SMALLEST))))
    )
    assert [code for code, _ in found_in(skipped, evaluated(longer))] == ["other-version"]
    other = SMALLEST.replace("0.36", "0.35")
    (code, message), _ = found_in(with_pages_of(report, attached(other)), evaluated(other))
    assert (code, "shows “3 40 0.36 " in message) == ("pdf-mismatch", True)


def test_a_pdf_of_1_0_0_is_no_mismatch_where_its_results_were_corrected_since():
    held = bundle.read(OF_1_0_0.read_bytes(), "r.pdf")
    protocol = load(OF_1_0_0)
    assert [code for code, _ in found_in(OF_1_0_0.read_bytes(), evaluate(protocol))] == ["other-version"]
    linear = held.files[held.main] + b"\nevaluation: {fit: linear}\n"  # stands for a corrected method
    ((code, message),) = found_in(
        OF_1_0_0.read_bytes(), evaluated(linear.decode(), dict(held.files) | {held.main: linear})
    )
    assert (code, "Nullförderung ist 0,500" in message) == ("other-version", True)


@pytest.mark.parametrize(("name", "engine", "length"), [
    ("three-pumps", "weasyprint", "short"), ("three-pumps", "typst", "full"), ("awkward", "typst", "short"),
    ("awkward", "weasyprint", "full"), ("gauges", "typst", "full"), ("long", "typst", "short"),
    ("long", "weasyprint", "short"), ("planned", "typst", "full"),
])  # fmt: skip
def test_no_genuine_pdf_is_a_mismatch(review, name, engine, length):
    write({"r.pdf": pdf_bytes(evaluated(ALL[name], language="de"), engine=engine, length=length)[0]})
    (row,) = review("r.pdf", "--lang", "en").rows.values()
    assert not [finding for finding in row["findings"] if finding["code"] in ("pdf-mismatch", "unreadable")]


@pytest.mark.parametrize("sections", ["summary", "evaluation", "sheets", "cover, theory"])
def test_with_an_own_outline_what_is_printed_is_checked(sections):
    text = SMALLEST + f"report: {{sections: [{sections}]}}\n"
    other = text.replace("0.50", "0.55")
    data = pdf_bytes(evaluated(text), engine="typst")[0]
    assert found_in(data, evaluated(text)) == []
    assert bool(found_in(with_pages_of(data, attached(other)), evaluated(other))) == (
        sections != "cover, theory"
    )


def test_text_that_is_extracted_badly_accuses_nobody(report, monkeypatch):
    extract = pypdf.PageObject.extract_text
    monkeypatch.setattr(
        pypdf.PageObject, "extract_text", lambda page: extract(page).replace("40 ", "40").replace(".", " .")
    )
    assert found_in(report, evaluated(SMALLEST)) == []


def encrypted(report, password):
    writer, stream = pypdf.PdfWriter(clone_from=io.BytesIO(report)), io.BytesIO()
    writer.encrypt(password, "owner", algorithm="RC4-128")
    writer.write(stream)
    return stream.getvalue()


def test_an_encrypted_pdf_is_read_or_called_encrypted(review, report):
    # Marked as AES-256, which pypdf either cannot try or cannot open with no password.
    aes = (
        encrypted(report, "")
        .replace(b"/V 2", b"/V 5")
        .replace(b"/R 3", b"/R 6")
        .replace(b"/Length 128", b"/Length 256")
    )
    write(
        {"a/open.pdf": encrypted(report, ""), "b/locked.pdf": encrypted(report, "secret"), "c/aes.pdf": aes}
    )
    groups = review(".").groups
    assert groups["a"]["status"] == "ok"
    assert all("is encrypted" in groups[name]["findings"][0]["message"] for name in "bc")
