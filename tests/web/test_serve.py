"""`grade serve`, over HTTP."""

import json
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import httpx
import psutil
import pytest

import grader
from grader.web import serve, serve_limits
from grader.web.serve_limits import USUAL_RATE, Rate
from tests.commands.tools import scratch, snapshot, write  # noqa: F401
from tests.web.stalling import Stalling

ROOT = Path(__file__).parents[2]
RIGHT = {"exercise": "amp-10", "answers": {"b": "x1 = 0, x2 = 1, z = 6"}}
BROKEN = {
    b"": "Invalid JSON",
    b"\xff\xfe{": "Invalid JSON",
    b"[" * 50_000: "Invalid JSON",
    b'{"exercise": "amp-10", "answers": {"b": "\\ud800"}}': "Invalid JSON",
    b"[]": "The request: ",
    b'{"exercise": "amp-10"}': "answers: Field required",
    b'{"exercise": "amp-10", "answers": {"b": 6}}': "answers.b: Input should be a valid string",
    b'{"exercise": "../amp-11", "answers": {}}': 'There is no exercise "../amp-11" here.',
    b'{"exercise": "amp-10", "answers": {"z": ""}}': 'amp-10 has no part "z". Its parts are a, b, c, d, e.',
}


@pytest.fixture
def client(live):
    def start(**limits):
        write({"week.yaml": "exercises: [amp-10]"})
        clients.append(client := httpx.Client(trust_env=False, timeout=60))
        client.base_url = live(serve.service(Stalling.load(None, "week.yaml", "hints"), **limits))
        return client

    clients = []
    yield start
    for each in clients:
        each.close()


def without_places(value):
    if isinstance(value, dict):
        return {name: without_places(item) for name, item in value.items() if name not in ("file", "line")}
    return list(map(without_places, value)) if isinstance(value, list) else value


def test_a_check_gives_the_record_of_the_results_and_a_broken_one_its_cause(client, monkeypatch):
    http = client(jobs=1)
    for body, cause in BROKEN.items():
        reply = http.post("/api/check", content=body)
        assert reply.status_code == 400
        assert cause in reply.json()["error"]
    assert http.post("/api/check", json={**RIGHT, "answers": {"b": "1" * serve.MAX_BODY}}).status_code == 413
    assert http.get("/week.yaml").status_code == 404

    answers = {**RIGHT["answers"], "a": "", "c": "no", "d": "(5, 5)", "e": "<b>?"}
    write({"s01.json": json.dumps({"amp-10": answers})})
    (student,) = json.loads(grader.check("s01.json", assignment="week.yaml").render("json"))["students"]
    record = http.post("/api/check", json={**RIGHT, "answers": answers}).json()
    assert without_places(record) == without_places(student["exercises"][0])
    assert [part["verdict"] for part in record["parts"]][:2] == ["missing", "correct"]

    monkeypatch.setattr(serve_limits, "_PATIENCE", -1)
    assert http.post("/api/check", json=RIGHT).status_code == 503


def test_slow_answers_are_killed_and_hold_up_no_other_address(client, tmp_path):
    http, folder = client(jobs=2, time_limit=2), tmp_path / "stalled"
    folder.mkdir()
    slow = {"json": {**RIGHT, "answers": {"a": str(folder)}}, "headers": {"X-Forwarded-For": "192.0.2.1"}}
    with ThreadPoolExecutor() as threads:
        stalled = [threads.submit(http.post, "/api/check", **slow) for _ in range(2)]
        while not any(folder.iterdir()) and not stalled[0].done():
            time.sleep(0.01)
        assert http.post("/api/check", json=RIGHT).json()["score"] == 2
        assert not any(each.done() for each in stalled)
    replies = [(each.result().status_code, each.result().json()["error"]) for each in stalled]
    assert replies == [(422, "This could not be checked: it took more than 2 s.")] * 2
    assert [psutil.pid_exists(int(file.name)) for file in folder.iterdir()] == [False, False]
    assert http.post("/api/check", json=RIGHT).json()["score"] == 2


def test_students_behind_a_proxy_each_have_their_own_rate(client):
    http = client(jobs=1, rate=2)
    replies = [http.post("/api/check", json=RIGHT, headers={"X-Forwarded-For": f"192.0.2.{n}"}) for n in (1, 1, 1, 2)]
    assert [reply.status_code for reply in replies] == [200, 200, 429, 200]
    assert 0 < int(replies[2].headers["Retry-After"]) <= 61


@pytest.mark.parametrize(
    ("limit", "address", "allowed"),
    [(None, "192.0.2.1", USUAL_RATE), (None, "127.0.0.1", 1000), (3, "127.0.0.1", 3), (0, "192.0.2.1", 1000)],
)
def test_a_rate_is_counted_afresh_each_minute(limit, address, allowed):
    now = [0]
    rate = Rate(limit, lambda: now[0])
    for now[0] in (5, 65):
        assert sum(not rate.wait(address) for _ in range(1000)) == allowed


def test_the_command_serves_until_it_is_stopped_and_leaves_nothing(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    write({"week.yaml": "exercises: [amp-10]"})
    before = snapshot(".")
    words = [sys.executable, "-m", "grader", "serve", "-a", "week.yaml", "--port", "0", "--no-browser", "-j", "1"]
    with psutil.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        try:
            url = process.stdout.readline().split()[-1]
            assert url.startswith("http://127.0.0.1:")
            assert httpx.post(f"{url}api/check", json=RIGHT, trust_env=False, timeout=60).json()["score"] == 2
            (worker,) = process.children()
        finally:
            process.send_signal(signal.SIGINT)
        assert (process.wait(30), process.stderr.read()) == (130, "Stopped.\n")
    assert not worker.is_running()
    assert snapshot(".") == before
