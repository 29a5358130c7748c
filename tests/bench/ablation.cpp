// What parts of `hybrid` are worth: how much longer plans get without them, paired by line and seed.
// Usage: bench-ablation SECONDS SEEDS PARTS PROJECT...
// Each plan is left beside its project, as PROJECT.VARIANT.SEED.csv, for a checker.
// PARTS are variants between commas, each the parts to leave out between plus signs, as in selection+hunts,beam.
#include "core/base/files.h"
#include "core/engine/search/hybrid/hybrid.h"
#include "core/engine/support/workers.h"
#include "core/formats/exchange/schedule_csv.h"
#include "core/formats/project_file/project_file.h"
#include "core/project/validation.h"

#include <QFileInfo>

#include <iostream>
#include <map>
#include <numeric>

using namespace panelplan;

namespace {

struct Variant {
    QString name;
    HybridParts parts;
    std::optional<int> population;
    std::vector<double> losses; ///< By line, in per cent.
};

/// "wolves" leaves one wolf for each thread.
Variant variantWithout(const QString& names) {
    const std::map<QString, bool HybridParts::*> known{
        {"selection", &HybridParts::selection}, {"hunts", &HybridParts::hunts},
        {"leaders", &HybridParts::leaders},     {"restaffing", &HybridParts::restaffing},
        {"repair", &HybridParts::repair},       {"free-service", &HybridParts::freeService},
        {"beam", &HybridParts::beam},           {"swaps", &HybridParts::swaps},
        {"takts", &HybridParts::takts}};
    Variant variant{names};
    for (const QString& name : names.split(u'+')) {
        if (name == "wolves")
            variant.population = resolvedThreadCount(0);
        else if (known.contains(name))
            variant.parts.*known.at(name) = false;
        else
            throw std::runtime_error("There is no part named " + name.toStdString());
    }
    return variant;
}

double meanMakespan(const QString& path, const Variant& variant, double seconds, int seeds) {
    const Project project = loadWorkspace(path).project;
    const Problem problem = compile(project);
    double sum = 0;
    for (int seed = 1; seed <= seeds; ++seed) {
        SearchRun run(problem,
                      {.seconds = seconds, .population = variant.population, .seed = static_cast<std::uint64_t>(seed)});
        runHybrid(run, variant.parts);
        sum += static_cast<double>(run.bestScore().makespan);
        writeFile(QStringLiteral("%1.%2.%3.csv").arg(path, variant.name, QString::number(seed)),
                  scheduleCsv(*makePlan(project, *run.best(), {})));
    }
    return sum / seeds;
}

void ablate(const QString& path, std::vector<Variant>& variants, double seconds, int seeds) {
    const double whole = meanMakespan(path, {QStringLiteral("whole")}, seconds, seeds);
    QString line = QStringLiteral("%1: %2 h; without").arg(QFileInfo(path).baseName()).arg(whole / 60, 0, 'f', 2);
    for (Variant& variant : variants) {
        variant.losses.push_back(100 * (meanMakespan(path, variant, seconds, seeds) / whole - 1));
        line += QString::asprintf("  %s %+.2f", qPrintable(variant.name), variant.losses.back());
    }
    std::cout << line.toStdString() << '\n' << std::flush;
}

void summarize(const Variant& variant) {
    const std::vector<double>& losses = variant.losses;
    const auto count = static_cast<double>(losses.size());
    const double mean = std::reduce(losses.begin(), losses.end()) / count;
    const double squares = std::inner_product(losses.begin(), losses.end(), losses.begin(), -count * mean * mean);
    const double error = std::sqrt(squares / (count - 1) / count);
    std::cout << qPrintable(QString::asprintf(
        "Without %s: %+.3f %%, standard error %.3f, paired t = %.1f; longer on %td lines, shorter on %td.\n",
        qPrintable(variant.name), mean, error, mean / error,
        std::ranges::count_if(losses, [](double loss) { return loss > 0; }),
        std::ranges::count_if(losses, [](double loss) { return loss < 0; })));
}

} // namespace

int main(int argc, char** argv) {
    if (argc < 6) {
        std::cerr << "Usage: bench-ablation SECONDS SEEDS PARTS PROJECT PROJECT...\n";
        return 2;
    }
    try {
        std::vector<Variant> variants;
        for (const QString& names : QString::fromLocal8Bit(argv[3]).split(u','))
            variants.push_back(variantWithout(names));
        for (int index = 4; index < argc; ++index)
            ablate(QString::fromLocal8Bit(argv[index]), variants, std::stod(argv[1]), std::stoi(argv[2]));
        std::ranges::for_each(variants, summarize);
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
