"""Folders on disk and folders inside a zip, behind one face. Nothing is ever unpacked to disk."""

import io
import os
import stat
import struct
import zipfile
import zlib
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from typing import Protocol

from grader.intake import limits
from grader.intake.documents import Unreadable

ZIP, EMPTY_ZIP = b"PK\x03\x04", b"PK\x05\x06"  # how each opens
ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, RuntimeError, OSError, ValueError, OverflowError)
LINK = "a symbolic link, which is not followed"


class Node(Protocol):
    """A file or a folder. Both methods raise `Unreadable`."""

    @property
    def name(self) -> str: ...

    @property
    def is_folder(self) -> bool: ...

    def children(self) -> "list[Node]": ...

    def read(self, limit: int) -> bytes: ...


def _too_large(limit: int) -> Unreadable:
    return Unreadable(f"larger than {limit // limits.MB} MB")


@dataclass(frozen=True, slots=True)
class OnDisk:
    path: str
    is_folder: bool

    @property
    def name(self) -> str:
        return os.path.basename(self.path)

    def children(self) -> list[Node]:
        try:
            with os.scandir(self.path) as entries:
                found = [OnDisk(entry.path, entry.is_dir(follow_symlinks=False)) for entry in entries]
        except OSError as error:
            raise Unreadable(f"the folder cannot be opened: {error.strerror}") from None
        return sorted(found, key=lambda node: node.name)

    def read(self, limit: int) -> bytes:
        try:
            status = os.lstat(self.path)
            if not stat.S_ISREG(status.st_mode):
                raise Unreadable(LINK if stat.S_ISLNK(status.st_mode) else "not an ordinary file")
            if status.st_size > limit:
                raise _too_large(limit)
            with open(self.path, "rb") as file:
                return file.read(status.st_size)
        except OSError as error:
            raise Unreadable(f"the file cannot be opened: {error.strerror}") from None


@dataclass(frozen=True, slots=True)
class InZip:
    name: str
    archive: str | zipfile.ZipFile  # a path, where the node must be light and picklable
    index: int | None = None  # None for a folder
    below: tuple[Node, ...] = ()

    @property
    def is_folder(self) -> bool:
        return self.index is None

    def children(self) -> list[Node]:
        return list(self.below)

    def read(self, limit: int) -> bytes:
        archive = _open(self.archive) if isinstance(self.archive, str) else self.archive
        if self.index is None or self.index >= len(archive.infolist()):
            raise Unreadable("the zip changed while it was being read")
        return read_member(archive, archive.infolist()[self.index], limit)


def read_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo, limit: int) -> bytes:
    if stat.S_ISLNK(member.external_attr >> 16):
        raise Unreadable(LINK)
    if member.flag_bits & 1:
        raise Unreadable("protected by a password")
    if member.file_size > limit:
        raise _too_large(limit)
    # Only deflate is unpacked in bounded steps, so only there can a false size do no harm.
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise Unreadable("packed by an unusual method; use an ordinary zip")
    try:
        with archive.open(member) as file:
            return file.read(member.file_size + 1)
    except ZIP_ERRORS:
        raise Unreadable("the zip is damaged") from None


def zip_on_disk(path: str) -> list[Node]:
    """What is at the top of a zip of any size."""
    return _tree(_open(path), path)


def zip_in_memory(data: bytes) -> list[Node]:
    archive = open_bytes(data)
    return _tree(archive, archive)


def open_bytes(data: bytes) -> zipfile.ZipFile:
    if data.count(b"PK\x01\x02") > limits.ARCHIVE_ENTRIES:
        raise Unreadable(f"a zip of more than {limits.ARCHIVE_ENTRIES:,} entries")
    try:
        return zipfile.ZipFile(io.BytesIO(data))
    except ZIP_ERRORS:
        raise Unreadable("the file is damaged or incomplete") from None


def _open(path: str) -> zipfile.ZipFile:
    try:
        status = os.stat(path)
        return _opened(path, status.st_mtime_ns, status.st_size, os.getpid())
    except ZIP_ERRORS:
        raise Unreadable("not a zip, or a damaged one") from None


@lru_cache(2)
def _opened(path: str, modified: int, size: int, process: int) -> zipfile.ZipFile:
    """Kept open, as listing a class's zip anew for each student is quadratic. A forked process needs its own."""
    return zipfile.ZipFile(path)


def _tree(archive: zipfile.ZipFile, handle: str | zipfile.ZipFile) -> list[Node]:
    listed = enumerate(archive.infolist())
    members = ((_steps(member), None if member.filename.endswith(("/", "\\")) else i) for i, member in listed)
    return _nodes([(steps, index) for steps, index in members if steps], handle)


def _steps(member: zipfile.ZipInfo) -> list[str]:
    name = member.filename
    if not member.flag_bits & 0x800 and not name.isascii():
        with suppress(UnicodeError):  # macOS writes UTF-8 names without saying so
            name = name.encode("cp437").decode("utf-8")
    steps = [step for step in name.replace("\\", "/").split("/") if step not in ("", ".", "..")]
    deepest = limits.FOLDER_DEPTH + 5  # past the limit, the rest of the path is of no interest
    return steps if len(steps) <= deepest else [*steps[:deepest], steps[-1]]


def _nodes(members: Iterable[tuple[list[str], int | None]], handle: str | zipfile.ZipFile) -> list[Node]:
    folders: dict[str, list[tuple[list[str], int | None]]] = {}
    nodes: list[Node] = []
    for (first, *rest), index in members:
        if rest:
            folders.setdefault(first, []).append((rest, index))
        elif index is None:
            folders.setdefault(first, [])
        else:
            nodes.append(InZip(first, handle, index))
    nodes += [InZip(name, handle, None, tuple(_nodes(below, handle))) for name, below in folders.items()]
    return sorted(nodes, key=lambda node: node.name)
