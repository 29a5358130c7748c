#pragma once

#include "core/project/project.h"

namespace panelplan::test {

/// A synthetic line whose order as entered can be worked out by hand. Y overtakes X, Z may only take lane B and is
/// apart from X, and W does not fit the first day:
///
///     Cut (arrive, leave)   Weld (lane, arrive, leave)   Out (arrive, leave)
///     X  0  1               A  1  7                      7  8      blocked from 6
///     Y  1  2               B  2  3                      3  7
///     Z  2  3               B  3  4                      8  9      after four hours in the waiting place
///     W 24 25               A 25 26                     26 27
inline Project branchingLine() {
    const auto block = [](const char* id, double weld, double out, QMap<QString, AttributeValue> attributes) {
        attributes.insert("Seams", 4.0);
        return Block{.id = id, .hours = {{"Cut", 1}, {"Weld", weld}, {"Out", out}}, .attributes = attributes};
    };
    Project project{.stations = {{.id = "Cut"}, {.id = "Weld", .lanes = {"A", "B"}}, {.id = "Out", .waiting = 1}},
                    .blocks = {block("X", 5, 1, {{"Pair", QString("P1")}}), block("Y", 1, 4, {}),
                               block("Z", 1, 1, {{"Pair", QString("P1")}}), block("W", 1, 1, {})},
                    .rules = {{.id = "seams", .kind = Rule::Kind::Daily, .most = 12, .sum = "Seams"},
                              {.id = "pairs", .name = "Pairs", .kind = Rule::Kind::Together, .attribute = "Pair"}}};
    project.blocks[2].lanes = {"B"};
    return project;
}

/// One job of three hours, whose team comes an hour after the line opens, and is off from 2 h to 4 h.
inline Project lineWithABreak() {
    Project project{.stations = {{.id = "S1"}},
                    .teams = {{.id = "T", .efficiency = {{"S1", 1}}, .shifts = WeekShifts()}},
                    .blocks = {{.id = "P", .hours = {{"S1", 3}}}},
                    .calendar = Calendar{.start = "2027-03-22T08:00"}};
    project.calendar->shifts.fill({{"08:00", "18:00"}});
    project.teams[0].shifts->fill({{"09:00", "10:00"}, {"12:00", "18:00"}});
    return project;
}

} // namespace panelplan::test
