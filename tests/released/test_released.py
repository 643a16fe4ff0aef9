"""What was released stays: a later release may add to it, and may take nothing away."""

import io
import re
import shutil
import subprocess
import zipfile

import pytest
import yaml

import labreport
from labreport.core.findings import CODES
from tests.released import surface
from tests.released.driving import EVERYTHING, EXAMPLES, SAMPLES, command, lab_page, stored_draft
from tests.released.pinning import assert_kept, broken, pinned


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("released")


@pytest.fixture(scope="module")
def documents(folder):
    return list(surface.printed_json(folder))


@pytest.fixture(scope="module")
def client():
    with lab_page() as client:
        yield client


def text_of(pdf):
    done = subprocess.run(["pdftotext", "-raw", "-", "-"], input=pdf, capture_output=True, check=True)
    return " ".join(done.stdout.decode().replace("\u2060", "").split())


def test_additions_pass_and_removals_and_new_demands_do_not():
    pins = {"f": ["a=", "!a"]}
    assert not broken(pins, {"f": {"a=", "b="}, "g": {"!c"}})
    assert broken(pins, {}) == ["f is gone"]
    assert broken(pins, {"f": {"!b"}}) == ["f has lost a=", "f now needs b"]


def test_commands_arguments_and_flags():
    assert_kept("command-line", surface.command_line())


def test_the_archive_can_be_named_in_the_environment(monkeypatch):
    monkeypatch.setenv("LABREPORT_ARCHIVE", str(SAMPLES / "archive-1"))
    assert "2027-05-03" in command("archive", "list").out


def test_json_fields_and_their_types(documents):
    assert_kept("json", surface.fields(documents))


def test_the_names_of_exported_files(documents, folder):
    assert_kept("exported-files", surface.exported_files(folder))


def test_finding_codes_and_their_severities(documents):
    assert_kept("findings", surface.findings(documents))


def test_the_finding_codes_that_no_protocol_here_provokes_are_still_known():
    assert set(pinned("findings-unprovoked")) <= set(CODES)


def test_attributes_of_what_load_and_evaluate_return():
    assert_kept("attributes", surface.attributes(only=pinned("attributes")))


def test_names_that_packages_export():
    assert_kept("exports", surface.exports({name.partition(":")[0] for name in pinned("exports")}))


def test_keys_of_tables_figures_equations_and_sections():
    assert_kept("references", surface.references())


@pytest.mark.parametrize("protocol", [EXAMPLES[1], EVERYTHING], ids=lambda path: path.stem)
def test_a_text_gets_every_part_that_it_refers_to(protocol, tmp_path):
    shutil.copytree(EVERYTHING.parent, tmp_path, dirs_exist_ok=True)
    source = yaml.load(protocol.read_bytes(), yaml.BaseLoader)
    names = pinned("references")[protocol.stem]
    source.setdefault("text", {})["discussion"] = " ".join(f"See {{{{ {name} }}}}." for name in names)
    (tmp_path / "citing.yaml").write_text(yaml.safe_dump(source, sort_keys=False), encoding="utf-8")
    done = command("build", tmp_path / "citing.yaml", "-o", tmp_path / "report.html")
    assert done.code == 0, done.err
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    targets = re.findall(r'See <a [^>]*href="#([^"]+)"', page)
    assert len(set(targets)) == len(names)
    assert [target for target in targets if f'id="{target}"' not in page] == []


def test_wording_keys_and_their_placeholders():
    """A sentence that is no longer printed as it was is listed as retired. The next test covers those."""
    retired = set(pinned("wording-retired"))
    kept = {key: facts for key, facts in pinned("wording").items() if key not in retired}
    assert broken(kept, surface.wording()) == []


@pytest.mark.parametrize(
    ("release", "language"),
    [("1", "de"), ("1", "en"), ("1.1", "de"), ("1.1", "en"), ("1.1", "es"), ("1.2", "de")],
)
def test_a_school_that_reworded_every_sentence_is_told_which_ones_are_retired(release, language, tmp_path):
    def reworded(node):
        return {key: reworded(child) for key, child in node.items()} if isinstance(node, dict) else f"{node}¤"

    (tmp_path / "wording" / language).mkdir(parents=True)
    with zipfile.ZipFile(SAMPLES / f"templates-{release}.zip") as packed:
        for name in packed.namelist():
            if name.startswith(f"wording/{language}/"):
                own = reworded(yaml.load(packed.read(name), yaml.BaseLoader))
                (tmp_path / name).write_text(yaml.safe_dump(own), encoding="utf-8")
    page = tmp_path / "out" / "report.html"
    done = command("build", EXAMPLES[0], "--lang", language, "--templates", tmp_path, "-o", page)
    assert done.code == 0, done.err
    assert page.read_text(encoding="utf-8").count("¤") > 200
    assert "summary.agrees" in pinned("wording-retired")
    told = re.search(r"summary\.yaml.*?\bagrees\b", " ".join(done.out.split()))
    assert bool(told) == (release == "1")


