"""A headless Chromium that reaches only loopback, driven through chromedriver."""
import json
import os
from contextlib import contextmanager
from http.client import HTTPException
from pathlib import Path
from typing import Iterator
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

from .measure import PATIENCE, Failure, await_line, running

FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
         "--disable-component-update", "--disable-sync", "--disable-dev-shm-usage", "--no-proxy-server",
         "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost", "--window-size=1200,900"]
OPENER = build_opener(ProxyHandler({}))


def send(method: str, url: str, body: dict):
    request = Request(url, json.dumps(body).encode(), {"Content-Type": "application/json"}, method=method)
    try:
        with OPENER.open(request, timeout=PATIENCE) as answer:
            return json.load(answer)["value"]
    except HTTPError as error:
        raise Failure(f"chromedriver refused: {error.read().decode(errors='replace')[:500]}") from error
    except (OSError, HTTPException) as error:
        raise Failure(f"chromedriver does not answer: {error}") from error


class Browser:
    def __init__(self, session: str):
        self.session = session

    def open(self, url: str) -> None:
        send("POST", self.session + "/url", {"url": url})

    def evaluate(self, script: str, *arguments):
        return send("POST", self.session + "/execute/sync", {"script": script, "args": arguments})


@contextmanager
def start(chromium: str, chromedriver: str, log: Path) -> Iterator[Browser]:
    # Chromium refuses to run as root inside its sandbox.
    flags = FLAGS + ["--no-sandbox"] * (os.geteuid() == 0)
    with running([chromedriver, "--port=0"], log) as driver:
        sessions = "http://127.0.0.1:" + await_line(driver, log, r"started successfully on port (\d+)") + "/session"
        wishes = {"alwaysMatch": {"goog:chromeOptions": {"binary": chromium, "args": flags}}}
        session = sessions + "/" + send("POST", sessions, {"capabilities": wishes})["sessionId"]
        try:
            yield Browser(session)
        finally:
            send("DELETE", session, {})
