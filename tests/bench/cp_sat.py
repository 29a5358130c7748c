"""The rules of the line as an OR-Tools CP-SAT model: a rival to measure the search against.

    pip install ortools
    panelplan-cli solve PROJECT --algorithm neh --csv START.csv
    python tests/bench/cp_sat.py PROJECT START.csv SCHEDULE.csv --time 60
    panelplan-cli check PROJECT SCHEDULE.csv

Times belong to positions, and an assignment puts blocks there, so blocking and buffers need no disjunctions. Teams may
serve their jobs in any order. The solver is given a complete first plan, outside its time limit.
"""

import argparse
import csv
import json
import math
from datetime import datetime, timedelta
from fractions import Fraction
from pathlib import Path
from typing import Any

from ortools.sat.python import cp_model

Record = dict[str, Any]
DAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")


def minutes_of(moment: str | float, calendar: Record) -> int:
    if not isinstance(moment, str):
        return math.floor(60 * Fraction(str(moment)) + Fraction(1, 2))
    start, end = datetime.fromisoformat(calendar["start"]), datetime.fromisoformat(moment)
    worked = timedelta()
    for offset in range(-1, (end - start).days + 2):
        date = start.date() + timedelta(days=offset)
        shifts = [] if str(date) in calendar.get("holidays", []) else calendar["shifts"].get(DAYS[date.weekday()], [])
        for shift in shifts:
            opens, closes = (datetime.fromisoformat(f"{date}T{clock}") for clock in shift)
            closes += timedelta(days=int(closes <= opens))
            worked += max(timedelta(), min(end, closes) - max(start, opens))
    return worked // timedelta(minutes=1)


