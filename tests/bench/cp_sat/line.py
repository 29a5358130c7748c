"""What both models know of a project: its clock, its teams and its buffers."""

import math
from datetime import date, datetime, timedelta
from fractions import Fraction
from typing import Any

from ortools.sat.python import cp_model

Record = dict[str, Any]
DAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
TIMES = ("arrive", "start", "end", "leave")


def exact(number: float) -> Fraction:
    return Fraction(str(number))


def work_minutes(hours: float, efficiency: float) -> int:
    return math.ceil(60 * exact(hours) / exact(efficiency) - Fraction(1, 10**6))


def shifts_on(day: date, calendar: Record) -> list[tuple[datetime, datetime]]:
    usual = [] if str(day) in calendar.get("holidays", []) else calendar["shifts"].get(DAYS[day.weekday()], [])
    shifts = calendar.get("days", {}).get(str(day), usual)
    clocks = [[datetime.fromisoformat(f"{day}T{clock}") for clock in shift] for shift in shifts]
    return sorted((opens, closes + timedelta(days=int(closes <= opens))) for opens, closes in clocks)


def minutes_of(moment: str | float, calendar: Record) -> int:
    if not isinstance(moment, str):
        return math.floor(60 * exact(moment) + Fraction(1, 2))
    start, end = datetime.fromisoformat(calendar["start"]), datetime.fromisoformat(moment)
    worked = timedelta()
    for offset in range(-1, (end - start).days + 2):
        for opens, closes in shifts_on(start.date() + timedelta(days=offset), calendar):
            worked += max(timedelta(), min(end, closes) - max(start, opens))
    return worked // timedelta(minutes=1)


class LineModel:
    """A model sets `goal`, and gives `decisions` and `rows`."""

    goal: Any

    def __init__(self, project: Record, horizon: int) -> None:
        self.project, self.horizon = project, horizon
        self.blocks: list[Record] = project["blocks"]
        self.stations: list[Record] = project["stations"]
        self.model = cp_model.CpModel()

    def decisions(self, rows: list[Record]) -> list[tuple[Any, int]]:
        """The values that a schedule gives to variables, enough for the solver to find the others at once."""
        raise NotImplementedError

    def rows(self, solver: Any) -> list[Record]:
        """The schedule in order of entry, with its times in minutes."""
        raise NotImplementedError

    def time(self) -> Any:
        return self.model.new_int_var(0, self.horizon, "")

    def moment(self, value: str | float) -> int:
        return minutes_of(value, self.project.get("calendar", {}))

    def closed(self, windows: list[Record]) -> list[Any]:
        spans = [(self.moment(window["from"]), self.moment(window["to"])) for window in windows]
        return [self.model.new_fixed_size_interval_var(begin, end - begin, "") for begin, end in spans if end > begin]

    def buffer(self, part: Record) -> tuple[int, int, int, list[int]]:
        """Units in a minute, and in those the time to make the capacity, the stock and each block's need: all whole."""
        amounts = [part["capacity"], part.get("stock", 0)]
        amounts += [block.get("parts", {}).get(part["id"], 0) for block in self.blocks]
        times = [60 * exact(amount) / exact(part["rate"]) for amount in amounts]
        scale = math.lcm(*(time.denominator for time in times))
        fill, stock, *needs = (int(time * scale) for time in times)
        return scale, fill, stock, needs

    def start_from(self, rows: list[Record]) -> None:
        """Hints every variable, with the values that a short solve with this plan's decisions fixed gives them."""
        fixed = self.model.clone()
        for variable, value in self.decisions(rows):
            fixed.add(fixed.get_int_var_from_proto_index(variable.index) == value)
        solver = cp_model.CpSolver()
        solver.parameters.num_workers = 1
        if solver.solve(fixed) != cp_model.OPTIMAL:
            raise SystemExit("The model refuses the starting plan.")
        for index, value in enumerate(solver.response_proto.solution):
            self.model.add_hint(self.model.get_int_var_from_proto_index(index), value)
