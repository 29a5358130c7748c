#include "app/drawing/readable_scale.h"

#include <QFontMetricsF>

namespace panelplan {

double readableScale(const GanttChart& chart, const QFont& font) {
    const Plan& plan = chart.plan();
    std::vector<Minutes> lengths;
    for (const Visit& visit : plan.schedule.visits) {
        if (visit.end > visit.start)
            lengths.push_back(visit.end - visit.start);
    }
    if (lengths.empty())
        return 0;
    const auto shortOne = lengths.begin() + std::ssize(lengths) / 8;
    std::ranges::nth_element(lengths, shortOne);

    const QFontMetricsF metrics(font);
    double widest = metrics.height();
    const auto measureIds = [&](const auto& records) {
        for (const auto& record : records)
            widest = std::max(widest, metrics.horizontalAdvance(record.id));
    };
    if (chart.rowMode() == RowMode::Blocks)
        measureIds(plan.project.stations);
    else
        measureIds(plan.project.blocks);
    return (std::min(widest, 12 * metrics.height()) + 0.3 * metrics.height()) / static_cast<double>(*shortOne);
}

} // namespace panelplan
