import asyncio
import base64
import copy
import json
import re
import socket
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import httpx
import pytest
import segno
from starlette.testclient import TestClient

from labreport.cli.serve import announcement
from labreport.core import resources
from labreport.protocol import starter_values, starters
from labreport.web.limits import Limits, PoolConfig, Rate
from labreport.web.offered_plans import OfferedPlans
from labreport.web.reply import RequestError
from labreport.web.server import listening, page_setup
from labreport.web.server.app import create_app
from labreport.web.server.pool import Pool
from labreport.web.server.rates import Buckets
from labreport.web.starter_drafts import Starts, read_starts
from tests.support import pdf_text


@pytest.fixture
def client(lab):
    with httpx.Client(base_url=lab, timeout=120, trust_env=False) as client:
        yield client


def with_readings(start, shutoff):
    """Return a draft whose first run has Δp = shutoff − 0.00005·V̇²."""
    form = copy.deepcopy(start["opened"])
    rows = [[str(flow), f"{shutoff - 0.00005 * flow**2:.3f}"] for flow in (0, 20, 40, 60, 80)]
    form["runs"][0]["readings"]["rows"] = [{"cells": cells} for cells in rows]
    return {"draft": {**start, "form": form}}


def test_fifteen_groups_get_their_own_answers_while_one_builds(client):
    start = client.get("api/start/given").json()

    def group(number):
        draft, headers = with_readings(start, 0.5 + number / 100), {"X-Page": str(number)}
        if not number:
            return pdf_text(client.post("api/pdf", json=draft, headers=headers).content)
        answers = [client.post("api/edit", json=draft, headers=headers).json() for _ in range(3)]
        return {answer["view"]["figures"][0]["values"][0][:6] for answer in answers}

    with ThreadPoolExecutor(16) as threads:
        report, *shutoffs = threads.map(group, range(16))
    assert "3 40 0,420" in report
    assert shutoffs == [{f"(0.{50 + number}0"} for number in range(1, 16)]


@pytest.mark.parametrize("table", ["secret.csv", "../plan/secret.csv", "{folder}/plan/secret.csv"])
def test_a_request_reads_no_file_of_the_server(client, lab_folder, table):
    text = f"measurements:\n  - readings: {table.format(folder=lab_folder)}"
    files = {"plan.yaml": base64.b64encode(text.encode()).decode()}
    assert client.post("api/open", json={"files": files}).status_code == 422
    start = client.get("api/start/given").json()
    assert set(start["files"]) == {"plan.yaml", "../rig.yaml"}
    assert (
        client.post("api/pdf", json={"draft": {**start, "files": files, "form": start["opened"]}}).status_code
        == 422
    )


@pytest.mark.parametrize(
    "path", ["static/../starts.py", "static/%2e%2e/starts.py", "secret.csv", "api/start/x"]
)
def test_only_the_page_s_files_are_served(client, path):
    assert client.get(path).status_code == 404


@pytest.mark.parametrize(("options", "status"), [
    ({"content": b"{}"}, 415), ({"json": []}, 400), ({"json": {"draft": {}}}, 400),
    ({"json": {"pad": "x" * 5_000_001}}, 413), ({"json": {}, "headers": {"Host": "elsewhere.invalid"}}, 400),
])  # fmt: skip
def test_a_wrong_request_is_declined(client, options, status):
    assert client.post("api/edit", **options).status_code == status


def test_a_page_that_asks_too_often_is_slowed_and_its_neighbour_is_not():
    lane = PoolConfig(workers=0, waiting=0, seconds=1)
    limits = replace(Limits(), page_rate=Rate(1e-9, 2), quick=lane, slow=lane, pdf=lane)
    with TestClient(create_app(OfferedPlans(None), limits)) as client:
        statuses = [client.get("/api/setup", headers={"X-Page": page}).status_code for page in "aaab"]
    assert statuses == [200, 200, 429, 200]


def test_a_bucket_fills_again():
    now = [0.0]
    buckets = Buckets(Rate(2, 1), lambda: now[0])
    assert [buckets.admit("a"), buckets.admit("a")] == [True, False]
    now[0] = 0.5
    assert buckets.admit("a")


