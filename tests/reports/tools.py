"""Outside programs that read a report back, as its readers would. A test skips if its program is absent."""

import html
import json
import os
import re
import shutil
import subprocess
from html.parser import HTMLParser

import pytest
from markdown_it import MarkdownIt

_QUIET_BROWSER = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync"
)


def program(*names):
    return next(filter(None, map(shutil.which, names)), None) or pytest.skip(f"{names[0]} is not installed")


def run(*command, **options):
    return subprocess.run(command, capture_output=True, check=True, timeout=120, **options).stdout


def pdf_text(pdf):
    return run(program("pdftotext"), "-layout", "-", "-", input=pdf).decode()


def compiled(tex, folder):
    """The PDF, and the log of making it."""
    for package in ("geometry", "amsmath", "amssymb", "array", "bm", "graphicx", "tikz"):
        if subprocess.run([program("kpsewhich"), f"{package}.sty"], capture_output=True, check=False).returncode:
            pytest.skip(f"LaTeX's {package} package is not installed")
    (folder / "key.tex").write_bytes(tex)
    run(program("pdflatex"), "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "key.tex", cwd=folder)
    return (folder / "key.pdf").read_bytes(), (folder / "key.log").read_text("latin-1")


def only_fonts(family, folder):
    """A fontconfig file that hides every font whose family does not begin so."""
    listed = run(program("fc-list"), "--format", "%{family[0]}\t%{file}\n").decode().splitlines()
    files = {line.partition("\t")[2] for line in listed if line.startswith(family)}
    if not files:
        pytest.skip(f"{family} is not installed")
    (folder / "fonts").mkdir()
    for file in files:
        shutil.copy(file, folder / "fonts")
    settings = f"<fontconfig><dir>{folder / 'fonts'}</dir><cachedir>{folder / 'cache'}</cachedir></fontconfig>"
    (folder / "fonts.conf").write_text(settings)
    return str(folder / "fonts.conf")


def without_latin_modern(tex):
    assert b"{lmodern.sty}" in tex
    return tex.replace(b"{lmodern.sty}", b"{not-installed.sty}")


def in_browser(page, expression, folder, width=1000):
    """The value of a JavaScript expression of `doc`, the page laid out at this width."""
    browser = program("chromium", "chromium-browser", "google-chrome")
    # In a frame, since the page allows no script of its own and a window cannot be as narrow as a phone.
    (folder / "frame.html").write_text(
        "<!doctype html><meta charset=utf-8><output></output><script>function report(doc) {"
        f"document.querySelector('output').textContent = JSON.stringify({expression})}}</script>"
        f'<iframe width={width} height=800 onload="report(this.contentDocument)" '
        f'srcdoc="{html.escape(page)}"></iframe>',
        "utf-8",
    )
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    flags = [*_QUIET_BROWSER.split(), *as_root, f"--user-data-dir={folder / 'profile'}", "--dump-dom"]
    dom = run(browser, *flags, (folder / "frame.html").as_uri()).decode()
    return json.loads(html.unescape(re.search("<output>(.*?)</output>", dom, re.DOTALL)[1]))


class Page(HTMLParser):
    """The tags, attributes and visible text of some HTML."""

    def __init__(self, source):
        super().__init__()
        self.tags, self.attributes, self.text = [], [], ""
        self.feed(source)

    @classmethod
    def of_markdown(cls, text):
        return cls(MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(text))

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)
        self.attributes += attributes

    def handle_data(self, data):
        if self.lasttag != "style":
            self.text += data

    def values(self, attribute):
        return [value for name, value in self.attributes if name == attribute]
