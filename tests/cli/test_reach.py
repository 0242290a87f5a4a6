"""The reach command, and designs that must reach."""
import csv
import json

from support import Case, document, main


def line(*lengths, requests=("ac",), **header):
    links = [{"from": a, "to": b, "km": km} for a, b, km in zip("abcd", "bcde", lengths)]
    return document(links, requests, **header) | {"version": 2}


def wheel():
    """A hub with four spokes on a ring, lit as one path, and 12 channels to each other site."""
    links = [{"from": a, "to": b, "km": 20, "lit": i < 4}
             for i, (a, b) in enumerate(["ha", "ab", "bc", "cd", "da", "hb", "hc", "hd"])]
    return document(links, [{"from": site, "to": "h", "count": 12} for site in "abcd"])


class Reach(Case):
    def test_figures_and_status(self):
        self.write("in.wavetree", line(400, 700, 900, requests=["ad"]))
        figures, = self.ask("reach", "in.wavetree")["requests"]
        self.assertEqual((figures.pop("mode"), figures.pop("best_mode")), ("100G", "200G"))
        wanted = {"path_osnr_db": 18.36, "osnr_db": 18.35, "gsnr_db": 16.32, "margin_db": 2.32}
        self.assertCountEqual(figures, wanted)
        for key, value in wanted.items():
            self.assertAlmostEqual(figures[key], value, delta=0.05)
        self.assertEqual(self.ask("reach", "in.wavetree", "--mode", "400G", status=1)
                         ["not_reaching"], [0])
        text = self.run_cli("reach", "in.wavetree", "--mode", "400G", status=1).stdout
        self.assertRegex(text, r"400G .* −\d+\.\d dB +200G\n\n1 request does not reach")

    def test_the_channel_plan_has_margins(self):
        self.write("in.wavetree", line(400, 700, 900, None, requests=[
            "ad", {"from": "d", "to": "e", "mode": "400G"}]))
        self.run_cli("solve", "in.wavetree", "-o", "plan.csv")
        known, unknown = csv.DictReader(self.read("plan.csv").splitlines())
        wanted = self.ask("reach", "in.wavetree")["requests"][0]
        self.assertAlmostEqual(float(known["margin_db"]), wanted["margin_db"], delta=0.02)
        self.assertEqual(known["best_mode"], wanted["best_mode"])
        self.assertEqual([unknown[key] for key in ("gsnr_db", "margin_db", "best_mode")], [""] * 3)

    def test_a_length_that_is_missing_is_never_guessed(self):
        self.write("in.wavetree", line(10, 10, None, requests=["ac", "cb"]))
        answer = self.ask("reach", "in.wavetree")
        self.assertEqual([figures is None for figures in answer["requests"]], [False, True])
        self.assertEqual(answer["unknown"], [{"request": 1, "link": ["c", "d"]}])
        self.assertIn("c – d has no length", self.run_cli("reach", "in.wavetree").stderr)
        self.refuse("c – d has no length", "design", "in.wavetree", "--must-reach")

    def test_what_is_impossible_is_refused_by_name(self):
        self.write("in.wavetree", line(10, 10, line={"span_km": -5}))
        self.refuse("“span_km” must be", "reach", "in.wavetree")
        self.assertEqual(self.ask("solve", "in.wavetree")["wavelengths"], 1)
        self.write("in.wavetree", line(10, 10, requests=[{"from": "a", "to": "b", "mode": "9G"}]))
        self.refuse("a → b: There is no mode “9G”. The modes are: 100G, ", "reach", "in.wavetree")
        self.refuse("no mode “8G”", "solve", "in.wavetree", "--mode", "8G")

    def test_a_design_reaches_or_names_what_does_not(self):
        self.write("in.wavetree", wheel())
        self.ask("reach", "in.wavetree", "--mode", "400G", status=1)
        options = ["--mode", "400G", "--must-reach", "--effort", "0.002", "-o", "out.wavetree"]
        self.assertEqual(self.ask("design", "in.wavetree", *options)["not_reaching"], [])
        self.ask("reach", "out.wavetree")
        self.assertEqual(json.loads(self.read("out.wavetree"))["requests"][0]["width"], 2)
        self.write("in.wavetree", line(10, 2000, requests=["ab", "ac"]))
        self.assertEqual(self.ask("design", "in.wavetree", *options, status=1)["not_reaching"], [1])


if __name__ == "__main__":
    main()
