"""The desk over HTTP: who is let in, and what a page gives away."""

import base64
import io
import re
import struct
import zipfile
from contextlib import contextmanager
from pathlib import Path

import httpx
import pytest

from grader.web.desk.app import desk_app
from tests.commands.desk_tools import B, desk_for, in_this_process, item_of, marks, scan  # noqa: F401
from tests.commands.tools import ESSAY, command, course, scratch, write  # noqa: F401

pytestmark = pytest.mark.usefixtures("in_this_process")


@contextmanager
def client_of(live, students):
    course(students)
    with desk_for() as desk, httpx.Client(base_url=live(desk_app(desk, "secret")), trust_env=False) as client:
        client.headers["Origin"] = str(client.base_url)
        assert client.get("/?token=secret").headers["location"] == "/"
        yield desk, client


def links(page):
    return set(re.findall(r'(?:href|src|data-text)="(/[^"]*)"', page))


def test_only_the_desks_own_pages_with_the_token_are_let_in(live):
    with client_of(live, {"s01.md": ESSAY}) as (desk, client):
        item = item_of(desk, "s01", B)
        address, body = f"/part/1/{item.student.handle}", {"version": item.version, "mark": "2"}
        for headers in ({"Cookie": ""}, {"Host": "grades.example"}, {"Origin": "http://localhost:1"}):
            assert client.get(address, headers=headers).status_code == 403
            assert client.post(f"{address}/save", json=body, headers=headers).status_code == 403
        assert client.get("/?token=wröng").status_code == 403
        del client.headers["Origin"]
        assert client.post(f"{address}/save", json=body).status_code == 403
        assert client.get(address).status_code == 200
    assert not Path("reports/decisions.json").exists()


def test_bad_requests_are_refused_in_words(live):
    with client_of(live, {"s01.md": ESSAY}) as (desk, client):
        item = item_of(desk, "s01", B)
        address = f"/part/1/{item.student.handle}"
        for body, cause in (({"mark": "3"}, "more than"), ({"mark": "-1"}, "not a mark"), ({}, "nothing to save")):
            reply = client.post(f"{address}/save", json=body | {"version": item.version})
            assert (reply.status_code, cause in reply.json()["error"]) == (400, True)
        assert client.post(f"{address}/save", content=b"[").status_code == 400
        assert client.post(f"{address}/save", json={"mark": "1"}).status_code == 409
        write({"class/manual-marks.csv": "student,exercise,part,mark\ns01,lp,b,two\n"})
        assert "manual-marks.csv:2: row 2" in client.get(address).text
    assert not Path("reports/decisions.json").exists()


def test_no_file_but_the_students_own_is_served(live):
    write({"private.txt": "not for the desk", "class/s01/hw.md": ESSAY})
    Path("class/s01/link.txt").symlink_to(Path("private.txt").resolve())
    with client_of(live, {}) as (desk, client):
        student = item_of(desk, "s01", B).student
        assert "not for the desk" not in client.get(f"/part/1/{student.handle}").text
        work = f"/work/{student.handle}/{student.files}"
        assert client.get(f"{work}/0/original").text == ESSAY
        for address in (f"{work}/1/original", f"{work}/0/0", "/static/app.py", "/static/..%2Fserver.py", "/part/9"):
            assert client.get(address).status_code == 404


def test_pages_and_pasted_photos_come_as_pictures(live):
    with zipfile.ZipFile(document := io.BytesIO(), "w") as archive:
        archive.writestr("[Content_Types].xml", "")
        archive.writestr("word/media/image1.jpeg", b"\xff\xd8\xff photo")
    embedded = b"![](data:image/gif;base64," + base64.b64encode(b"GIF89a" * 9) + b")"
    files = {"a.pdf": scan(), "b.docx": document.getvalue(), "c.pdf": b"%PDF", "d.md": embedded}
    with client_of(live, {f"s01/{name}": data for name, data in files.items()}) as (_, client):
        page = client.get("/next/0", follow_redirects=True).text
        pictures = [client.get(address) for address in re.findall(r'src="(/work[^"]*)"', page)]
    assert sorted(each.headers["content-type"][6:] for each in pictures) == ["gif", "jpeg", "png", "png"]
    assert {struct.unpack(">2I", p.content[16:24]) for p in pictures if b"PNG" in p.content} == {(1202, 1700)}
    assert "Not shown: the PDF could not be read" in page


def test_hidden_names_are_in_no_page_address_or_file_name(live):
    signed = f"Name: Zed Quorra (zq77)\n\n{ESSAY}Signed, QUORRA, Zed\n"
    students = {
        "roster.csv": "id,name\nzq77,Zed Quorra\nyv88,Ysolde Vantry\n",
        "zq77/Quorra homework.html": f"<html><body><pre>{signed}</pre>",
        "yv88/vantry_scan.pdf": scan(),
        "yv88/yv88.zip": b"PK\x03\x04 cut short",
    }
    with client_of(live, students) as (desk, client):
        desk.decide(item_of(desk, "zq77", B), mark="1", comment="Say why, Zed Quorra.")
        assert "Ysolde Vantry" in client.get("/part/0").text
        client.post("/names", json={"hidden": True})
        seen, to_see = {}, {"/"}
        while to_see:
            reply = client.get(address := to_see.pop(), follow_redirects=True)
            assert reply.status_code == 200
            seen[address] = f"{address} {reply.headers} {'' if address.endswith('original') else reply.text}"
            to_see |= {link for link in links(reply.text) - set(seen) if "static" not in link}
    assert "Signed, [name]" in "".join(seen.values())
    assert [at for at, text in seen.items() if re.search("(?i)quorra|vantry|ysolde|zq77|yv88", text)] == []


def test_the_samples_numbers_are_called_so_and_only_an_essay_is_set_as_prose(live):
    varied = "problem: {maximize: x1, subject_to: [x1 <= b]}\nparameters: {b: 5}\nvary: {b: 100..999}\n"
    write({"exercises/lp.yaml": varied + "parts: {a: steps, b: {ask: essay, prompt: Why}}"})
    work = "# lp\n## a\nx1 = 1, z = 1\n## b\nBecause."
    write(
        {"class/assignment.yaml": "exercises: [lp]", "class/s01.md": work, "class/s02.md": work, "one.csv": "id\ns01"}
    )
    command("variants", "-a", "class/assignment.yaml", "--roster", "one.csv")
    with desk_for() as desk, httpx.Client(base_url=live(desk_app(desk, "secret")), trust_env=False) as client:
        client.get("/?token=secret")
        handles = [item_of(desk, id, B).student.handle for id in ("s01", "s02")]
        pages = [client.get(f"/part/{part}/{handle}").text for handle in handles for part in (0, 1)]
    assert ["These are the sample's numbers" in page for page in pages] == [False, False, True, True]
    assert ['<pre class="prose">' in page for page in pages] == [False, True, False, True]
