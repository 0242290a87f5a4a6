#!/usr/bin/python3
"""Measures Wavetree's solvers beside other tools, and prints the tables in Markdown."""
import argparse
import os
import platform
import re
import subprocess
import sys
import tempfile
from pathlib import Path

sys.dont_write_bytecode = True

import measure  # noqa: E402
import meshes  # noqa: E402
import networks  # noqa: E402
import plot  # noqa: E402

TOP = Path(__file__).resolve().parents[2]
PAGE = TOP / "docs" / "performance.md"
PLOT = TOP / "docs" / "growth.svg"

SMALL = [("bushy", "all", 9), ("bushy", "mixed", 24, 90), ("bushy", "all", 24), ("deep", "all", 37),
         ("bushy", "all", 44)]
KINDS = [("bushy", "uniform", 200, 5000), ("binary", "uniform", 200, 5000),
         ("deep", "uniform", 200, 5000), ("bushy", "mixed", 200, 5000),
         ("deep", "mixed", 200, 5000), ("binary", "local", 200, 5000),
         ("binary", "mixed", 200, 5000), ("bushy", "all", 80, 0), ("bushy", "uniform", 500, 20000),
         ("binary", "mixed", 500, 20000)]
SEEDS = range(1, 6)
LARGE = [("bushy", 2000), ("binary", 2000), ("deep", 2000), ("bushy", 100_000), ("path", 100_000)]
GROWTH = [1000, 3000, 10_000, 30_000, 100_000]
REQUESTS_PER_NODE = 50