def test_the_queue_is_bounded_and_a_job_that_overruns_is_ended():
    async def statuses():
        pool = Pool("quick", PoolConfig(workers=1, waiting=1, seconds=0))
        body = b'{"text": "' + b"flow;dp\\n" + b"1;2\\n" * 20_000 + b'"}'
        try:
            found = await asyncio.gather(
                *(pool.perform("paste", body, "en") for _ in "abc"), return_exceptions=True
            )
        finally:
            pool.close()
        return [reply.status for reply in found if isinstance(reply, RequestError)]

    assert asyncio.run(statuses()) == [504, 504, 503]


def test_it_listens_on_loopback_and_warns_where_it_does_not(lab):
    assert lab.startswith("http://127.0.0.1:")
    assert "nyone" not in announcement("127.0.0.1", 8000, "en")
    assert "nyone" in announcement("0.0.0.0", 8000, "en")
    assert "0.0.0.0:" not in announcement("0.0.0.0", 8000, "en")


def test_a_taken_port_and_a_missing_protocol_are_told(labreport):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = labreport("serve", "--port", taken.getsockname()[1])
    assert (done.code, "--port" in done.err) == (2, True)
    assert labreport("serve", "missing.yaml").code == 2


def test_a_shared_address_is_printed_as_a_qr_code(monkeypatch):
    """Nothing listens or is sent here. The printed half blocks are read back into the code's squares."""
    monkeypatch.setattr(listening, "urls", lambda address, port, hosting: [f"http://lab.test:{port}/"])
    assert "█" not in announcement("127.0.0.1", 8000, "en")
    printed = re.findall(r"\x1b\[97;40m(.*)\x1b\[0m", announcement("0.0.0.0", 8000, "en"))
    dark = [[sign not in light for sign in line] for line in printed for light in ("█▀", "█▄")]
    expected = [list(map(bool, row)) for row in segno.make_qr("http://lab.test:8000/").matrix_iter(border=4)]
    assert dark[: len(expected)] == expected


def test_hidden_reference_readings_are_not_served(tmp_path):
    (tmp_path / "own.csv").write_text("flow in l/s,dp in bar\n0,7.77\n1,6.66\n2,3.33")
    plan = "reference: hidden\nmeasurements:\n  - readings: own.csv  # 7.77\n"
    (tmp_path / "plan.yaml").write_text(plan + "  - readings: {flow in l/s: [0, 1], dp in bar: [7.77, 5]}")
    body = read_starts(tmp_path / "plan.yaml").drafts["given"].body
    draft = json.loads(body)
    assert [c["header"] for c in draft["opened"]["runs"][0]["readings"]["columns"]] == [
        "flow in l/s",
        "dp in bar",
    ]
    assert b"7.77" not in body + b"".join(map(base64.b64decode, draft["files"].values()))


def test_the_page_offers_the_languages_that_it_has_wording_for_and_a_report_in_any(monkeypatch):
    own_entries = page_setup.own_entries
    monkeypatch.setattr(
        page_setup, "own_entries", lambda code, area: {} if code == "de" else own_entries(code, area)
    )
    setup = json.loads(page_setup.page_setup(Starts({}, None), {}).body)
    assert ("de" in setup["languages"], setup["languages"]["en"]) == (False, "English")
    assert ["de", "Deutsch"] in setup["forms"]["en"]["protocol"]["keys"]["language"]["options"]


@pytest.mark.parametrize("damaged", [b"\xff\xfe\0", b"tables: {t: [1,"])
def test_a_damaged_starter_is_declined_and_stops_nothing_else(damaged, tmp_path, monkeypatch, request):
    (tmp_path / "damaged.yaml").write_bytes(damaged)
    for module in (resources, starters, starter_values):
        monkeypatch.setattr(module, "STARTERS", tmp_path)
    starter_values._made_up_tables.cache_clear()
    request.addfinalizer(starter_values._made_up_tables.cache_clear)
    assert starter_values._made_up_tables() == []
    with TestClient(create_app(OfferedPlans(None), Limits())) as client:
        assert client.get("/api/setup").json()["experiments"]["en"] == {"damaged": "damaged"}
        assert "“damaged” is damaged" in client.get("/api/start/damaged-en").json()["messages"][0]
