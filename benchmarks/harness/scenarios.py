"""What is measured."""
import os
import re
import shutil
import statistics
import time
from collections import Counter
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Callable, Optional

from . import browser, library, outputs, photos, resident, search, server, sites
from .edits import Edits
from .measure import Contender, Failure, await_line, execute, running, take_turns

POSTS = 10_000
HUGOS = ("hugo", "old_hugo")


@dataclass
class Race:
    scenario: str
    work: str
    files: int
    sheaf: Contender
    peer: Contender


def remove(*folders: Path) -> None:
    for folder in folders:
        if folder.exists():
            shutil.rmtree(folder)


def hugo_name(program: str) -> str:
    version = re.search(r"\bv(\d+(?:\.\d+)+)", execute([program, "version"])[0])
    if not version:
        raise Failure(f"{program} does not say which version of Hugo it is")
    return f"Hugo {version[1]}"


@dataclass
class Bench:
    """The programs, and a folder whose sites the scenarios share."""

    folder: Path
    tools: dict[str, str]
    size: float
    asked_runs: Optional[int]

    def scaled(self, count: int) -> int:
        return max(2, round(count * self.size))

    def runs(self, usual: int = 3) -> int:
        return self.asked_runs or usual

    def blog(self, posts: int) -> Path:
        site = self.folder / f"blog-{posts}"
        if not site.exists():
            sites.blog(site, posts)
        return site

    def albums(self) -> Path:
        site = self.folder / "albums"
        if not site.exists():
            remove(self.folder / "photos")
            sites.albums(site, photos.make(self.folder / "photos", self.scaled(16), self.tools["vips"]))
        return site

    def output(self, contender: Contender) -> Path:
        return self.folder / "out" / contender.name / "public"

    def listing(self, contender: Contender) -> Counter:
        return outputs.listing(self.output(contender), self.tools.get("vipsheader", "vipsheader"))

    def generator(self, tool: str, name: str, site: Path, *flags: str) -> Contender:
        """Each run starts without output, scaled pictures or any other cache of the site."""
        own = self.folder / "out" / name
        command = [self.tools[tool], "-s", site, "-d", own / "public", "--cacheDir", own / "cache", *flags]
        return Contender(name, [command], lambda: remove(own, site / "resources"))

    def hugos(self, site: Path) -> list[Contender]:
        """Current Hugo, and then the older one if there is one. Each is named by its version."""
        return [self.generator(tool, hugo_name(self.tools[tool]), site) for tool in HUGOS if tool in self.tools]

    def contenders(self, site: Path) -> list[Contender]:
        return [self.generator("sheaf", "Sheaf", site), *self.hugos(site)]

    def compare(self, scenario: str, work: str, sheaf: Contender, current: Contender, *older: Contender) -> list[Race]:
        """A row for current Hugo, and one for an older Hugo that was faster."""
        own = self.listing(sheaf)
        return [Race(scenario, work, outputs.require_same(own, self.listing(peer), peer.name), sheaf, peer)
                for peer in (current, *older) if peer is current or peer.median < current.median]

    def warm_up(self) -> None:
        """Sheaf's first run makes its class archive, and any program's first run reads it from the disk."""
        for tool in self.tools.keys() & {"sheaf", *HUGOS}:
            self.generator(tool, "warm-up", self.blog(2)).run()


def cold_blog(bench: Bench, scenario: str, posts: int, runs: int) -> list[Race]:
    contenders = bench.contenders(bench.blog(posts))
    take_turns(contenders, runs)
    return bench.compare(scenario, f"{posts:,} pages", *contenders)


def small(bench: Bench) -> list[Race]:
    """50 pages, so mostly start-up, against Hugo"""
    return cold_blog(bench, "small", bench.scaled(50), bench.runs(7))


def text(bench: Bench) -> list[Race]:
    """10,000 leaf bundles against Hugo"""
    return cold_blog(bench, "text", bench.scaled(POSTS), bench.runs())


