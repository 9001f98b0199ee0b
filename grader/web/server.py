"""What every service shares: the socket, the server, the headers of a reply and the limits on a request."""

import asyncio
import errno
import os
import socket
import threading
import webbrowser
from collections.abc import Callable

import uvicorn
from starlette.datastructures import MutableHeaders
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from grader.errors import GraderError

LOOPBACK = "127.0.0.1"
# Styles may be inline, since MathML and plots carry their own. Scripts may not.
POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
)
_HEADERS = {
    "Content-Security-Policy": POLICY,
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_BODY_SECONDS = 20


def refusal(status: int, cause: str) -> JSONResponse:
    return JSONResponse({"error": cause}, status)


def guarded(app: ASGIApp, max_body: int) -> ASGIApp:
    """`app` sees only whole requests of at most `max_body` bytes. A reply gets each header that it does not set."""

    async def guard(scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                for name, value in _HEADERS.items():
                    MutableHeaders(scope=message).setdefault(name, value)
            await send(message)

        async def receive_again() -> Message:
            return unread.pop() if unread else await receive()

        if scope["type"] != "http":
            return await app(scope, receive, send)
        try:
            body = await asyncio.wait_for(_body(Request(scope, receive), max_body), _BODY_SECONDS)
            reply = refusal(413, f"This is too large: the limit is {max_body:,} bytes.") if body is None else app
        except (asyncio.TimeoutError, ClientDisconnect):
            body, reply = None, refusal(408, "The request did not arrive whole.")
        unread: list[Message] = [{"type": "http.request", "body": body}]
        return await reply(scope, receive_again, send_with_headers)

    return guard


async def _body(request: Request, limit: int) -> bytes | None:
    """Counted as it comes, since a request need not declare its length."""
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > limit:
            return None
    return bytes(body)


def listen(host: str, port: int) -> socket.socket:
    """Port 0 is any that is free. Requests queue from now on, so the address can be given out at once."""
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise GraderError(f"Port {port} is in use. Name another with --port; 0 takes any that is free.") from None
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else "no such address"
        raise GraderError(f"Cannot listen on {host}, port {port}: {cause}.") from None
    # asyncio sets this only on sockets of its own making. Without it, every reply waits 40 ms between head and body.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def address(listener: socket.socket) -> str:
    """Where a browser on this machine finds it, with no slash at the end."""
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": LOOPBACK, "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def server_for(app: ASGIApp) -> uvicorn.Server:
    """It logs no request, since an address may hold a token."""
    config = uvicorn.Config(
        app, log_level="warning", access_log=False, server_header=False, ws="none", timeout_graceful_shutdown=3
    )
    return uvicorn.Server(config)


def run(app: ASGIApp, listener: socket.socket, announce: Callable[[str], None], browser: bool, path: str = "/") -> None:
    """Serve until Ctrl-C. `announce` is given the address of `path`, which a browser then opens if asked to."""
    url = address(listener) + path
    announce(url)
    if browser:  # in a thread, since a text browser does not return
        threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()
    with listener:
        server_for(app).run([listener])
