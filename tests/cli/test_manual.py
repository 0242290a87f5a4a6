"""The commands that the manual prints give the output that it prints."""
import os
import re
import subprocess

from support import PROGRAM, SAMPLES, Case, main

DOCS = SAMPLES.parents[2] / "docs"


class Manual(Case):
    def follow(self, page):
        """Runs each sh block, and returns how many text blocks were held against the one before."""
        environment = {**os.environ, "PATH": f"{PROGRAM.parent}:{os.environ['PATH']}"}
        blocks = re.findall(r"(?ms)^```(sh|text)\n(.*?)^```", (DOCS / page).read_text("utf-8"))
        for kind, block in blocks:
            if kind == "sh":
                result = subprocess.run(["sh", "-ec", block], cwd=self.folder, env=environment,
                                        capture_output=True, encoding="utf-8")
                self.assertEqual(result.returncode, int("do not reach." in result.stdout),
                                 block + result.stderr)
            else:
                for line in block.splitlines():
                    self.assertIn(line, result.stdout.splitlines())
        return sum(kind == "text" for kind, _ in blocks)

    def test_walk_through(self):
        self.assertEqual(self.follow("walk-through.md"), 5)

    def test_first_plan(self):
        self.assertEqual(self.follow("command-line.md"), 1)


if __name__ == "__main__":
    main()
