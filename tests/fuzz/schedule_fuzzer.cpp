#include "core/formats/exchange/schedule_csv.h"
#include "tests/fuzz/fuzzing.h"
#include "tests/support/projects.h"

using namespace panelplan;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (test::isPassedOver(data, size))
        return -1;
    static const Project project = test::exampleProject();
    const auto plan = test::unlessRefused(
        [&] { return makePlan(project, parseScheduleCsv(test::fuzzInput(data, size), project), {}); });
    if (plan)
        test::expect(parseScheduleCsv(scheduleCsv(**plan), project) == (*plan)->schedule, "the CSV reads back");
    return 0;
}
