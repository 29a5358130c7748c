// A mutated archive fails its checksums before any XML is read, so the input is the parts, which are packed here.
// Each is a line with its path and a line with its content. Damaged archives are left to the tables fuzzer.
#include "tests/fuzz/importing.h"

#include <zip.h>

using namespace panelplan;

namespace {

QByteArray packed(const QByteArrayList& lines) {
    zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(memory);
    zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
    for (qsizetype line = 0; line + 1 < lines.size(); line += 2) {
        zip_source_t* part = zip_source_buffer(archive, lines[line + 1].constData(), lines[line + 1].size(), 0);
        const zip_int64_t index = zip_file_add(archive, lines[line].constData(), part, 0);
        if (index < 0)
            zip_source_free(part);
        else
            zip_set_file_compression(archive, index, ZIP_CM_STORE, 0);
    }
    if (zip_close(archive) != 0)
        zip_discard(archive);

    QByteArray bytes;
    if (zip_stat_t status; zip_source_stat(memory, &status) == 0 && zip_source_open(memory) == 0) {
        bytes.resize(static_cast<qsizetype>(status.size));
        zip_source_read(memory, bytes.data(), status.size);
        zip_source_close(memory);
    }
    zip_source_free(memory);
    return bytes;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    test::fuzzImport(packed(test::fuzzInput(data, size).split('\n')));
    return 0;
}
