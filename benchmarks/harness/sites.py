"""Writes the sites. Both Sheaf and Hugo build each of them as it is."""
import datetime
import json
import shutil
from pathlib import Path

from .prose import Prose

LAYOUTS = Path(__file__).resolve().parent.parent / "layouts"
TRAINING = LAYOUTS.parent.parent / "distribution/home/libexec/training"
THEME = TRAINING / "themes/classic"
SECTIONS = 10

CONFIG = """baseURL = "https://example.org/"
title = "Benchmark"
timeout = "600s"
"""

THEMED = """theme = "classic"
[outputs]
home = ["html", "rss", "json"]
[languages.en]
weight = 1
[languages.de]
weight = 2
[[menus.main]]
name = "Notes"
pageRef = "/notes"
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


def themed(site: Path, posts: int) -> None:
    """Notes in two languages, with code, shortcodes and some covers, under the theme that Sheaf trains its class archive on."""
    shutil.copytree(THEME, site / "themes/classic")
    # The theme lays out one section. Here its templates serve every page.
    shutil.copytree(THEME / "layouts/notes", site / "layouts/_default")
    (site / "config.toml").write_text(CONFIG + THEMED)
    prose = Prose("themed")
    tags = [f"topic-{number}" for number in range(20)]
    for language in "en", "de":
        page(site / f"content/notes/_index.{language}.md", prose.paragraph(), title="Notes")
    for number in range(posts):
        folder = site / f"content/notes/note-{number}"
        date = datetime.datetime(2020, 1, 1) - datetime.timedelta(days=number)
        for language in ("en", "de") if number % 4 == 0 else ("en",):
            code = f'```go\nfunc main() {{\n\tprintln("{prose.phrase(3)}", {number})\n}}\n```'
            note = f'{{{{< note kind="tip" >}}}}{prose.sentence()}{{{{< /note >}}}}'
            page(folder / f"index.{language}.md", f"{prose.body(3)}\n{code}\n\n{note}\n", title=prose.phrase(4).capitalize(),
                 date=date.isoformat() + "Z", tags=prose.chance.sample(tags, 3))
        if number % 20 == 1:
            shutil.copy(TRAINING / "content/notes/a/picture.jpg", folder / "cover.jpg")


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
