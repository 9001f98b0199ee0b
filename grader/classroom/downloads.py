"""Who is in a class's folder or zip. No student's file is opened here."""

import os
import re
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

from grader.classroom import sites
from grader.classroom.hand_ins import ClassFiles, HandIn, safe_stem, told_apart
from grader.classroom.people import identifier
from grader.classroom.sites.site import Known
from grader.course.bank import VARIANTS
from grader.errors import Fault, GraderError
from grader.intake import kinds, limits
from grader.intake.archives import trees
from grader.intake.archives.trees import Node, OnDisk
from grader.intake.archives.unpacking import File, Source
from grader.intake.documents import Unreadable

_ASSIGNMENT = ("assignment.yaml", "assignment.yml")
_WRAPPER = re.compile(r"(?:.*[ _-])?(?:submissions|exports?|downloads?)(?: ?\(\d+\))?", re.IGNORECASE)
_INSTRUCTORS = re.compile(rf"(?:roster|manual-marks)\.(?:{'|'.join(kinds.TABLES)})", re.IGNORECASE)
_COPY = re.compile(r" ?\(\d+\)$")
_NOTHING_KNOWN = Known()
_FEW = 20  # among so few entries, looking into each for a site's download costs nothing


def find_class(path: Path, *, skip: Collection[Path] = (), known: Known = _NOTHING_KNOWN) -> ClassFiles:
    """The students in a folder or a zip. `skip` names files and folders in it that are the instructor's."""
    finder = _Finder({os.path.realpath(each) for each in skip}, known)
    try:
        if path.is_dir():
            finder.search(OnDisk(os.path.realpath(path), True).children(), "")
        elif path.is_file():
            finder.search(_class_zip(path), "", zipped_as=path.stem)
        else:
            raise Unreadable("no such folder or zip")
    except (Unreadable, OSError) as error:
        raise GraderError(f"{path}: {error}") from None
    hand_ins = told_apart(finder.hand_ins)
    return ClassFiles(hand_ins, finder.assignment, (*finder.notices, *_look_alikes(hand_ins)), finder.variants)


def find_student(path: Path) -> HandIn:
    """One student's file, zip or folder."""
    if not os.path.exists(path):
        raise GraderError(f"{path}: no such file or folder")
    name = kinds.printable(os.path.basename(os.path.abspath(path)))
    if os.path.isdir(path):
        return HandIn(name, safe_stem(name), sources=(Source(OnDisk(os.path.realpath(path), True), ""),))
    id = kinds.split(name)[0]
    given = () if id.isdigit() else (name,)  # 2.md may be student 2
    return HandIn(id, safe_stem(id), sources=(Source(OnDisk(os.path.abspath(path), False), name, given),))


def _class_zip(path: Path) -> list[Node]:
    try:
        nodes = trees.zip_on_disk(os.path.realpath(path))
    except Unreadable:
        nodes = None
    if nodes is None or any(node.name in kinds.OFFICE_PARTS for node in nodes):
        raise Unreadable("not a folder or a zip that can be opened; for one student's file, use `grade check`")
    return nodes


