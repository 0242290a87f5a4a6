"""NetworkX's DSATUR on a DIMACS graph, as a peer. Only the colouring call is timed."""
import json
import sys
import time

import networkx


def read_graph(path):
    graph = networkx.Graph()
    with open(path, encoding="ascii") as file:
        for words in map(str.split, file):
            if words[0] == "p":
                graph.add_nodes_from(range(1, int(words[2]) + 1))
            elif words[0] == "e":
                graph.add_edge(int(words[1]), int(words[2]))
    return graph


if __name__ == "__main__":
    graph = read_graph(sys.argv[1])
    begin = time.perf_counter()
    colours = networkx.greedy_color(graph, strategy="DSATUR")
    print(json.dumps({"value": len(set(colours.values())), "seconds": time.perf_counter() - begin}))
