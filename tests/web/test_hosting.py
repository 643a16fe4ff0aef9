"""A school hosts the page: https, a proxy, and a folder of plans that change."""

import base64
import json
import os
import ssl
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from threading import Thread

import httpx
import pytest
from starlette.testclient import TestClient

from labreport import ProtocolError
from labreport.cli.serve import announcement
from labreport.web.limits import Limits, PoolConfig, Rate
from labreport.web.offered_plans import OfferedPlans
from labreport.web.server import listening
from labreport.web.server.app import create_app
from labreport.web.server.hosting import Hosting
from tests.support import pdf_text, started
from tests.web.conftest import RIG, serving
from tests.web.hosting import (
    HOST,
    SECRET,
    certificate,
    eventually,
    from_manual,
    nginx,
    plan,
    program,
    service_arguments,
)
from tests.web.test_server import with_readings

IDLE = PoolConfig(workers=0, waiting=0, seconds=1)
WITHOUT_WORKERS = replace(Limits(), quick=IDLE, slow=IDLE, pdf=IDLE)
BROKEN = plan("Broken").replace("6, 3", "6, x")


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


@contextmanager
def offering(path, root_path=""):
    """Yield a client, and a function that takes in changed files and returns their plans' names."""
    plans = OfferedPlans(path)
    with TestClient(create_app(plans, WITHOUT_WORKERS, root_path=root_path)) as client:
        yield client, lambda: plans.refresh() + plans.refresh()


def title_at(client, home):
    answer = client.get(f"{home}api/setup")
    return answer.json()["given"]["title"] if answer.is_success else answer.status_code


def test_the_manual_s_service_and_proxy_serve_a_class(tmp_path):
    plans = write(
        tmp_path / "plans", {"curves.yaml": plan("Curves"), "Saugversuch ä/protocol.yaml": plan("S")}
    )
    trust = ssl.create_default_context(cafile=certificate(tmp_path)[0])
    with (
        serving(*service_arguments(plans), cwd=tmp_path) as address,
        nginx(tmp_path, httpx.URL(address).port) as port,
        httpx.Client(
            base_url=f"https://127.0.0.1:{port}", headers={"Host": f"{HOST}:{port}"}, verify=trust,
            timeout=600, trust_env=False,
        ) as client,
    ):  # fmt: skip
        assert client.get("/lab").headers["location"] == f"https://{HOST}:{port}/lab/"
        assert client.get("/lab/curves").headers["location"] == "curves/"
        assert 'href="Saugversuch%20%C3%A4/"' in client.get("/lab/").text
        assert title_at(client, "/lab/Saugversuch ä/") == "S"
        start = client.get("/lab/curves/api/start/given").json()

        def report(group):
            draft = with_readings(start, 0.5 + group / 100)
            draft["draft"]["form"]["fields"]["report.length"] = "short"
            answer = client.post("/lab/curves/api/pdf", json=draft, headers={"X-Page": str(group)})
            return pdf_text(answer.raise_for_status().content)

        with ThreadPoolExecutor(30) as threads:
            reports = list(threads.map(report, range(30)))
        assert [f"1 0 0.{50 + group}" in text for group, text in enumerate(reports)] == [True] * 30

        files = {"large.zip": base64.b64encode(bytes(30_000_000)).decode()}
        assert client.post("/lab/curves/api/open", json={"files": files}).json()["error"] == "bad_zip"
        write(plans, {"curves.yaml": plan("Changed")})
        eventually(lambda: title_at(client, "/lab/curves/") == "Changed")


def test_the_manual_s_unit_is_valid(tmp_path):
    unit = from_manual("ini").replace("/opt/labreport/bin/labreport", "/bin/true")
    write(tmp_path, {"labreport.service": unit})
    command = [program("systemd-analyze"), "verify", tmp_path / "labreport.service"]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.returncode, "labreport.service" in done.stderr) == (0, False), done.stderr


def test_it_serves_https_itself(tmp_path):
    certfile, keyfile = certificate(tmp_path)
    with serving("--certfile", certfile, "--keyfile", keyfile, cwd=tmp_path) as address:
        assert address.startswith("https://127.0.0.1:")
        trust = ssl.create_default_context(cafile=certfile)
        assert httpx.get(address, headers={"Host": HOST}, verify=trust, trust_env=False).status_code == 200
    assert "not encrypted" not in announcement("0.0.0.0", 8000, "en", Hosting(certfile))


@pytest.mark.parametrize(("arguments", "said"), [
    ("--keyfile key.pem", "--certfile"), ("--certfile missing.pem", "missing.pem cannot be read"),
    ("--certfile certificate.pem", "--keyfile its key"),
    ("--certfile key.pem --keyfile certificate.pem", "PEM"),
    ("--root-path https://lab.test/lab", "such as /lab"), ("--proxy *", "neither an IP address"),
])  # fmt: skip
def test_a_setting_that_cannot_be_used_is_told(labreport, arguments, said):
    certificate(Path.cwd())
    done = labreport("serve", "--port", 0, *arguments.split())
    assert (done.code, said in done.err) == (2, True), done.err


