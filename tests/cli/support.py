"""Runs wavetree-cli in a scratch folder, and reports tests in TAP."""
import json
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

PROGRAM = Path(os.environ["G_TEST_BUILDDIR"], "wavetree-cli").resolve()
SAMPLES = Path(os.environ["G_TEST_SRCDIR"], "tests/formats/samples").resolve()

# Each request interferes with the next, round a cycle of five: three wavelengths are needed,
# although no three requests all interfere.
FIVE_CYCLE = (["ab", "bc", "bd"], ["ab", "bc", "db", "ba", "cd"])


def document(links, requests, **header):
    """A link is a pair of names. So is a request, unless it is an object already."""
    def item(ends):
        return ends if isinstance(ends, dict) else {"from": ends[0], "to": ends[1]}

    items = {"links": list(map(item, links)), "requests": list(map(item, requests))}
    names = {end[key]: None for end in items["links"] + items["requests"] for key in ("from", "to")}
    return {"format": "wavetree", "version": 1, **header,
            "nodes": [{"name": name} for name in names], **items}


def blown_up(count):
    """The five-cycle with COUNT channels for each request, which needs 2.5 COUNT wavelengths."""
    links, requests = FIVE_CYCLE
    return document(links, [{"from": a, "to": b, "count": count} for a, b in requests])


def lying_glpk(lie):
    """The environment in which GLPK tells LIE, one of those in tests/support/wt-lying-glpk.c."""
    return {"WT_TEST_GLPK_LIE": lie,
            "LD_PRELOAD": str(PROGRAM.parent / "tests/support/libwt-lying-glpk.so"),
            "ASAN_OPTIONS": os.environ.get("ASAN_OPTIONS", "") + ":verify_asan_link_order=0"}


class Case(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)
        self.write("five.wavetree", document(*FIVE_CYCLE))

    def write(self, name, content):
        text = content if isinstance(content, str) else json.dumps(content)
        (self.folder / name).write_text(text, encoding="utf-8")

    def read(self, name):
        return (self.folder / name).read_text(encoding="utf-8")

    def run_cli(self, *arguments, status=0, env=None, **options):
        inherited = {k: v for k, v in os.environ.items() if not k.endswith("DISPLAY")}
        streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        result = subprocess.run([PROGRAM, *arguments], cwd=self.folder, encoding="utf-8",
                                env={**inherited, **(env or {})}, **{**streams, **options})
        self.assertEqual(result.returncode, status, result.stderr)
        return result

    def ask(self, *arguments, **options):
        answer = json.loads(self.run_cli(*arguments, "--json", **options).stdout)
        self.assertEqual(answer.pop("command"), arguments[0])
        return answer

    def refuse(self, cause, *arguments, **options):
        result = self.run_cli(*arguments, status=2, **options)
        self.assertRegex(result.stderr, cause)
        self.assertFalse(result.stdout)


def main():
    loaded = unittest.defaultTestLoader.loadTestsFromModule(sys.modules["__main__"])
    tests = [test for suite in loaded for test in suite]
    all_passed = True
    print(f"1..{len(tests)}")
    for number, test in enumerate(tests, 1):
        result = unittest.TestResult()
        test.run(result)
        for _, trace in result.errors + result.failures:
            print("".join(f"# {line}\n" for line in trace.splitlines()), end="")
        skip = "".join(f" # SKIP {reason}" for _, reason in result.skipped[:1])
        verdict = "ok" if result.wasSuccessful() else "not ok"
        print(f"{verdict} {number} {test.id().removeprefix('__main__.')}{skip}")
        all_passed &= result.wasSuccessful()
    sys.exit(0 if all_passed else 1)
