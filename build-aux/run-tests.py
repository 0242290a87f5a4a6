#!/usr/bin/env python3
"""Runs "meson test" in a build folder, and counts the test cases, where meson counts programs."""

import json
import pathlib
import subprocess
import sys


def count(result):
    """The cases of one program that passed and failed. A crash counts as a failure."""
    lines = (result['stdout'] or '').splitlines()
    passed = sum(line.startswith('ok ') and '# SKIP' not in line for line in lines)
    failed = sum(line.startswith('not ok ') for line in lines)
    if result['result'] == 'OK':
        return max(passed, 1), failed
    return passed, max(failed, result['result'] != 'SKIP')


def main(build, *arguments):
    log = pathlib.Path(build, 'meson-logs', 'testlog.json')
    log.unlink(missing_ok=True)
    status = subprocess.run(['meson', 'test', '-C', build, '--print-errorlogs',
                             '--timeout-multiplier', '4', *arguments]).returncode
    lines = log.read_text().splitlines() if log.exists() else []
    counts = [count(json.loads(line)) for line in lines]
    passed, failed = map(sum, zip((0, 0), *counts))
    print(f'{passed} passed, {failed} failed')
    return 1 if status or failed or not passed else 0


if __name__ == '__main__':
    sys.exit(main(*sys.argv[1:]))