@pytest.mark.parametrize(("proxies", "statuses"), [
    ((), [200, 429, 429]), (("127.0.0.2",), [200, 429, 429]), (("127.0.0.1",), [200, 200, 429]),
])  # fmt: skip
def test_a_forwarded_address_counts_only_from_a_named_proxy(monkeypatch, proxies, statuses):
    """The third student claims another address, and the proxy adds the true one."""
    servers = []

    async def serve(server, _):
        servers.append(server)

    monkeypatch.setattr(listening.uvicorn.Server, "serve", serve)
    app = create_app(OfferedPlans(None), replace(WITHOUT_WORKERS, address_rate=Rate(1e-9, 1)))
    listening.run(app, None, Hosting(proxies=proxies))
    servers[0].config.load()
    with TestClient(servers[0].config.loaded_app, client=("127.0.0.1", 1)) as client:
        claims = ("192.0.2.1", "192.0.2.2", "192.0.2.3, 192.0.2.1")
        answers = [client.get("/api/setup", headers={"X-Forwarded-For": claim}) for claim in claims]
    assert [answer.status_code for answer in answers] == statuses


def test_the_proxy_may_take_the_root_path_off_or_not(tmp_path):
    with offering(write(tmp_path, {"a.yaml": plan("A"), "b.yaml": plan("B")}), "/x/lab") as (client, _):
        assert [title_at(client, home) for home in ("/x/lab/b/", "/b/")] == ["B", "B"]
        assert client.get("/x/lab").url.path == "/x/lab/"
        places = client.get("/b/api/setup").json()["places"]
    assert places == {"root": "/x/lab/", "own": "/x/lab/b/", "others": ["/x/lab/a/"]}


def test_plans_come_change_break_and_go(tmp_path):
    shared = "rig: rig.yaml\nmeasurements: [pumps: [P1]]"
    files = {"a.yaml": plan("<b>A"), "b.yaml": shared, "rig.yaml": RIG, "c/protocol.yaml": BROKEN}
    with offering(write(tmp_path, files | {"api.yaml": plan("API"), "d.yml": "["})) as (client, refresh):
        assert [title_at(client, f"/{name}/") for name in ("a", "b", "c", "rig")] == [
            "<b>A",
            "b.yaml",
            404,
            404,
        ]
        listed = client.get("/", headers={"Accept-Language": "fr, de-CH;q=0.9"}).text
        assert (listed.count("nicht verfügbar"), "&lt;b&gt;A" in listed) == (3, True)
        assert (client.get("/c/").status_code, refresh()) == (404, [])
        worker = client.get("/b/service_worker.js").text

        write(tmp_path, {"a.yaml": BROKEN, "rig.yaml": RIG.replace("2400", "2500"), "e.yaml": plan("E")})
        assert refresh() == ["a", "b", "e"]
        assert [title_at(client, f"/{name}/") for name in "ae"] == ["<b>A", "E"]
        assert b"2500" in base64.b64decode(client.get("/b/api/start/given").json()["files"]["rig.yaml"])
        assert client.get("/b/service_worker.js").text != worker
        for path in (
            "/",
            "/a/",
            "/c/",
            "/a/api/setup",
            "/c/api/setup",
            "/c/api/start/given",
            "/c/protocol.yaml",
        ):
            assert SECRET not in client.get(path).text

        write(tmp_path, {"c/protocol.yaml": plan("C")})
        (tmp_path / "a.yaml").unlink()
        assert refresh() == ["a", "c"]
        assert [title_at(client, f"/{name}/") for name in "ac"] == [404, "C"]


def test_a_plan_that_is_half_saved_is_not_offered(tmp_path):
    whole = plan("New")
    plans = OfferedPlans(write(tmp_path, {"plan.yaml": plan("Old")}) / "plan.yaml")
    plans.refresh()
    for text in (whole.removesuffix("reference: hidden\n"), whole):
        write(tmp_path, {"plan.yaml": text})
        assert plans.refresh() == []
    assert plans.refresh() == [""]
    draft = json.loads(plans.offers.by_name[""].starts.drafts["given"].body)
    text = base64.b64decode(draft["files"]["plan.yaml"]).decode()
    assert ("New" in text, SECRET in text) == (True, False)


def test_a_folder_with_one_protocol_is_served_at_the_root(tmp_path):
    with offering(write(tmp_path / "one", {"a.yaml": plan("A"), "rig.yaml": RIG})) as (client, refresh):
        places = client.get("/api/setup").json()["places"]
        write(tmp_path / "one", {"b.yaml": plan("B")})
        refresh()
        assert (title_at(client, "/"), client.get("/a/api/setup").json()["places"]["own"]) == (
            404,
            places["own"],
        )
    usual = write(tmp_path / "usual", {"protocol.yaml": plan("A"), "solution.yaml": plan("B")})
    with offering(usual) as (client, _):
        assert [title_at(client, home) for home in ("/", "/solution/")] == ["A", 404]
    assert OfferedPlans(usual).passed_over() == [usual / "solution.yaml"]
    with pytest.raises(ProtocolError, match=r"b\.yaml:3"):
        OfferedPlans(write(tmp_path / "none", {"a.yaml": BROKEN, "b.yaml": BROKEN}))


def test_the_operator_is_told_of_each_plan(tmp_path):
    write(tmp_path, {"a.yaml": plan("A"), "b.yaml": BROKEN})
    process, said = started("serve", ".", "--port", 0, cwd=tmp_path, env=os.environ | {"NO_COLOR": "1"}), []
    Thread(target=said.extend, args=(process.stdout,), daemon=True).start()
    try:
        eventually(lambda: "b.yaml:3" in "".join(said))
        assert any(line.startswith("a.yaml is at http://127.0.0.1:") for line in said)
        write(tmp_path, {"a.yaml": BROKEN})
        eventually(lambda: "a.yaml:3" in "".join(said))
        assert "last good version" in "".join(said)
    finally:
        process.terminate()
        process.wait()
