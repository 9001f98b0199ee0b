"""The desk's addresses. None holds a name: a part is its number, and a student is a handle."""

import threading
from collections.abc import Callable
from importlib.resources import files
from typing import Any

from pydantic import BaseModel, ValidationError
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, PlainTextResponse, RedirectResponse, Response
from starlette.routing import Route
from starlette.types import ASGIApp

from grader.commands.review import file_views, kept_paths
from grader.commands.review.cells import lines_of
from grader.commands.review.desk import Desk, Item, Outdated
from grader.commands.review.following import Path, Shown, followed
from grader.commands.review.students import Place, Student
from grader.commands.run.overview import headline
from grader.errors import GraderError
from grader.intake.archives.unpacking import File
from grader.web import server
from grader.web.desk.access import admitting
from grader.web.desk.pages import Pages

_MOST_BYTES = 1024 * 1024
_STATIC = dict.fromkeys(("page.css", "grid.css", "grid.js"), "grader.reports.formats")  # each with its package
_STATIC |= dict.fromkeys(("desk.css", "desk.js", "follow.js"), "grader.web.desk")
# A drawing in SVG runs no script as a picture. This holds it to that when it is opened in a tab of its own.
_INERT = {"Content-Security-Policy": "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src 'self' data:"}


class Posted(BaseModel):
    version: str = ""
    mark: str = ""
    comment: str = ""
    text: str = ""
    for_all: bool = False
    path: Path | None = None
    shown: str | None = None  # the verdict that the person was looking at, if the mark is to be the grader's
    hidden: bool = False


def desk_app(desk: Desk, token: str) -> ASGIApp:
    site, item, work = _Site(desk), "/part/{part:int}/{handle}", "/work/{handle}/{digest}/{file:int}"
    routes = [
        Route("/static/{name}", _static),
        site.route("GET", "/", site.home),
        site.route("GET", "/part/{part:int}", site.part),
        site.route("GET", "/next/{part:int}", site.next),
        site.route("GET", item, site.item),
        site.route("POST", f"{item}/try", site.try_out),
        site.route("POST", f"{item}/save", site.save),
        site.route("POST", f"{item}/withdraw", site.withdraw),
        site.route("POST", "/names", site.names),
        site.route("POST", "/reports", site.reports),
        # These take no turn, so that the reading of a long file holds up no mark.
        Route(f"{work}/text", site.text),
        Route(f"{work}/original", site.original),
        Route(f"{work}/{{number:int}}", site.picture),
    ]
    return server.guarded(admitting(Starlette(routes=routes), token), _MOST_BYTES)


def _static(request: Request) -> Response:
    if not (package := _STATIC.get(name := request.path_params["name"])):
        raise HTTPException(404)
    media_type = "text/css" if name.endswith(".css") else "text/javascript"
    return Response(files(package).joinpath(name).read_bytes(), media_type=media_type)


