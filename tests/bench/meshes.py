"""Solves and designs meshes: seeded ones, and those given with a table of their best counts."""
import csv
import json
import math

import measure
import networks

FILTERS = [0, 1, 2, 4]


def generate(folder, n_sites, n_requests):
    """Sites in a square, each linked to the nearest earlier one, and half also to the next."""
    random = networks.Random(n_sites)
    places = [(random.below(1000), random.below(1000)) for _ in range(n_sites)]
    links = []
    for site in range(1, n_sites):
        nearest = sorted((math.dist(places[site], places[other]), other) for other in range(site))
        links += [{"from": str(site), "to": str(other), "km": round(km) + 1, "lit": rank == 0}
                  for rank, (km, other) in enumerate(nearest[:1 + random.below(2)])]
    pairs = networks.make_pairs("uniform", [(0, 0)] * (n_sites - 1), n_requests, random)
    path = folder / f"mesh-{n_sites}-{n_requests}.wavetree"
    path.write_text(json.dumps({
        "format": "wavetree", "version": 2, "links": links,
        "nodes": [{"name": str(i), "x": x, "y": y} for i, (x, y) in enumerate(places)],
        "requests": [{"from": str(a), "to": str(b), "two_way": True} for a, b in pairs]}))
    return path


def without_routes(path, folder):
    document = json.loads(path.read_text(encoding="utf-8"))
    for request in document["requests"]:
        request.pop("route", None)
        request.pop("wavelengths", None)
    (folder / path.name).write_text(json.dumps(document), encoding="utf-8")
    return folder / path.name


def read_cases(folder):
    """The rows of FOLDER/expected.tsv, each with its document."""
    if not (folder / "expected.tsv").exists():
        return []
    with open(folder / "expected.tsv", encoding="utf-8", newline="") as file:
        return [(folder / f"{row['case']}.wavetree", row)
                for row in csv.DictReader(file, delimiter="\t")]


def ask(cli, *arguments):
    output, seconds, megabytes = measure.run(cli, *arguments, "--json")
    return json.loads(output), f"{seconds:.2f} s", f"{megabytes:.0f} MB"


def solve(cli, reference):
    rows = []
    for path, row in read_cases(reference / "meshes"):
        answer, *cost = ask(cli, "solve", path)
        rows.append([path.stem, answer["wavelengths"], answer["lower_bound"], row["wavelengths"],
                     *cost])
    return ["Mesh", "Wavelengths", "Bound", "Known optimum", "Process", "Memory"], rows


def design(cli, reference, scratch):
    rows = []
    cases = [(path, ", ".join(row[f"filters_{n}"] for n in FILTERS))
             for path, row in read_cases(reference / "design")]
    cases += [(without_routes(path, scratch), row["wavelengths"])
              for path, row in read_cases(reference / "meshes") if path.stem.startswith("rwa-")]
    for path, known in cases + [(generate(scratch, 200, 2000), "")]:
        answer, *cost = ask(cli, "design", path, "--filters", FILTERS[-1])
        found = [str(o["wavelengths"]) for o in answer["options"] if o["filters"] in FILTERS]
        rows.append([path.stem, answer["before"], ", ".join(found), known, *cost])
    return ["Mesh", "Before", "With 0, 1, 2, 4 new filters", "Reference", "Process", "Memory"], rows


def reach(cli, scratch):
    """The exit status is 1 where a request does not reach."""
    rows = []
    for shape, n_nodes in [("bushy", 2000), ("deep", 2000), ("path", 100_000)]:
        path = networks.generate(scratch, shape, "uniform", n_nodes, 100_000)
        document = json.loads(path.read_text(encoding="utf-8"))
        for number, link in enumerate(document["links"]):
            link["km"] = 1 + number % 40
        path = scratch / f"reach-{path.name}"
        path.write_text(json.dumps(document), encoding="utf-8")
        _, seconds, megabytes = measure.run(cli, "reach", path, "--json", statuses=(0, 1))
        rows.append([shape, f"{n_nodes:,}", f"{seconds:.2f} s", f"{megabytes:.0f} MB"])
    return ["Tree", "Nodes", "Process", "Memory"], rows
