"""The checking service: the answer sheet, and marks for what is typed into it. It stores nothing."""

import os
import re
from collections.abc import Awaitable, Callable

from pydantic import TypeAdapter, ValidationError
from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.middleware.gzip import GZipMiddleware
from starlette.requests import Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route
from starlette.types import ASGIApp

from grader.commands.practice import Attempt, Practice
from grader.errors import GraderError
from grader.reports.answer_page import script
from grader.reports.formats.html import policy
from grader.running.worker import Lost
from grader.web.serve_limits import Busy, Rate, Workers
from grader.web.server import guarded, refusal

MAX_BODY = 100_000
_COUNT = re.compile(r"[0-9]{1,9}")
_ATTEMPT = TypeAdapter(Attempt)
_SHAPE = 'Send JSON such as {"exercise": "amp-10", "answers": {"b": "x1 = 0, x2 = 1, z = 6"}}.'


def service(practice: Practice, *, jobs: int | None = None, time_limit: float = 10, rate: int | None = None) -> ASGIApp:
    # More than there are cores, so that a slow answer leaves a process free even on one core.
    workers = Workers(practice, jobs or min(max(2 * (os.cpu_count() or 1), 4), 8), time_limit)
    rates = Rate(rate)
    sheet = practice.sheet({}).encode()
    headers = {"Content-Security-Policy": f"{policy(script(checked=True))}; frame-ancestors 'none'"}

    def limited(reply: Callable[[Request, str], Awaitable[Response]]) -> Callable[[Request], Awaitable[Response]]:
        async def endpoint(request: Request) -> Response:
            address = request.client.host if request.client else ""
            if seconds := rates.wait(address):
                refused = refusal(429, f"Too many checks have come from your address. Try again in {seconds} s.")
                refused.headers["Retry-After"] = str(seconds)
                return refused
            try:
                return await reply(request, address)
            except GraderError as error:
                return refusal(400, str(error))
            except Lost as cause:
                return refusal(422, f"This could not be checked: {cause}.")
            except Busy:
                return refusal(503, "The server is busy. Try again in a minute.")

        return endpoint

    async def page(request: Request) -> Response:
        variants = {id: int(n) for id, n in request.query_params.items() if id in practice.keys and _COUNT.fullmatch(n)}

        async def drawn(_: Request, address: str) -> Response:
            return HTMLResponse(await workers.call(address, Practice.sheet, variants), headers=headers)

        return await limited(drawn)(request) if variants else HTMLResponse(sheet, headers=headers)

    def marking(function: Callable[[Practice, Attempt], object]) -> Callable[[Request], Awaitable[Response]]:
        async def marked(request: Request, address: str) -> Response:
            attempt = _attempt(await request.body())
            practice.exercise(attempt)
            return JSONResponse(await workers.call(address, function, attempt))

        return limited(marked)

    routes = [
        Route("/", page, middleware=[Middleware(GZipMiddleware, compresslevel=1)]),
        Route("/api/check", marking(Practice.record), methods=["POST"]),
        Route("/api/feedback", marking(Practice.feedback), methods=["POST"]),
    ]
    return guarded(Starlette(routes=routes, lifespan=workers.running), MAX_BODY)


def _attempt(body: bytes) -> Attempt:
    try:
        return _ATTEMPT.validate_json(body, strict=True)
    except ValidationError as error:
        fault = error.errors()[0]
        place = ".".join(map(str, fault["loc"]))[:80] or "The request"
        raise GraderError(f"{place}: {fault['msg']}. {_SHAPE}") from None
