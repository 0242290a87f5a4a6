"""Several trees, filters, two-way, wide and locked requests, and reserved slots."""
import csv
import io
import itertools
import json
import re

from support import FIVE_CYCLE, SAMPLES, Case, document, main

SAMPLE = SAMPLES / "version-2.wavetree"
OWN_KEYS = SAMPLES / "../../released/own-keys.wavetree"


def item(ends, **keys):
    return {"from": ends[0], "to": ends[1], **keys}


def mesh(links, requests, filters="", **header):
    made = document(links, requests, version=2, **header)
    for node in made["nodes"]:
        node["filter"] = node["name"] in filters
    return made


def ring(*requests, **header):
    """Four nodes, of which a and c are filters: the trees are a-b-c and c-d-a."""
    return mesh(["ab", "bc", "cd", "da"], requests, "ac", **header)


class Meshes(Case):
    def solve(self, content, *options):
        self.write("t.wavetree", content)
        return self.ask("solve", "t.wavetree", *options)

    def requests_of(self, *arguments):
        notice = self.run_cli("convert", *arguments, "-o", "out.wavetree").stderr
        return json.loads(self.read("out.wavetree"))["requests"], notice

    def plan_of(self, name):
        self.run_cli("export", name, "-o", "plan.csv")
        return list(csv.DictReader(io.StringIO(self.read("plan.csv").lstrip("\ufeff"))))

    def test_routes_and_diversity(self):
        answer = self.solve(ring(item("ba", diverse="x"), item("ba", diverse="x", route=[*"bcda"]),
                                 item("ab", diverse="y"), item("ba", diverse="y")))
        self.assertEqual(answer["routes"], [[*"ba"], [*"bcda"], [*"ab"], [*"ba"]])
        self.assertEqual(answer["not_diverse"], ["y"])
        text = self.run_cli("solve", "t.wavetree").stdout
        self.assertRegex(text, "(?s)b > c > d > a.*for these trees and routes.*“y”")
        self.assertNotIn("routes", self.ask("solve", "five.wavetree"))

    def test_highest_decides_the_fit(self):
        answer = self.solve(mesh(["ab"], ["ab", "ab"], grid={"channels": 4, "reserved": [[1, 3]]}))
        self.assertEqual([answer[key] for key in ("wavelengths", "highest", "fits_grid")],
                         [2, 5, False])

    def test_reserved_slots_leave_a_problem_plain(self):
        links, requests = FIVE_CYCLE
        stored = [item(r, wavelengths=[w]) for r, w in zip(requests, [90, 7, 90, 40, 7])]
        for method in "best", "exact", "two-approx", "two-omega", "greedy-mis", "first-fit":
            answer = self.solve(mesh(links, stored, grid={"reserved": [[2, 3]]}),
                                "--method", method)
            self.assertFalse({2, 3} & {w for given in answer["assignment"] for w in given})
        self.assertEqual(self.ask("clique", "t.wavetree")["size"], 2)
        self.assertEqual(self.ask("independent", "t.wavetree")["size"], 2)
        for method in "best", "three", "fpt":
            answer = self.ask("colourable", "3", "t.wavetree", "--method", method)
            self.assertFalse({2, 3} & {w for given in answer["assignment"] for w in given})

    def test_obstacles_are_named(self):
        for request, cause in [(item("ab", two_way=True), "two-way"), (item("bd"), "filter"),
                               (item("ab", width=2), "wider"),
                               (item("ab", locked=True, wavelengths=[9]), "locked")]:
            self.assertTrue(self.solve(ring(request))["optimal"])
            self.ask("solve", "t.wavetree", "--method", "first-fit")
            self.assertTrue(self.ask("colourable", "2", "t.wavetree")["colourable"])
            for command in (["clique"], ["independent"], ["solve", "--method", "two-approx"],
                            ["colourable", "3", "--method", "three"]):
                self.refuse(cause, *command, "t.wavetree")

    def test_faulty_locks(self):
        self.write("t.wavetree", ring(item("ab", locked=True, wavelengths=[3], width=2),
                                      item("bc", locked=True, wavelengths=[4], name="bank"),
                                      item("cd", locked=True, wavelengths=[9]),
                                      grid={"reserved": [[9, 9]]}))
        for command in ["solve"], ["colourable", "9"]:
            self.refuse("c → d is locked on slot 9, which is reserved. "
                        r"a → b and b → c \(bank\) .* slot 4, .* b – c", *command, "t.wavetree")
        self.assertEqual([row["status"] for row in self.plan_of("t.wavetree")],
                         ["clash", "clash", "reserved"])
        answer = self.ask("verify", "t.wavetree", status=1)
        self.assertEqual((answer["clashes"][0]["wavelength"], answer["on_reserved"]), (4, [2]))
        self.assertEqual(self.ask("info", "t.wavetree")["locked"], 3)

    def test_verify(self):
        answer = self.ask("verify", SAMPLE)
        self.assertEqual((answer["wavelengths"], answer["highest"]), (11, 14))
        self.write("t.wavetree", ring(item("ab", route=[*"acb"], wavelengths=[1])))
        self.assertEqual(self.ask("verify", "t.wavetree", status=1)["broken_routes"], [0])
        self.write("t.wavetree", ring(item("ab", width=3, wavelengths=[1]),
                                      grid={"reserved": [[3, 5]]}))
        self.assertIn("uses slot 3, which is reserved",
                      self.run_cli("verify", "t.wavetree", status=1).stdout)

    def test_two_way_option(self):
        self.write("t.wavetree", document(["ab", "bc"], ["ab", item("ba", count=3), "bc"]))
        self.assertEqual(self.requests_of("t.wavetree", "--two-way")[0],
                         [item("ab", count=3, two_way=True), item("bc", two_way=True)])
        self.assertEqual(self.ask("solve", "t.wavetree", "--two-way")["wavelengths"], 4)

    def test_duplex(self):
        self.write("t.wavetree", ring(item("ab", two_way=True), "ba",
                                      item("bc", width=2, route=[*"badc"])))
        self.assertEqual(self.requests_of("t.wavetree", "--duplex")[0][3:],
                         [item("cb", width=2, route=[*"cdab"])])

    def test_own_keys_move_aside(self):
        requests, notice = self.requests_of(OWN_KEYS, "--two-way")
        self.assertRegex(notice, "“x-” in front: .*width")
        self.assertEqual((requests[1]["x-route"], requests[1]["x-width"]), ("A7", 2.5))
        self.assertEqual(self.ask("info", "out.wavetree")["filters"], 0)

    def test_document_as_traffic(self):
        wanted = item("ba", two_way=True, width=2, mode="m", diverse="x")
        held = {"route": [*"bcda"], "locked": True, "wavelengths": [7]}
        self.write("t.wavetree", ring())
        traffic = mesh(["cd"], [{**wanted, **held}])
        self.write("traffic.wavetree", traffic)
        self.assertEqual(self.requests_of("t.wavetree", "--traffic", "traffic.wavetree"),
                         ([{**wanted, **held}], ""))
        requests, notice = self.requests_of("five.wavetree", "--traffic", "traffic.wavetree")
        self.assertEqual(requests, [wanted])
        self.assertRegex(notice, "1 request takes the default route.*Unlocked 1 request")
        self.write("t.wavetree", ring(grid={"flexible": True}))
        requests, notice = self.requests_of("t.wavetree", "--traffic", "traffic.wavetree")
        self.assertEqual(requests, [{**wanted, "route": held["route"]}])
        self.assertIn("Unlocked 1 request", notice)

    def test_channel_plan(self):
        self.write("t.wavetree", mesh(
            ["ab", item("bc", tree=2)],
            [item("ac", two_way=True, width=3, locked=True, wavelengths=[2]),
             item("ab", width=4, locked=True, wavelengths=[6])],
            "b", grid={"flexible": True, "first_n": 0, "channels": 8}))
        first, second = self.plan_of("t.wavetree")
        self.assertEqual(list(first.items())[5:17], [
            ("thz", "193.13125"), ("nm", "1552.27"), ("hops", "2"), ("km", ""), ("status", "ok"),
            ("route", "a > b > c"), ("trees", "1 > 2"), ("width", "3"), ("two_way", "true"),
            ("locked", "true"), ("mode", ""), ("diverse", "")])
        self.assertEqual((second["thz"], second["status"]), ("", "off grid"))
        self.assertEqual(self.requests_of("t.wavetree", "--traffic", "plan.csv")[0],
                         self.requests_of("t.wavetree")[0])

    def test_a_channel_plan_loses_nothing(self):
        self.write("t.wavetree", ring(
            item("ba", name="=up, 1", diverse="x", count=2, mode="400G", width=2),
            item("ba", diverse="x", route=[*"bcda"], locked=True, wavelengths=[7]),
            item("bd", two_way=True), item("bd", two_way=True)))
        for source in "t.wavetree", "five.wavetree":
            self.run_cli("solve", source, "-o", "solved.wavetree")
            self.run_cli("export", "solved.wavetree", "-o", "plan.csv")
            lines = self.read("plan.csv").splitlines()
            self.write("plan.csv", "\n".join([lines[0] + ",gsnr_db,margin_db,best_mode",
                                              *(line + ",20.5,3,100G" for line in lines[1:])]))
            _, notice = self.requests_of(source, "--traffic", "plan.csv")
            self.assertEqual(self.read("out.wavetree"), self.read("solved.wavetree"))
            self.assertNotIn("not read", notice)

    def test_a_width_of_50_is_in_gigahertz(self):
        self.write("t.csv", "from,to,count,width\na,b,1,50\n")
        self.assertEqual(self.requests_of("five.wavetree", "--traffic", "t.csv")[0], [item("ab")])

    def test_digraph_of_tied_legs(self):
        """Two-way requests clash exactly if they share a tree."""
        trees = {"ab": {1}, "bc": {1}, "cd": {2}, "bd": {1, 2}}
        self.write("t.wavetree", ring(*[item(ends, two_way=True, width=2) for ends in trees]))
        pairs = {(i, j) for (i, a), (j, b) in itertools.combinations(enumerate(trees.values()), 2)
                 if a & b}
        for name, pattern, first in [("t.dot", r"c(\d) -> c(\d)", 0), ("t.col", r"e (\d) (\d)", 1),
                                     ("t.graphml", r'source="c(\d)" target="c(\d)"', 0)]:
            self.run_cli("export", "t.wavetree", "-o", name)
            self.assertEqual({tuple(sorted(int(end) - first for end in arc))
                              for arc in re.findall(pattern, self.read(name).split("p edge")[-1])},
                             pairs)
        self.assertEqual(self.read("t.dot").count("slots=2"), 4)

    def test_network_graphml(self):
        self.run_cli("convert", SAMPLE, "-o", "t.graphml")
        self.assertRegex(self.requests_of("t.graphml")[1], r"“wavetree_tree” as Tree\.\n$")
        before = json.loads(SAMPLE.read_text(encoding="utf-8"))
        after = json.loads(self.read("out.wavetree"))
        self.assertEqual(after["links"], before["links"])
        self.assertEqual([node["name"] for node in after["nodes"] if node.get("filter")], ["Hub"])
        self.write("t.graphml", self.read("t.graphml").replace('tree">2<', 'tree">oak<'))
        self.refuse("wavetree_tree.*whole number.*oak", "info", "t.graphml")


if __name__ == "__main__":
    main()
