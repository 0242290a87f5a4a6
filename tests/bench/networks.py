"""Seeded networks for the benchmark, as .wavetree documents."""
import json


class Random:
    """A fixed generator, so that a seed means the same network everywhere."""

    def __init__(self, seed):
        self.state = seed

    def below(self, n):
        self.state = (self.state * 6364136223846793005 + 1442695040888963407) % 2**64
        return (self.state >> 33) % n


def make_links(shape, nodes, random):
    parent_of = {
        "bushy": random.below,
        "deep": lambda v: max(0, v - 1 - random.below(3)),
        "binary": lambda v: (v - 1) // 2,
        "path": lambda v: v - 1,
    }[shape]
    return [(parent_of(v), v) for v in range(1, nodes)]


def make_pairs(traffic, links, requests, random):
    nodes = len(links) + 1
    if traffic == "all":
        return [(a, b) for a in range(nodes) for b in range(nodes) if a != b]
    if traffic == "hub":
        return [pair for v in range(1, nodes) for pair in [(0, v), (v, 0)]]

    next_to = [[] for _ in range(nodes)]
    for a, b in links:
        next_to[a].append(b)
        next_to[b].append(a)
    local_share = {"uniform": 0, "mixed": 6, "local": 10}[traffic]
    pairs = []
    while len(pairs) < requests:
        source = target = random.below(nodes)
        if random.below(10) < local_share:
            for _ in range(1 + random.below(3)):
                target = next_to[target][random.below(len(next_to[target]))]
        else:
            target = random.below(nodes)
        if source != target:
            pairs.append((source, target))
    return pairs


def write_document(path, links, pairs):
    def named(ends):
        return [{"from": f"n{a}", "to": f"n{b}"} for a, b in ends]

    path.write_text(json.dumps({
        "format": "wavetree",
        "version": 1,
        "nodes": [{"name": f"n{v}"} for v in range(len(links) + 1)],
        "links": named(links),
        "requests": named(pairs),
    }), encoding="utf-8")
    return path


def generate(folder, shape, traffic, nodes, requests=0, seed=1):
    """Writes a network and returns its path.

    A bushy tree hangs each node under any earlier one, and a deep tree under one of the last three.
    Local requests take a walk of one to three links, and 60% of mixed ones are local.
    Hub traffic runs both ways between the first node and each other.
    """
    random = Random(seed)
    links = make_links(shape, nodes, random)
    pairs = make_pairs(traffic, links, requests, random)
    return write_document(folder / f"{shape}-{traffic}-{nodes}-{len(pairs)}-{seed}.wavetree",
                          links, pairs)
