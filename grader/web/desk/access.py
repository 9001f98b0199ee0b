"""Who may use the desk: a browser on this machine that was given the token, and only from the desk's own pages."""

import re
import secrets

from starlette.requests import Request
from starlette.responses import PlainTextResponse, RedirectResponse, Response
from starlette.types import ASGIApp, Receive, Scope, Send

# Any port, for a tunnel. Any other name is a site that has pointed itself at this machine.
_OWN_HOST = re.compile(r"(?:127\.0\.0\.1|localhost)(?::(\d{1,5}))?")


def admitting(app: ASGIApp, token: str) -> ASGIApp:
    async def admit(scope: Scope, receive: Receive, send: Send) -> None:
        instead = _refusal_or_login(Request(scope), token) if scope["type"] == "http" else None
        await (instead or app)(scope, receive, send)

    return admit


def _refusal_or_login(request: Request, token: str) -> Response | None:
    host, origin = _OWN_HOST.fullmatch(request.headers.get("host", "")), request.headers.get("origin")
    only_looks = not origin and request.method in ("GET", "HEAD")
    if not host or not (only_looks or origin == f"http://{host[0]}"):
        return PlainTextResponse("The desk answers only its own pages, at 127.0.0.1 or localhost.", 403)
    cookie = f"desk-{host[1]}"  # a browser keeps one set of cookies for all the ports
    given = request.query_params.get("token")
    if not secrets.compare_digest((given or request.cookies.get(cookie, "")).encode(), token.encode()):
        return PlainTextResponse("Open the address that grade review printed. It holds the token, new each time.", 403)
    if not given:
        return None
    response = RedirectResponse("/", 303)
    response.set_cookie(cookie, token, httponly=True, samesite="strict")
    return response
