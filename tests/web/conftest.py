"""A real browser, and real servers on loopback."""

import threading
import time

import pytest

from grader.web import server
from tests.reports.tools import program


@pytest.fixture(scope="module")
def browser():
    """For one module only: while Playwright runs, no other test can start an event loop in this thread."""
    playwright = pytest.importorskip("playwright.sync_api")
    chromium = program("chromium", "chromium-browser", "google-chrome")
    with playwright.sync_playwright() as driver:
        browser = driver.chromium.launch(executable_path=chromium, args=["--disable-gpu", "--disable-quic"])
        yield browser
        browser.close()


@pytest.fixture
def page(browser):
    """A tab with nothing stored. A script's error, or anything that the page's policy refuses, fails the test."""
    faults = []
    with browser.new_context() as context:
        context.set_default_timeout(20_000)
        context.on("weberror", lambda error: faults.append(str(error.error)))
        context.on("console", lambda said: "Content Security Policy" in said.text and faults.append(said.text))
        yield context.new_page()
    assert not faults


@pytest.fixture
def live():
    """`live(app)` serves it until the test ends, and gives its address, with no slash at the end.

    An app that must know its port first is passed with its own `server.listen(server.LOOPBACK, 0)`.
    """
    running = []

    def start(app, listener=None):
        listener = listener or server.listen(server.LOOPBACK, 0)
        service = server.server_for(app)
        thread = threading.Thread(target=service.run, args=([listener],), daemon=True)
        running.append((service, thread))
        thread.start()
        while thread.is_alive() and not service.started:
            time.sleep(0.01)
        return server.address(listener)

    yield start
    for service, thread in running:
        service.should_exit = True
        thread.join()
