"""Autograders and CI services. Private.

A platform is a module here. One in `FORMATS` defines `render(check, environment) -> str` for `grade check`, and one in
`PACKAGES` defines `package(bundle) -> Package` for `grade package`.
"""

from importlib import import_module
from types import ModuleType

FORMATS = ("text", "json", "junit", "github", "gradescope", "prairielearn", "classroom50")
PACKAGES = ("github", "gitlab", "gradescope", "prairielearn", "classroom50")


def module(name: str) -> ModuleType:
    return import_module(f"{__name__}.{name}")
