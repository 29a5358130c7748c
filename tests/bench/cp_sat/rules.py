"""The yard's own rules: lanes, daily limits, pairs and spacing."""

import math
from collections import defaultdict
from datetime import datetime, timedelta
from itertools import pairwise, permutations
from typing import Any

from line import DAYS, LineModel, Record, exact, shifts_on


def rules_of(project: Record, kind: str) -> list[Record]:
    return [rule for rule in project.get("rules", []) if rule["kind"] == kind and not rule.get("off")]


def picks(rule: Record, block: Record) -> bool:
    if not (where := rule.get("where")):
        return True
    value = block.get("attributes", {}).get(where["attribute"])
    if "is" in where:
        return value in where["is"]
    return isinstance(value, int | float) and where.get("min", value) <= value <= where.get("max", value)


def lane_lists(project: Record, block: Record) -> list[list[str]]:
    return [block.get("lanes", []), *(rule["lanes"] for rule in rules_of(project, "lane") if picks(rule, block))]


def days_of(line: LineModel) -> list[tuple[int, list[str]]]:
    """Each day's first working minute and its names, the stronger first. The last day lies past the horizon."""
    if not (calendar := line.project.get("calendar")):
        return [(1440 * day, []) for day in range(line.horizon // 1440 + 2)]
    days: list[tuple[int, list[str]]] = []
    day = datetime.fromisoformat(calendar["start"]).date() - timedelta(days=1)
    while not days or days[-1][0] <= line.horizon:
        if shifts := shifts_on(day, calendar):
            days.append((line.moment(shifts[0][0].isoformat()), [str(day), DAYS[day.weekday()]]))
        day += timedelta(days=1)
    return days


def add_daily_limits(line: LineModel, entries: list[Any]) -> None:
    if not (rules := rules_of(line.project, "daily")):
        return
    days = list(pairwise(days_of(line)))
    enters = [[line.model.new_bool_var("") for _ in days] for _ in entries]
    for entry, by_day in zip(entries, enters):
        line.model.add_exactly_one(by_day)
        line.model.add(entry >= sum(first * on for ((first, _), _), on in zip(days, by_day)))
        line.model.add(entry < sum(following * on for (_, (following, _)), on in zip(days, by_day)))
    for rule in rules:
        amounts = [
            exact(block.get("attributes", {}).get(rule["sum"], 0) if "sum" in rule else 1) * picks(rule, block)
            for block in line.blocks
        ]
        scale = math.lcm(*(amount.denominator for amount in amounts))
        for day, ((_, names), _) in enumerate(days):
            most = next((rule["days"][name] for name in names if name in rule.get("days", {})), rule["most"])
            load = sum(int(scale * amount) * by_day[day] for amount, by_day in zip(amounts, enters))
            line.model.add(load <= math.floor(scale * exact(most)))


def breaches_of(line: LineModel, positions: list[Any]) -> Any:
    """At least the number of breaches, and exactly that where it is least."""
    model, breaches = line.model, 0
    for rule in rules_of(line.project, "together"):
        groups = defaultdict(list)
        for block, position in zip(line.blocks, positions):
            if (value := block.get("attributes", {}).get(rule["attribute"])) is not None:
                groups[value].append(position)
        for group in groups.values():
            further_runs = model.new_int_var(0, len(group) - 1, "")
            joins = [(model.new_bool_var(""), first, second) for first, second in permutations(group, 2)]
            for is_joined, first, second in joins:
                model.add(second == first + 1).only_enforce_if(is_joined)
            model.add(further_runs == len(group) - 1 - sum(is_joined for is_joined, _, _ in joins))
            breaches += further_runs
    for rule in rules_of(line.project, "spacing"):
        is_picked = [model.new_bool_var("") for _ in positions]
        for block, position in zip(line.blocks, positions):
            model.add_element(position, is_picked, int(picks(rule, block)))
        for position, is_here in enumerate(is_picked):
            breaks = model.new_bool_var("")
            ahead = is_picked[max(0, position - rule["of"] + 1) : position]
            model.add(sum(ahead) < rule["most"]).only_enforce_if(is_here, ~breaks)
            breaches += breaks
    return breaches
