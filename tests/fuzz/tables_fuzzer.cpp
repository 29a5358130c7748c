#include "tests/fuzz/importing.h"

using namespace panelplan;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (test::isPassedOver(data, size))
        return -1;
    test::fuzzImport(test::fuzzInput(data, size));
    return 0;
}
