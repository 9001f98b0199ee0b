"""What a file's name tells: clutter, a program, or something that only a person can read."""

import re

_CLUTTER = frozenset(
    {"__macosx", "__pycache__", "node_modules", "site-packages", "thumbs.db", "desktop.ini", "icon\r", "$recycle.bin"}
)
_SCAFFOLDING = re.compile(
    r"""(?:licen[cs]e|copying|changelog|contributing|code_of_conduct|codeowners)(?:\.md|\.txt)?
    | makefile|dockerfile|run_autograder|(?:requirements|constraints)[\w-]*\.txt|cmakelists\.txt|conftest\.py
    | (?:action|environment|mkdocs|_config|docker-compose|compose)\.ya?ml|(?:package|package-lock|tsconfig)\.json
    | submission_metadata\.json|gradebook\.csv|roster\.csv|manual-marks\.csv
    | .*\.(?:aux|bbl|bib|blg|cfg|cls|css|fdb_latexmk|fls|ini|lock|pth|pyc|sty|swp|synctex\.gz|toc|toml|whl)""",
    re.IGNORECASE | re.VERBOSE,
)
_PROGRAMS = {"bat", "c", "cpp", "h", "java", "jl", "js", "m", "ps1", "py", "r", "rb", "rs", "sage", "sh", "ts"}
_PROGRAMS |= {"log", "lp", "mod", "mps", "out", "xml"}  # what they take in and give out
FOR_A_PERSON = {
    suffix: what
    for what, suffixes in {
        "a picture": "bmp gif heic heif jpeg jpg png svg tif tiff webp",
        "an archive that is not a zip": "7z bz2 gz rar tar tgz xz",
        "a kind of document that is not read": "key mlx nb numbers odp one pages ppt pptx xlsb xps",
        "a link to a document": "gdoc gsheet lnk url webloc",
    }.items()
    for suffix in suffixes.split()
}
# The module in `formats` that reads a text file of this name. A workbook or a Word file is known by its content,
# but what a program exports under such a name is sometimes plain text.
READERS = {
    **dict.fromkeys(("md", "markdown", "qmd", "rmd", "txt", "text", "doc", "docx", "odt", "rtf"), "markdown"),
    **dict.fromkeys(("yaml", "yml", "json"), "yaml_json"),
    **dict.fromkeys(("csv", "tsv", "xls", "xlsx", "xlsm", "ods"), "delimited"),
    **dict.fromkeys(("tex", "latex"), "latex"),
    **dict.fromkeys(("html", "htm"), "html"),
    "ipynb": "notebook",
    "pdf": "pdf",
    "fodt": "odt",
    "fods": "ods",
    "typ": "typst",
}
TABLES = ("csv", "xlsx", "xls", "ods")  # what a roster or a sheet of marks may be
OUTPUTS = ("results.json", "gradebook.csv", "index.html", "feedback")
OTHER_OUTPUTS = ("gradebook.xlsx", "edited", "upload")
OFFICE_PARTS = frozenset({"[Content_Types].xml", "mimetype"})  # a zip with one of these is a document
_JOINERS = "\u200c\u200d\u200e\u200f"  # they show nothing, and yet are part of how some names are spelled
_KNOWN = {*_PROGRAMS, *READERS, *FOR_A_PERSON, "zip"}


def is_clutter(name: str) -> bool:
    """What an operating system, an editor or a tool leaves behind."""
    return name.startswith((".", "~$")) or name.endswith("~") or name.lower() in _CLUTTER


def is_scaffolding(name: str) -> bool:
    """A file that a repository or a LaTeX run holds, whoever its author is."""
    return bool(_SCAFFOLDING.fullmatch(name))


def is_ignored(file: str) -> bool:
    return is_clutter(file) or is_scaffolding(file)


def is_program(name: str) -> bool:
    suffixes = split(name)[1]
    return len(suffixes) == 1 and suffixes[0] in _PROGRAMS


def is_readme(name: str) -> bool:
    return split(name)[0].lower() == "readme"


def split(name: str) -> tuple[str, tuple[str, ...]]:
    """A file's stem and its suffixes. Only known suffixes count, so that `s.one1` and `s.two2` stay apart.

    >>> split("hw.v2.YAML.txt")
    ('hw.v2', ('yaml', 'txt'))
    """
    stem, _, last = name.rpartition(".")
    if not stem or last.lower() not in _KNOWN:
        return name, ()
    inner, _, before = stem.rpartition(".")
    if inner and (before.lower() in READERS or before.lower() in ("tar", "zip")):
        return inner, (before.lower(), last.lower())
    return stem, (last.lower(),)


def is_output(names: set[str]) -> bool:
    """Whether a folder with these entries was written by the grader."""
    return "results.json" in names and len(names.intersection(OUTPUTS)) > 2


def printable(name: str) -> str:
    """A name fit for a report: a disk may hold names that are not valid Unicode, or hold control characters."""
    if name.isprintable():
        return name
    return "".join(c if c.isprintable() or c in _JOINERS else " " if c.isspace() else "?" for c in name)
