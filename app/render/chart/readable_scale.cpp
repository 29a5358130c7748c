#include "app/render/chart/readable_scale.h"

#include <QFontMetricsF>

namespace panelplan {
namespace {

std::vector<Minutes> workLengths(const Plan& plan) {
    std::vector<Minutes> lengths;
    for (const Visit& visit : plan.schedule.visits) {
        if (visit.end > visit.start)
            lengths.push_back(visit.end - visit.start);
    }
    return lengths;
}

} // namespace

Minutes usualWork(const Plan& plan) {
    std::vector<Minutes> lengths = workLengths(plan);
    const auto middle = lengths.begin() + std::ssize(lengths) / 2;
    std::ranges::nth_element(lengths, middle);
    return lengths.empty() ? 0 : *middle;
}

double readableScale(const GanttChart& chart, const QFont& font) {
    const Plan& plan = chart.plan();
    std::vector<Minutes> lengths = workLengths(plan);
    if (lengths.empty())
        return 0;
    std::ranges::sort(lengths);

    const QFontMetricsF metrics(font);
    double widestId = metrics.height();
    double widestName = 0;
    const auto measure = [&](const QString& id, const QString& name) {
        widestId = std::max(widestId, metrics.horizontalAdvance(id));
        widestName = std::max(widestName, metrics.horizontalAdvance(name));
    };
    if (chart.rowMode() == RowMode::Blocks) {
        for (const Station& station : plan.project.stations)
            measure(station.id, labelOf(station));
    } else {
        for (const Block& block : plan.project.blocks)
            measure(block.id, blockText(block));
    }
    if (chart.rowMode() == RowMode::Stations) {
        for (const Team& team : plan.project.teams)
            measure({}, labelOf(team));
    }
    const auto scaleFor = [&](double width, double mostLines, Minutes length) {
        return (std::min(width, mostLines * metrics.height()) + 0.3 * metrics.height()) / static_cast<double>(length);
    };
    return std::max(scaleFor(widestId, 12, lengths[lengths.size() / 8]),
                    scaleFor(widestName, 6, lengths[lengths.size() / 3]));
}

} // namespace panelplan