def test_routes_with_their_requests_and_answers(client):
    assert_kept("routes", surface.routes(client))


def test_a_stored_draft_gives_results(client):
    """The draft's first pump has Δp = 0.5 − 0.00005·V̇², and the run typed last has 0.1 bar more."""

    def view(run, width):
        body = {"draft": stored_draft(with_images=False), "run": run, "width": width}
        answer = client.post("api/edit", json=body).json()
        assert not [mark for mark in answer["marks"] if mark["blocks"]]
        return answer["view"]

    assert "63.1" in view(0, 120)["figures"][0]["values"][0]
    assert "0.60" in view(6, 120)["figures"][-1]["values"][0]
    assert view(0, 120)["diagram"] != view(0, 200)["diagram"]


def test_a_stored_draft_gives_back_all_that_was_typed(client, tmp_path):
    zipfile.ZipFile(
        io.BytesIO(client.post("api/protocol", json={"draft": stored_draft()}).content)
    ).extractall(tmp_path)
    protocol = labreport.load(tmp_path / "everything.yaml")
    assert (protocol.report.title, protocol.report.authors) == ("Typed at the rig", ("Änne", "Bo"))
    assert (protocol.rig.pumps["P3"].make, protocol.report.logo.source.path) == ("Typed make", "rig.png")
    first, *_, last = protocol.measurements
    assert first.exclude == {2: "air", 4: "gauge stuck"}
    assert (last.id, last.title, last.remarks, last.pumps) == ("7", "Typed run", "Loud", {"P3": 2900})
    assert list(last.readings.frame["dp"]) == pytest.approx([60000, 58000, 52000, 42000, 28000])


def test_a_stored_draft_gives_a_report(client):
    text = text_of(client.post("api/pdf", json={"draft": stored_draft()}).content)
    assert [part for part in ("Typed at the rig", "Typed run", "gauge stuck") if part not in text] == []


@pytest.fixture(scope="module", params=["templates-1", "templates-1.1", "templates-1.2"])
def templates(folder, request):
    """A school's full copy of a release's templates, with one rule of its own."""
    with zipfile.ZipFile(SAMPLES / f"{request.param}.zip") as packed:
        packed.extractall(folder / request.param)
    with (folder / request.param / "custom.css").open("a", encoding="utf-8") as css:
        css.write('@page { @bottom-left-corner { content: "SCH7" } }')
    return folder / request.param


def school_report(protocol, templates, folder):
    done = command("build", protocol, "--templates", templates, "-o", folder / "report.pdf")
    assert done.code == 0, done.err
    text = text_of((folder / "report.pdf").read_bytes())
    assert "??" not in text
    assert "SCH7" in text
    return text


@pytest.mark.parametrize("example", [EXAMPLES[0], EXAMPLES[2]], ids=lambda path: path.stem)
def test_a_full_copy_of_the_templates_builds_the_whole_report(templates, example, tmp_path):
    source = example.read_text(encoding="utf-8").replace("\nreport:\n", "\nreport:\n  include: everything\n")
    (tmp_path / example.name).write_text(source, encoding="utf-8")
    text = school_report(tmp_path / example.name, templates, tmp_path)
    # Numbers may shift when a release adds a section or a table.
    for kind, parts in pinned("report-text")[example.stem].items():
        patterns = (re.sub(r"^(\w+\\ |A?)\d[\d\\.]*", r"\1[\\d.]+", re.escape(part)) for part in parts)
        assert [pattern for pattern in patterns if not re.search(pattern, text)] == [], kind
    assert_has_readings(text, example)


def test_a_full_copy_of_the_templates_builds_the_report_without_optional_parts(templates, tmp_path):
    assert_has_readings(school_report(EXAMPLES[2], templates, tmp_path), EXAMPLES[2])


def assert_has_readings(text, example):
    """Each reading's flow is followed by its pressure, in one row of a table."""
    numbers = [float(number) for number in re.findall(r"\d+(?:\.\d+)?", text.replace(",", "."))]
    near = {(a, b) for place, a in enumerate(numbers) for b in numbers[place + 1 : place + 4]}
    for run in yaml.safe_load(example.read_bytes())["measurements"]:
        if readings := run.get("readings"):
            assert set(zip(readings["flow"], readings.get("dp") or readings["head"], strict=True)) <= near


def test_a_full_copy_of_the_templates_gives_blank_sheets(templates, tmp_path):
    done = command("sheets", EXAMPLES[0], "--templates", templates, "-o", tmp_path / "sheets.pdf")
    assert done.code == 0, done.err
    text = text_of((tmp_path / "sheets.pdf").read_bytes())
    assert "??" not in text
    assert [part for part in ("Messung 1", "Messung 6", "KH5", "l/min") if part not in text] == []
