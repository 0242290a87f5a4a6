"""How a table was read, how to correct that, and the reference set of awkward files."""
import json
import os
import re
from pathlib import Path

from support import Case, main

INPUTS = Path(os.environ.get("WAVETREE_REFERENCE", "absent"), "inputs").resolve()
SPAIN = "Madrid-Bilbao 395, Madrid-Sevilla 530"
CABLES = "Mill-Quay 12, Quay-Fort 0.8"

# The right result of each file, by a pattern for its name: the requests if it has any, and else the
# links; or None for a refusal. Then a pattern for what must be said.
RIGHT = {
    "demand-id-(as-volume|text)": ("Madrid>Bilbao x4, Madrid>Sevilla x2", "Gbps.” as Volume"),
    "demand-id-zero": ("Madrid>Bilbao, Madrid>Sevilla", "“Demand ID” was not read"),
    "wavelengths-and-rate|unit-100G|(volume|count)-heading-.*|gnpy-(bandwidth|service-sheet)":
        ("Madrid>Bilbao x4", ""),
    "qty-rate": ("Madrid>Bilbao x4, Madrid>Sevilla x8", ""),
    "volume-unit-column": ("Madrid>Bilbao x4, Madrid>Sevilla", ""),
    "volume-2x100G": ("Madrid>Bilbao x2, Madrid>Sevilla x4", ""),
    "volume-gb-per-s|traffic-ends-in-one-cell": ("Madrid>Bilbao x4, Madrid>Sevilla x2", ""),
    "bidirectional-column": ("Madrid<>Bilbao x2", ""),
    "matrix-gbps-corner": ("Madrid>Bilbao, Bilbao>Madrid", "With no unit"),
    "matrix-(200G|from-to-banner)": ("Madrid>Bilbao x2, Bilbao>Madrid", ""),
    "matrix-upper-ragged": ("Madrid>Bilbao x2, Madrid>Sevilla, Bilbao>Sevilla x3", ""),
    "matrix-ABCD-as-network": ("A~B 40, A-D 25, B-C 12, C-D 31", "as Length"),
    "adjacency-ABC-as-network": ("A-B", ""),
    "matrix-bare-as-network": (None, "This is a matrix"),
    "node-table-as-links": (None, "list of nodes"),
    "false-closing-quote": (None, "No header names"),
    "length-unit-column|netbox-view": (CABLES, ""),
    "netbox-import": ("mill-odf-quay-odf 12, quay-odf-fort-odf 0.8", ""),
    "metres-in-title|length-longueur-km": ("Mill-Quay 12", ""),
    "fibre-count-column": ("Mill-Quay 12", r"“Fibre count” was not read\.\n(?!.*requests)"),
    "heading-clli": ("Madrid-Bilbao 635.691, Madrid-Sevilla 852.952", r"\(mi\)"),
    "heading-.*|distance-.*|id-and-name|both-ends-in-one-cell|matrix-fromto-corner|subtotal|"
    "footnote|markdown-table|length-laenge-km": (SPAIN, "as Length"),
    "hash-link-ids": (SPAIN + ", Madrid-Lugo 500", ""),
    "merged-cells": (SPAIN + ", Madrid-Valencia 355", "merged cells"),
    "length-mixed-units": ("Madrid-Bilbao 12, Madrid-Sevilla 0.8, Madrid-Lugo 16.0934", ""),
    "length-tbd": ("Madrid-Bilbao, Madrid-Sevilla 8, Madrid-Lugo", ""),
    "length-route-km": ("Madrid-Bilbao 95, Madrid-Sevilla 80", ""),
    "units-row": ("Madrid-Bilbao 12, Madrid-Sevilla 0.8", ""),
    "lit-x": ("Madrid~Bilbao 395, Madrid-Sevilla 530, Bilbao-Sevilla 800", ""),
    "ends-with-lat-lon": ("Madrid-Bilbao 329.2, Madrid-Sevilla 388.4", ""),
    "notice-id": ("Mill-Quay, Quay-Fort", "^(?!.*Length)"),
    "ofds-flat": ("Mill-Quay 12.5", ""),
    "ofds-spans": ("n1-n2 12.5", ""),
    "cp1250": ("Łódź-Poznań 200, Łódź-Wrocław 210", ""),
    "cp1251": ("Москва-Тверь 180, Москва-Тула 185", ""),
    "shift-jis": (None, "^(?!.*1252).*--encoding"),
    "osmnx": ("101-102 0.8124", ""),
    "weight": ("Mill-Quay, Mill-Fort, Quay~Fort", "“weight” was not read"),
    "length_m": ("Mill-Quay 9", ""),
    "yed-edge-labels": ("Mill~Quay 90, Quay-Fort 10, Mill-Fort 12", ""),
    "graphml-default-all": ("a-b 5, b~c 5", ""),
    "graphml-default-node": ("a~b, b-c, a-c", ""),
    "gnpy-yang-topology": ("CityA-CityB 40", ""),
    "gnpy-yang-services": ("Madrid>Bilbao", ""),
    "gnpy-400g-service": ("A>B x4 w2", ""),
    "gnpy-one-way": ("A-B 80", "gained its reverse"),
    "gnpy-passive-tap": ("trx Mill-tap 20, tap-trx Fort 20, tap-trx Quay 0", ""),
    "net2plan-multicast": ("A-B 5, B-C 5", "Skipped 1 multicast demand"),
    "node-link": ("Mill-Quay 74.4", ""),
    "fibre": ("Mill-Quay 80", ""),
    "apostrophe": ("'=q>b", ""),
}


