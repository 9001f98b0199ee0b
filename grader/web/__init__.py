"""The ways in from a browser: requests in, a library call, a page out. They need the extra `web`."""

from importlib.util import find_spec

from grader.errors import GraderError

if not (find_spec("starlette") and find_spec("uvicorn")):
    raise GraderError(
        'This command needs the extra "web". Install it with: pip install starlette uvicorn '
        '(or, in a checkout, pip install ".[web]")'
    )
