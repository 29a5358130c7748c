"""Fails on an include that runs against the order of folders, and on Qt where it does not belong."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

# A folder may include only itself and those above it. Each page is a folder of its own, and none includes another.
ORDER = """
core/engine/support
core/engine/problem
core/engine/timing
core/engine/check
core/engine/bounds
core/engine/search/run
core/engine/search/paper
core/engine/search/pack
core/engine/search/flowshop
core/engine/search/waves
core/engine/search/general
core/engine/search/takt
core/engine/search/bays
core/engine/search/hybrid
core/engine/search/steady
core/base
core/project
core/plan
core/explain
core/exact
core/solve
core/replan
core/whatif
core/formats/sheets
core/formats/exchange
core/formats/project_file
core/importing
core/study
app/render/chart
app/render/report
app/cli
app/widgets/style
app/widgets/grid
app/widgets/charts
app/widgets/gantt
app/shell
app/pages
app/window
app
""".split()
INCLUDE = re.compile(r'^#include (?:"((?:core|app|tests)/.+)/[^/"]+"|<(Q.+)>)', re.MULTILINE)
WINDOW_SEARCH = re.compile(r"(widget|window)\(\)->findChild")


def rank_of(folder: str) -> int | None:
    layer = "app/pages" if folder.startswith("app/pages/") else folder
    return ORDER.index(layer) if layer in ORDER else None


def faults_in(folder: str, text: str) -> Iterator[str]:
    rank = rank_of(folder)
    if rank is None:
        yield "its folder has no place in the order"
        return
    for used, qt_header in INCLUDE.findall(text):
        used_rank = rank_of(used)
        if qt_header:
            if folder.startswith("core/engine/"):
                yield f"the engine includes {qt_header}"
        elif used != folder and (used_rank is None or used_rank >= rank):
            yield f"includes {used}, which is not above it"
        elif (folder, used) == ("core/engine/check", "core/engine/timing"):
            yield "the checker shares code with the timetable"
    if WINDOW_SEARCH.search(text):
        yield "searches the window for a widget instead of asking the shell"


def main() -> int:
    root = Path(__file__).resolve().parent.parent
    files = sorted(file for top in ("core", "app") for file in (root / top).rglob("*") if file.suffix in (".h", ".cpp"))
    names = [file.relative_to(root) for file in files]
    faults = [
        f"{name.as_posix()}: {fault}"
        for name in names
        for fault in faults_in(name.parent.as_posix(), (root / name).read_text(encoding="utf-8"))
    ]
    print(*faults, f"{len(files)} files, {len(faults)} faults in the order of folders", sep="\n")
    return 1 if faults or not files else 0


if __name__ == "__main__":
    sys.exit(main())
