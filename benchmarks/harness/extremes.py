"""Sites with one extreme file, and their build in a small heap."""
import os
import resource
import subprocess
import tempfile
from collections import namedtuple
from pathlib import Path

Run = namedtuple("Run", "code seconds peak error")
MOST_SECONDS = 25
PLAIN = {
    "hugo.toml": 'baseURL = "https://example.org/"\ntimeout = "5s"\ndisableKinds = ["taxonomy", "term"]\n',
    "layouts/home.html": "",
    "layouts/page.html": "{{ .TableOfContents }}{{ .Content }}{{ .Summary }}{{ .WordCount }}",
    "layouts/_shortcodes/s.html": "<b>{{ .Ordinal }}</b>",
    "layouts/_shortcodes/p.html": "<i>{{ .Inner }}</i>",
}
PROSE = (
    "## A heading\n\n"
    + 'Some *plain* words, and "quoted" ones, make up the greater part of a [page](/a/) -- as they do in most. ' * 4
    + "\n\n- one item\n- and `another`\n\n> A quotation of a few words.\n\n"
)


def page(text, **more):
    return {"content/a.md": "---\ntitle: A\n---\n" + text, **more}


def home(template, **more):
    return {"layouts/home.html": template, **more}


def data(extension, text):
    return home("{{ len site.Data.a }}", **{"data/a." + extension: text})


def each(n, pattern):
    return "".join(pattern.replace("@", str(i)) for i in range(n))


