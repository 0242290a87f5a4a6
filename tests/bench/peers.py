"""Runs a peer on a DIMACS graph and times its call alone: peers.py dsatur|cliquer GRAPH.col"""
import ctypes
import ctypes.util
import json
import sys
import time


def prepare_dsatur(path):
    import networkx

    graph = networkx.Graph()
    with open(path, encoding="ascii") as file:
        for words in map(str.split, file):
            if words[0] == "p":
                graph.add_nodes_from(range(1, int(words[2]) + 1))
            elif words[0] == "e":
                graph.add_edge(int(words[1]), int(words[2]))
    return lambda: len(set(networkx.greedy_color(graph, strategy="DSATUR").values()))


def prepare_cliquer(path):
    cliquer = ctypes.CDLL(ctypes.util.find_library("cliquer"))
    cliquer.graph_read_dimacs_file.restype = ctypes.c_void_p
    graph = ctypes.c_void_p(cliquer.graph_read_dimacs_file(path.encode()))

    # A clique_options with the default ordering in its first field, and no reports of progress.
    ordering = ctypes.cast(cliquer.reorder_by_greedy_coloring, ctypes.c_void_p)
    options = (ctypes.c_void_p * 8)(ordering)
    return lambda: cliquer.clique_unweighted_max_weight(graph, options)


if __name__ == "__main__":
    call = {"dsatur": prepare_dsatur, "cliquer": prepare_cliquer}[sys.argv[1]](sys.argv[2])
    begin = time.perf_counter()
    value = call()
    print(json.dumps({"value": value, "seconds": time.perf_counter() - begin}))