class LineModel:
    def __init__(self, project: Record, horizon: int, objective: str) -> None:
        self.project, self.horizon = project, horizon
        self.blocks: list[Record] = project["blocks"]
        self.stations: list[Record] = project["stations"]
        self.model = cp_model.CpModel()
        self.places = range(len(self.blocks))
        self.block_at = [self.model.new_int_var(0, len(self.blocks) - 1, "") for _ in self.places]
        self.is_at = [[self.model.new_bool_var("") for _ in self.blocks] for _ in self.places]
        self.arrive, self.start, self.end = ([[self.time() for _ in self.stations] for _ in self.places] for _ in "ase")
        self.done_by: dict[tuple[int, int], dict[str, Any]] = {}
        self.add_order()
        self.add_flow()
        self.add_work()
        for part in project.get("parts", []):
            self.add_buffer(part)
        self.model.minimize(self.tardiness() if objective == "tardiness" else self.end[-1][-1])

    def time(self) -> Any:
        return self.model.new_int_var(0, self.horizon, "")

    def of_block(self, place: int, values: list[int]) -> Any:
        """The value of whichever block is at this place."""
        if len(set(values)) == 1:
            return values[0]
        chosen = self.model.new_int_var_from_domain(cp_model.Domain.from_values(values), "")
        self.model.add(chosen == cp_model.LinearExpr.weighted_sum(self.is_at[place], values))
        return chosen

    def moment(self, value: str | float) -> int:
        return minutes_of(value, self.project.get("calendar", {}))

    def closed(self, windows: list[Record]) -> list[Any]:
        spans = [(self.moment(window["from"]), self.moment(window["to"])) for window in windows]
        return [self.model.new_fixed_size_interval_var(begin, end - begin, "") for begin, end in spans if end > begin]

    def tardiness(self) -> Any:
        dues = [self.moment(block["due"]) if "due" in block else self.horizon for block in self.blocks]
        late = [self.time() for _ in self.places]
        for place in self.places:
            self.model.add(late[place] >= self.end[place][-1] - self.of_block(place, dues))
        return sum(late)

    def add_order(self) -> None:
        for place in self.places:
            self.model.add_exactly_one(self.is_at[place])
            self.model.add_exactly_one(row[place] for row in self.is_at)
            self.model.add(self.block_at[place] == cp_model.LinearExpr.weighted_sum(self.is_at[place], self.places))
        position = {
            block["id"]: cp_model.LinearExpr.weighted_sum([row[index] for row in self.is_at], self.places)
            for index, block in enumerate(self.blocks)
        }
        for block in self.blocks:
            for earlier in block.get("after", []):
                self.model.add(position[earlier] < position[block["id"]])
            if "position" in block:
                self.model.add(position[block["id"]] == block["position"] - 1)

    def add_flow(self) -> None:
        releases = [self.moment(block.get("release", 0)) for block in self.blocks]
        for place in self.places:
            for station in range(len(self.stations)):
                ready = self.end[place][station - 1] if station else self.of_block(place, releases)
                vacated = self.leave(place - 1, station) if place else 0
                self.model.add_max_equality(self.arrive[place][station], [ready, vacated])
                self.model.add(self.start[place][station] >= self.arrive[place][station])

    def leave(self, place: int, station: int) -> Any:
        return self.arrive[place][station + 1] if station + 1 < len(self.stations) else self.end[place][station]

    def add_work(self) -> None:
        teams = self.project.get("teams") or [{"id": s["id"], "efficiency": {s["id"]: 1}} for s in self.stations]
        jobs = {team["id"]: self.closed(team.get("absences", [])) for team in teams}
        for index, station in enumerate(self.stations):
            hours = [Fraction(str(block["hours"].get(station["id"], 0))) for block in self.blocks]
            here = self.closed(station.get("outages", []))
            lengths = {
                team["id"]: [math.ceil(60 * h / Fraction(str(efficiency)) - Fraction(1, 10**6)) for h in hours]
                for team in teams
                if (efficiency := team["efficiency"].get(station["id"]))
            }
            for place in self.places:
                start, end = self.start[place][index], self.end[place][index]
                done_by = self.done_by[place, index] = {team: self.model.new_bool_var("") for team in lengths}
                has_work = self.of_block(place, [int(h > 0) for h in hours])
                self.model.add(sum(done_by.values()) == has_work)
                if 0 in hours:
                    self.model.add(end <= start + self.horizon * has_work)
                shortest = [min(column) for column in zip(*lengths.values())] or [0]
                self.model.add(end >= start + self.of_block(place, shortest))
                for team, minutes in lengths.items():
                    length = self.of_block(place, minutes)
                    job = self.model.new_optional_interval_var(start, length, end, done_by[team], "")
                    jobs[team].append(job)
                    here.append(job)
                for block, is_here in zip(self.blocks, self.is_at[place]):
                    if (pinned := block.get("teams", {}).get(station["id"])) and block["hours"].get(station["id"]):
                        self.model.add_implication(is_here, done_by[pinned])
            if station.get("outages"):
                self.model.add_no_overlap(here)
        for intervals in jobs.values():
            self.model.add_no_overlap(intervals)

    def add_buffer(self, part: Record) -> None:
        """Follows the time at which the buffer would have run dry, in a unit that makes all amounts whole."""
        station = [s["id"] for s in self.stations].index(part["station"])
        amounts = [part["capacity"], part.get("stock", 0)]
        amounts += [block.get("parts", {}).get(part["id"], 0) for block in self.blocks]
        times = [60 * Fraction(str(amount)) / Fraction(str(part["rate"])) for amount in amounts]
        scale = math.lcm(*(time.denominator for time in times))
        fill, stock, *needs = (int(time * scale) for time in times)
        dry: Any = -stock
        for place in self.places:
            before, dry = dry, self.model.new_int_var(-fill, scale * self.horizon, "")
            need = self.of_block(place, needs)
            self.model.add(dry >= before + need)
            self.model.add(dry >= scale * self.arrive[place][station] - fill + need)
            self.model.add(scale * self.start[place][station] >= dry)

    def start_from(self, rows: list[Record]) -> None:
        """Hints every variable, with the values that a short solve with this plan's decisions fixed gives them."""
        fixed = self.model.clone()
        ids = [block["id"] for block in self.blocks]
        for number, row in enumerate(rows):
            place, station = divmod(number, len(self.stations))
            decisions = [(self.block_at[place], ids.index(row["block"]))]
            decisions += [(self.start[place][station], round(60 * float(row["start_h"])))]
            decisions += [(done, 1) for team, done in self.done_by[place, station].items() if team == row["team"]]
            for variable, value in decisions:
                fixed.add(fixed.get_int_var_from_proto_index(variable.index) == value)
        solver = cp_model.CpSolver()
        solver.parameters.num_workers = 1
        if solver.solve(fixed) != cp_model.OPTIMAL:
            raise SystemExit("The model refuses the starting plan.")
        for index, value in enumerate(solver.response_proto.solution):
            self.model.add_hint(self.model.get_int_var_from_proto_index(index), value)

    def write(self, solver: Any, path: Path) -> None:
        with path.open("w", encoding="utf-8-sig", newline="") as file:
            writer = csv.writer(file)
            writer.writerow(["block", "station", "team", "arrive_h", "start_h", "end_h", "leave_h"])
            for (place, station), done_by in sorted(self.done_by.items()):
                team = next((t for t, done in done_by.items() if solver.value(done) and self.project.get("teams")), "")
                times = [table[place][station] for table in (self.arrive, self.start, self.end)]
                hours = [f"{solver.value(time) / 60:.4f}" for time in (*times, self.leave(place, station))]
                block = self.blocks[solver.value(self.block_at[place])]
                writer.writerow([block["id"], self.stations[station]["id"], team, *hours])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("project", type=Path)
    parser.add_argument("start", type=Path, help="a valid schedule CSV to start from")
    parser.add_argument("schedule", type=Path, help="where to write the result")
    parser.add_argument("--time", type=float, default=60)
    parser.add_argument("--workers", type=int, default=2)
    parser.add_argument("--objective", choices=("makespan", "tardiness"), default="makespan")
    args = parser.parse_args()
    with args.start.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    start_hours = float(rows[-1]["end_h"])
    # The least tardiness may need a longer plan.
    horizon = round(60 * start_hours * (1.25 if args.objective == "tardiness" else 1))
    line = LineModel(json.loads(args.project.read_text(encoding="utf-8-sig")), horizon, args.objective)
    line.start_from(rows)
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = args.time
    solver.parameters.num_workers = args.workers
    # Probing the assignment can use up the whole time before the search begins.
    solver.parameters.cp_model_probing_level = 0
    status = solver.solve(line.model)
    if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        raise SystemExit(f"No plan in this time; the starting plan takes {start_hours:.2f} h.")
    line.write(solver, args.schedule)
    print(f"{solver.status_name(status)} {args.objective} {solver.objective_value / 60:.2f} h")


if __name__ == "__main__":
    main()
