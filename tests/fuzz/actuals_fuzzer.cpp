#include "core/formats/project_file/project_file.h"
#include "core/importing/actuals_table.h"
#include "tests/fuzz/fuzzing.h"
#include "tests/support/projects.h"

using namespace panelplan;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (test::isPassedOver(data, size))
        return -1;
    Project project = test::exampleProject();
    project.calendar = Calendar{.start = "2027-03-01T08:00"};
    project.calendar->shifts.fill({{"08:00", "16:00"}});
    const auto imported = test::unlessRefused(
        [&] { return readActuals(parseSheets(test::fuzzInput(data, size), "input"), project, {.now = 7.0}); });
    if (imported && imported->errors.isEmpty()) {
        Progress progress;
        imported->applyTo(project, progress);
        test::expect(calendarOf(project).has_value(), "the calendar holds its overtime");
        const QByteArray saved = workspaceBytes({.project = project, .progress = progress});
        test::expect(parseWorkspace(saved).progress == progress, "it can be saved");
    }
    return 0;
}
