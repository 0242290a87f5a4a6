"""Runs Wavetree and its peers, each in a process of its own, and measures them."""
import json
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

TIME_LIMIT = 10
QUICK = 0.2  # a run of fewer seconds is repeated, and the fastest counts
REPEATS = 5
MOST_TEXTBOOK_ROWS = 500_000


@dataclass
class Result:
    value: Optional[int]  # None if the program gave no answer in time
    seconds: float
    megabytes: float = 0
    bound: int = 0

    @property
    def proved(self):
        return self.value == self.bound


def run(*command, statuses=(0,)):
    """Returns the output, or None if the time ran out, with the seconds and the peak megabytes."""
    begin = time.perf_counter()
    done = subprocess.run(["/usr/bin/time", "--quiet", "--format=%M", *map(str, command)],
                          capture_output=True, text=True, check=False)
    seconds = time.perf_counter() - begin
    if done.returncode not in (*statuses, 124):
        sys.exit(f"{command[0]} failed: {done.stderr}")
    kilobytes = int(done.stderr.split()[-1])
    return done.stdout if done.returncode in statuses else None, seconds, kilobytes / 1000


def fastest(measure_once, repeats=REPEATS):
    results = [measure_once()]
    while len(results) < repeats and results[0].seconds < QUICK:
        results.append(measure_once())
    return min(results, key=lambda result: result.seconds)


class Programs:
    def __init__(self, build, scratch):
        self.build = build
        self.cli = build / "wavetree-cli"
        self.bench = build / "tests" / "bench"
        self.graph = scratch / "graph.col"

    def solver_once(self, network, task, limit=TIME_LIMIT):
        output, _, megabytes = run(self.bench / "bench-solve", network, task, limit)
        return Result(megabytes=megabytes, **json.loads(output))

    def solver(self, network, task):
        """A solver as the worker runs it: with the check of its plan, but without reading."""
        return fastest(lambda: self.solver_once(network, task))

    def whole_process(self, network):
        def once():
            begin = time.perf_counter()
            done = subprocess.run([self.cli, "solve", network, "--json"], capture_output=True,
                                  check=True)
            seconds = time.perf_counter() - begin
            answer = json.loads(done.stdout)
            return Result(answer["wavelengths"], seconds, bound=answer["lower_bound"])

        return fastest(once, 3 * REPEATS)

    def decisions(self):
        return [json.loads(line) for line in run(self.bench / "bench-fpt")[0].splitlines()]

    def export_graph(self, network):
        """Writes the graph that the peers read. Returns its numbers of vertices and edges."""
        run(self.cli, "export", network, "-o", self.graph)
        with open(self.graph, encoding="ascii") as file:
            header = next(line for line in file if line.startswith("p "))
        return tuple(map(int, header.split()[2:]))

    def peer(self, name, limit):
        """The limit allows a second more, for reading the graph."""
        def once():
            output, _, megabytes = run("timeout", limit + 1, sys.executable,
                                       Path(__file__).with_name("peers.py"), name, self.graph)
            answer = json.loads(output) if output else {"value": None, "seconds": limit}
            return Result(megabytes=megabytes, **answer)

        return fastest(once, 2)

    def textbook(self, n_edges, n_colours):
        """None if the program would be too large to try."""
        if n_edges * n_colours > MOST_TEXTBOOK_ROWS:
            return None
        output, seconds, megabytes = run("timeout", TIME_LIMIT + 2, self.bench / "bench-textbook",
                                         self.graph, n_colours, TIME_LIMIT)
        answer = json.loads(output) if output else {"value": 0, "seconds": seconds}
        return Result(answer["value"] or None, answer["seconds"], megabytes,
                      answer["value"] if answer.get("proved") else 0)
