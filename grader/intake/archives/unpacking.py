"""One student's folders and nested zips, flattened into files within the limits."""

import os
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from grader.errors import Fault
from grader.intake import kinds, limits
from grader.intake.archives import trees
from grader.intake.archives.trees import Node, OnDisk
from grader.intake.documents import Unreadable


@dataclass(frozen=True, slots=True)
class File:
    name: str  # the path by which the instructor would find it
    data: bytes
    given: tuple[str, ...] = ()  # the names of folders and of the file that the student chose, outermost first


class Source(NamedTuple):
    """A file or folder that is not yet read."""

    node: Node
    path: str
    given: tuple[str, ...] = ()


class Contents(NamedTuple):
    files: tuple[File, ...]
    faults: tuple[Fault, ...]


class _TooMuch(Exception):
    pass


def unpack(sources: Iterable[Source]) -> Contents:
    unpacker = _Unpacker()
    for source in sources:
        if source.given and not source.node.is_folder and kinds.is_ignored(source.given[-1]):
            continue  # behind a site's prefix
        try:
            unpacker.take(source, source, 0, 0)
        except _TooMuch as error:
            # Marks from some of the files would pass for marks from all of them.
            return Contents((), (Fault(source.path or source.node.name, None, str(error)),))
    return Contents(tuple(unpacker.files), tuple(unpacker.faults))


class _Unpacker:
    def __init__(self) -> None:
        self.files: list[File] = []
        self.faults: list[Fault] = []
        self._bytes = self._entries = 0

    def take(self, source: Source, root: Source, folders: int, archives: int) -> None:
        self._entries += 1
        if len(self.files) + len(self.faults) >= limits.FILES or self._entries > limits.ARCHIVE_ENTRIES:
            raise _TooMuch(f"more than {limits.FILES} files")
        try:
            if source.node.is_folder:
                self._folder(source, source.node.children(), root, folders + 1, archives)
            else:
                self._file(source, root, folders, archives)
        except Unreadable as error:
            if not (error.cause == trees.LINK and _leads_within(source.node, root.node)):
                self.faults.append(Fault(source.path or source.node.name, None, error.cause))

    def _folder(self, source: Source, children: list[Node], root: Source, folders: int, archives: int) -> None:
        if folders > limits.FOLDER_DEPTH:
            raise Unreadable(f"folders nested more than {limits.FOLDER_DEPTH} deep")
        names = {child.name for child in children}
        if "pyvenv.cfg" in names or (folders > 1 and kinds.is_output(names)):
            return
        for child in children:
            if not (kinds.is_clutter if child.is_folder else kinds.is_ignored)(child.name):
                name = kinds.printable(child.name)
                path = f"{source.path}/{name}" if source.path else name
                self.take(Source(child, path, (*source.given, name)), root, folders, archives)

    def _file(self, source: Source, root: Source, folders: int, archives: int) -> None:
        if kinds.is_program(source.node.name):
            self.files.append(File(source.path, b"", source.given))  # only its name is of use
            return
        data = source.node.read(limits.FILE_BYTES)
        self._bytes += len(data)
        if self._bytes > limits.STUDENT_BYTES:
            raise _TooMuch(f"more than {limits.STUDENT_BYTES // limits.MB} MB in all, unpacked")
        if not _is_archive(data, kinds.split(source.node.name)[1]):
            self.files.append(File(source.path, data, source.given))
        elif archives >= limits.ARCHIVE_DEPTH:
            raise Unreadable(f"zips nested more than {limits.ARCHIVE_DEPTH} deep")
        else:
            self._folder(source, trees.zip_in_memory(data), root, folders + 1, archives + 1)


def _is_archive(data: bytes, suffixes: tuple[str, ...]) -> bool:
    """Workbooks and Word files are zips too, whatever they are called."""
    if not data.startswith((trees.ZIP, trees.EMPTY_ZIP)) or (suffixes and suffixes[-1] in kinds.FOR_A_PERSON):
        return False
    return kinds.OFFICE_PARTS.isdisjoint(trees.open_bytes(data).namelist())


def _leads_within(link: Node, root: Node) -> bool:
    """A link to the student's own files loses nothing, as they are read anyway."""
    if not isinstance(link, OnDisk) or not isinstance(root, OnDisk) or link is root:
        return False
    inside = os.path.realpath(root.path) + os.sep
    target = os.path.realpath(link.path)
    steps = target.removeprefix(inside).split(os.sep)
    return target.startswith(inside) and os.path.exists(target) and not any(map(kinds.is_clutter, steps))
