"""The released columns and attributes of exports, and documents of version 1."""
import csv
import re
from xml.etree import ElementTree

from frozen import EVERY_KEY, OWN_KEYS, expect, read_document
from support import Case, document, main

CASTLE = 'Château "Nord"'
COLUMNS = ["request", "name", "from", "to", "wavelength", "thz", "nm", "hops", "km", "status"]

# Two requests clash, and a third lies past the end of the grid.
BY_HAND = document(["ab"], [{"from": "a", "to": "b", "wavelengths": [1], "name": "=1"},
                            {"from": "a", "to": "b", "wavelengths": [1]},
                            {"from": "b", "to": "a", "wavelengths": [97]}], by_hand=True)

PLANS = {
    EVERY_KEY: [
        ["0", "backup", "Harbour", CASTLE, "1", "192.1", "1560.61", "2", "52.5", "ok"],
        ["0", "backup", "Harbour", CASTLE, "", "", "", "2", "52.5", "unassigned"],
        ["1", "", "Mill", "Harbour", "1", "192.1", "1560.61", "1", "40.5", "ok"],
        ["2", "", "Harbour", "Island", "", "", "", "", "", "unrouted"],
    ],
    "by-hand.wavetree": [
        ["0", "'=1", "a", "b", "1", "191.35", "1566.72", "1", "", "clash"],
        ["1", "", "a", "b", "1", "191.35", "1566.72", "1", "", "clash"],
        ["2", "", "b", "a", "97", "", "", "1", "", "off grid"],
    ],
}

FIVE_CYCLE_ARCS = {("c0", "c1"), ("c0", "c4"), ("c2", "c1"), ("c2", "c3"), ("c4", "c3")}


class Exports(Case):
    def export(self, source, name, *flags):
        self.run_cli("export", source, "-o", name, *flags)
        return (self.folder / name).read_bytes().decode()

    def read_graphml(self, name):
        """The values of an element are (type, text) pairs, by attribute name."""
        root = ElementTree.parse(self.folder / name).getroot()
        self.assertEqual(root.tag, "{http://graphml.graphdrawing.org/xmlns}graphml")
        keys = {key.get("id"): key.attrib for key in root.findall("{*}key")}
        graph = root.find("{*}graph")

        def values(element):
            found = [(keys[data.get("key")], data.text) for data in element.findall("{*}data")]
            return {key["attr.name"]: (key["attr.type"], text) for key, text in found}

        return {"edgedefault": graph.get("edgedefault"), "graph": values(graph),
                "nodes": {node.get("id"): values(node) for node in graph.findall("{*}node")},
                "edges": {(edge.get("source"), edge.get("target")): values(edge)
                          for edge in graph.findall("{*}edge")}}

    def test_channel_plan(self):
        self.write("by-hand.wavetree", BY_HAND)
        for source, rows in PLANS.items():
            text = self.export(source, "plan.csv")
            self.assertRegex(text, "\\A\ufeff([^\r\n]+\r\n)+\\Z")
            self.assertEqual([row[:len(COLUMNS)] for row in csv.reader(text[1:].splitlines())],
                             [COLUMNS, *rows])

    def test_dot(self):
        text = self.export(EVERY_KEY, "out.dot")
        self.assertRegex(text, r"^digraph interference \{")
        vertices = {name: dict(re.findall(r'(\w+)=("(?:\\.|[^"\\])*"|\w+)', attributes))
                    for name, attributes in re.findall(r"(?m)^ *(c\d+) \[(.*)\]", text)}
        self.assertEqual(list(vertices), ["c0", "c1", "c2"])
        expect(vertices, {
            "c1": {"request": "0", "label": r'"Harbour → Château \"Nord\""'},
            "c2": {"request": "1", "label": r'"Mill → Harbour\nλ1"', "wavelength": "1",
                   "fillcolor": str}})
        self.assertNotIn("wavelength", vertices["c1"])
        arcs = re.findall(r"(c\d+) -> (c\d+)", self.export("five.wavetree", "out.dot"))
        self.assertCountEqual(arcs, FIVE_CYCLE_ARCS)

    def test_digraph_graphml(self):
        self.export(EVERY_KEY, "out.graphml")
        graph = self.read_graphml("out.graphml")
        self.assertEqual(list(graph["nodes"]), ["c0", "c1", "c2"])
        expect(graph, {"edgedefault": "directed", "nodes": {
            "c1": {"label": ("string", f"Harbour → {CASTLE}"), "request": ("int", "0")},
            "c2": {"label": ("string", "Mill → Harbour"), "request": ("int", "1"),
                   "wavelength": ("int", "1")}}})
        self.export("five.wavetree", "out.graphml")
        self.assertCountEqual(self.read_graphml("out.graphml")["edges"], FIVE_CYCLE_ARCS)

    def test_network_graphml(self):
        for command in [["convert"], ["export", "--view", "network"]]:
            name = f"{command[0]}.graphml"
            self.run_cli(*command, EVERY_KEY, "-o", name)
            expect(self.read_graphml(name), {
                "edgedefault": "undirected", "graph": {"name": ("string", "Coast & hills")},
                "nodes": {"n1": {"label": ("string", "Mill"), "x": ("double", "120.5"),
                                 "y": ("double", "-0.1")},
                          "n3": {"label": ("string", "Island")}},
                "edges": {("n0", "n1"): {"km": ("double", "40.5"), "lit": ("boolean", "true")},
                          ("n2", "n0"): {"lit": ("boolean", "false")}}})

    def test_dimacs(self):
        for source, problem, edges in [(EVERY_KEY, "p edge 3 1", ["1 2"]),
                                       (OWN_KEYS, "p edge 5 5",
                                        ["1 2", "1 5", "2 3", "3 4", "4 5"])]:
            lines = [line for line in self.export(source, "out.col").splitlines() if line[0] != "c"]
            self.assertEqual(lines[0], problem)
            self.assertCountEqual(lines[1:], [f"e {edge}" for edge in edges])


class Version1(Case):
    def test_converting_changes_nothing(self):
        for source in [EVERY_KEY, OWN_KEYS]:
            self.run_cli("convert", source, "-o", "out.wavetree")
            self.assertEqual(read_document(self.folder / "out.wavetree"), read_document(source))

    def test_solving_changes_only_the_plan(self):
        plan = ["wavelengths", "by_hand"]
        for source, wavelengths in [(EVERY_KEY, 2), (OWN_KEYS, 3)]:
            self.run_cli("solve", source, "-o", "out.wavetree")
            self.assertEqual(read_document(self.folder / "out.wavetree", without=plan),
                             read_document(source, without=plan))
            expect(self.ask("verify", "out.wavetree"), {"valid": True, "wavelengths": wavelengths})


if __name__ == "__main__":
    main()