def table(header, rows):
    lines = [header, [":--"] + ["--:"] * (len(header) - 1), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def duration(seconds):
    if seconds >= 1:
        return f"{seconds:.1f} s"
    return f"{1000 * seconds:.{0 if seconds >= 0.01 else 1 if seconds >= 0.001 else 2}f} ms"


def memory(result):
    return f"{result.megabytes:,.0f} MB"


def count(result):
    if result.value is None:
        return "none"
    if result.proved:
        return f"{result.value:,}, proved"
    return f"{result.value:,} ≥ {result.bound:,}" if result.bound else f"{result.value:,}"


def ratio(slow, fast):
    return f"{slow / fast:,.0f}×" if slow >= 10 * fast else f"{slow / fast:.1f}×"


class Benchmark:
    """Each method named in SECTIONS returns one section of the report."""

    SECTIONS = ["machine", "peers", "proofs", "large", "growth", "fpt", "stopping", "meshes",
                "reach", "drawing"]

    def __init__(self, build, scratch, files):
        self.programs = measure.Programs(build, scratch)
        self.scratch = scratch
        self.files = files
        self.generated = {}
        self.picture = None

    def generate(self, *recipe):
        if recipe not in self.generated:
            self.generated[recipe] = networks.generate(self.scratch, *recipe)
        return self.generated[recipe]

    def machine(self):
        model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text(encoding="utf-8"))
        system = platform.freedesktop_os_release()["PRETTY_NAME"]
        return f"{model[1] if model else platform.machine()}, {os.cpu_count()} cores, {system}."

    def peers(self):
        colouring, cliques, programs = [], [], []
        for network in self.files or [self.generate(*recipe) for recipe in SMALL]:
            n_channels, n_edges = self.programs.export_graph(network)
            best = self.programs.solver(network, "best")
            process = self.programs.whole_process(network)
            first_fit = self.programs.solver(network, "first-fit")
            dsatur = self.programs.peer("dsatur", 6 * measure.TIME_LIMIT)
            colouring.append([
                network.stem, f"{n_channels:,}", count(best), duration(best.seconds),
                duration(process.seconds), memory(best), f"{first_fit.value:,}", count(dsatur),
                duration(dsatur.seconds), memory(dsatur), ratio(dsatur.seconds, process.seconds)])

            clique = self.programs.solver(network, "clique")
            cliquer = self.programs.peer("cliquer", measure.TIME_LIMIT)
            if clique.proved and cliquer.value not in (None, clique.value):
                sys.exit(f"{network}: Cliquer finds {cliquer.value}, not {clique.value}")
            gave_up = cliquer.value is None
            cliques.append([
                network.stem, count(clique), duration(clique.seconds),
                f"over {measure.TIME_LIMIT} s" if gave_up else duration(cliquer.seconds),
                ("over " if gave_up else "") + ratio(cliquer.seconds, clique.seconds)])

            exact = self.programs.solver(network, "exact")
            textbook = self.programs.textbook(n_edges, first_fit.value)
            programs.append([network.stem, count(exact), duration(exact.seconds), memory(exact)] + (
                [count(textbook), duration(textbook.seconds), memory(textbook)] if textbook
                else ["too large", "", ""]))
        return "\n\n".join([
            table(["Network", "Channels", "`best`", "Solver", "Process", "Memory", "First-fit",
                   "DSATUR", "Call", "Memory", "Call ÷ process"], colouring),
            table(["Network", "ω", "`clique`", "Cliquer", "Ratio"], cliques),
            table(["Network", "`exact`", "Time", "Memory", "Textbook program", "Time", "Memory"],
                  programs)])

    def proofs(self):
        rows = []
        for shape, traffic, nodes, requests in KINDS:
            results = sorted((
                self.programs.solver_once(self.generate(shape, traffic, nodes, requests, seed),
                                          "best") for seed in SEEDS), key=lambda r: r.seconds)
            rows.append([
                f"{shape}, {traffic}", nodes, f"{requests or nodes * (nodes - 1):,}",
                f"{sum(result.proved for result in results)} of {len(results)}",
                duration(results[len(results) // 2].seconds), duration(results[-1].seconds),
                memory(max(results, key=lambda result: result.megabytes))])
        return table(["Tree and traffic", "Nodes", "Requests", "Proved", "Median", "Slowest",
                      "Most memory"], rows)

    def large(self):
        rows = []
        for shape, nodes in LARGE:
            network = self.generate(shape, "uniform", nodes, 100_000)
            best = self.programs.solver_once(network, "best")
            rows.append([
                shape, f"{nodes:,}", count(best), f"{best.value / best.bound - 1:.2%}",
                duration(best.seconds), memory(best),
                duration(self.programs.solver_once(network, "two-approx").seconds),
                duration(self.programs.solver(network, "independent").seconds)])
        return table(["Tree", "Nodes", "`best`", "Gap", "Time", "Memory", "`two-approx`",
                      "`independent`"], rows)

    def growth(self):
        def grown(shape, task, sizes):
            return [self.programs.solver(
                self.generate(shape, "uniform", size // REQUESTS_PER_NODE, size), task)
                for size in sizes]

        lines = {task: list(zip(GROWTH, grown("bushy", task, GROWTH)))
                 for task in ["best", "two-approx", "independent"]}
        self.picture = plot.draw([
            (title, unit, {task: [(size, value(result)) for size, result in line]
                           for task, line in lines.items()})
            for title, unit, value in [("Time in the solver", "ms", lambda r: 1000 * r.seconds),
                                       ("Peak memory", "MB", lambda r: r.megabytes)]])
        rows = []
        for shape in ["bushy", "deep"]:
            for task in ["best", "independent"]:
                small, large = grown(shape, task, [10_000, 100_000])
                rows.append([f"`{task}`, {shape}", duration(small.seconds), duration(large.seconds),
                             ratio(large.seconds, small.seconds), memory(small), memory(large),
                             ratio(large.megabytes, small.megabytes)])
        return table(["Solver, tree", "10,000", "100,000", "Ratio", "10,000", "100,000", "Ratio"],
                     rows)

    def fpt(self):
        times = {}
        for decision in self.programs.decisions():
            times.setdefault((decision["k"], decision["answer"]), []).append(decision["seconds"])
        return table(["k", "Answer", "Runs", "Slowest"],
                     [[*key, len(times[key]), duration(max(times[key]))] for key in sorted(times)])

    def stopping(self):
        rows = []
        for recipe in [("binary", "mixed", 200, 5000, 5), ("deep", "uniform", 2000, 100_000)]:
            network = self.generate(*recipe)
            delays = [self.programs.solver_once(network, "cancel", moment).seconds
                      for moment in [0, 0.02, 0.05, 0.1, 0.2, 0.4, 0.8, 1.2]]
            rows.append([f"{recipe[0]}, {recipe[1]}", f"{recipe[3]:,}", duration(max(delays))])
        return table(["Tree and traffic", "Requests", "Longest delay"], rows)

    def meshes(self):
        reference = Path(os.environ.get("WAVETREE_REFERENCE", self.scratch)) / "cases"
        return "\n\n".join(table(*part) for part in [
            meshes.solve(self.programs.cli, reference),
            meshes.design(self.programs.cli, reference, self.scratch)] if part[1])

    def reach(self):
        return table(*meshes.reach(self.programs.cli, self.scratch))

    def drawing(self):
        """The benchmarks of the pictures and of the window print their own tables."""
        build = self.programs.build
        draw, window = build / "tests" / "draw" / "bench-draw", TOP / "tests/gui/bench_window.py"
        commands = [[draw]] * draw.exists() + [[sys.executable, window, "--build", build]] * (
            window.exists())
        outputs = [subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout
                   for command in commands]
        return "\n\n".join(output.strip() if output.startswith("|") else
                           f"```\n{output.rstrip()}\n```" for output in outputs)


def replace_section(name, content):
    pattern = re.compile(f"(<!-- bench: {name} -->\n).*?(<!-- end -->)", re.DOTALL)
    page, found = pattern.subn(lambda match: f"{match[1]}{content}\n{match[2]}",
                               PAGE.read_text(encoding="utf-8"))
    if not found:
        sys.exit(f"{PAGE} has no section “{name}”")
    PAGE.write_text(page, encoding="utf-8")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, required=True, help="the build folder")
    parser.add_argument("--only", choices=Benchmark.SECTIONS, action="append",
                        help="measure only this section; may be repeated")
    parser.add_argument("--write", action="store_true",
                        help="also put the figures and the plot into docs/performance.md; the "
                             "peers' figures there change only if files are given")
    parser.add_argument("files", nargs="*", type=Path,
                        help="networks to compare the peers on, in place of generated ones; "
                             "without --write, nothing else is then measured")
    options = parser.parse_args()

    only_peers = options.files and not options.write
    with tempfile.TemporaryDirectory() as scratch:
        benchmark = Benchmark(options.build.resolve(), Path(scratch), options.files)
        for name in options.only or (["peers"] if only_peers else Benchmark.SECTIONS):
            print(f"## {name.capitalize()}\n", flush=True)
            content = getattr(benchmark, name)()
            print(f"{content}\n", flush=True)
            if options.write and (name != "peers" or options.files):
                replace_section(name, content)
        if options.write and benchmark.picture:
            PLOT.write_text(benchmark.picture, encoding="utf-8")


if __name__ == "__main__":
    main()
