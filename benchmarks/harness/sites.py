"""Writes the sites. Both Sheaf and Hugo build each of them as it is."""
import datetime
import json
import shutil
from pathlib import Path

from .prose import Prose

LAYOUTS = Path(__file__).resolve().parent.parent / "layouts"
SECTIONS = 10

CONFIG = """baseURL = "https://example.org/"
title = "Benchmark"
timeout = "600s"
"""


def begin(site: Path, layouts: str, settings: str) -> None:
    shutil.copytree(LAYOUTS / layouts, site / "layouts")
    (site / "config.toml").write_text(CONFIG + settings)


def page(file: Path, body: str, **front) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    lines = "".join(f"{key}: {json.dumps(value)}\n" for key, value in front.items())
    file.write_text(f"---\n{lines}---\n\n{body}")


def post(number: int) -> str:
    """A post's folder, below both the content folder and the base URL."""
    return f"part-{number % SECTIONS}/post-{number}"


def blog(site: Path, posts: int) -> None:
    """Leaf bundles of about 450 words with three tags each, in paginated lists with summaries and feeds."""
    begin(site, "blog", '[taxonomies]\ntag = "tags"\n[services.rss]\nlimit = 20\n')
    prose = Prose("blog")
    tags = [f"topic-{number}" for number in range(min(200, max(5, posts // 10)))]
    for number in range(posts):
        date = datetime.datetime(2020, 1, 1) - datetime.timedelta(hours=number)
        page(site / "content" / post(number) / "index.md", prose.body(3), title=prose.phrase(4).capitalize(),
             date=date.isoformat() + "Z", tags=prose.chance.sample(tags, 3))


def handbook(site: Path, pages: int) -> int:
    """Parts, chapters and topics, all of which are in every page's menu. Gives their number."""
    begin(site, "handbook", 'disableKinds = ["taxonomy", "term", "RSS"]\n')
    prose = Prose("handbook")
    width = max(2, round(pages ** (1 / 3)))
    names = []
    for part in range(width):
        names.append(f"part-{part}/_index.md")
        for chapter in range(width):
            folder = f"part-{part}/chapter-{chapter}"
            names += [f"{folder}/_index.md", *(f"{folder}/topic-{topic}.md" for topic in range(width - 1))]
    for name, weight in zip(names, prose.chance.sample(range(1, len(names) + 1), len(names))):
        page(site / "content" / name, prose.body(1), title=prose.phrase(3).capitalize(), weight=weight,
             badge=prose.chance.choice(["", "", "", "new"]))
    return len(names)


def albums(site: Path, photos: list[Path]) -> None:
    """Four photos to a page."""
    begin(site, "photos", 'disableKinds = ["taxonomy", "term", "RSS", "sitemap"]\n')
    for number, photo in enumerate(photos):
        folder = site / "content" / f"album-{number // 4}"
        if not folder.exists():
            page(folder / "index.md", "", title=f"Album {number // 4}")
        shutil.copy(photo, folder)
