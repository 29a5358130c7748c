"""A line with lanes, waiting places and rules. Times belong to blocks, and each pair of blocks has an order."""

import math
from collections import defaultdict
from itertools import combinations, groupby, permutations
from typing import Any

from line import TIMES, LineModel, Record, exact, work_minutes
from rules import add_daily_limits, breaches_of, lane_lists

Order = dict[tuple[int, int], Any]
"""For two blocks, whether the first is ahead."""


def permits(listed: list[str], lane: str, station: Record) -> bool:
    return lane in listed or not set(listed) & set(station.get("lanes", []))


class BlockModel(LineModel):
    def __init__(self, project: Record, horizon: int, objective: str) -> None:
        super().__init__(project, horizon)
        self.numbers = range(len(self.blocks))
        self.arrive, self.start, self.end, self.leave = (
            [[self.time() for _ in self.stations] for _ in self.blocks] for _ in TIMES
        )
        self.position = [self.model.new_int_var(0, len(self.blocks) - 1, "") for _ in self.blocks]
        self.in_lane: dict[tuple[int, int], dict[str, Any]] = {}
        self.done_by: dict[tuple[int, int], dict[str, Any]] = {}
        self.order_at: dict[int, Order] = {}
        self.entry = self.add_entry()
        for _, section in groupby(range(len(self.stations)), lambda at: sorted(self.stations[at].get("lanes", []))):
            self.add_section(list(section))
        for station in range(1, len(self.stations)):
            self.add_waiting(station)
        self.add_work()
        for part in project.get("parts", []):
            self.add_buffer(part)
        add_daily_limits(self, [times[0] for times in self.arrive])
        self.goal = self.ranked(objective)

    def new_order(self) -> Order:
        ahead = {pair: self.model.new_bool_var("") for pair in combinations(self.numbers, 2)}
        return ahead | {(second, first): ~is_ahead for (first, second), is_ahead in ahead.items()}

    def interval(self, begin: Any, end: Any, is_there: Any) -> Any:
        return self.model.new_optional_interval_var(begin, self.time(), end, is_there, "")

    def add_entry(self) -> Order:
        entry = self.new_order()
        for (first, second), is_ahead in entry.items():
            self.model.add(self.position[first] < self.position[second]).only_enforce_if(is_ahead)
            self.model.add(self.arrive[first][0] <= self.arrive[second][0]).only_enforce_if(is_ahead)
        ids = [block["id"] for block in self.blocks]
        for number, block in enumerate(self.blocks):
            self.model.add(self.arrive[number][0] >= self.moment(block.get("release", 0)))
            self.model.add_bool_and(entry[ids.index(earlier), number] for earlier in block.get("after", []))
            if "position" in block:
                self.model.add(self.position[number] == block["position"] - 1)
        return entry

    def add_section(self, stations: list[int]) -> None:
        head = self.stations[stations[0]]
        lanes = head.get("lanes", [""])
        for number, block in enumerate(self.blocks):
            takes = {lane: self.model.new_bool_var("") for lane in lanes}
            lists = lane_lists(self.project, block)
            self.model.add_exactly_one(takes.values())
            self.model.add_bool_or(takes[lane] for lane in lanes if all(permits(it, lane, head) for it in lists))
            self.in_lane |= {(number, station): takes for station in stations}
        order = self.new_order() if stations[0] else self.entry
        for station in stations:
            self.order_at[station] = order
            for lane in lanes:
                here = [self.in_lane[number, station][lane] for number in self.numbers]
                stays = zip(self.arrive, self.leave, here)
                self.model.add_no_overlap(self.interval(a[station], b[station], is_here) for a, b, is_here in stays)
                for (first, second), is_ahead in order.items():
                    follows = self.model.add(self.leave[first][station] <= self.arrive[second][station])
                    follows.only_enforce_if(is_ahead, here[first], here[second])

    def add_waiting(self, station: int) -> None:
        places = self.stations[station].get("waiting", 0)
        is_inside = self.order_at[station] is self.order_at[station - 1]
        queues = defaultdict(list)
        for number in self.numbers:
            left, arrives = self.leave[number][station - 1], self.arrive[number][station]
            self.model.add(left <= arrives if places else left == arrives)
            if places not in (0, "unlimited"):
                for lane, is_here in (self.in_lane[number, station] if is_inside else {"": True}).items():
                    queues[lane].append(self.interval(left, arrives, is_here))
        for queue in queues.values():
            self.model.add_cumulative(queue, [1] * len(queue), places)

    def add_work(self) -> None:
        teams = self.project.get("teams", [])
        jobs = {team["id"]: self.closed(team.get("absences", [])) for team in teams}
        for index, station in enumerate(self.stations):
            for number, block in enumerate(self.blocks):
                start, end = self.start[number][index], self.end[number][index]
                self.model.add(self.arrive[number][index] <= start)
                self.model.add(end <= self.leave[number][index])
                self.done_by[number, index] = {}
                hours = block["hours"].get(station["id"], 0)
                if hours and teams and not station.get("unmanned"):
                    self.add_staffing(number, index, jobs)
                else:
                    self.model.add(end == start + work_minutes(hours, 1))
                for outage in station.get("outages", []) if hours else []:
                    is_here = self.in_lane[number, index][outage["lane"]] if "lane" in outage else True
                    self.model.add_no_overlap([self.interval(start, end, is_here), *self.closed([outage])])
        for intervals in jobs.values():
            self.model.add_no_overlap(intervals)

    def add_staffing(self, number: int, index: int, jobs: dict[str, list[Any]]) -> None:
        block, station, done_by = self.blocks[number], self.stations[index], self.done_by[number, index]
        start, length = self.start[number][index], 0
        for team in self.project["teams"]:
            efficiency = team["efficiency"].get(station["id"])
            if not efficiency or block.get("teams", {}).get(station["id"], team["id"]) != team["id"]:
                continue
            does = done_by[team["id"]] = self.model.new_bool_var("")
            minutes = work_minutes(block["hours"][station["id"]], efficiency)
            length += minutes * does
            jobs[team["id"]].append(self.model.new_optional_fixed_size_interval_var(start, minutes, does, ""))
            for lane, is_here in self.in_lane[number, index].items():
                if not permits(team.get("lanes", []), lane, station):
                    self.model.add_implication(does, ~is_here)
        self.model.add_exactly_one(done_by.values())
        self.model.add(self.end[number][index] == start + length)

    def add_buffer(self, part: Record) -> None:
        """Follows the time at which the buffer would have run dry, in order of arrival and on a tie of entry."""
        station = [s["id"] for s in self.stations].index(part["station"])
        scale, fill, stock, needs = self.buffer(part)
        takers = [number for number in self.numbers if needs[number]]
        dry = {number: self.model.new_int_var(needs[number] - stock, scale * self.horizon, "") for number in takers}
        for number in takers:
            self.model.add(dry[number] >= scale * self.arrive[number][station] - fill + needs[number])
            self.model.add(scale * self.start[number][station] >= dry[number])
        has_lanes = "lanes" in self.stations[station]
        order = self.new_order() if has_lanes else self.order_at[station]
        for first, second in permutations(takers, 2):
            self.model.add(dry[second] >= dry[first] + needs[second]).only_enforce_if(order[first, second])
            if has_lanes:
                arrives = self.arrive[first][station] + self.entry[second, first] <= self.arrive[second][station]
                self.model.add(arrives).only_enforce_if(order[first, second])

    def ranked(self, objective: str) -> Any:
        """The figures of the goal as one number, in which each outweighs all that the later ones can reach."""
        ends = [times[-1] for times in self.end]
        finish = self.time()
        self.model.add_max_equality(finish, ends)
        figures = [(finish, self.horizon)]
        dated = [(end, self.moment(b["due"]), b.get("priority", 1)) for end, b in zip(ends, self.blocks) if "due" in b]
        if objective != "makespan":
            scale = math.lcm(*(exact(priority).denominator for _, _, priority in dated))
            late = [(self.excess(end - due, self.horizon), int(scale * exact(weight))) for end, due, weight in dated]
            if objective == "just-in-time":
                early = sum(self.excess(due - end, due) for end, due, _ in dated)
                figures.append((early, sum(due for _, due, _ in dated)))
            figures.append((sum(weight * it for it, weight in late), self.horizon * sum(weight for _, weight in late)))
        goal, weight = 0, 1
        for figure, most in [*figures, (breaches_of(self, self.position), 0)]:
            goal, weight = goal + weight * figure, weight * (most + 1)
        return goal

    def excess(self, value: Any, most: int) -> Any:
        above = self.model.new_int_var(0, most, "")
        self.model.add(above >= value)
        return above

    def decisions(self, rows: list[Record]) -> list[tuple[Any, int]]:
        ids, decisions = [block["id"] for block in self.blocks], []
        for index, row in enumerate(rows):
            position, station = divmod(index, len(self.stations))
            number = ids.index(row["block"])
            decisions += [(self.position[number], position), (self.in_lane[number, station][row.get("lane", "")], 1)]
            decisions += [(getattr(self, time)[number][station], row[time]) for time in TIMES]
            decisions += [(does, 1) for team, does in self.done_by[number, station].items() if team == row["team"]]
        return decisions

    def rows(self, solver: Any) -> list[Record]:
        def chosen(choices: dict[str, Any]) -> str:
            return next((name for name, is_chosen in choices.items() if solver.value(is_chosen)), "")

        return [
            {"block": self.blocks[number]["id"], "station": station["id"]}
            | {"team": chosen(self.done_by[number, index]), "lane": chosen(self.in_lane[number, index])}
            | {time: solver.value(getattr(self, time)[number][index]) for time in TIMES}
            for number in sorted(self.numbers, key=lambda number: solver.value(self.position[number]))
            for index, station in enumerate(self.stations)
        ]
