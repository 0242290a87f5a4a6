"""The design command."""
import itertools
import json

from support import Case, document, main

RING = ["ab", "bc", "cd", "de", "ef", "fa"]
QUICK = ["--effort", "0.002"]


def ring(**header):
    """Six sites 10 km apart, with the last link dark and a request for each pair."""
    links = [{"from": a, "to": b, "km": 10, "lit": a != "f"} for a, b in RING]
    return document(links, list(itertools.combinations("abcdef", 2)), **header)


class Design(Case):
    def design(self, content, *options, **how):
        self.write("in.wavetree", content)
        answer = self.ask("design", "in.wavetree", "--two-way", "-o", "out.wavetree", *QUICK,
                          *options, **how)
        self.assertEqual(self.ask("verify", "out.wavetree")["wavelengths"], answer["wavelengths"])
        return answer

    def test_a_filter_at_every_site_of_a_ring(self):
        answer = self.design(ring(), "--filters", "6")
        counts = [option["wavelengths"] for option in answer["options"]]
        self.assertEqual([option["filters"] for option in answer["options"]], [0, 1, 2, 3, 4, 6])
        self.assertEqual(counts, sorted(counts, reverse=True))
        # The 15 routes take at least 27 hops, on 6 links.
        self.assertEqual((answer["before"], answer["wavelengths"]), (15, 5))

    def test_fit_adds_the_fewest_filters_or_fails(self):
        answer = self.design(ring(grid={"channels": 8}), "--fit")
        self.assertTrue(answer["fits_grid"])
        self.assertEqual(len(answer["filters"]), answer["options"][-1]["filters"])
        self.assertGreater(answer["options"][-2]["wavelengths"], 8)
        self.assertFalse(self.design(ring(grid={"channels": 2}), "--fit", status=1)["fits_grid"])

    def test_routes_are_limited_or_named(self):
        answer = self.design(ring(), "--filters", "6", "--max-km", "30")
        self.assertEqual((answer["longest_km"], answer["too_long"]), (30, []))
        answer = self.design(ring(), "--filters", "6", "--max-km", "25", status=1)
        self.assertEqual(len(answer["too_long"]), 3)

    def test_protection_names_what_it_cannot_protect(self):
        self.design(document([{"from": a, "to": b, "lit": a != "f"} for a, b in RING], ["ac"]),
                    "--protect")
        routes = [r["route"] for r in json.loads(self.read("out.wavetree"))["requests"]]
        self.assertEqual(sorted(map("".join, routes)), ["abc", "afedc"])
        self.assertIn("a → b", self.run_cli("design", "five.wavetree", "--protect", *QUICK,
                                            status=1).stderr)

    def test_each_row_says_what_it_fails_and_a_backup_is_told_apart(self):
        self.write("in.wavetree", ring())
        result = self.run_cli("design", "in.wavetree", "--protect", "--max-km", "25", *QUICK,
                              status=1)
        self.assertRegex(" ".join(result.stdout.split()),
                         r"^As it was [^A-Z]* 12 routes are too long · 15 groups are not diverse")
        named = [line for line in result.stderr.splitlines() if "too long" in line]
        self.assertEqual(len(set(named)), 10)
        self.assertRegex(named[0], r"the route of . → . \(#\d+\) is too long")

    def test_refusals(self):
        self.refuse("a – b has no length", "design", "five.wavetree", "--max-km", "5")
        self.refuse("whole number", "design", "five.wavetree", "--filters", "-1")
        self.refuse("--keep-trees", "design", "five.wavetree", "--keep-trees", "--filters", "1")


if __name__ == "__main__":
    main()
