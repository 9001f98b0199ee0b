"""What both services share."""

import importlib.util
import runpy
import socket

import httpx
import pytest
from starlette.requests import Request
from starlette.responses import Response

import grader.web
from grader.errors import GraderError
from grader.web import server


async def echo(scope, receive, send):
    if scope["type"] == "http":
        own = {"Cache-Control": "max-age=5"}
        await Response(await Request(scope, receive).body(), headers=own)(scope, receive, send)


def test_a_body_is_limited_whether_or_not_its_length_is_declared(live):
    with httpx.Client(base_url=live(server.guarded(echo, 10)), trust_env=False) as client:
        assert client.post("/", content=iter([b"01234", b"56789"])).text == "0123456789"
        for body in (b"x" * 11, iter([b"x" * 6] * 2), b"x" * 3_000_000):
            reply = client.post("/", content=body)
            assert (reply.status_code, reply.json()) == (413, {"error": "This is too large: the limit is 10 bytes."})


def test_every_reply_has_the_headers_that_it_does_not_set(live):
    with httpx.Client(base_url=live(server.guarded(echo, 1)), trust_env=False) as client:
        own, refused = client.get("/").headers, client.post("/", content=b"xx").headers
    assert own["content-security-policy"] == refused["content-security-policy"] == server.POLICY
    assert (own["cache-control"], refused["cache-control"]) == ("max-age=5", "no-store")


def test_a_body_that_never_ends_is_given_up(live, monkeypatch):
    monkeypatch.setattr(server, "_BODY_SECONDS", 0.05)
    url = httpx.URL(live(server.guarded(echo, 10)))
    with socket.create_connection((url.host, url.port), timeout=10) as connection:
        connection.sendall(b"POST / HTTP/1.1\r\nHost: localhost\r\nContent-Length: 5\r\n\r\nab")
        assert connection.recv(12) == b"HTTP/1.1 408"


def test_a_busy_port_is_named():
    with server.listen(server.LOOPBACK, 0) as first:
        port = first.getsockname()[1]
        assert server.address(first) == f"http://127.0.0.1:{port}"
        with pytest.raises(GraderError, match=f"Port {port} is in use"):
            server.listen(server.LOOPBACK, port)


def test_a_missing_extra_is_named(monkeypatch):
    monkeypatch.setattr(importlib.util, "find_spec", lambda name: None)
    with pytest.raises(GraderError, match=r'pip install "\.\[web\]"'):
        runpy.run_path(grader.web.__file__)
