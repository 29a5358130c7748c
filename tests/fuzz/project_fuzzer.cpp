#include "core/formats/exchange/schedule_csv.h"
#include "core/formats/project_file/project_file.h"
#include "core/project/validation.h"
#include "tests/fuzz/fuzzing.h"
#include "tests/support/projects.h"

using namespace panelplan;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (test::isPassedOver(data, size))
        return -1;
    QStringList warnings;
    const auto workspace = test::unlessRefused([&] { return parseWorkspace(test::fuzzInput(data, size), &warnings); });
    if (!workspace)
        return 0;
    // Whatever opens can be saved and opened again, and whatever is valid can be planned and exported.
    const QByteArray saved = workspaceBytes(*workspace);
    test::expect(workspaceBytes(parseWorkspace(saved)) == saved, "a second save changes nothing");
    if (test::unlessRefused([&] { return compile(workspace->project); })) {
        const PlanPtr plan = test::planAsEntered(workspace->project);
        test::expect(plan->score.makespan <= kMaxHorizonMinutes, "a plan stays within the horizon");
        test::expect(parseScheduleCsv(scheduleCsv(*plan), plan->project) == plan->schedule, "the CSV reads back");
    }
    return 0;
}
