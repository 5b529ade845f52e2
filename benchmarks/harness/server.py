"""Times how soon `sheaf server` shows a saved edit in a browser, and watches its heap."""
import re
import time
from pathlib import Path

from .browser import Browser
from .measure import PATIENCE, Failure, await_line, execute, running

# The page keeps its own times, so asking seldom costs no precision and leaves the cores to the server and the browser.
PAUSE = 0.25
SHOWN_AT = """
    const [paint] = performance.getEntriesByName("first-contentful-paint");
    const [{ domInteractive }] = performance.getEntriesByType("navigation");
    if (!paint || !domInteractive || !document.body.textContent.includes(arguments[0])) return null;
    return (performance.timeOrigin + Math.max(paint.startTime, domInteractive)) / 1000;"""


def live_heap(jcmd: str, pid: int) -> int:
    """In MiB, after a full collection."""
    histogram, _ = execute([jcmd, pid, "GC.class_histogram"])
    total = re.search(r"^Total +\d+ +(\d+)", histogram, re.MULTILINE)
    if not total:
        raise Failure(f"jcmd gave no histogram:\n{histogram[-500:]}")
    return int(total[1]) >> 20


def wait_for(words: str, saved: float, browser: Browser, log: Path) -> float:
    """The seconds from the save until the browser had parsed and painted a page with the words."""
    while time.time() - saved < PATIENCE:
        time.sleep(PAUSE)
        if shown := browser.evaluate(SHOWN_AT, words):
            if shown < saved:
                raise Failure(f"{words} showed before it was saved, so the browser's clock differs from the system's")
            return shown - saved
    raise Failure(f"{words} never showed:\n{log.read_text()[-2000:]}")


def edit_often(command: list, file: Path, path: str, edits: int, browser: Browser, jcmd: str,
               log: Path) -> tuple[list[float], dict[int, int]]:
    """The seconds that each edit took, and the live heap by the number of edits so far."""
    original = file.read_text()
    try:
        with running(command, log) as server:
            browser.open(await_line(server, log, r"^Serving (\S+) ") + path)
            seconds, heaps = [], {0: live_heap(jcmd, server.pid)}
            for edit in range(1, edits + 1):
                saved = time.time()
                file.write_text(f"{original}\nedit{edit}done\n")
                seconds.append(wait_for(f"edit{edit}done", saved, browser, log))
                if edit % max(1, edits // 5) == 0:
                    heaps[edit] = live_heap(jcmd, server.pid)
            return seconds, heaps
    finally:
        file.write_text(original)
