"""Runs processes, and times whole ones in turns."""
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable, Iterator, Optional

CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
PATIENCE = 120


class Failure(Exception):
    """A scenario has no valid figure."""


@dataclass
class Contender:
    """One timed run is all of its commands, as many at once as there are cores."""

    name: str
    commands: list[list]
    prepare: Callable[[], None]
    variables: dict[str, str] = field(default_factory=dict)
    seconds: list[float] = field(default_factory=list)
    peaks: list[float] = field(default_factory=list)

    @property
    def median(self) -> float:
        return statistics.median(self.seconds)

    def run(self) -> tuple[float, float]:
        """Seconds, and the peak memory of the largest process in MiB."""
        self.prepare()
        start = time.perf_counter()
        with ThreadPoolExecutor(CORES) as pool:
            peak = max(pool.map(lambda command: execute(command, self.variables)[1], self.commands))
        return time.perf_counter() - start, peak


def say(line: str) -> None:
    print(line, file=sys.stderr, flush=True)


def execute(command: list, variables: Optional[dict[str, str]] = None) -> tuple[str, float]:
    """What a command printed, and its peak resident memory in MiB."""
    words = [str(word) for word in command]
    with tempfile.TemporaryFile() as log:
        process = subprocess.Popen(words, stdin=subprocess.DEVNULL, stdout=log, stderr=log, env={**os.environ, **(variables or {})})
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        log.seek(0)
        text = log.read().decode(errors="replace")
    if process.returncode:
        raise Failure(f"{' '.join(words[:12])} ended with code {process.returncode}:\n{text[-2000:]}")
    return text, usage.ru_maxrss / (1 << (20 if sys.platform == "darwin" else 10))


@contextmanager
def running(command: list, log: Path) -> Iterator[subprocess.Popen]:
    """A server that lives as long as the block."""
    with log.open("w") as output:
        process = subprocess.Popen([str(word) for word in command], stdin=subprocess.DEVNULL, stdout=output, stderr=output)
    try:
        yield process
    finally:
        process.terminate()
        process.wait()


def await_line(process: subprocess.Popen, log: Path, pattern: str) -> str:
    """The pattern's first group, as soon as the process has logged a match."""
    deadline = time.monotonic() + PATIENCE
    while process.poll() is None and time.monotonic() < deadline:
        if found := re.search(pattern, log.read_text(), re.MULTILINE):
            return found[1]
        time.sleep(0.1)
    raise Failure(f"{process.args[0]} did not start:\n{log.read_text()[-2000:]}")


def take_turns(contenders: list[Contender], runs: int, before: Callable[[int], None] = lambda turn: None,
               after: Callable[[int], None] = lambda turn: None) -> None:
    """Each round starts with another contender, so that a drifting machine favours none."""
    for turn in range(runs):
        before(turn)
        first = turn % len(contenders)
        for contender in contenders[first:] + contenders[:first]:
            seconds, peak = contender.run()
            contender.seconds.append(seconds)
            contender.peaks.append(peak)
            say(f"  {contender.name}: {seconds:.2f} s, {peak:.0f} MiB")
        after(turn)
