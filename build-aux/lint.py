#!/usr/bin/env python3
"""Runs clang-format and clang-tidy on all C code, shellcheck on scripts, and flake8 on Python."""

import concurrent.futures
import json
import os
import pathlib
import shlex
import subprocess
import sys
import tempfile

TOP = pathlib.Path(__file__).resolve().parent.parent


def list_files():
    names = subprocess.run(['git', 'ls-files', '--cached', '--others', '--exclude-standard'],
                           cwd=TOP, check=True, text=True, stdout=subprocess.PIPE).stdout
    return [TOP / name for name in names.splitlines() if (TOP / name).is_file()]


def is_shell_script(path):
    with path.open('rb') as file:
        return path.suffix == '.bash' or file.readline().endswith((b'/sh\n', b'bash\n'))


def write_database(build, folder):
    """Copies the compile commands without gcc's precompiled headers, which clang cannot read."""
    entries = json.loads((build / 'compile_commands.json').read_text())
    by_file = {(build / entry['file']).resolve(): entry for entry in entries}
    for entry in by_file.values():
        words = [word for word in shlex.split(entry.pop('command')) if word != '-fpch-preprocess']
        if '-include' in words:
            del words[words.index('-include'):words.index('-include') + 2]
        entry['arguments'] = words
    (folder / 'compile_commands.json').write_text(json.dumps(list(by_file.values())))


def check(command):
    result = subprocess.run(command, cwd=TOP, text=True, stdout=subprocess.PIPE,
                            stderr=subprocess.STDOUT)
    if result.returncode != 0:
        print(result.stdout, end='', flush=True)
    return result.returncode == 0


def main(build):
    files = list_files()
    sources = [path for path in files if path.suffix == '.c']
    with tempfile.TemporaryDirectory() as folder, \
            concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
        write_database(pathlib.Path(build).resolve(), pathlib.Path(folder))
        commands = [
            ['clang-format', '--dry-run', '--Werror', *sources,
             *(path for path in files if path.suffix == '.h')],
            ['shellcheck', *filter(is_shell_script, files)],
            ['flake8', *(path for path in files if path.suffix == '.py')],
            *(['clang-tidy', '--quiet', '-p', folder, source] for source in sources),
        ]
        n_failed = list(pool.map(check, commands)).count(False)
    print(f'Lint: {n_failed} of {len(commands)} checks found faults')
    return 1 if n_failed else 0


if __name__ == '__main__':
    sys.exit(main(*sys.argv[1:]))
