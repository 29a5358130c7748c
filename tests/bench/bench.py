"""Runs panelplan-cli on a folder of cases over several seeds, and prints gaps and times.

A case is a project (*.panelplan) or a flow shop benchmark (*.txt). Gaps are against the makespans in --records, else
against the schedule best/CASE.csv beside the case, else against the best plan of this run. They are in the first figure
of the goal that is not zero in the reference. A run that is worse in an earlier figure, such as breaches, is "behind".
"""

import argparse
import csv
import json
import statistics
import subprocess
import tempfile
from collections import defaultdict
from pathlib import Path

Figures = dict[str, float]
GOALS = {
    "makespan": ["breaches", "makespan_h"],
    "tardiness": ["breaches", "weighted_tardiness_h", "makespan_h"],
    "just-in-time": ["breaches", "weighted_tardiness_h", "earliness_h", "makespan_h"],
}


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./dev bench", description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--program", required=True, help=argparse.SUPPRESS)
    parser.add_argument("--match", nargs="+", default=["*"], metavar="PATTERN", help="the cases to run, as in 'yard*'")
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--time", type=float, default=5, help="seconds a run")
    parser.add_argument("--ms-per-visit", type=float, help="instead of --time: milliseconds for each block and station")
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--algorithm", default="hybrid")
    parser.add_argument("--objective", help="default: the project's")
    parser.add_argument("--records", type=Path, help="a CSV with the columns instance and record")
    parser.add_argument("--keep", type=Path, help="a folder for each case's project and schedules")
    return parser.parse_args()


def reference_of(case: Path, records: dict[str, float], program: str) -> Figures | None:
    best = case.parent / "best" / f"{case.stem}.csv"
    if case.stem in records:
        return {"makespan_h": records[case.stem]}
    if not best.exists():
        return None
    verdict = subprocess.run([program, "check", case, best], check=True, capture_output=True, text=True).stdout
    figures = {key: float(value) for key, value in (word.split("=") for word in verdict.split()[1:])}
    return {"weighted_tardiness_h": figures["tardiness_h"]} | figures


def run_case(case: Path, folder: Path, args: argparse.Namespace) -> tuple[str, list[str], list[Figures]]:
    """Returns the case's size, the figures of its goal, and a run for each seed."""
    project = case
    if case.suffix == ".txt":
        project = folder / f"{case.stem}.panelplan"
        subprocess.run([args.program, "import", "--flowshop", case, "-o", project], check=True, capture_output=True)
    data = json.loads(project.read_text(encoding="utf-8-sig"))
    blocks, stations = len(data["blocks"]), len(data["stations"])
    seconds = args.ms_per_visit * blocks * stations / 1000 if args.ms_per_visit else args.time
    objective = args.objective or data.get("settings", {}).get("objective", "makespan")
    runs = []
    for seed in range(1, args.seeds + 1):
        options = {"algorithm": args.algorithm, "objective": objective, "threads": args.threads}
        options |= {"time": seconds, "seed": seed, "csv": folder / f"{case.stem}-{seed}.csv"}
        command = [args.program, "solve", project, "--json", *(f"--{key}={value}" for key, value in options.items())]
        runs.append(json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout))
    return f"{blocks}x{stations}", GOALS[objective], runs


def main() -> None:
    args = parse_arguments()
    records: dict[str, float] = {}
    if args.records:
        with args.records.open(encoding="utf-8-sig") as file:
            records = {row["instance"]: float(row["record"]) for row in csv.DictReader(file)}
    found = {path for pattern in args.match for path in args.folder.glob(pattern)}
    cases = sorted(path for path in found if path.suffix in (".panelplan", ".txt"))
    if not cases:
        raise SystemExit(f"No case in {args.folder} matches.")

    print(f"{'case':22} reference h     mean h   mean %   best %  worst %  bound %  behind  seconds")
    gaps_by_size: dict[str, list[float]] = defaultdict(list)
    with tempfile.TemporaryDirectory() as scratch:
        folder = args.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        for case in cases:
            size, goal, runs = run_case(case, folder, args)
            best = min(runs, key=lambda run: [run.get(key, 0) for key in goal])
            reference = reference_of(case, records, args.program) or best
            figure = next(key for key in goal[1:] if reference.get(key))
            earlier = goal[: goal.index(figure)]
            behind = sum(any(run.get(key, 0) > reference.get(key, 0) for key in earlier) for run in runs)
            gaps = [100 * (run[figure] / reference[figure] - 1) for run in runs]
            gaps_by_size[size].append(statistics.mean(gaps))
            print(
                f"{case.stem:22} {reference[figure]:11.2f} {statistics.mean(run[figure] for run in runs):10.2f}"
                f" {statistics.mean(gaps):+8.2f} {min(gaps):+8.2f} {max(gaps):+8.2f}"
                f" {100 * (best['lower_bound_h'] / best['makespan_h'] - 1):+8.2f} {behind:7}"
                f" {max(run['seconds'] for run in runs):8.2f}",
                flush=True,
            )
    for size, gaps in gaps_by_size.items():
        if len(gaps) > 1:
            print(f"{size}: mean gap {statistics.mean(gaps):+.3f} % over {len(gaps)} cases")
    every_gap = [gap for gaps in gaps_by_size.values() for gap in gaps]
    print(f"All: mean gap {statistics.mean(every_gap):+.3f} %, worst case {max(every_gap):+.3f} %")


if __name__ == "__main__":
    main()
