#include "core/project/pins.h"

#include <algorithm>

namespace panelplan {

void letPinsFollow(Project& project, const QSet<QString>& removed, const QStringList& order) {
    QHash<QString, int> planned;
    for (const QString& id : order)
        planned.insert(id, static_cast<int>(planned.size()) + 1);
    std::vector<int> freed;
    std::vector<std::pair<int, int>> pins;
    for (int row = 0; row < project.blocks.size(); ++row) {
        const Block& block = project.blocks.at(row);
        if (removed.contains(block.id))
            freed.push_back(planned.value(block.id, block.position.value_or(0)));
        else if (block.position)
            pins.emplace_back(*block.position, row);
    }
    std::ranges::sort(freed);
    std::ranges::sort(pins);
    for (int taken = 0; const auto& [position, row] : pins) {
        const auto ahead = static_cast<int>(std::ranges::lower_bound(freed, position) - freed.begin());
        taken = std::min(position, std::max(position - ahead, taken + 1));
        if (taken != position)
            project.blocks[row].position = taken;
    }
}

} // namespace panelplan
