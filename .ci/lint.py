"""Checks translations, the order of folders and the format of all C++, and runs clang-tidy, ruff and mypy.

Usage: lint.py BUILD_FOLDER [FOLDER...]

clang-tidy spends most of its time in Qt's headers, so core, app and each folder of tests are checked as one unit each.
Names in anonymous namespaces must therefore be unique within these.
"""

import json
import os
import re
import shlex
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PYTHON_TOOLS = ["ruff==0.6.9", "mypy==1.11.2"]
ENTRY_POINTS = ("main", "LLVMFuzzerTestOneInput")


def sources(folders: list[str], *suffixes: str) -> list[Path]:
    listing = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", "--", *folders]
    names = subprocess.run(listing, cwd=ROOT, check=True, capture_output=True, text=True).stdout.split("\0")
    return sorted(ROOT / name for name in names if name.endswith(suffixes) and (ROOT / name).exists())


def passes(command: list[str]) -> bool:
    result = subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    if result.returncode != 0:
        print(result.stdout, flush=True)
    return result.returncode == 0


def preprocessor_flags(command: str) -> list[str]:
    words = shlex.split(command)
    return [
        word
        for before, word in zip(["", *words], words)
        if word.startswith(("-D", "-I", "-isystem")) or before == "-isystem"
    ]


def compile_commands(build: Path) -> dict[Path, str]:
    """Each source's command; for one that is compiled within a unit, the unit's."""
    commands: dict[Path, str] = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        file = Path(entry["file"])
        members = re.findall(r'#include "(.+)"', file.read_text()) if file.parent.name == "Unity" else [file]
        commands |= {Path(member): entry["command"] for member in members}
    return commands


def unit_text(members: list[Path]) -> str:
    """A unit may hold several programs, so each source gets entry points of its own."""
    lines = []
    for number, member in enumerate(members):
        lines += [f"#define {name} {name}{number}" for name in ENTRY_POINTS]
        lines += [f'#include "{member}"', *(f"#undef {name}" for name in ENTRY_POINTS)]
    return "\n".join(lines) + "\n"


def tidy_commands(build: Path, files: list[Path]) -> list[list[str]]:
    compiled = compile_commands(build)
    units: dict[str, list[Path]] = defaultdict(list)
    for file in files:
        top, below = file.relative_to(ROOT).parts[:2]
        units[f"{top}-{below}" if top == "tests" else top].append(file)
    (build / "lint").mkdir(exist_ok=True)
    commands = []
    for name, members in sorted(units.items(), key=lambda unit: -len(unit[1])):
        unit = build / "lint" / f"{name}.cpp"
        unit.write_text(unit_text(members))
        # Fuzzers are not part of an ordinary build; the window's tests have every flag that they need.
        used = {compiled.get(member, compiled[ROOT / "tests/app/main.cpp"]) for member in members}
        flags = [flag for command in sorted(used) for flag in preprocessor_flags(command)]
        tidy = ["clang-tidy-19", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", str(unit)]
        commands.append([*tidy, "--", "-std=c++20", "-fPIC", "-DHWY_COMPILE_ONLY_STATIC", *flags])
    return commands


def python_commands(build: Path, files: list[Path]) -> list[list[str]]:
    if not files:
        return []
    tools = build / "python-tools" / "bin"
    if not (tools / "mypy").exists():
        subprocess.run([sys.executable, "-m", "venv", str(tools.parent)], check=True)
        subprocess.run([str(tools / "pip"), "install", "--quiet", *PYTHON_TOOLS], check=True)
    names = [str(file) for file in files]
    return [
        [str(tools / "ruff"), "check", "--line-length=120", *names],
        [str(tools / "ruff"), "format", "--diff", "--line-length=120", *names],
        [str(tools / "mypy"), "--strict", "--ignore-missing-imports", f"--cache-dir={build / 'mypy'}", *names],
    ]


def main() -> int:
    build, folders = Path(sys.argv[1]).resolve(), sys.argv[2:]
    code = [str(file) for file in sources(folders, ".cpp", ".h")]
    commands = [["clang-format-19", "--dry-run", "--Werror", *code]] if code else []
    commands += [[sys.executable, "translations/check.py"], [sys.executable, ".ci/layers.py"]]
    commands += tidy_commands(build, sources(folders, ".cpp"))
    commands += python_commands(build, sources(folders, ".py"))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        failures = list(pool.map(passes, commands)).count(False)
    print(f"Lint: {len(commands) - failures} of {len(commands)} checks are clean.")
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
