"""The released commands, flags and JSON keys for meshes, signal quality, tables and the report."""
from frozen import expect
from support import Case, document, main

QUICK = "--effort 0.001 --seed 1"
QUALITY = {"path_osnr_db": float, "osnr_db": float, "gsnr_db": float, "margin_db": float,
           "mode": "100G", "best_mode": "400G"}
DESIGN = {"wavelengths": 1, "before": 2, "fits_grid": True, "optimal": True, "trees": 2,
          "filters": [], "longest_km": 10, "unrouted": [], "not_diverse": [],
          "options": [{"filters": 0, "wavelengths": 1}]}

# A command line, its exit status, and its JSON.
ANSWERS = [
    ("info ring.wavetree", 0, {"filters": 0, "two_way": 2, "locked": 0, "widest": 1, "reserved": 0,
                               "not_diverse": []}),
    ("info five.wavetree --two-way", 0, {"two_way": 4}),
    ("solve ring.wavetree", 0, {"wavelengths": 2, "highest": 2}),
    ("solve ring.wavetree --mode 400G", 0, {"wavelengths": 4}),
    ("verify ring.wavetree", 1, {"highest": int, "on_reserved": [], "broken_routes": []}),
    (f"design ring.wavetree {QUICK} -o out.wavetree", 0, {**DESIGN, "output": "out.wavetree"}),
    (f"design ring.wavetree {QUICK} --fit --filters 1", 0, {"fits_grid": True}),
    (f"design ring.wavetree {QUICK} --keep-trees", 0, {"wavelengths": 2}),
    (f"design ring.wavetree {QUICK} --max-km 5", 1, {"too_long": [0, 1]}),
    (f"design ring.wavetree {QUICK} --must-reach", 0, {"not_reaching": []}),
    (f"design ring.wavetree {QUICK} --protect --filters 2", 0, {"unprotected": []}),
    ("reach ring.wavetree", 0, {"requests": [QUALITY] * 2, "not_reaching": [], "unrouted": [],
                                "unknown": []}),
    ("reach five.wavetree", 0, {"requests": [None] * 5}),
    ("report ring.wavetree -o out.pdf", 0, {"wavelengths": 2, "lower_bound": 2, "optimal": True,
                                            "output": "out.pdf"}),
    ("export ring.wavetree -o out.svg --view spectrum --lengths --outlines", 0, {"output": str}),
    ("info ring.wavetree --traffic demands.csv --column volume:Gbps=x --column ignore=y "
     "--unit 100G --encoding CP1252", 0, {"channels": 3}),
]

PLAN_COLUMNS = ("request,name,from,to,wavelength,thz,nm,hops,km,status,route,trees,width,two_way,"
                "locked,mode,diverse,gsnr_db,margin_db,best_mode")


class Meshes(Case):
    def setUp(self):
        super().setUp()
        links = [{"from": a, "to": b, "km": 10, "lit": a != "d"} for a, b in zip("abcd", "bcda")]
        requests = [{"from": a, "to": b, "two_way": True} for a, b in ["ab", "cd"]]
        self.write("ring.wavetree", document(links, requests) | {"version": 2})
        self.write("demands.csv", "from,to,x,y\na,c,250,7\n")

    def test_answers_and_statuses(self):
        for line, status, frozen in ANSWERS:
            with self.subTest(line):
                expect(self.ask(*line.split(), status=status), frozen)

    def test_the_channel_plan_keeps_its_columns(self):
        self.run_cli("solve", "ring.wavetree", "-o", "plan.csv")
        self.assertRegex(self.read("plan.csv"), f"^\ufeff?{PLAN_COLUMNS}")


if __name__ == "__main__":
    main()
