#!/usr/bin/env python3
"""Fails if a string in core/ or app/ lacks a sound translation. With --update, first adds new strings to the .ts files.

Usage: translations/check.py [--update]
"""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ElementTree
from collections.abc import Collection
from pathlib import Path

LANGUAGES = ("zh_CN", "ko", "ja")
PLACEHOLDER = re.compile(r"%L?(\d+|n)")
FILE_PATTERN = re.compile(r"\*\.\w+")
FAULTS_SHOWN = 30

Key = tuple[str, str, str]


def run_lupdate(root: Path, catalogues: list[Path]) -> list[str]:
    program = shutil.which("lupdate", path="/usr/lib/qt6/bin") or shutil.which("lupdate")
    if not program:
        sys.exit("lupdate was not found. On Debian it is in qt6-l10n-tools.")
    options = ["-silent", "-locations", "none", "-no-obsolete", "-extensions", "cpp,h", "-I", str(root)]
    command = [program, *options, str(root / "core"), str(root / "app"), "-ts", *map(str, catalogues)]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        sys.exit(result.stderr)
    # Such as a tr() whose context it cannot tell, which would never be translated.
    return result.stderr.splitlines()


def read_messages(path: Path) -> dict[Key, ElementTree.Element | None]:
    """Each message's translation element, by context, source text and comment."""
    messages = {}
    for context in ElementTree.parse(path).iter("context"):
        for message in context.iter("message"):
            key = (context.findtext("name", ""), message.findtext("source", ""), message.findtext("comment", ""))
            messages[key] = message.find("translation")
    return messages


def fault_of(source: str, translation: ElementTree.Element | None) -> str | None:
    if translation is None:
        return "missing"
    texts = [form.text or "" for form in translation.findall("numerusform")] or [translation.text or ""]
    if translation.get("type") or not all(text.strip() for text in texts):
        return "untranslated"
    for pattern, name in ((PLACEHOLDER, "placeholders"), (FILE_PATTERN, "file patterns")):
        if any(set(pattern.findall(text)) != set(pattern.findall(source)) for text in texts):
            return f"other {name}"
    return None


def faults_in(path: Path, sources: Collection[Key]) -> list[str]:
    messages = read_messages(path)
    faults = {key: fault_of(key[1], messages.get(key)) for key in sources}
    faults.update({key: "no longer used" for key in messages if key not in sources})
    return [f"{path.name}: {fault}: {context}: {source!r}" for (context, source, _), fault in faults.items() if fault]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--update", action="store_true", help="add new strings and drop unused ones")
    root = Path(__file__).resolve().parent.parent
    catalogues = [root / "translations" / f"panelplan_{code}.ts" for code in LANGUAGES]
    if parser.parse_args().update:
        run_lupdate(root, catalogues)
    with tempfile.TemporaryDirectory() as folder:
        found = Path(folder) / "found_en.ts"
        faults = run_lupdate(root, [found])
        sources = read_messages(found)
    for path in catalogues:
        faults += faults_in(path, sources)
    for fault in faults[:FAULTS_SHOWN]:
        print(fault)
    print(f"{len(sources)} strings in {len(LANGUAGES)} languages, {len(faults)} faults")
    return 1 if faults or not sources else 0


if __name__ == "__main__":
    sys.exit(main())
