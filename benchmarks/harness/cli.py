"""Reads the command line, runs the scenarios and prints the report."""
import argparse
import shutil
import signal
import sys
import tempfile
import time
from pathlib import Path

from . import report
from .measure import Failure, say
from .scenarios import SCENARIOS, Bench


def positive(kind: type):
    def number(text: str):
        value = kind(text)
        if not 0 < value < float("inf"):
            raise ValueError(text)
        return value

    number.__name__ = f"positive {kind.__name__}"
    return number


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description="Times Sheaf beside its peers on generated sites, and prints the figures as Markdown.",
        epilog="scenarios:\n" + "\n".join(f"  {name:10} {each.run.__doc__}" for name, each in SCENARIOS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("scenarios", nargs="*", metavar="SCENARIO", help="all by default")
    parser.add_argument("--runs", type=positive(int), metavar="N", help="timed runs of each program (3; small 7, theme 5, scale 1)")
    parser.add_argument("--size", type=positive(float), default=1.0, metavar="FACTOR", help="scales pages, photos and edits (1)")
    parser.add_argument("--sheaf", default=str(Path(__file__).resolve().parents[2] / "sheaf"), metavar="PATH")
    parser.add_argument("--hugo", default="hugo", metavar="PATH", help="current Hugo (hugo)")
    parser.add_argument("--old-hugo", metavar="PATH", help="an older one, such as 0.111, which gets a row wherever it is the faster")
    parser.add_argument("--work", type=Path, metavar="DIR", help="where to build (the system's temporary folder)")
    args = parser.parse_args()
    args.scenarios = list(dict.fromkeys(args.scenarios or SCENARIOS))
    for name in args.scenarios:
        if name not in SCENARIOS:
            parser.error(f"there is no scenario {name}; choose from {', '.join(SCENARIOS)}")
    if args.work and not args.work.is_dir():
        parser.error(f"--work {args.work} is not a folder")
    args.tools = {}
    needs = {"sheaf"}.union(*(SCENARIOS[name].needs for name in args.scenarios))
    if args.old_hugo:
        if "hugo" not in needs:
            parser.error("--old-hugo has no effect, since none of these scenarios runs Hugo")
        needs.add("old_hugo")
    for tool in sorted(needs):
        wanted = getattr(args, tool, tool)
        found = shutil.which(wanted)
        if not found:
            parser.error(f"cannot find {wanted}; install it, or name scenarios that do without it")
        args.tools[tool] = str(Path(found).absolute())
    return args


def main() -> int:
    args = arguments()
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    start, results, failures = time.monotonic(), [], []
    with tempfile.TemporaryDirectory(prefix="sheaf-benchmarks-", dir=args.work) as work:
        bench = Bench(Path(work).resolve(), args.tools, args.size, args.runs)
        try:
            setting = report.setting(bench)
            bench.warm_up()
        except Failure as failure:
            say(f"error: {failure}")
            return 1
        for name in args.scenarios:
            say(name)
            try:
                results += SCENARIOS[name].run(bench)
            except Failure as failure:
                failures.append(name)
                say(f"error: {name}: {failure}")
            except KeyboardInterrupt:
                failures += args.scenarios[args.scenarios.index(name):]
                break
    print(report.markdown(results, failures, setting))
    sys.stdout.flush()
    say(f"took {time.monotonic() - start:.0f} s")
    return 1 if failures else 0
