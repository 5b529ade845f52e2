"""Puts the figures, and what they were measured on, into Markdown."""
import os
import platform
import re
from pathlib import Path

from .measure import CORES, Contender, execute
from .scenarios import HUGOS, Bench, Race


def system_file(path: str) -> str:
    return Path(path).read_text() if Path(path).is_file() else ""


def file_system(folder: Path) -> str:
    mounts = [line.split()[1:3] for line in system_file("/proc/mounts").splitlines()]
    kinds = {point: kind for point, kind in mounts if folder.is_relative_to(point)}
    return kinds[max(kinds, key=len)] if kinds else "an unknown file system"


def setting(bench: Bench) -> list[str]:
    model = re.search(r"^model name\s*: (.*)", system_file("/proc/cpuinfo"), re.MULTILINE)
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / (1 << 30)
    java = Path(os.environ["JAVA_HOME"], "bin", "java") if os.environ.get("JAVA_HOME") else "java"
    commands = [[bench.tools[tool], "--version" if tool == "vips" else "version"] for tool in ("sheaf", *HUGOS, "vips")
                if tool in bench.tools]
    versions = [execute(command)[0].strip().splitlines()[-1].split(" BuildDate")[0] for command in commands]
    versions.append(re.search(r"^.* version .*", execute([java, "-version"])[0], re.MULTILINE)[0])
    lines = [
        f"Hardware: {model[1] if model else platform.machine()}, {CORES} cores, {memory:.0f} GiB; {platform.system()}, "
        f"building on {file_system(bench.folder)}. Load at the start: {os.getloadavg()[0]:.1f}.",
        f"Versions: {'; '.join(versions)}.",
    ]
    if os.environ.get("JAVA_OPTS"):
        lines.append(f"`JAVA_OPTS`: `{os.environ['JAVA_OPTS']}`.")
    if bench.size != 1:
        lines.append(f"Size factor: {bench.size:g}.")
    return lines


def cells(contender: Contender) -> str:
    return (f"{contender.median:.2f} s ({min(contender.seconds):.2f}-{max(contender.seconds):.2f}) | "
            f"{max(contender.peaks):,.0f} MiB")


def markdown(results: list, failures: list[str], measured_on: list[str]) -> str:
    races = [result for result in results if isinstance(result, Race)]
    lines = []
    if races:
        lines += ["| Scenario | Work | Files | Runs | Sheaf | Memory | Peer | Peer's time | Peer's memory | Sheaf's speed |",
                  "| --- | --- | ---: | ---: | ---: | ---: | --- | ---: | ---: | ---: |"]
        lines += [f"| {race.scenario} | {race.work} | {race.files:,} | {len(race.sheaf.seconds)} | {cells(race.sheaf)} | "
                  f"{race.peer.name} | {cells(race.peer)} | {race.peer.median / race.sheaf.median:.2f}x |" for race in races]
        lines += ["", "Times are medians of whole processes, with the fastest and slowest run. Memory is the peak of the largest process. "
                  "Sheaf's speed is the peer's time divided by Sheaf's.", ""]
    notes = [result for result in results if isinstance(result, str)] + [f"**{name}**: failed, so it has no figure." for name in failures]
    return "\n".join(lines + [f"- {note}" for note in notes + measured_on])
