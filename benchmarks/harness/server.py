"""Times how soon `sheaf server` shows a saved edit, and watches its heap.

The clock runs from the save until a client has had the server's event and has fetched the page with the new words, as the
live-reload script does. Painting is not included.
"""
import re
import subprocess
import time
from http.client import HTTPException
from pathlib import Path
from urllib.parse import urljoin
from urllib.request import ProxyHandler, build_opener

from .measure import Failure, execute

PATIENCE = 120
PAUSE = 0.05
OPENER = build_opener(ProxyHandler({}))


def fetch(url: str) -> str:
    with OPENER.open(url, timeout=PATIENCE) as answer:
        return answer.read().decode()


def live_heap(jcmd: str, pid: int) -> int:
    """In MiB, after a full collection."""
    histogram, _ = execute([jcmd, pid, "GC.class_histogram"])
    total = re.search(r"^Total +\d+ +(\d+)", histogram, re.MULTILINE)
    if not total:
        raise Failure(f"jcmd gave no histogram:\n{histogram[-500:]}")
    return int(total[1]) >> 20


def await_address(server: subprocess.Popen, log: Path) -> str:
    deadline = time.monotonic() + PATIENCE
    while server.poll() is None and time.monotonic() < deadline:
        if serving := re.search(r"^Serving (\S+) ", log.read_text(), re.MULTILINE):
            return serving[1]
        time.sleep(0.1)
    raise Failure(f"the server did not start:\n{log.read_text()[-2000:]}")


def edit_often(command: list, file: Path, path: str, edits: int, jcmd: str, log: Path) -> tuple[list[float], dict[int, int]]:
    """The seconds that each edit took, and the live heap by the number of edits so far."""
    original = file.read_text()
    with log.open("w") as output:
        server = subprocess.Popen([str(word) for word in command], stdin=subprocess.DEVNULL, stdout=output, stderr=output)
    try:
        url = await_address(server, log) + path
        seen = re.search(r'data-seen="(\d+)"', fetch(url))
        if not seen:
            raise Failure(f"{url} has no live-reload script")
        seconds, heaps = [], {0: live_heap(jcmd, server.pid)}
        with OPENER.open(urljoin(url, "/__sheaf/events/" + seen[1]), timeout=PATIENCE) as events:
            for edit in range(1, edits + 1):
                start = time.perf_counter()
                file.write_text(f"{original}\nedit{edit}done\n")
                while not ((line := events.readline()).startswith(b"data:") and f"edit{edit}done" in fetch(url)):
                    if not line or time.perf_counter() - start > PATIENCE:
                        raise Failure(f"edit {edit} never showed:\n{log.read_text()[-2000:]}")
                seconds.append(time.perf_counter() - start)
                if edit % max(1, edits // 5) == 0:
                    heaps[edit] = live_heap(jcmd, server.pid)
                time.sleep(PAUSE)
        return seconds, heaps
    except (OSError, HTTPException) as error:
        raise Failure(f"the server does not answer: {error}\n{log.read_text()[-2000:]}") from error
    finally:
        server.terminate()
        server.wait()
        file.write_text(original)
