#include "core/formats/exchange/flowshop.h"
#include "core/formats/project_file/project_file.h"
#include "tests/fuzz/fuzzing.h"

using namespace panelplan;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (test::isPassedOver(data, size))
        return -1;
    using Rows = FlowShopOptions::Rows;
    for (const FlowShopOptions& options : {FlowShopOptions{}, {.instance = 2}, {.rows = Rows::Jobs}}) {
        const auto project = test::unlessRefused([&] { return parseFlowShop(test::fuzzInput(data, size), options); });
        if (project)
            test::expect(parseWorkspace(workspaceBytes({.project = *project})).project == *project, "it can be saved");
    }
    return 0;
}
