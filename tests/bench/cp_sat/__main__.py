"""The rules of the line as an OR-Tools CP-SAT model: a rival to measure the search against.

    pip install ortools
    panelplan-cli solve PROJECT --algorithm neh --csv START.csv
    python tests/bench/cp_sat PROJECT START.csv SCHEDULE.csv --time 60
    panelplan-cli check PROJECT SCHEDULE.csv

The solver is given a complete first plan, outside its time limit. It knows all but teams' own shifts.
"""

import argparse
import csv
import json
from pathlib import Path

from by_block import BlockModel
from by_position import PositionModel
from line import TIMES, Record
from ortools.sat.python import cp_model


def read_schedule(path: Path) -> list[Record]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        return [row | {time: round(60 * float(row[f"{time}_h"])) for time in TIMES} for row in csv.DictReader(file)]


def write_schedule(rows: list[Record], path: Path) -> None:
    names = [key for key in rows[0] if key not in TIMES]
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        writer.writerow([*names, *(f"{time}_h" for time in TIMES)])
        writer.writerows([*(row[name] for name in names), *(f"{row[time] / 60:.4f}" for time in TIMES)] for row in rows)


def main() -> None:
    parser = argparse.ArgumentParser("cp_sat", description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("project", type=Path)
    parser.add_argument("start", type=Path, help="a valid schedule CSV to start from")
    parser.add_argument("schedule", type=Path, help="where to write the result")
    parser.add_argument("--time", type=float, default=60)
    parser.add_argument("--workers", type=int, default=2)
    parser.add_argument("--objective", choices=("makespan", "tardiness", "just-in-time"), help="default: the project's")
    args = parser.parse_args()
    project = json.loads(args.project.read_text(encoding="utf-8-sig"))
    if any("shifts" in team for team in project.get("teams", [])):
        raise SystemExit("The model does not know teams' own shifts.")
    objective = args.objective or project.get("settings", {}).get("objective", "makespan")
    rows = read_schedule(args.start)
    # The least tardiness, or the fewest breaches, may need a longer plan.
    may_grow = objective != "makespan" or project.get("rules")
    horizon = round(max(row["end"] for row in rows) * (1.25 if may_grow else 1))
    is_papers_line = project["version"] == 1 and objective != "just-in-time"
    line = (PositionModel if is_papers_line else BlockModel)(project, horizon, objective)
    line.model.minimize(line.goal)
    line.start_from(rows)
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = args.time
    solver.parameters.num_workers = args.workers
    # Probing the order can use up the whole time before the search begins.
    solver.parameters.cp_model_probing_level = 0
    status = solver.solve(line.model)
    if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        raise SystemExit("No plan in this time.")
    write_schedule(line.rows(solver), args.schedule)
    print(solver.status_name(status))


if __name__ == "__main__":
    main()
