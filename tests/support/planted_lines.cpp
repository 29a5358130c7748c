#include "tests/support/planted_lines.h"

#include "core/replan/replan.h"
#include "tests/support/projects.h"

namespace panelplan::test {

Project balancedLine() {
    Project project{.name = "planted", .stations = {{.id = "S1"}, {.id = "S2"}, {.id = "S3"}}};
    for (const Station& station : std::as_const(project.stations))
        project.teams.append({.id = 'T' + station.id.mid(1), .efficiency = {{station.id, 1}}});
    for (int block = 1; block <= 6; ++block)
        project.blocks.append({.id = QStringLiteral("B%1").arg(block), .hours = {{"S1", 2}, {"S2", 2}, {"S3", 2}}});
    return project;
}

Project lineShortOfFrames() {
    Project project = balancedLine();
    project.parts = {{.id = "Frame", .station = "S2", .rate = 1, .capacity = 20}};
    for (Block& block : project.blocks)
        block.parts["Frame"] = 4;
    return project;
}

Workspace runningWorkspace(const Project& project, const Progress& progress) {
    Workspace workspace{.project = project, .baseline = planAsEntered(project), .progress = progress};
    workspace.plan = carryOn(workspace);
    return workspace;
}

} // namespace panelplan::test