def picture(n):
    return "data:image/png;base64," + "iVBO+w0/" * (n // 8)


def bundle(n):
    entries = each(n, "- src: file-@.txt\n  title: Title @\n")
    return {
        **{f"content/a/file-{i}.txt": "x" for i in range(n)},
        "content/a/index.md": f"---\nresources:\n{entries}- src: '*.txt'\n  params: {{a: 1}}\n---\n",
        "layouts/page.html": "{{ range $i, $r := .Resources }}{{ ($.Resources.GetMatch .Name).Title }}"
        '{{ (($.Resources.ByType "text").GetMatch (printf "*-%d.*" $i)).RelPermalink }}'
        '{{ len ($.Resources.Match "*.txt") }}{{ end }}',
    }


def doubling(step):
    return lambda: home('{{ $a := "x" }}{{ $l := slice 1 }}{{ $m := slice 1 }}\n{{ range 99 }}' + step + "{{ end }}")


def using(plugin, text, files):
    return {"config/_default/plugins.toml": f'enable = ["{plugin}"]', "content/a/index.md": text, **files}


def track(n):
    points = "".join(f'<trkpt lat="{40 + i / 50_000:.6f}" lon="11.5"><ele>812.4</ele></trkpt>\n' for i in range(n))
    return using("photo-map", "{{< photo-map >}}", {"content/a/a.gpx": f"<gpx><trk><trkseg>{points}</trkseg></trk></gpx>"})


def sidecar(n):
    words = f'<relation xmlns="http://purl.org/dc/elements/1.1/"><rdf:Bag>{each(n, "<rdf:li>word @</rdf:li>")}</rdf:Bag></relation>'
    packet = f'<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"><rdf:Description>{words}</rdf:Description></rdf:RDF>'
    dot = b"GIF89a\1\0\1\0\x80\0\0\0\0\0\0\0\0,\0\0\0\0\1\0\1\0\0\2\2D\1\0;"
    return using("library", "", {"content/b/a.gif": dot, "content/b/a.xmp": packet})


def bibliography(n):
    entries = "".join(f"@book{{doe{i}, author = {{Doe, Jane}}, title = {{Winds}}, year = 2020}}\n" for i in range(n))
    return using("citations", "".join(f"[@dot{i}]\n\n" for i in range(n // 10)), {"assets/references.bib": entries})


# Each has its largest size, and makes the files for a size.
GROWING = {
    "an empty page": (0, lambda n: page("")),
    "bytes of prose": (10_000_000, lambda n: page(PROSE * (n // len(PROSE)))),
    "bytes in one line": (10_000_000, lambda n: page("some words " * (n // 11))),
    "bytes of fenced Java": (2_000_000, lambda n: page("```java\n" + 'int a = f("b"); // c\n' * (n // 21) + "```")),
    "underscores": (400_000, lambda n: page("_" * (n // 2) + "a" + "_" * (n // 2))),
    "unclosed `_a *b`": (100_000, lambda n: page("_a *b " * n)),
    "nested brackets": (200_000, lambda n: page("[" * n + "a" + "]" * n)),
    "nested images": (100_000, lambda n: page("![" * n + "a" + "](b)" * n)),
    "unclosed links": (100_000, lambda n: page("[a](<b " * (n // 2) + '[a](b "' * (n // 2))),
    "unclosed tags": (100_000, lambda n: page("a " + '<a b="<!-- ' * n)),
    "backticks in growing runs": (2_000_000, lambda n: page("".join("a" + "`" * i for i in range(int((2 * n) ** 0.5))))),
    "quotations 190 deep": (1000, lambda n: page((">" * 190 + " a\n\n") * n)),
    "lists 90 deep": (400, lambda n: page("".join("  " * i + "- a\n" for i in range(90)) * n)),
    "headings of one name": (100_000, lambda n: page("## Same\n" * n)),
    "shortcodes": (100_000, lambda n: page("{{< s >}} " * n)),
    "paired shortcodes": (50_000, lambda n: page("{{< s >}}{{% p %}}a{{% /p %}}\n" * n)),
    "footnotes": (40_000, lambda n: page(each(n, "a[^@] ") + "\n\n" + each(n, "[^@]: b\n"))),
    "link definitions": (100_000, lambda n: page(each(n, "[@] ") + "\n\n" + each(n, "[@]: /b\n"))),
    "table columns": (40_000, lambda n: page("|a" * n + "\n" + "|-" * n + "\n" + ("|b" * n + "\n") * 3)),
    "table rows": (50_000, lambda n: page("a|b|c\n-|-|-\n" + "1|2|3\n" * n)),
    "bytes of an inline `data:` image": (2_000_000, lambda n: page(f"![a]({picture(n)})")),
    "bytes of a `data:` image by reference": (2_000_000, lambda n: page(f"![a][b]\n\n[b]: <{picture(n)}>")),
    "files in a bundle": (10_000, bundle),
    "JSON records": (100_000, lambda n: data("json", "[" + each(n, '{"id": @, "name": "item @"},') + "0]")),
    "YAML records": (100_000, lambda n: data("yaml", each(n, "- id: @\n  name: item @\n"))),
    "TOML records": (20_000, lambda n: data("toml", each(n, '[[a]]\nid = @\nname = "item @"\n'))),
    "letters against `(a+)+b`": (1_000_000, lambda n: home(f'{{{{ findRE "(a+)+b" (strings.Repeat {n} "a") }}}}')),
    "stars in a glob": (400, lambda n: home(f'{{{{ .Resources.Match "{"*a" * n}b" }}}}', **{"content/_index.md": "", "content/" + "a" * 200: ""})),
    "points of a GPX track": (200_000, track),
    "items of a list in a sidecar": (40_000, sidecar),
    "BibTeX entries, with a wrong key cited for every ten": (20_000, bibliography),
    "chapters of a `SUMMARY.md` without a file": (20_000, lambda n: using("manual", "", {"content/SUMMARY.md": each(n, "- [Été @](été-@.md)\n")})),
    "wiki links, half of them broken": (20_000, lambda n: using("wiki-links", each(n // 2, "[[a]] [[note @]]\n\n"), {})),
    "unclosed wiki links": (200_000, lambda n: using("wiki-links", "![[a " * n, {})),
}

REFUSED = {
    "a page of 70 MB": lambda: page("words " * 11_700_000),
    "deep quotations": lambda: page(">" * 1_000_000),
    "deep shortcodes": lambda: page("{{< p >}}" * 100_000 + "{{< /p >}}" * 100_000),
    "deep YAML": lambda: data("yaml", "[" * 1_000_000),
    "deep TOML": lambda: data("toml", "a = " + "[" * 1_000_000),
    "deep JSON": lambda: data("json", "[" * 1_000_000),
    "deep XML": lambda: data("xml", "<a>" * 1_000_000),
    "deep actions": lambda: home("{{ if 1 }}" * 100_000),
    "aliases of aliases": lambda: data("yaml", "a0: &a0 x\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(99))),
    "one long link used often": lambda: page("![a][b]\n\n" * 10_000 + f"[b]: {picture(2_000_000)}"),
    "an endless loop in 1,000 pages": lambda: {
        **{f"content/{i}.md": "" for i in range(1000)},
        "layouts/page.html": "{{ range 999999999999 }}{{ end }}",
    },
    "a loop that prints": lambda: home("{{ range 999999999999 }}some words{{ end }}"),
    "a huge `seq`": lambda: home("{{ seq 999999999 }}"),
    "a huge `strings.Repeat`": lambda: home('{{ strings.Repeat 999999999 "ab" }}'),
    "a partial that calls itself": lambda: home('{{ partial "a" }}', **{"layouts/_partials/a.html": '{{ partial "a" }}'}),
    "a partial that calls itself twice": lambda: home(
        '{{ partial "a" 99 }}',
        **{"layouts/_partials/a.html": '{{ if . }}{{ partial "a" (sub . 1) }}{{ partial "a" (sub . 1) }}{{ end }}'},
    ),
    "doubling by `print`": doubling("{{ $a = print $a $a }}"),
    "doubling by `printf`": doubling('{{ $a = printf "%s%s" $a $a }}'),
    "doubling by `add`": doubling("{{ $a = add $a $a }}"),
    "doubling by `replace`": doubling('{{ $a = replace $a "x" "xx" }}'),
    "doubling by `append`": doubling("{{ $l = append $l $l }}"),
    "doubling by `slice` and `eq`": doubling("{{ $l = slice $l $l }}{{ $m = slice $m $m }}{{ eq $l $m }}"),
    "a regular expression of 10⁹ steps": lambda: home('{{ findRE "((a{1000}){1000}){1000}" "a" }}'),
    "a regular expression that starts over": lambda: home('{{ findRE "a*b|a" (strings.Repeat 300000 "a") }}'),
}


def build(sheaf, heap, files):
    with tempfile.TemporaryDirectory() as folder:
        for name, text in {**PLAIN, **files}.items():
            path = Path(folder, "site", name)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(text if isinstance(text, bytes) else text.encode())
        with open(Path(folder, "errors"), "w+") as errors:
            process = subprocess.Popen(
                [sheaf, "--quiet", "-s", folder + "/site", "--cacheDir", folder + "/cache"],
                env={**os.environ, "JAVA_OPTS": f"-Xmx{heap} " + os.environ.get("JAVA_OPTS", "")},
                stderr=errors,
                preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_CPU, (MOST_SECONDS, MOST_SECONDS)),
            )
            _, status, usage = os.wait4(process.pid, 0)
            errors.seek(0)
            lines = [line.strip()[:140] for line in errors if "error" in line.lower() or "hint:" in line]
        return Run(os.waitstatus_to_exitcode(status), usage.ru_utime + usage.ru_stime, usage.ru_maxrss // 1024, " ".join(lines[:2]))
