#include "core/engine/search/takt/takt_plan.h"

namespace panelplan::takt {

TaktPlan::TaktPlan(const TaktLine& line, const Decisions& decisions)
    : m_order(decisions.order), m_chunks(line.problem.blockCount() / kChunk + 1),
      m_firstWishes(static_cast<int>(line.columns.size())), m_columns(wishColumn(line.problem.stationCount())),
      m_table(static_cast<std::size_t>(m_columns) * m_chunks) {
    for (int column = 0; column < m_columns; ++column) {
        for (int position = 0; position < std::ssize(m_order); ++position) {
            cell(column, position) = column < m_firstWishes ? line.columns[column][m_order[position]]
                                                            : decisions.wishesAt(column - wishColumn(0), position);
        }
    }
}

Decisions TaktPlan::decisions() const {
    Decisions decisions{m_order};
    decisions.wishes.reserve(m_order.size() * (m_columns - m_firstWishes));
    for (int index = m_firstWishes; index < m_columns; ++index)
        decisions.wishes.insert(decisions.wishes.end(), column(index), column(index) + m_order.size());
    return decisions;
}

void TaktPlan::rearrange(int first, std::span<const std::int32_t> tickets) {
    m_moved.resize(tickets.size());
    const auto take = [&](std::int32_t* values, auto rowOf) {
        std::ranges::transform(tickets, m_moved.begin(), [&](std::int32_t ticket) { return values[rowOf(ticket)]; });
        std::ranges::copy(m_moved, values + first);
    };
    take(m_order.data(), [](std::int32_t ticket) { return blockRowOf(ticket); });
    for (int column = 0; column < m_firstWishes; ++column)
        take(&cell(column, 0), [](std::int32_t ticket) { return blockRowOf(ticket); });
    for (int column = m_firstWishes; column < m_columns; ++column)
        take(&cell(column, 0), [](std::int32_t ticket) { return wishRowOf(ticket); });
}

} // namespace panelplan::takt
