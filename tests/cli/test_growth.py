"""Adding traffic to a plan: --add and --lock."""
import json

from support import Case, document, main


class Growth(Case):
    def setUp(self):
        super().setUp()
        # A solver that is free to would close these gaps.
        self.write("live.wavetree", document(["ab", "bc"], [
            {"from": "a", "to": "b", "wavelengths": [7]},
            {"from": "c", "to": "b", "wavelengths": [9]}]))
        self.write("more.csv", "from,to,channels\nb,c,2\n")

    def solve(self, *options):
        self.run_cli("solve", "live.wavetree", "-o", "out.wavetree", *options)
        self.assertTrue(self.ask("verify", "out.wavetree")["valid"])
        return json.loads(self.read("out.wavetree"))["requests"]

    def test_locked_requests_stay_and_options_change_only_the_new(self):
        requests = self.solve("--lock", "--add", "--traffic", "more.csv", "--two-way",
                              "--mode", "400G")
        self.assertEqual([r["wavelengths"] for r in requests[:2]], [[7], [9]])
        self.assertEqual([(r.get("locked"), r.get("two_way"), r.get("mode")) for r in requests],
                         [(True, None, None), (True, None, None), (None, True, "400G")])

    def test_each_works_alone(self):
        self.assertEqual([r["wavelengths"] for r in self.solve("--lock")], [[7], [9]])
        requests = self.solve("--add", "--traffic", "hub:a")
        self.assertEqual([r.get("locked") for r in requests], [None] * 6)

    def test_the_demands_of_an_import_are_kept(self):
        self.write("both.csv", "from,to,km\na,b,1\nb,c,1\n\nfrom,to,channels\na,c,3\n")
        answer = self.ask("info", "both.csv", "--add", "--traffic", "more.csv", "--duplex")
        self.assertEqual(answer["channels"], 3 + 2 * 2)

    def grow(self, present, table, *options):
        self.write("live.wavetree", document(["ab", "bc"], present) | {"version": 2})
        self.write("more.csv", table)
        result = self.run_cli("convert", "live.wavetree", "--add", "--traffic", "more.csv",
                              "-o", "out.wavetree", *options)
        return json.loads(self.read("out.wavetree"))["requests"], result.stderr

    def test_an_added_group_is_its_own(self):
        present = [{"from": "a", "to": "b", "diverse": label} for label in ["P1", "P1", "bank"]]
        requests, said = self.grow(present, "from,to,diverse\nb,c,P1\nc,b,P1\na,c,bank\n")
        self.assertEqual([r["diverse"] for r in requests], ["P1", "P1", "bank", "P2", "P2", "bank"])
        self.assertIn("1 diverse group got a new label", said)

    def test_a_missing_mode_is_named_where_it_may_surprise(self):
        table = "from,to\nb,c\nc,a\n"
        fast = [{"from": "a", "to": "b", "mode": "400G", "width": 2}]
        self.assertRegex(self.grow(fast, table)[1], "2 new requests have no mode.*“100G”.*“400G”")
        self.assertNotIn("no mode", self.grow(fast, table, "--mode", "400G")[1])
        self.assertNotIn("no mode", self.grow([{"from": "a", "to": "b", "mode": "100G"}], table)[1])

    def test_refusals(self):
        self.refuse("--add needs --traffic", "solve", "live.wavetree", "--add")
        self.refuse("Give --add", "solve", "live.wavetree", "--lock", "--traffic", "more.csv")
        self.refuse("needs a stored plan", "solve", "five.wavetree", "--lock")


if __name__ == "__main__":
    main()
