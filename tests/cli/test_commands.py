"""Each command's answers, JSON keys and exit status."""
import csv
import json

from support import FIVE_CYCLE, SAMPLES, Case, blown_up, document, lying_glpk, main

METHODS = ["best", "exact", "two-approx", "two-omega", "greedy-mis", "first-fit"]
INTERFERING = [{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}]


def planned(*wavelengths, **header):
    links, requests = FIVE_CYCLE
    return document(links, [{"from": a, "to": b, "wavelengths": given}
                            for (a, b), given in zip(requests, wavelengths)], **header)


class Solving(Case):
    def assert_proper(self, assignment):
        self.assertEqual([len(given) for given in assignment], [1] * 5)
        for a, b in INTERFERING:
            self.assertNotEqual(assignment[a], assignment[b])

    def test_info(self):
        self.assertEqual(self.ask("info", "five.wavetree"),
                         {"nodes": 4, "links": 3, "lit_links": 3, "trees": 1, "requests": 5,
                          "channels": 5, "arcs": 5})
        text = self.run_cli("info", SAMPLES / "version-1.wavetree").stdout
        self.assertRegex(text, r"(?s)^Coast & hills\n.*Lit links +2\n.*– Harbour\n1 request is")

    def test_solve(self):
        answer = self.ask("solve", "five.wavetree")
        self.assert_proper(answer.pop("assignment"))
        self.assertIn(set(answer.pop("clique")), INTERFERING)
        self.assertEqual(answer, {"method": "best", "wavelengths": 3, "lower_bound": 3,
                                  "highest": 3,
                                  "optimal": True, "bound_by": "integer-program",
                                  "fits_grid": True, "unrouted": []})
        self.assertIn("3 wavelengths, proved minimum",
                      self.run_cli("solve", "five.wavetree").stdout)

    def test_methods(self):
        for method in METHODS:
            answer = self.ask("solve", "five.wavetree", "--method", method, "--root", "C")
            self.assertEqual(answer["method"], method)
            self.assert_proper(answer["assignment"])
            self.assertEqual(answer["optimal"], answer["wavelengths"] == answer["lower_bound"])

    def test_no_claim_without_proof(self):
        text = self.run_cli("solve", "five.wavetree", "--method", "first-fit").stdout
        self.assertIn("3 wavelengths, not proved minimum", text)

    def test_table(self):
        self.write("t.wavetree", document(
            [{"from": "東京", "to": "B", "km": 7}],
            [{"from": "東京", "to": "B", "count": 3, "name": "x"}, "BC"], grid={"channels": 2}))
        text = self.run_cli("solve", "t.wavetree", "--method", "first-fit").stdout
        self.assertEqual(text.splitlines()[:3], [
            "#  From  To  Name  Channels  Hops   km  Wavelengths  THz",
            "0  東京  B   x            3     1  7.0  1–3          191.35–191.40; off grid",
            "1  B     C                1             unrouted"])
        self.assertIn("does not fit", text)
        answer = self.ask("solve", "t.wavetree")
        self.assertEqual((answer["unrouted"], answer["assignment"][1]), ([1], []))
        self.assertFalse(answer["fits_grid"])

    def test_long_table(self):
        self.write("t.wavetree", document(["ab"], ["ac"] * 20002))
        self.assertIn("2 more rows are not shown", self.run_cli("solve", "t.wavetree").stdout)

    def test_no_requests(self):
        self.write("t.wavetree", document([], []))
        self.assertEqual(self.ask("solve", "t.wavetree")["wavelengths"], 0)
        self.assertIn("--traffic", self.run_cli("solve", SAMPLES / "ring.csv").stderr)

    def test_sets(self):
        clique = self.ask("clique", "five.wavetree")
        self.assertIn(set(clique.pop("requests")), INTERFERING)
        self.assertEqual(clique, {"size": 2, "maximum": True})
        independent = self.ask("independent", "five.wavetree")
        self.assertEqual((independent["size"], len(independent["requests"])), (2, 2))
        self.assertNotIn(set(independent["requests"]), INTERFERING)
        self.assertIn("2 channels, proved maximum", self.run_cli("clique", "five.wavetree").stdout)
        self.assertIn("2 requests", self.run_cli("independent", "five.wavetree").stdout)

    def test_glpk_fails(self):
        for lie, cause in [("infeasible", "GLPK failed"), ("memory", "GLPK ran out of memory")]:
            env = lying_glpk(lie)
            solved = self.run_cli("solve", "five.wavetree", env=env)
            self.assertIn("not proved minimum: the lower bound is 2", solved.stdout)
            asked = self.run_cli("colourable", "2", "five.wavetree", status=3, env=env)
            in_json = self.run_cli("colourable", "2", "five.wavetree", "--json", status=3, env=env)
            for said in solved.stderr, asked.stdout, in_json.stderr:
                self.assertIn(cause, said)
                self.assertNotIn("time", said)

    def test_fpt_lacks_memory(self):
        self.write("t.wavetree", blown_up(20001))
        result = self.run_cli("colourable", "50002", "t.wavetree", "--method", "fpt",
                              "--time-limit", "none", status=3)
        self.assertIn("too much memory", result.stdout)

    def test_colourable(self):
        for method in ["best", "three", "fpt"]:
            answer = self.ask("colourable", "3", "five.wavetree", "--method", method)
            self.assertEqual((answer["k"], answer["colourable"]), (3, True))
            self.assert_proper(answer["assignment"])
        self.assertEqual(self.ask("colourable", "2", "five.wavetree", status=1),
                         {"method": "best", "k": 2, "colourable": False})
        self.assertRegex(self.run_cli("colourable", "0", "five.wavetree", status=1).stdout, "^No")

    def test_undecided(self):
        self.write("t.wavetree", blown_up(101))
        answer = self.ask("colourable", "252", "t.wavetree", "--method", "fpt", "--time-limit", "0",
                          status=3)
        self.assertIsNone(answer["colourable"])
        result = self.run_cli("solve", "t.wavetree", "--time-limit", "0")
        self.assertIn("not proved minimum", result.stdout)
        self.assertIn("time ran out", result.stderr)


