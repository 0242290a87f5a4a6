"""The PDF report, as poppler reads it."""
import collections
import re
import shutil
import subprocess
from xml.etree import ElementTree

from support import FIVE_CYCLE, SAMPLES, Case, blown_up, document, main

EXAMPLES = SAMPLES.parents[2] / "data/examples"
SECTIONS = ["Summary", "Map", "Trees and filters", "Spectrum map", "Channel table", "Margins",
            "Assumptions"]


def link(a, b, **more):
    return {"from": a, "to": b, **more}


def mesh():
    """Two trees that meet at the filter F, a dark link, and a link that is too long for 400G."""
    content = document(
        [link("A", "B", km=10), link("B", "F", km=20.5), link("B", "C", km=5),
         link("F", "D", km=30, tree=2), link("D", "E", km=2000, tree=2),
         link("A", "C", km=7, lit=False)],
        [link("A", "D", count=2, name="gold"), link("C", "D", two_way=True),
         link("D", "E", width=2, mode="400G"), link("A", "B", locked=True, wavelengths=[9])],
        version=2, title="Two rivers",
        grid={"spacing_ghz": 50, "first_n": -35, "channels": 96, "reserved": [[20, 22], [40, 40]]})
    next(node for node in content["nodes"] if node["name"] == "F")["filter"] = True
    return content