class _Site:
    def __init__(self, desk: Desk) -> None:
        self._desk, self._pages, self._lock = desk, Pages(desk), threading.Lock()

    def route(self, method: str, path: str, job: Callable[..., Response]) -> Route:
        """The desk does one thing at a time, and each on the files as they now are."""

        def do(arguments: dict[str, Any], body: bytes) -> Response:
            with self._lock:
                self._desk.marked.refresh()
                return job(Posted.model_validate_json(body), **arguments) if method == "POST" else job(**arguments)

        async def endpoint(request: Request) -> Response:
            try:
                return await run_in_threadpool(do, request.path_params, await request.body())
            except ValidationError:
                return server.refusal(400, "This request is not one that the desk's pages make.")
            except GraderError as error:
                status = 409 if isinstance(error, Outdated) else 400
                if method == "POST":
                    return server.refusal(status, str(error))
                return HTMLResponse(self._pages.trouble(str(error)), status)

        return Route(path, endpoint, methods=[method])

    def _place(self, part: int) -> Place:
        if part >= len(self._desk.places):
            raise HTTPException(404)
        return self._desk.places[part]

    def home(self) -> Response:
        return HTMLResponse(self._pages.home())

    def part(self, part: int) -> Response:
        return HTMLResponse(self._pages.part(self._place(part)))

    def next(self, part: int) -> Response:
        return RedirectResponse(self._pages.next_waiting(self._place(part)), 303)

    def item(self, part: int, handle: str) -> Response:
        return HTMLResponse(self._pages.item(self._desk.item(handle, self._place(part))))

    def _unchanged(self, posted: Posted, part: int, handle: str) -> Item:
        return self._desk.unchanged(handle, self._place(part), posted.version)

    def _reading(self, posted: Posted, item: Item) -> tuple[list[Shown], str]:
        return followed(self._desk.question(item)[0], posted.path) if posted.path else ([], posted.text)

    def _verdict(self, item: Item, text: str) -> str:
        self._desk.question(item)  # which refuses what is not a part
        return self._pages.verdict(item, self._desk.tried(item, text), brief=True) if text.strip() else ""

    def try_out(self, posted: Posted, part: int, handle: str) -> Response:
        item = self._unchanged(posted, part, handle)
        shown, text = self._reading(posted, item)
        verdict = self._verdict(item, text)
        return JSONResponse({"tableaus": list(map(_tableau, shown)), "text": text, "verdict": verdict})

    def save(self, posted: Posted, part: int, handle: str) -> Response:
        """The reply is empty, and nothing is saved, if the person has not been shown what the grader makes of it."""
        item = self._unchanged(posted, part, handle)
        _, text = self._reading(posted, item)
        if posted.shown is not None and posted.shown != self._verdict(item, text):
            return JSONResponse({})
        if posted.path:
            kept_paths.keep(self._desk, posted.path, text)
        self._desk.decide(item, posted.mark, posted.comment, text, posted.for_all)
        return JSONResponse(self._pages.after(item))

    def withdraw(self, posted: Posted, part: int, handle: str) -> Response:
        self._desk.withdraw(self._unchanged(posted, part, handle), posted.for_all)
        return JSONResponse({"said": "Withdrawn."})

    def names(self, posted: Posted) -> Response:
        self._desk.hides_names = posted.hidden
        return JSONResponse({"said": ""})

    def reports(self, _: Posted) -> Response:
        marked = self._desk.marked
        said = headline(marked.write_reports())
        marked.load()
        return JSONResponse({"said": f"{said} The reports are in {marked.out / 'index.html'}."})

    def _file(self, request: Request) -> tuple[Student, File]:
        """Only ever one of those that were marked."""
        asked, marked = request.path_params, self._desk.marked
        student = marked.students.get(asked["handle"])
        work = marked.work(student) if student and student.files == asked["digest"] else None
        if not (student and work and work.contents and asked["file"] < len(work.contents.files)):
            raise HTTPException(404)
        return student, work.contents.files[asked["file"]]

    def text(self, request: Request) -> Response:
        (student, file), marked = self._file(request), self._desk.marked
        if student.was_given_up:  # it is read here with no limit of time
            return PlainTextResponse("[the grader failed on this student's files]")
        text = file_views.text_as_read(file, marked.assignment, marked.options["encoding"])
        return PlainTextResponse(self._pages.mask(student)(text).encode(errors="replace"))

    def original(self, request: Request) -> Response:
        _, file = self._file(request)
        name = f"file-{request.path_params['file'] + 1}.{file_views.suffix_for_a_copy(file)}"
        headers = _INERT | {"Content-Disposition": f'attachment; filename="{name}"'}
        return Response(file.data, headers=headers, media_type="application/octet-stream")

    def picture(self, request: Request) -> Response:
        if not (found := file_views.picture(self._file(request)[1], request.path_params["number"])):
            raise HTTPException(404)
        # The address holds the digest of the files, so a scan is drawn once for all its parts.
        return Response(found[0], headers=_INERT | {"Cache-Control": "private, max-age=3600"}, media_type=found[1])


def _tableau(shown: Shown) -> dict[str, object]:
    grid, cells = shown.grid, lines_of(shown.grid)
    head = len(cells) - len(grid.rows)
    layout = {"label": grid.caption, "cells": cells, "head": head, "apart": [head + r for r in grid.objective_rows]}
    return layout | {"in_phase_one": shown.in_phase_one, "needs_pricing": shown.needs_pricing}