class _Finder:
    def __init__(self, skip: set[str], known: Known) -> None:
        self._skip, self._known = skip, known
        self.hand_ins: list[HandIn] = []
        self.assignment: File | None = None
        self.variants: File | None = None
        self.notices: list[Fault] = []

    def search(self, nodes: Sequence[Node], prefix: str, zipped_as: str | None = None) -> None:
        if kinds.is_output({node.name for node in nodes}):  # the reports were written beside the students' files
            nodes = [node for node in nodes if node.name not in (*kinds.OUTPUTS, *kinds.OTHER_OUTPUTS)]
        sources = [Source(node, prefix + kinds.printable(node.name)) for node in nodes]
        found, rest = sites.claim([source for source in sources if self._is_student(source)], self._known)
        self.hand_ins += found
        zipped_as = None if self.assignment else zipped_as  # the class is where its assignment is
        plain = []
        for source in rest:
            inside = _inside(source.node) if len(rest) <= _FEW and prefix.count("/") < 3 else []
            if _is_download(inside) or (not found and len(rest) == 1 and _is_wrapper(source.node, inside, zipped_as)):
                self.search(inside, f"{source.path}/")
            else:
                plain.append(source)
        self._add_plain(plain)

    def _is_student(self, source: Source) -> bool:
        node, name = source.node, source.node.name
        if kinds.is_clutter(name):
            return False
        if name.lower() in _ASSIGNMENT and not node.is_folder:
            self.assignment = self._first(self.assignment, source, limits.TEXT_BYTES)
            return False
        if name == VARIANTS and not node.is_folder:
            self.variants = self._first(self.variants, source, limits.STUDENT_BYTES)
            return False
        if isinstance(node, OnDisk) and node.path in self._skip:
            return False
        if node.is_folder:
            return not self._is_ours(source)
        if kinds.is_readme(name) or _INSTRUCTORS.fullmatch(name):
            return False
        # A site's prefix and a student's `.bib` make a name that ends like scaffolding.
        if kinds.is_scaffolding(name) and name.count("_") < 3:
            self.notices.append(Fault(source.path, None, "passed over: by its name, not a student's work"))
            return False
        return True

    def _is_ours(self, source: Source) -> bool:
        """An earlier run's reports, or the exercises."""
        node = source.node
        is_bank = node.name == "exercises"
        if not is_bank and isinstance(node, OnDisk) and not os.path.exists(os.path.join(node.path, "results.json")):
            return False
        if is_bank or kinds.is_output({child.name for child in _inside(node)}):
            what = "exercises" if is_bank else "the grader's own reports"
            self.notices.append(Fault(source.path, None, f"passed over: taken for {what}, not a student"))
            return True
        return False

    def _first(self, earlier: File | None, source: Source, limit: int) -> File:
        if earlier:
            self.notices.append(Fault(source.path, None, f"passed over: {earlier.name} comes first"))
            return earlier
        node = source.node
        if isinstance(node, OnDisk):  # the instructor's own file, which may well be a link
            node = OnDisk(os.path.realpath(node.path), False)
        try:
            return File(source.path, node.read(limit))
        except Unreadable as error:
            raise GraderError(f"{source.path}: {error.cause}") from None

    def _add_plain(self, sources: Sequence[Source]) -> None:
        students: dict[str, list[Source]] = {}
        for source in sources:
            name = source.node.name
            students.setdefault(name if source.node.is_folder else kinds.split(name)[0], []).append(source)
        for stem, own in students.items():
            id = kinds.printable(stem)
            self.hand_ins.append(HandIn(id, ids=(identifier("label", id),), sources=tuple(own)))
            if len(own) > 1:
                others = ", ".join(source.path for source in own[1:])
                self.notices.append(Fault(own[0].path, None, f"read together with {others} as the work of {id}"))


def _inside(node: Node) -> list[Node]:
    """What a folder holds, or a zip on disk. A failure is reported when the student's work is read."""
    try:
        if node.is_folder:
            children = node.children()
        elif isinstance(node, OnDisk) and node.name.lower().endswith(".zip") and _is_ordinary(node.path):
            children = trees.zip_on_disk(node.path)
        else:
            return []
    except Unreadable:
        return []
    return [child for child in children if not kinds.is_clutter(child.name)]


def _is_ordinary(path: str) -> bool:
    return os.path.isfile(path) and not os.path.islink(path)


def _is_download(nodes: Sequence[Node]) -> bool:
    return sites.shows_several([Source(node, node.name) for node in nodes])


def _is_wrapper(node: Node, inside: Sequence[Node], zipped_as: str | None) -> bool:
    """Whether the only entry is the class, and not a class of one. Zipping a folder puts that folder at the top."""
    if not inside:
        return False
    if _WRAPPER.fullmatch(kinds.split(node.name)[0]):
        return True
    return zipped_as is not None and (len(inside) > 1 or node.name == zipped_as)


def _look_alikes(hand_ins: Sequence[HandIn]) -> Iterator[Fault]:
    seen: dict[str, str] = {}
    for hand_in in hand_ins:
        other = seen.setdefault(_COPY.sub("", hand_in.id).casefold(), hand_in.id)
        if other != hand_in.id:
            yield Fault("", None, f"{other} and {hand_in.id} are marked as two students, but may be one")