class Report(Case):
    def setUp(self):
        super().setUp()
        if not shutil.which("pdftotext"):
            self.skipTest("pdftotext is not installed")

    def poppler(self, *command):
        result = subprocess.run(command, cwd=self.folder, capture_output=True, check=True,
                                encoding="utf-8")
        self.assertEqual(result.stderr, "")
        return result.stdout

    def report(self, content, *arguments, **options):
        """The text, with single spaces, no empty lines, and a form feed after each page."""
        self.write("in.wavetree", content)
        self.run_cli("report", "in.wavetree", "-o", "out.pdf", *arguments, **options)
        text = self.poppler("pdftotext", "-layout", "out.pdf", "-")
        # Poppler joins up words of one letter.
        text = re.sub(r"(?<=\w) *([→↔>]) *(?=\w\b)", r" \1 ", text)
        return re.sub(r" ?\n[ \n]*", "\n", re.sub("[ \u00a0]+", " ", text))

    def assert_says(self, text, *phrases):
        for phrase in phrases:
            self.assertIn(phrase, " ".join(text.split()))

    def assert_rows(self, text, *rows):
        for row in rows:
            self.assertIn(row, text.splitlines())

    def assert_tidy(self):
        """No word leaves the margins of its page, or lies on another."""
        root = ElementTree.fromstring(self.poppler("pdftotext", "-bbox", "out.pdf", "-"))
        for page in root.findall(".//{*}page"):
            boxes = sorted([float(word.get(side)) for side in ("yMin", "yMax", "xMin", "xMax")]
                           + [word.text] for word in page)
            for i, (top, bottom, left, right, word) in enumerate(boxes):
                self.assertTrue(40 < left and right < float(page.get("width")) - 40
                                and 40 < top and bottom < float(page.get("height")) - 20, word)
                for other_top, _, other_left, other_right, other in boxes[i + 1:i + 40]:
                    self.assertFalse(other_top < (top + bottom) / 2 and other_left < right - 1
                                     and left < other_right - 1, (word, other))

    def test_contents_lead_to_the_sections(self):
        pages = self.report(mesh()).split("\f")[:-1]
        bookmarks = self.poppler("pdftohtml", "-xml", "-i", "-stdout", "out.pdf")
        for number, title in enumerate(SECTIONS, 1):
            page = int(re.search(rf"{number} {title} p\. ?(\d+)", pages[0])[1])
            self.assertIn(f"{number} {title}", pages[page - 1].strip().splitlines())
            self.assertIn(f'<item page="{page}">{title}</item>', bookmarks)
        for number, page in enumerate(pages, 1):
            self.assertIn(f"Two rivers Page {number} of {len(pages)}", page)
        self.assertRegex(self.poppler("pdfinfo", "out.pdf"), r"(?s)Title: +Two rivers.*\(A4\)")

    def test_trees_filters_and_links(self):
        text = self.report(mesh())
        self.assert_rows(text, "T1 3 35.5 A, B, F, C", "T2 2 2030.0 F, D, E", "F 2 4 T1, T2",
                         "A B T1 10.0 3 0", "B F T1 20.5 3 1", "A C 7.0 dark")
        self.assert_says(text, "6 sites, 5 lit links, 2 trees, 1 dark link, 4 requests.",
                         "must carry nothing: 20–22, 40.", "Locked channels keep")

    def test_the_channels_of_a_request_rise(self):
        request = link("A", "B", count=3, locked=True, wavelengths=[9, 2, 5])
        text = self.report(document(["AB"], [request], version=2))
        self.assertEqual(re.findall(r"(?m)^0 A → B (\d) 191", text), ["2", "5", "9"])

    def test_channels_are_those_of_the_plan(self):
        text = self.report(mesh())
        first, second = self.ask("solve", "in.wavetree")["assignment"][0]
        wide = self.ask("solve", "in.wavetree")["assignment"][2][0]

        def centre(slot):
            return f"{191.3 + 0.05 * slot:.4f} {299792.458 / (191.3 + 0.05 * slot):.2f}"

        self.assert_rows(text, f"0 A → D (gold) {first} {centre(first)} 60.5 T1, T2 A > B > F > D",
                         f"0 A → D (gold) {second} {centre(second)}",
                         f"2 D → E {wide}–{wide + 1} {centre(wide + 0.5)} 2000.0 T2 D > E",
                         f"3 A → B 9 {centre(9)} 10.0 T1 A > B locked")

    def test_margins_are_those_of_reach(self):
        text = self.report(mesh())
        qualities = self.ask("reach", "in.wavetree", status=1)["requests"]
        rows = re.findall(r"(?m)^(\d) .* (\d00G) (\S+) (\S+) (\S+) (\S+) dB (\S+)$", text)
        self.assertEqual([int(row[0]) for row in rows],
                         sorted(range(4), key=lambda r: qualities[r]["margin_db"]))
        for request, mode, *figures, fastest in rows:
            quality = qualities[int(request)]
            self.assertEqual((mode, fastest), (quality["mode"], quality["best_mode"]))
            for figure, key in zip(figures, ["path_osnr_db", "osnr_db", "gsnr_db", "margin_db"]):
                self.assertAlmostEqual(float(figure.replace("−", "-")), quality[key], delta=0.101)
        self.assert_says(text, "1 request does not reach.", "Fibre loss 0.2 dB/km", "typical")

    def test_the_chart_counts_each_margin(self):
        links = [link("hub", f"n{i}", km=300 * i) for i in range(1, 7)]
        text = self.report(document(links, []), "--traffic", "all-to-all")
        qualities = self.ask("reach", "in.wavetree", "--traffic", "all-to-all", status=1)
        counts = collections.Counter(q["margin_db"] // 1 for q in qualities["requests"])
        chart = re.search(r"(?s)by margin, in dB\n(.*?)\n[^\n]*(Map|Page)", text)[1]
        *bars, axis = chart.split("\n")
        self.assertCountEqual(map(int, " ".join(bars).split()), counts.values())
        self.assertEqual(int(axis.split()[0].replace("−", "-")), min(counts))

    def test_faulty_equipment_leaves_the_rest(self):
        text = self.report({**mesh(), "line": {"db_per_km": -1}})
        self.assert_says(text, "The margins are unknown:", "db_per_km", "Channel table")

    def test_long_routes_on_a_tree_are_counted(self):
        text = self.report(document(list(zip("abcdefg", "bcdefgh")), ["ah"]))
        self.assert_rows(text, "# Request λ THz nm Hops", "0 a → h 1 191.35 1566.72 7")

    def test_a_missing_length_is_unknown(self):
        content = mesh()
        del content["links"][4]["km"]
        text = self.report(content)
        self.assert_rows(text, "2 D → E unknown 400G unknown", "T2 2 unknown F, D, E")
        self.assert_says(text, "D – E has no length", "least known margin")
        self.assertNotIn("Every routed request reaches", text)

    def test_a_plain_tree_stays_plain(self):
        text = self.report(document(*FIVE_CYCLE))
        self.assert_says(text, "3 wavelengths, proved minimum.", "No channel disturbs another.",
                         "The margins are unknown: no link has a length.")
        self.assertNotRegex(text, r"dB|km|[Ff]ilter|Tree|[Ss]lot|Notes")
        self.assert_tidy()

    def test_faults_are_told(self):
        content = document(
            ["ab", "bc", "xy"],
            [link("a", "b", wavelengths=[1], locked=True),
             link("a", "c", wavelengths=[1], locked=True),
             link("b", "a", wavelengths=[2]), link("c", "b", wavelengths=[7]),
             link("x", "y", diverse="pair"), link("x", "y", diverse="pair"), link("a", "x")],
            version=2, grid={"spacing_ghz": 50, "first_n": 0, "channels": 4, "reserved": [[2, 2]]})
        text = self.report(content)
        self.assert_says(text, "channels clash", "1 request uses a reserved slot",
                         "2 channels have no wavelength", "does not fit", "1 request is unrouted",
                         "“pair”, routes share a link")
        self.assertNotRegex(text, "minimum\\.|No channel disturbs")
        self.assert_rows(text, "1 a → c 1 193.10 1552.52 a > b > c clash, locked",
                         "2 b → a 2 193.15 1552.12 b > a reserved slot", "3 c → b 7 c > b off grid",
                         "6 a → x unrouted")

    def test_nothing_to_plan(self):
        for links in [], ["ab"]:
            text = self.report(document(links, []))
            self.assert_says(text, "0 requests.", "Assumptions")
            self.assertNotRegex(text, "Channel table|minimum")

    def test_long_and_odd_names(self):
        names = ["<b>AT&amp;T</b> %s", "W" * 256, "Łódź\tand\nback " * 15, "d"]
        links = [link(names[0], name, km=1) for name in names[1:]]
        text = self.report(document(links, [(a, b) for a in names for b in names if a != b],
                                    title="Long " * 50, description="Words. " * 1000))
        self.assertIn(f"{names[0]} → d", text)
        self.assert_tidy()

    def test_a_table_runs_on_with_its_headings(self):
        pages = self.report(blown_up(40)).split("\f")
        rows = [re.findall(r"(?m)^\s?[0-4] . → . \d+\b", page) for page in pages]
        self.assertEqual(len({row.strip() for page in rows for row in page}), 200)
        self.assertEqual(["# Request λ THz nm" in page for page in pages], list(map(bool, rows)))
        self.assert_tidy()

    def test_a_table_says_what_it_leaves_out(self):
        text = self.report(document(["ab"], [link("a", "b", count=10003)]))
        self.assert_says(text, "0 a → b 10000 off grid 3 more rows are not shown.")

    def test_the_spectrum_map_has_every_fibre(self):
        links = [(f"n{i}", f"n{i + 1}") for i in range(100)]
        text = self.report(document(links, [("n0", "n100")]))
        rows = re.findall(r"(?m)^\s?(?:(n\d+) → (n\d+))$", text)
        self.assertCountEqual(rows, links + [(b, a) for a, b in links])

    def test_the_same_input_gives_the_same_bytes(self):
        for name, zone in ("one.pdf", "UTC"), ("two.pdf", "Asia/Tokyo"):
            answer = self.ask("report", EXAMPLES / "live-network.wavetree", "-o", name,
                              env={"TZ": zone})
            self.assertEqual(answer["output"], name)
        one, two = ((self.folder / name).read_bytes() for name in ("one.pdf", "two.pdf"))
        self.assertEqual(one, two)
        self.assertNotIn("Date", self.poppler("pdfinfo", "one.pdf"))

    def test_only_a_pdf(self):
        self.refuse("must end in .pdf", "report", "five.wavetree", "-o", "out.svg")
        self.refuse("argument is missing", "report", "five.wavetree")


if __name__ == "__main__":
    main()
