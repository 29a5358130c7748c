"""The paper's line. Times belong to positions, and an assignment puts blocks there, so blocking and buffers need no
disjunctions. Teams may serve their jobs in any order.
"""

from typing import Any

from line import TIMES, LineModel, Record, work_minutes
from ortools.sat.python import cp_model


class PositionModel(LineModel):
    def __init__(self, project: Record, horizon: int, objective: str) -> None:
        super().__init__(project, horizon)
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
        self.goal = self.tardiness() if objective == "tardiness" else self.end[-1][-1]

    def of_block(self, place: int, values: list[int]) -> Any:
        """The value of whichever block is at this place."""
        if len(set(values)) == 1:
            return values[0]
        chosen = self.model.new_int_var_from_domain(cp_model.Domain.from_values(values), "")
        self.model.add(chosen == cp_model.LinearExpr.weighted_sum(self.is_at[place], values))
        return chosen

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
            hours = [block["hours"].get(station["id"], 0) for block in self.blocks]
            here = self.closed(station.get("outages", []))
            lengths = {
                team["id"]: [work_minutes(h, efficiency) for h in hours]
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
        """Follows the time at which the buffer would have run dry."""
        station = [s["id"] for s in self.stations].index(part["station"])
        scale, fill, stock, needs = self.buffer(part)
        dry: Any = -stock
        for place in self.places:
            before, dry = dry, self.model.new_int_var(-fill, scale * self.horizon, "")
            need = self.of_block(place, needs)
            self.model.add(dry >= before + need)
            self.model.add(dry >= scale * self.arrive[place][station] - fill + need)
            self.model.add(scale * self.start[place][station] >= dry)

    def decisions(self, rows: list[Record]) -> list[tuple[Any, int]]:
        ids, decisions = [block["id"] for block in self.blocks], []
        for index, row in enumerate(rows):
            place, station = divmod(index, len(self.stations))
            decisions += [(self.block_at[place], ids.index(row["block"])), (self.start[place][station], row["start"])]
            decisions += [(done, 1) for team, done in self.done_by[place, station].items() if team == row["team"]]
        return decisions

    def rows(self, solver: Any) -> list[Record]:
        rows = []
        for (place, station), done_by in sorted(self.done_by.items()):
            team = next((t for t, done in done_by.items() if solver.value(done) and self.project.get("teams")), "")
            times = [table[place][station] for table in (self.arrive, self.start, self.end)]
            block = self.blocks[solver.value(self.block_at[place])]
            rows.append({"block": block["id"], "station": self.stations[station]["id"], "team": team})
            rows[-1] |= zip(TIMES, map(solver.value, (*times, self.leave(place, station))))
        return rows
