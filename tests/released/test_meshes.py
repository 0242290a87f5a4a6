"""The released commands, flags and JSON keys for meshes, signal quality, tables and the report."""
import json
import zipfile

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
    ("info odd.csv --column from=p --column to=#3 --column ignore=q", 0, {"nodes": 3, "links": 2}),
    ("info odd.csv --header 1 --layout list --separator comma --decimal point --column from=p "
     "--column to=#3 --column ignore=q", 0, {"nodes": 3, "links": 2}),
    ("info book.ods --sheet North", 0, {"nodes": 2, "links": 1}),
    ("info book.ods --sheet South", 0, {"nodes": 3, "links": 2}),
    ("info book.ods --sheet South --traffic book.ods --sheet Busy", 0, {"links": 2, "channels": 5}),
    ("info live.wavetree --lock", 0, {"requests": 1, "locked": 1}),
    ("solve live.wavetree", 0, {"assignment": [[1]]}),
    ("solve live.wavetree --lock", 0, {"assignment": [[7]], "wavelengths": 1, "highest": 7}),
    ("info live.wavetree --add --traffic hub:a", 0, {"requests": 3}),
    ("solve live.wavetree --lock --add --traffic more.csv", 0, {"assignment": [[7], [1]]}),
]

PLAN_COLUMNS = ("request,name,from,to,wavelength,thz,nm,hops,km,status,route,trees,width,two_way,"
                "locked,mode,diverse,gsnr_db,margin_db,best_mode")

REFUSED = ["info live.wavetree --add", "info live.wavetree --lock --traffic more.csv",
           "info five.wavetree --lock", "info book.ods --sheet East",
           "info odd.csv --column from=absent", "info odd.csv --column no-such-role=p"]

SHEETS = {"North": ["from to km", "a b 5"], "South": ["from to km", "a b 5", "b c 6"],
          "Quiet": ["from to channels", "a b 1"], "Busy": ["from to channels", "a c 5"]}


def write_workbook(path, sheets):
    def element(name, parts, attributes=""):
        return f"<{name}{attributes}>{''.join(parts)}</{name}>"

    def row(text):
        return element("table:table-row", [element("table:table-cell", element("text:p", cell))
                                           for cell in text.split()])

    spaces = "".join(f' xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
                     for name in ["office", "table", "text"])
    tables = [element("table:table", map(row, rows), f' table:name="{name}"')
              for name, rows in sheets.items()]
    body = element("office:body", element("office:spreadsheet", tables))
    with zipfile.ZipFile(path, "w") as book:
        book.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        book.writestr("content.xml", element("office:document-content", body, spaces))


class Meshes(Case):
    def setUp(self):
        super().setUp()
        links = [{"from": a, "to": b, "km": 10, "lit": a != "d"} for a, b in zip("abcd", "bcda")]
        requests = [{"from": a, "to": b, "two_way": True} for a, b in ["ab", "cd"]]
        self.write("ring.wavetree", document(links, requests) | {"version": 2})
        self.write("demands.csv", "from,to,x,y\na,c,250,7\n")
        self.write("odd.csv", "p,q,r\na,x,b\nb,y,c\n")
        self.write("live.wavetree",
                   document(["ab"], [{"from": "a", "to": "b", "wavelengths": [7]}]))
        self.write("more.csv", "from,to\na,b\n")
        write_workbook(self.folder / "book.ods", SHEETS)

    def test_answers_and_statuses(self):
        for line, status, frozen in ANSWERS:
            with self.subTest(line):
                expect(self.ask(*line.split(), status=status), frozen)

    def test_refusals(self):
        for line in REFUSED:
            with self.subTest(line):
                self.run_cli(*line.split(), status=2)

    def test_options_change_only_the_added_requests(self):
        self.run_cli("convert", "live.wavetree", "--add", "--traffic", "more.csv", "--two-way",
                     "-o", "out.wavetree")
        requests = json.loads(self.read("out.wavetree"))["requests"]
        self.assertEqual([request.get("two_way") for request in requests], [None, True])

    def test_the_channel_plan_keeps_its_columns(self):
        self.run_cli("solve", "ring.wavetree", "-o", "plan.csv")
        self.assertRegex(self.read("plan.csv"), f"^\ufeff?{PLAN_COLUMNS}")


if __name__ == "__main__":
    main()
