"""Puts queries to Sheaf's search and to Pagefind in a browser, and counts bytes, time and right answers."""
import gzip
import itertools
import random
import re
import statistics
import threading
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Iterator

from . import sites
from .browser import Browser
from .measure import Failure
from .prose import SYLLABLES

MANUAL = Path(__file__).resolve().parents[2] / "plugins/outputs/search/src/test/resources/ranking"
COMMON = "the of and to a in is that for it with as on be by this are or from at not you can if".split()

# Each script loads its engine as a focused box does, then answers one query with eight results.
SHEAF = """
    const box = document.querySelector('sheaf-search'), start = performance.now();
    await (await box.load()).refresh();
    const ready = performance.now();
    box.input.value = arguments[0];
    box.search();
    await box.pending;
    if (box.status.textContent === box.dataset.failed) throw new Error(box.dataset.failed);
    const links = [...box.querySelectorAll('a')].map(a => a.pathname + a.hash);"""
PAGEFIND = """
    const start = performance.now(), pagefind = await import('/pagefind/pagefind.js');
    await pagefind.init();
    await pagefind.search('');
    const ready = performance.now();
    const pages = await Promise.all((await pagefind.search(arguments[0])).results.slice(0, 8).map(result => result.data()));
    const score = part => part.weighted_locations.reduce((sum, place) => sum + place.balanced_score, 0);
    const links = pages.map(page => page.sub_results.sort((a, b) => score(b) - score(a))[0]?.url ?? page.url);"""
END = "return [ready - start, performance.now() - ready, links.map(decodeURI)];"


@dataclass
class Answer:
    loading: float
    answering: float
    links: list[str]
    size: int
    packed: int


class Handler(SimpleHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-store")
        super().end_headers()

    def log_request(self, *_) -> None:
        self.server.asked.append(Path(self.translate_path(self.path)))

    def log_error(self, *_) -> None:
        """The browser asks for an icon, which these sites lack."""


@contextmanager
def serving(folder: Path) -> Iterator[ThreadingHTTPServer]:
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=str(folder))) as server:
        server.asked = []
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()


def ask(browser: Browser, server: ThreadingHTTPServer, engine: str, page: str, query: str) -> Answer:
    """On a freshly loaded page, with nothing cached."""
    browser.open(f"http://127.0.0.1:{server.server_port}{page}")
    server.asked.clear()
    loading, answering, links = browser.evaluate(f"return (async () => {{{engine}{END}}})()", query)
    bodies = [file.read_bytes() for file in server.asked if file.is_file()]
    return Answer(loading, answering, links, sum(map(len, bodies)), sum(min(len(body), len(gzip.compress(body))) for body in bodies))


def unpack(site: Path, *names: str) -> None:
    parts = re.split(r"^-- (.*) --\n", "".join((MANUAL / name).read_text("utf-8") for name in names), flags=re.MULTILINE)
    for name, text in zip(parts[1::2], parts[2::2]):
        (site / name).parent.mkdir(parents=True, exist_ok=True)
        (site / name).write_text(text, "utf-8")


def manual(site: Path) -> list[list[str]]:
    """The site of the search plugin's ranking test. Gives its rows of page, query and right link."""
    unpack(site, "site.txt", "en.txt", "de.txt")
    return [line.split("\t") for line in (MANUAL / "queries.tsv").read_text("utf-8").splitlines() if not line.startswith("#")]


def large(site: Path, pages: int) -> list[str]:
    """Pages of 450 words in five sections, drawn by Zipf's law from 50,000 words. Gives queries that some page answers."""
    unpack(site, "site.txt")
    chance = random.Random("search")
    stems = dict.fromkeys("".join(chance.choices(SYLLABLES, k=chance.randint(2, 3))) for _ in range(25_000))
    rare = [stem + ending for stem in stems for ending in ["", *chance.sample(["s", "ed", "ing", "er", "ation"], chance.randint(0, 3))]]
    rare = rare[:50_000 - len(COMMON)]
    chance.shuffle(rare)
    weights = list(itertools.accumulate(1 / (rank + 1) for rank in range(1, 50_001)))
    stock = COMMON + rare
    draw = lambda count: chance.choices(stock, cum_weights=weights[:len(stock)], k=count)
    texts = []
    for number in range(pages):
        sections = [draw(87) for _ in range(5)]
        body = "".join(f"## {' '.join(draw(3))}\n\n" * (i > 0) + " ".join(words) + ".\n\n" for i, words in enumerate(sections))
        sites.page(site / "content" / f"{sites.post(number)}.md", body, title=" ".join(draw(3)))
        texts.append(sections[0])
    queries = []
    for words in chance.choices(texts, k=8):
        telling = [word for word in words if word not in COMMON]
        long = max(telling, key=len)
        slip = chance.randrange(len(long))
        queries += [telling[0], " ".join(telling[1:3]), " ".join(telling[3:6]), " ".join(words[10:15]), telling[6][:3],
                    long[:slip] + "x" + long[slip + 1:], '"' + " ".join(words[20:23]) + '"']
    return queries + ["the", "of the", '"of the"', "b"]


def spread(values: list[float]) -> str:
    return f"{statistics.median(values):,.0f} ({max(values):,.0f})"


def compare(browser: Browser, engines: dict[str, str], small: Path, labelled: list[list[str]], big: Path, queries: list[str]) -> str:
    """A table with a column for each engine. They take turns at each query."""
    with serving(small) as server:
        firsts = [[(ask(browser, server, engine, page, query).links + [""])[0] for engine in engines.values()]
                  for page, query, _ in labelled]
    with serving(big) as server:
        for engine in engines.values():
            ask(browser, server, engine, "/", queries[0])
        answers = [[ask(browser, server, engine, "/", query) for engine in engines.values()] for query in queries]
    if not any(row[0].links for row in answers):
        raise Failure("Sheaf's search found nothing")
    right = [row[2] for row in labelled]
    page = lambda link: link.split("#")[0]
    rows = {
        f"the right section comes first, of {len(right)} queries": [sum(map(str.__eq__, links, right)) for links in zip(*firsts)],
        "the right page comes first": [sum(page(a) == page(b) for a, b in zip(links, right)) for links in zip(*firsts)],
        f"queries with results, of {len(queries)}": [sum(bool(each.links) for each in column) for column in zip(*answers)],
    }
    for name, figure in {
        "kB fetched": lambda each: each.size / 1000,
        "kB fetched, if the server compresses": lambda each: each.packed / 1000,
        "ms to answer": lambda each: each.answering,
        "ms to get ready, once": lambda each: each.loading,
    }.items():
        rows[name] = [spread([figure(each) for each in column]) for column in zip(*answers)]
    lines = [["", *engines], ["---"] + ["---:"] * len(engines), *([name, *cells] for name, cells in rows.items())]
    return "\n".join("  | " + " | ".join(map(str, line)) + " |" for line in lines)