def edit(bench: Bench) -> list[Race]:
    """the next build of that site after one body has changed, against Hugo"""
    posts = bench.scaled(POSTS)
    site, post = bench.blog(posts), sites.post(posts // 2)
    file = site / "content" / post / "index.md"
    original = file.read_text()
    contenders = bench.contenders(site)
    for contender in contenders:
        contender.run()
        contender.prepare = lambda: None

    def require_edit(turn: int) -> None:
        for each in contenders:
            outputs.require_text(bench.output(each) / post / "index.html", f"edit{turn}done")

    try:
        take_turns(contenders, bench.runs(), lambda turn: file.write_text(f"{original}\nedit{turn}done\n"), require_edit)
    finally:
        file.write_text(original)
    return bench.compare("edit", f"1 of {posts:,} pages", *contenders)


def theme(bench: Bench) -> list[Race]:
    """200 notes under a theme with Sass, scripts, pictures and two languages, against Hugo: first, and after an edit"""
    site, notes = bench.folder / "themed", bench.scaled(200)
    sites.themed(site, notes)
    # The theme is written for current Hugo.
    first = bench.contenders(site)[:2]
    take_turns(first, bench.runs(5))
    races = bench.compare("theme, first", f"{notes:,} notes", *first)
    file = site / "content/notes/note-1/index.en.md"
    original = file.read_text()
    variables = {"XDG_RUNTIME_DIR": str(bench.folder)}
    fresh, kept, hugo = later = [bench.generator("sheaf", "Sheaf", site), bench.generator("sheaf", "Resident Sheaf", site, "--resident"),
                                 bench.hugos(site)[0]]
    kept.variables = variables

    def require_edit(turn: int) -> None:
        for each in later:
            outputs.require_text(bench.output(each) / "notes/note-1/index.html", f"edit{turn}done")

    try:
        for contender in later:
            contender.prepare = lambda: None
            contender.run()
        take_turns(later, bench.runs(5), lambda turn: file.write_text(f"{original}\nedit{turn}done\n"), require_edit)
    finally:
        execute([bench.tools["sheaf"], "stop"], variables)
    return [*races, *bench.compare("theme, edit", f"1 of {notes:,} notes", fresh, hugo),
            *bench.compare("theme, edit, resident", f"1 of {notes:,} notes", kept, hugo)]


def templates(bench: Bench) -> list[Race]:
    """a handbook of about 1,000 pages with its whole tree as the menu of each, against Hugo"""
    site = bench.folder / "handbook"
    pages = sites.handbook(site, bench.scaled(1000))
    contenders = bench.contenders(site)
    take_turns(contenders, bench.runs())
    for contender in contenders:
        outputs.require_text(bench.output(contender) / "part-0/chapter-0/topic-0/index.html", '<li class="entry', pages)
    return bench.compare("templates", f"{pages:,} pages and menu entries", *contenders)


def backend(bench: Bench, name: str) -> Contender:
    return bench.generator("sheaf", f"Sheaf with {name}", bench.albums(), "--set", f"imaging.backend={name}")


def photo_work(bench: Bench) -> str:
    return f"{bench.scaled(16)} photos in {len(photos.WIDTHS) + 1} sizes"


def photo_backends(bench: Bench) -> list[Race]:
    """16 photos of 12 megapixels in four sizes, on both backends, against Hugo"""
    scrimage, vips = backend(bench, "scrimage"), backend(bench, "vips")
    hugos = bench.hugos(bench.albums())
    take_turns([scrimage, vips, *hugos], bench.runs())
    return [*bench.compare("photos, scrimage", photo_work(bench), scrimage, *hugos),
            *bench.compare("photos, vips", photo_work(bench), vips, *hugos)]


def command_line(bench: Bench) -> list[Race]:
    """the same photos on the vips backend, against `vips thumbnail` on all cores"""
    sources = sorted((bench.albums() / "content").glob("*/*.jpg"))
    sheaf, peer = backend(bench, "vips"), Contender("vips thumbnail", [], lambda: empty_albums())
    output = bench.output(peer)
    peer.commands = photos.thumbnail_commands(sources, output, bench.tools["vips"])

    def empty_albums() -> None:
        remove(output)
        for source in sources:
            (output / source.parent.name).mkdir(parents=True, exist_ok=True)

    take_turns([sheaf, peer], bench.runs())
    scaled = Counter({name: count for name, count in bench.listing(sheaf).items() if " at " in name})
    return [Race("vips", photo_work(bench), outputs.require_same(scaled, bench.listing(peer), peer.name), sheaf, peer)]


def scale(bench: Bench) -> list[str]:
    """100,000 pages against 10,000, both in a heap of 4 GiB"""
    counts = [bench.scaled(POSTS), bench.scaled(POSTS) * 10]
    few, many = pair = [bench.generator("sheaf", f"{posts:,} pages", bench.blog(posts)) for posts in counts]
    for contender in pair:
        contender.variables = {"JAVA_OPTS": os.environ.get("JAVA_OPTS", "") + " -Xmx4g"}
    try:
        take_turns(pair, bench.runs(1))
        for contender, posts in zip(pair, counts):
            missing = sum(not (bench.output(contender) / sites.post(number) / "index.html").is_file() for number in range(posts))
            if missing:
                raise Failure(f"{missing} of {posts} pages were not written")
    finally:
        remove(bench.blog(counts[1]), bench.output(many).parent)
    figures = " and ".join(f"{each.name} take {each.median:.2f} s ({max(each.peaks):,.0f} MiB)" for each in pair)
    return [f"**scale**: in a heap of 4 GiB, {figures}: {many.median / few.median:.1f} times as long. Runs: {len(few.seconds)}."]


def live_server(bench: Bench) -> list[str]:
    """`sheaf server` on 10,000 pages: the wait in Chromium for a changed title and text, and the heap over 500 mixed edits"""
    posts, log = bench.scaled(POSTS), bench.folder / "server.log"
    site, post, count = bench.blog(posts), posts // 2, bench.scaled(50)
    command = [bench.tools["sheaf"], "server", "-s", site, "--port", "0", "--cacheDir", bench.folder / "server-cache"]
    with Edits(site, posts) as edits, running(command, log) as process:
        start = time.perf_counter()
        url = await_line(process, log, r"^Serving (\S+) ")
        first_build = time.perf_counter() - start
        with browser.start(bench.tools["chromium"], bench.tools["chromedriver"], bench.folder / "browser.log") as window:
            window.open(url + sites.post(post) + "/")
            waits = {"title": server.time_edits(partial(edits.title, post), "title", count, window, log),
                     "text": server.time_edits(partial(edits.text, post), "text", count, window, log)}
        heaps = server.watch_heap(edits, bench.scaled(500), bench.tools["jcmd"], process.pid, log)
    figures = " and ".join(f"a changed {name} after {statistics.median(seconds) * 1000:.0f} ms (median of {len(seconds)}; slowest "
                           f"{max(seconds) * 1000:.0f} ms)" for name, seconds in waits.items())
    return [f"**server**: on {posts:,} pages, the start and the first build take {first_build:.1f} s. Then Chromium shows {figures}. "
            f"Live heap after {', '.join(map(str, heaps))} mixed edits: {', '.join(map(str, heaps.values()))} MiB."]


def resident_process(bench: Bench) -> list[str]:
    """200 builds of five sites in one resident process: the time of each against Hugo, and the memory"""
    folders = [bench.folder / "resident" / f"site-{number}" for number in range(5)]
    for folder, posts in zip(folders, (50, 200, 500, 1000)):
        sites.blog(folder, bench.scaled(posts))
    sites.handbook(folders[4], bench.scaled(200))
    seconds, sizes = resident.build_often(bench.tools["sheaf"], folders, bench.scaled(40), bench.tools["jcmd"], bench.folder / "resident")
    heaps, wholes = (", ".join(map(str, column)) for column in zip(*sizes.values()))
    baselines = []
    for same_hugo in zip(*map(bench.hugos, folders)):
        for contender, site in zip(same_hugo, folders):
            contender.run()
            contender.prepare = lambda: None
            take_turns([contender], bench.runs(), partial(resident.change, site))
        laps = [lap for contender in same_hugo for lap in contender.seconds]
        baselines.append(f"{statistics.median(laps) * 1000:.0f} ms in {same_hugo[0].name} (median of {len(laps)})")
    return [f"**resident**: a build after an edit takes {statistics.median(seconds) * 1000:.0f} ms (median of {len(seconds)}), against "
            f"{' and '.join(baselines)}. After "
            f"{', '.join(map(str, sizes))} builds of five sites, the live heap is {heaps} MiB, and the process {wholes} MiB."]


def photo_library(bench: Bench) -> list[str]:
    """10,000 small photos in 200 albums against 1,000, in a heap of 1 GiB; one more in the resident process; an album in the server"""
    folder, sheaf = bench.folder / "library", bench.tools["sheaf"]
    folder.mkdir()
    camera = library.Camera(folder, bench.tools["vips"])
    counts = [bench.scaled(1000), bench.scaled(1000) * 10]
    variables = {"JAVA_OPTS": os.environ.get("JAVA_OPTS", "") + " -Xmx1g", "XDG_RUNTIME_DIR": str(folder)}
    few, many = pair = [bench.generator("sheaf", f"{count:,} photos", library.make(sheaf, folder / str(count), camera, count))
                        for count in counts]
    for contender in pair:
        contender.variables = variables
    take_turns(pair, bench.runs(1))
    for contender, count in zip(pair, counts):
        for number in range(count):
            library.require_photo(bench.output(contender), number // library.PER_ALBUM, number)
    added = library.add_photos(many.commands[0], bench.output(many), folder / str(counts[1]) / "photos", camera, counts[1], 9, variables)
    album = bench.scaled(200)
    page, picture = library.serve(sheaf, library.make(sheaf, folder / "served", camera, album, album), album)
    figures = " and ".join(f"{each.name} take {each.median:.2f} s ({max(each.peaks):,.0f} MiB)" for each in pair)
    return [f"**library**: in a heap of 1 GiB, {figures}: {many.median / few.median:.1f} times as long. Runs: {len(few.seconds)}. One more "
            f"photo among the {counts[1]:,} takes {statistics.median(added):.2f} s in the resident process (median of {len(added)}; slowest "
            f"{max(added):.2f} s). From its start, the server gives an album of {album} after {page:.2f} s, and its first picture "
            f"after {picture:.2f} s."]


def site_search(bench: Bench) -> list:
    """queries in a browser, on a small manual and on 5,000 pages, beside Pagefind if that is on the PATH"""
    small_site, big_site, pages = bench.folder / "search-manual", bench.folder / "search-pages", bench.scaled(5_000)
    labelled, queries = search.manual(small_site), search.large(big_site, pages)
    pagefind = shutil.which("pagefind")
    engines = {"Sheaf": search.SHEAF}
    if pagefind:
        engines[execute([pagefind, "--version"])[0].strip().capitalize()] = search.PAGEFIND
    for site in small_site, big_site:
        execute([bench.tools["sheaf"], "-s", site])
        if pagefind:
            execute([pagefind, "--site", site / "public"])
    with browser.start(bench.tools["chromium"], bench.tools["chromedriver"], bench.folder / "chromedriver.log") as chromium:
        table = search.compare(chromium, engines, small_site / "public", labelled, big_site / "public", queries)
    missing = "" if pagefind else " Pagefind is not installed."
    return [f"**search**: bytes and times are medians, with the highest, on {pages:,} pages.{missing}\n\n{table}\n"]


@dataclass
class Scenario:
    run: Callable[[Bench], list]
    needs: set[str]


SCENARIOS = {
    "small": Scenario(small, {"hugo"}),
    "text": Scenario(text, {"hugo"}),
    "edit": Scenario(edit, {"hugo"}),
    "theme": Scenario(theme, {"hugo", "vipsheader"}),
    "templates": Scenario(templates, {"hugo"}),
    "photos": Scenario(photo_backends, {"hugo", "vips", "vipsheader"}),
    "vips": Scenario(command_line, {"vips", "vipsheader"}),
    "scale": Scenario(scale, set()),
    "library": Scenario(photo_library, {"vips"}),
    "resident": Scenario(resident_process, {"hugo", "jcmd", "ps"}),
    "search": Scenario(site_search, {"chromium", "chromedriver"}),
    "server": Scenario(live_server, {"jcmd", "chromium", "chromedriver"}),
}
