"""The released commands, flags, JSON keys and exit codes of wavetree-cli."""
import re
import struct

from frozen import BACKGROUNDS, EVERY_KEY, METHODS, OWN_KEYS, PICTURES, VIEWS, expect, holds
from support import FIVE_CYCLE, Case, blown_up, document, main

NEIGHBOURS = [[0, 1], [1, 2], [2, 3], [3, 4], [0, 4]]


def two_neighbours(requests):
    return holds(requests, [int, int]) and sorted(requests) in NEIGHBOURS


def two_strangers(requests):
    return (holds(requests, [int, int]) and len(set(requests) & set(range(5))) == 2
            and not two_neighbours(requests))


def proper(assignment):
    return (holds(assignment, [[int]] * 5) and min(assignment) == [1]
            and all(assignment[a] != assignment[b] for a, b in NEIGHBOURS))


def least(assignment):
    return proper(assignment) and max(assignment) == [3]


PROVED = {"wavelengths": 3, "lower_bound": 3, "optimal": True}

# Each command with the least that it needs, and its answer for the five-cycle.
COMMANDS = {
    "info": ("info {}", {"nodes": 4, "links": 3, "lit_links": 3, "trees": 1, "requests": 5,
                         "channels": 5, "arcs": 5}),
    "solve": ("solve {}", {"method": "best", **PROVED, "bound_by": "integer-program",
                           "fits_grid": True, "clique": two_neighbours, "assignment": least,
                           "unrouted": []}),
    "clique": ("clique {}", {"size": 2, "requests": two_neighbours, "maximum": True}),
    "independent": ("independent {}", {"size": 2, "requests": two_strangers}),
    "colourable": ("colourable 3 {}", {"method": "best", "k": 3, "colourable": True,
                                       "assignment": least}),
    "verify": ("verify {}", {"valid": True, "wavelengths": 3, "clashes": [], "more_clashes": False,
                             "incomplete": []}),
    "convert": ("convert {} -o out.wavetree", {"output": "out.wavetree"}),
    "export": ("export {} -o out.csv", {**PROVED, "output": "out.csv"}),
}

# A command line, its exit status, and its JSON.
ANSWERS = [
    ("info every-key.wavetree", 0, {"nodes": 4, "links": 3, "lit_links": 2, "trees": 2,
                                    "requests": 3, "channels": 4, "arcs": 2}),
    ("solve every-key.wavetree", 0, {"wavelengths": 2, "lower_bound": 2, "bound_by": "clique",
                                     "clique": [0], "assignment": [[int, int], [int], []],
                                     "unrouted": [2]}),
    ("solve narrow.wavetree", 0, {**PROVED, "fits_grid": False}),
    ("solve hard.wavetree --time-limit 0", 0, {"optimal": False}),
    ("solve five.wavetree --method exact", 0, PROVED),
    ("solve five.wavetree --method two-approx --root a", 0, {"wavelengths": 5, "optimal": False}),
    ("solve five.wavetree --method two-approx --root b", 0, {"wavelengths": 3}),
    ("export five.wavetree -o out.csv --method two-approx --root a", 0, {"wavelengths": 5}),
    ("clique every-key.wavetree", 0, {"size": 2, "requests": [0]}),
    ("colourable 2 five.wavetree", 1, {"method": "best", "k": 2, "colourable": False}),
    ("colourable 252 hard.wavetree --method fpt --time-limit 0", 3,
     {"method": "fpt", "k": 252, "colourable": None}),
    ("verify every-key.wavetree", 1, {"valid": False, "wavelengths": 1, "incomplete": [0]}),
    ("verify own-keys.wavetree", 1, {
        "valid": False, "wavelengths": 1, "more_clashes": False, "incomplete": [2, 3, 4],
        "clashes": [{"requests": [0, 1], "wavelength": 1, "fibre": ["b", "c"]}]}),
]

REFUSED = ["", "no-such-command five.wavetree", "info", "info absent.wavetree",
           "info broken.wavetree", "info five.wavetree --no-such-flag", "convert five.wavetree",
           "solve five.wavetree --method no-such-method", "solve five.wavetree --root nowhere",
           "colourable 4 five.wavetree --method three", "export five.wavetree -o absent/out.csv"]

# Flags that replace the requests of the five-cycle, and what follows from them.
TRAFFIC = [
    # flags, requests, channels, wavelengths, largest independent set
    ("--traffic all-to-all", 12, 12, 5, 3),
    ("--traffic hub:a", 6, 6, 3, 2),
    ("--traffic demands.csv", 1, 1, 1, 1),
    ("--traffic demands.csv --unit 100", 1, 3, 3, 1),
    ("--duplex", 8, 8, 3, 3),
]

DATA = {"csv": b"\xef\xbb\xbfrequest,", "dot": b"digraph", "graphml": rb"(?s)<\?xml.*<graphml",
        "col": b"(c.*\n)*p edge", "wavetree": rb'\{\s*"format": "wavetree"'}