def describe_link(link):
    return (link["from"] + ("-" if link.get("lit", True) else "~") + link["to"]
            + (f" {link['km']:g}" if "km" in link else ""))


def describe_request(request):
    return (request["from"] + ("<>" if request.get("two_way") else ">") + request["to"]
            + (f" x{request['count']}" if request.get("count", 1) > 1 else "")
            + (f" w{request['width']}" if "width" in request else ""))


class Inputs(Case):
    def check(self, outcome, said, *arguments):
        if outcome is None:
            return self.refuse(said, "convert", *arguments, "-o", "out.wavetree")
        self.assertRegex(self.run_cli("convert", *arguments, "-o", "out.wavetree").stderr,
                         said or "^")
        saved = json.loads(self.read("out.wavetree"))
        self.assertEqual(", ".join(map(describe_request, saved["requests"]))
                         or ", ".join(map(describe_link, saved["links"])), outcome, arguments)

    def test_reference_inputs(self):
        if not INPUTS.is_dir():
            self.skipTest("There are no reference inputs")
        for row in (INPUTS / "expected.tsv").read_text(encoding="utf-8").splitlines()[1:]:
            name, words, _ = row.split("\t")
            stem = Path(name).stem
            arguments = [INPUTS / word if "." in word else word for word in words.split()]
            if stem.startswith("cp"):
                self.assertIn("--encoding", self.run_cli("info", *arguments).stderr)
                arguments += ["--encoding", stem]
            if name.endswith(".wavetree"):
                self.run_cli("export", *arguments, "-o", "plan.csv")
                arguments += ["--traffic", "plan.csv"]
            self.check(*next(right for pattern, right in RIGHT.items()
                             if re.fullmatch(pattern, stem)), *arguments)

    def test_ambiguity_is_refused_until_a_column_is_named(self):
        self.write("links.csv", "from,to,Length A,Length B\nP,Q,1,2000\n")
        self.write("t.csv", "from,to,Gbps 2030,Gbps 2035\nP,Q,100,400\n")
        self.check(None, "--column length='Length A'", "links.csv")
        self.check("P-Q 2", "“Length A” was not read", "links.csv", "--column", "length:m=#4")
        both = ["links.csv", "--traffic", "t.csv", "--column", "length=length a", "--unit", "100G"]
        self.check(None, "t.csv: Both.*--column volume=", *both)
        self.check("P>Q x4", "“Gbps 2035” as Volume", *both, "--column", "volume=#4")

    def test_the_shape_of_each_file_can_be_given(self):
        self.write("links.csv", "Mistä;Mihin\nP;Q\nQ;R\n")
        self.write("t.csv", ",P,Q\nP,0,2\nQ,0,0\n")
        self.check("P-Q, Q-R", "“Mistä” as From", "links.csv", "--header", "1",
                   "--separator", "semicolon")
        self.check("Q>P x2", "columns of the matrix", "links.csv", "--traffic", "t.csv",
                   "--header", "1", "--header", "auto", "--layout", "transposed")

    def test_a_question_names_the_option_that_answers_it(self):
        self.write("links.csv", "from;to;m\nP;Q;12.000\n")
        self.check(None, "--decimal comma", "links.csv")
        self.check("P-Q 12", "", "links.csv", "--decimal", "comma")
        self.write("links.csv", "from,to,Length (chains)\nP,Q,2\n")
        self.check(None, "--column length:UNIT=", "links.csv")

    def test_an_arrow_both_ways_is_a_two_way_request(self):
        self.write("links.csv", "from,to\nP,Q\nQ,R\n")
        self.write("t.csv", "Demand,Channels\nP <-> Q,2\nP -> R,1\n")
        self.check("P<>Q x2, P>R", "", "links.csv", "--traffic", "t.csv")

    def test_multiples_of_an_unknown_rate_are_named(self):
        self.write("t.csv", "From,To,Service\na,b,4xCPRI\nb,c,2 × CPRI\n")
        self.assertIn("“Service” was not read",
                      self.run_cli("info", "five.wavetree", "--traffic", "t.csv").stderr)

    def test_choices_that_suit_nothing_are_refused(self):
        self.write("t.csv", "from,to,km\nP,Q,1\n")
        for option, value, cause in [("--column", "length=mi", "headings are: from, to, km"),
                                     ("--column", "size=km", "The roles are"),
                                     ("--column", "km", "ROLE=HEADING"),
                                     ("--sheet", "Links", "no sheet “Links”"),
                                     ("--header", "0", "the number of a row"),
                                     ("--header", "7", "no row 7"),
                                     ("--layout", "grid", "list, matrix, transposed"),
                                     ("--header=1", "--header=1", "no traffic file"),
                                     ("--encoding", "runes", "cannot be “runes”"),
                                     ("--unit", "100km", "--unit must be")]:
            self.check(None, cause, "t.csv", option, value)
        self.check(None, "--layout does not apply", "five.wavetree", "--layout", "list")


main()
