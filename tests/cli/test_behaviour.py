"""Help, errors, terminals, and the care taken of the user's files."""
import os
import pty
import re
import resource
import subprocess

from support import SAMPLES, Case, blown_up, document, main

TOP = SAMPLES.parents[2]
COMMANDS = ["info", "solve", "design", "reach", "clique", "independent", "colourable", "verify",
            "convert", "export", "report"]


class Usage(Case):
    def test_version(self):
        self.assertRegex(self.run_cli("--version").stdout, r"^wavetree-cli \d+\.\d+\.\d+\n$")

    def test_everything_is_documented(self):
        overview = self.run_cli("--help").stdout
        helps = [overview] + [self.run_cli(command, "--help").stdout for command in COMMANDS]
        self.assertEqual(re.findall(r"(?m)^  (\w+) (?:K )?FILE", overview), COMMANDS)
        self.assertLess(max(len(line) for line in "".join(helps).splitlines()), 80)
        for command, text in zip(COMMANDS, helps[1:]):
            self.assertCountEqual(self.complete(command, "--"), re.findall(r"--[a-z-]+", text))
        words = COMMANDS + re.findall(r"--[a-z-]+", "".join(helps))
        for name in ["docs/command-line.md", "data/wavetree-cli.1"]:
            text = (TOP / name).read_text(encoding="utf-8").replace("\\-", "-")
            self.assertEqual([word for word in words if word not in text], [], name)

    def complete(self, *words):
        script = ('source "$0"; COMP_WORDS=(wavetree-cli "$@"); COMP_CWORD=$#; _wavetree_cli; '
                  'printf "%s\\n" "${COMPREPLY[@]}"')
        result = subprocess.run(["bash", "-c", script, TOP / "data/wavetree-cli.bash", *words],
                                cwd=self.folder, capture_output=True, text=True, check=True)
        return result.stdout.splitlines()

    def test_completion(self):
        self.write("a b.csv", "")
        self.assertEqual(self.complete("co"), ["colourable", "convert"])
        self.assertEqual(self.complete("solve", "a"), ["a b.csv"])
        self.assertEqual(self.complete("solve", "--traffic", "a"), ["all-to-all", "a b.csv"])
        self.assertEqual(self.complete("export", "--view", "=", "m"), ["matrix"])
        self.assertEqual(self.complete("colourable", "3", "--method", "t"), ["three"])

    def test_mistakes(self):
        for cause, line in [
            ("command is missing", ""),
            ("no command “slove”.*solve", "slove five.wavetree"),
            ("missing from “colourable K FILE”", "colourable five.wavetree"),
            ("missing from “export FILE -o OUT”", "export five.wavetree"),
            ("“x” is one argument too many", "info five.wavetree x"),
            ("--frob", "info five.wavetree --frob"),
            ("--view is not an option of “info”", "info five.wavetree --view both"),
            ("“dsatur”.*two-omega", "solve five.wavetree --method dsatur"),
            ("only K = 3", "colourable 4 five.wavetree --method three"),
            ("K must be", "colourable 2.5 five.wavetree"),
            ("--time-limit must", "solve five.wavetree --time-limit -1"),
            ("--unit must", "info five.wavetree --unit 0"),
            ("--scale must", "export five.wavetree -o a.png --scale nan"),
            ("“pie”.*matrix", "export five.wavetree -o a.png --view pie"),
            ("“a.svg” must end in.*graphml", "convert five.wavetree -o a.svg"),
            ("takes all-to-all", "info five.wavetree --traffic all"),
            ("five.wavetree: There is no node “e”", "solve five.wavetree --root e --json"),
            ("absent.gml: No such file", "info absent.gml"),
        ]:
            with self.subTest(line):
                self.refuse(cause, *line.split())

    def test_bad_input(self):
        self.write("t.csv", "from,to,km\nP,Q,1\nQ,R,far\n")
        self.refuse("t.csv, line 3: “far” is not a number", "solve", "t.csv", "--json")
        self.write("t.csv", "from,to\n" + "".join(f"hub,{i}\n" for i in range(1000)))
        self.refuse("1,000,000 channels", "info", "t.csv", "--traffic", "all-to-all")


class Files(Case):
    def test_failure_leaves_out_alone(self):
        def fill_disk():
            resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

        self.write("out.dot", "old")
        self.write("busy.wavetree", document(["ab"], [{"from": "a", "to": "b", "count": 2000}]))
        self.refuse("(?s)too many arcs.*--view matrix", "export", "busy.wavetree", "-o", "out.dot")
        self.refuse("too large", "export", "five.wavetree", "-o", "out.dot", preexec_fn=fill_disk)
        self.refuse("folder does not exist", "solve", "five.wavetree", "-o", "no/out.wavetree")
        self.assertEqual(self.read("out.dot"), "old")
        self.assertEqual(len(os.listdir(self.folder)), 3)

    def test_imported_files_are_spared(self):
        self.write("t.csv", "from,to\na,c\nc,d\n")
        self.refuse("would replace", "export", "t.csv", "-o", "./t.csv")
        self.refuse("would replace", "export", "five.wavetree", "--traffic", "t.csv", "-o", "t.csv")
        self.assertEqual(self.read("t.csv"), "from,to\na,c\nc,d\n")

    def test_report_that_cannot_be_printed(self):
        with open("/dev/full", "w") as full:
            self.refuse("Could not print", "info", "five.wavetree", stdout=full)


class Terminal(Case):
    def test_names_cannot_steer(self):
        name = "\x1b[2J\x9b\u202e\n"
        self.write("t.wavetree", document([(name, "b")], [(name, "b")], title=name))
        results = [self.run_cli(command, "t.wavetree") for command in ["info", "solve"]]
        for text in [result.stdout for result in results] + [self.run_cli(name, status=2).stderr]:
            self.assertIn(r"\x1b[2J\x9b\u202e\x0a", text)
            self.assertNotRegex(text, "[\x1b\x9b\u202e]")

    def test_progress(self):
        """The method is exponential in K, so this always runs until the limit."""
        self.write("t.wavetree", blown_up(101))
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        self.addCleanup(os.close, theirs)
        os.set_blocking(ours, False)
        self.ask("colourable", "252", "t.wavetree", "--method", "fpt", "--time-limit", "0.8",
                 status=3, stderr=theirs, env={"TERM": "xterm"})
        self.assertRegex(os.read(ours, 65536).decode(), "(?s)Searching for \\d+ s.*\r\x1b\\[K$")
        self.assertEqual(self.run_cli("solve", "five.wavetree").stderr, "")


if __name__ == "__main__":
    main()