class Commands(Case):
    def setUp(self):
        super().setUp()
        links, requests = FIVE_CYCLE
        self.write("planned.wavetree", document(links, [
            {"from": a, "to": b, "wavelengths": [wavelength]}
            for (a, b), wavelength in zip(requests, [1, 2, 1, 2, 3])]))
        self.write("narrow.wavetree", document(links, requests, grid={"channels": 2}))
        self.write("hard.wavetree", blown_up(101))
        self.write("broken.wavetree", '{"format": "wavetree", ')
        self.write("demands.csv", "from,to,volume\na,c,250\n")
        self.write("every-key.wavetree", EVERY_KEY.read_text(encoding="utf-8"))
        self.write("own-keys.wavetree", OWN_KEYS.read_text(encoding="utf-8"))

    def check(self, line, frozen, **options):
        with self.subTest(line):
            expect(self.ask(*line.split(), **options), frozen)

    def draw(self, flags):
        self.run_cli("export", "five.wavetree", "-o", "out.png", *flags.split())
        return (self.folder / "out.png").read_bytes()

    def test_every_command(self):
        for line, frozen in COMMANDS.values():
            for flags in ["", "--time-limit 600.5", "--time-limit=none"]:
                self.check(f"{line.format('planned.wavetree')} {flags}", frozen)
            self.check(line.format("-"), frozen, input=self.read("planned.wavetree"))
            self.assertTrue(self.run_cli(*line.format("planned.wavetree").split()).stdout)

    def test_json_is_one_line(self):
        self.assertRegex(self.run_cli("solve", "five.wavetree", "--json").stdout, r"\A\{.*\}\n\Z")

    def test_own_keys_change_no_answer(self):
        for name, (line, frozen) in COMMANDS.items():
            if name != "verify":
                self.check(line.format("own-keys.wavetree"), frozen)

    def test_answers_and_statuses(self):
        for line, status, frozen in ANSWERS:
            self.check(line, frozen, status=status)
            self.run_cli(*line.split(), status=status)

    def test_refusals(self):
        for line in REFUSED:
            with self.subTest(line):
                self.refuse(r"\w", *line.split(), "--json")

    def test_help_and_version(self):
        for flag in ["-h", "--help", "help"]:
            overview = self.run_cli(flag).stdout
            for name in COMMANDS:
                self.assertRegex(overview, rf"(?m)^ +{name} ")
                self.assertIn(f"wavetree-cli {name} ", self.run_cli(flag, name).stdout)
        for words in [[], *([name] for name in COMMANDS)]:
            self.assertRegex(self.run_cli(*words, "--version").stdout, r"^wavetree-cli \d+\.\d+")

    def test_methods(self):
        counts = {"wavelengths": int, "lower_bound": int, "optimal": bool}
        for method in METHODS:
            self.check(f"solve five.wavetree --method {method}",
                       {"method": method, **counts, "bound_by": str, "fits_grid": True,
                        "clique": list, "assignment": proper, "unrouted": []})
            self.check(f"export five.wavetree -o out.csv --method {method}", counts)
        for method in ["best", "three", "fpt"]:
            self.check(f"colourable 3 five.wavetree --method {method}",
                       {"method": method, "colourable": True, "assignment": least})

    def test_root(self):
        for name in ["solve", "clique", "independent", "colourable", "export"]:
            line, frozen = COMMANDS[name]
            self.check(line.format("five.wavetree --root c"), frozen)

    def test_traffic(self):
        for flags, requests, channels, wavelengths, independent in TRAFFIC:
            counts = {"requests": requests, "channels": channels}
            source = f"five.wavetree {flags}"
            self.check(f"info {source}", counts)
            self.check(f"solve {source}", {"wavelengths": wavelengths})
            self.check(f"export {source} -o out.csv", {"wavelengths": wavelengths})
            self.check(f"clique {source}", {"size": wavelengths})
            self.check(f"independent {source}", {"size": independent})
            self.check(f"colourable {wavelengths - 1} {source}", {"colourable": False}, status=1)
            self.check(f"convert {source} -o out.wavetree", {"output": "out.wavetree"})
            self.check("info out.wavetree", counts)

    def test_outputs(self):
        starts = PICTURES | DATA
        for command, extensions in [("solve", starts), ("export", starts),
                                    ("convert", ["wavetree", "graphml"])]:
            for extension in extensions:
                for flag in ["-o", "--output"]:
                    name = f"{command}{flag}.{extension}"
                    self.check(f"{command} five.wavetree {flag} {name}", {"output": name})
                    content = (self.folder / name).read_bytes()
                    self.assertTrue(re.match(starts[extension], content), name)

    def test_picture_flags(self):
        usual = self.draw("")
        for flag, values, default in [("--view", VIEWS, "both"),
                                      ("--background", BACKGROUNDS, "white")]:
            pictures = {value: self.draw(f"{flag} {value}") for value in values}
            self.assertEqual(len(set(pictures.values())), len(values), flag)
            self.assertTrue(pictures[default] == usual, flag)
        self.assertFalse(self.draw("--no-legend") == usual)
        width, half = (struct.unpack(">I", png[16:20])[0]
                       for png in (usual, self.draw("--scale 0.5")))
        self.assertAlmostEqual(half, width / 2, delta=2)


if __name__ == "__main__":
    main()
