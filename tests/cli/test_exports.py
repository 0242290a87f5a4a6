"""What is exported, as other programs read it."""
import csv
import json
import shutil
import struct
import subprocess
from xml.etree import ElementTree

from support import FIVE_CYCLE, SAMPLES, Case, document, main

NAMES = {"a": '=cmd|"x"', "b": "<b>R&amp;D</b>", "c": "back\\slash\\N", "d": "Łódź, 東京"}
ARCS = {(0, 1), (0, 4), (2, 1), (2, 3), (4, 3)}
LABELS = [f"{NAMES[a]} → {NAMES[b]}" for a, b in FIVE_CYCLE[1]]


class Exports(Case):
    def setUp(self):
        super().setUp()
        links, requests = ([(NAMES[a], NAMES[b]) for a, b in pairs] for pairs in FIVE_CYCLE)
        links = [{"from": a, "to": b, "km": 10.25} for a, b in links]
        self.write("odd.wavetree", document(links, requests))

    def export(self, name, *arguments):
        self.assertEqual(self.ask("export", "odd.wavetree", "-o", name, *arguments)["output"], name)

    def tool(self, *command):
        if not shutil.which(command[0]):
            self.skipTest(f"{command[0]} is not installed")
        result = subprocess.run(command, cwd=self.folder, capture_output=True, check=True)
        return result.stdout

    def read_graphml(self, name):
        try:
            import networkx
        except ImportError:
            self.skipTest("NetworkX is not installed")
        return networkx.read_graphml(self.folder / name)

    def png_size(self, name):
        data = (self.folder / name).read_bytes()
        self.assertEqual(data[:4], b"\x89PNG")
        return struct.unpack(">II", data[16:24])

    def assert_proper(self, wavelengths):
        self.assertEqual(len(set(wavelengths)), 3)
        self.assertEqual([arc for arc in ARCS if wavelengths[arc[0]] == wavelengths[arc[1]]], [])

    def assert_drawn(self, pdf):
        """A blank page would have one shade."""
        pixels = self.tool("pdftoppm", "-gray", "-r", "40", pdf).split(b"\n", 3)[3]
        self.assertGreater(len(set(pixels)), 20)

    def test_plan(self):
        self.export("plan.CSV")
        with open(self.folder / "plan.CSV", encoding="utf-8-sig", newline="") as file:
            rows = list(csv.DictReader(file))
        self.assert_proper([row["wavelength"] for row in rows])
        self.assertEqual((rows[0]["from"], rows[4]["to"]), ("'" + NAMES["a"], NAMES["d"]))
        self.assertEqual((rows[4]["hops"], rows[4]["km"]), ("2", "20.5"))
        for row in rows:
            self.assertAlmostEqual(float(row["thz"]), 191.3 + 0.05 * int(row["wavelength"]))
            self.assertAlmostEqual(float(row["nm"]), 299792.458 / float(row["thz"]), places=2)

    def test_dot(self):
        self.export("digraph.dot")
        graph = json.loads(self.tool("dot", "-Tjson", "digraph.dot"))
        self.assertEqual({(edge["tail"], edge["head"]) for edge in graph["edges"]}, ARCS)
        self.assert_proper([vertex["wavelength"] for vertex in graph["objects"]])
        drawn = [next(step["text"] for step in vertex["_ldraw_"] if "text" in step)
                 for vertex in graph["objects"]]
        self.assertEqual(drawn, LABELS)

    def test_digraph_graphml(self):
        self.export("digraph.graphml")
        graph = self.read_graphml("digraph.graphml")
        self.assertTrue(graph.is_directed())
        self.assertEqual(set(graph.edges), {(f"c{a}", f"c{b}") for a, b in ARCS})
        self.assertEqual([label for _, label in graph.nodes(data="label")], LABELS)
        self.assert_proper([wavelength for _, wavelength in graph.nodes(data="wavelength")])

    def test_network_graphml(self):
        result = self.run_cli("convert", SAMPLES / "ring.n2p", "-o", "ring.graphml")
        self.assertIn("requests were left out", result.stderr)
        graph = self.read_graphml("ring.graphml")
        self.assertEqual([name for _, name in graph.nodes(data="label")], ["Évry", "Melun", "R&D"])
        self.assertEqual(sorted((link["km"], link["lit"]) for *_, link in graph.edges(data=True)),
                         [(12, True), (30, True), (40.5, False)])
        self.run_cli("export", SAMPLES / "ring.n2p", "--view", "network", "-o", "same.graphml")
        self.assertEqual(self.read("same.graphml"), self.read("ring.graphml"))

    def test_dimacs(self):
        self.write("odd.wavetree", document(["ab"], ["ba", {"from": "a", "to": "b", "count": 3}]))
        self.export("graph.col")
        self.assertEqual([line for line in self.read("graph.col").splitlines() if line[0] != "c"],
                         ["p edge 4 3", "e 2 3", "e 2 4", "e 3 4"])

    def test_svg(self):
        self.export("both.svg")
        tags = {element.tag.split("}")[1] for element in ElementTree.parse(
            self.folder / "both.svg").iter()}
        self.assertNotIn("b", tags)
        self.tool("rsvg-convert", "-f", "pdf", "-o", "both.pdf", "both.svg")
        self.assert_drawn("both.pdf")

    def test_outlines(self):
        self.export("text.svg")
        self.export("shapes.svg", "--outlines")
        self.assertEqual(["glyph" in self.read(name) for name in ("text.svg", "shapes.svg")],
                         [False, True])
        self.assertIn("not an SVG",
                      self.run_cli("export", "odd.wavetree", "-o", "x.png", "--outlines").stderr)

    def test_spectrum_and_lengths(self):
        def text(*options):
            self.export("out.svg", *options)
            return "".join(ElementTree.parse(self.folder / "out.svg").getroot().itertext())

        self.assertIn(f"{NAMES['a']} → {NAMES['b']}", text("--view", "spectrum"))
        self.assertRegex(text("--view", "network", "--lengths"), r"10[.,][23]\skm")
        self.assertNotIn("km", text("--view", "network"))

    def test_pdf(self):
        self.export("matrix.pdf", "--view", "matrix", "--background", "dark", "--no-legend")
        self.assert_drawn("matrix.pdf")

    def test_png(self):
        self.export("small.png", "--view", "digraph")
        self.export("large.png", "--view", "digraph", "--scale", "2.5")
        for small, large in zip(self.png_size("small.png"), self.png_size("large.png")):
            self.assertAlmostEqual(large, 2.5 * small, delta=3)
        self.refuse("limit for PNG", "export", "odd.wavetree", "-o", "x.png", "--scale", "100")


if __name__ == "__main__":
    main()
