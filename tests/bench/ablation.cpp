// What each part of `hybrid` is worth: the mean makespan without it, in per cent above that with all parts.
// Usage: bench-ablation SECONDS SEEDS PROJECT...
#include "core/engine/search/hybrid/hybrid.h"
#include "core/formats/project_file/project_file.h"
#include "core/project/validation.h"

#include <QFileInfo>

#include <iostream>

using namespace panelplan;

namespace {

double meanMakespan(const Problem& problem, const HybridParts& parts, double seconds, int seeds) {
    double sum = 0;
    for (int seed = 1; seed <= seeds; ++seed) {
        SearchRun run(problem, {.seconds = seconds, .seed = static_cast<std::uint64_t>(seed)});
        runHybrid(run, parts);
        sum += static_cast<double>(run.bestScore().makespan);
    }
    return sum / seeds;
}

void ablate(const QString& path, double seconds, int seeds) {
    using Variant = std::pair<const char*, HybridParts>;
    const Problem problem = compile(loadWorkspace(path).project);
    std::vector<Variant> variants{{"position update", {.positionUpdate = false}}, {"selection", {.selection = false}}};
    if (problem.blockCount() >= (problem.teams.empty() ? 30 : 100))
        variants.emplace_back("beam", HybridParts{.beam = false});
    if (problem.teams.empty()) {
        variants.emplace_back("runs", HybridParts{.runs = false});
    } else {
        variants.insert(variants.end(),
                        {{"restaffing", {.restaffing = false, .repair = false}}, {"repair", {.repair = false}}});
        if (problem.blockCount() < 20)
            variants.emplace_back("free service", HybridParts{.freeService = false});
    }
    const double whole = meanMakespan(problem, {}, seconds, seeds);
    QString line = QStringLiteral("%1: %2 h; without").arg(QFileInfo(path).baseName()).arg(whole / 60, 0, 'f', 2);
    for (const auto& [name, parts] : variants)
        line += QString::asprintf("  %s %+.2f", name, 100 * (meanMakespan(problem, parts, seconds, seeds) / whole - 1));
    std::cout << line.toStdString() << '\n' << std::flush;
}

} // namespace

int main(int argc, char** argv) {
    if (argc < 4) {
        std::cerr << "Usage: bench-ablation SECONDS SEEDS PROJECT...\n";
        return 2;
    }
    try {
        for (int index = 3; index < argc; ++index)
            ablate(QString::fromLocal8Bit(argv[index]), std::stod(argv[1]), std::stoi(argv[2]));
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