class StoredPlans(Case):
    def test_round_trip(self):
        self.write("t.wavetree", planned([1], [1], [1], [1], [1], by_hand=True, owner="me"))
        result = self.run_cli("solve", "t.wavetree", "-o", "t.wavetree")
        self.assertIn("stored wavelengths clash", result.stderr)
        saved = json.loads(self.read("t.wavetree"))
        self.assertEqual((saved["owner"], saved.get("by_hand")), ("me", None))
        self.assertEqual(self.ask("verify", "t.wavetree"),
                         {"valid": True, "wavelengths": 3, "clashes": [], "more_clashes": False,
                          "incomplete": []})

    def test_valid_plan_is_kept(self):
        stored = [[3], [2], [1], [2], [1]]
        self.write("t.wavetree", planned(*stored))
        self.assertEqual(self.ask("solve", "t.wavetree")["assignment"], stored)

    def test_clash(self):
        self.write("t.wavetree", planned([1], [1], [2], [3], [2]))
        self.assertEqual(self.ask("verify", "t.wavetree", status=1)["clashes"],
                         [{"requests": [0, 1], "wavelength": 1, "fibre": ["b", "c"]}])
        self.assertIn("Request 0 (a → b) disturbs request 1 (b → c)",
                      self.run_cli("verify", "t.wavetree", status=1).stdout)

    def test_incomplete(self):
        self.write("t.wavetree", planned([1], [], [None], [2, 4], [3]))
        answer = self.ask("verify", "t.wavetree", status=1)
        self.assertEqual((answer["valid"], answer["incomplete"]), (False, [1, 2, 3]))
        self.assertIn("no wavelengths", self.run_cli("verify", "five.wavetree", status=1).stdout)

    def test_only_documents_are_verified(self):
        self.refuse("ring.csv: Only .* document", "verify", SAMPLES / "ring.csv")

    def test_export_keeps_hand_colouring(self):
        self.write("t.wavetree", planned([9], [9], [7], [6], [5], by_hand=True))
        result = self.run_cli("export", "t.wavetree", "-o", "plan.csv")
        rows = csv.DictReader(self.read("plan.csv").splitlines())
        self.assertEqual([row["wavelength"] for row in rows], list("99765"))
        self.assertIn("not a valid plan", result.stderr)


class Traffic(Case):
    def count(self, *arguments, **options):
        answer = self.ask("info", *arguments, **options)
        return answer["requests"], answer["channels"]

    def test_patterns(self):
        self.assertEqual(self.count("five.wavetree", "--traffic", "all-to-all"), (12, 12))
        self.assertEqual(self.count("five.wavetree", "--duplex"), (8, 8))
        self.assertEqual(self.count(SAMPLES / "ring.gml", "--traffic", "hub:évry",
                                    env={"LC_ALL": "C"}), (4, 4))

    def test_files(self):
        ring = SAMPLES / "ring-sndlib.txt"
        self.assertEqual(self.count(ring, "--unit", "2.5"), (3, 15))
        self.assertEqual(self.count(ring, "--traffic", SAMPLES / "requests.csv", "--duplex"),
                         (4, 16))
        self.assertEqual(self.count(ring, "--traffic", "-", input="from,to\nmelun,R&D\n"), (1, 1))

    def test_notices(self):
        result = self.run_cli("info", SAMPLES / "ring-sndlib.txt", "--traffic", "all-to-all",
                              "--unit", "5")
        self.assertRegex(result.stderr, "(?s)Left 1 link dark.*--unit has no effect")
        self.assertNotIn("demand", result.stderr)
        self.assertIn("read as links", self.run_cli("info", SAMPLES / "requests.csv").stderr)


if __name__ == "__main__":
    main()
