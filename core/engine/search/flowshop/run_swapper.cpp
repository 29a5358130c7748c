#include "core/engine/search/flowshop/run_swapper.h"

#include "core/engine/search/run/tuning.h"

namespace panelplan::flowshop {
namespace {

/// `FlowShop::follow` for a line without buffers and queues. `ahead` and `leave` may be the same.
void followBlocked(const std::int32_t* work, const std::int32_t* ahead, std::int32_t* leave, int last) {
    std::int32_t time = ahead[0];
    for (int station = 0; station < last; ++station)
        leave[station] = time = std::max(time + work[station], ahead[station + 1]);
    leave[last] = time + work[last];
}

} // namespace

RunSwapper::RunSwapper(const FlowShop& line)
    : m_line(line), m_stations(line.stations()), m_heads((BlockMover::kLongestStretch + 1) * m_stations),
      m_tails(m_heads.size()), m_rows((3 * m_stations + 2) * kRow),
      m_scratch(hwy::AllocateAligned<std::int16_t>(static_cast<std::size_t>(m_stations + 2) * BlockMover::kLanes)),
      m_leave(m_stations) {
    // A head, a run and a tail together pass each station at most twice; the two halves of a swap are then added.
    while ((std::int64_t{line.longestTime()} * 2 * (m_stations + 2 * kLongestRun) >> m_shift) > INT16_MAX)
        ++m_shift;
}

void RunSwapper::begin(const Stretch& stretch) {
    m_blocks = stretch.blocks;
    std::ranges::copy(stretch.head, headAt(0));
    std::ranges::reverse_copy(stretch.tail, tailAt(static_cast<int>(m_blocks.size())));
    update(0, static_cast<int>(m_blocks.size()));
}

/// After the blocks from `first` to before `end` have changed.
void RunSwapper::update(int first, int end) {
    const int size = static_cast<int>(m_blocks.size());
    const int last = m_stations - 1;
    std::int16_t* const times = m_rows.data();
    std::int16_t* const heads = times + m_stations * kRow;
    std::int16_t* const tails = heads + m_stations * kRow;
    std::int16_t* const bases = tails + m_stations * kRow;
    for (int position = first; position < end; ++position) {
        const std::int32_t* work = m_line.times(m_blocks[position]);
        for (int station = 0; station <= last; ++station)
            times[station * kRow + position] = narrowed(work[station]);
    }
    for (int position = first; position <= size; ++position) {
        std::int32_t* head = headAt(position);
        if (position > first)
            followBlocked(m_line.times(m_blocks[position - 1]), head - m_stations, head, last);
        bases[position] = narrowed(head[0]);
        for (int station = 0; station <= last; ++station)
            heads[station * kRow + position] = narrowed(head[station] - head[0]);
    }
    for (int position = end; position >= 0; --position) {
        std::int32_t* tail = tailAt(position);
        if (position < end) {
            const std::int32_t* work = m_line.times(m_blocks[position]);
            const std::int32_t* next = tail + m_stations;
            std::int32_t time = next[last];
            for (int station = last; station > 0; --station)
                tail[station] = time = std::max(time + work[station], next[station - 1]);
            tail[0] = time + work[0];
        }
        bases[kRow + position] = narrowed(tail[last]);
        for (int station = 0; station <= last; ++station)
            tails[station * kRow + position] = narrowed(tail[station] - tail[last]);
    }
    m_makespan = 0;
    for (int station = 0; station <= last; ++station)
        m_makespan = std::max(m_makespan, headAt(0)[station] + tailAt(0)[station]);
}

bool RunSwapper::makeNextSwap(int& runs, double temperature, Random& random) {
    const int size = static_cast<int>(m_blocks.size());
    const std::int16_t* rows = m_rows.data();
    const int part = m_stations * kRow;
    const Frame frame{m_stations,           size,           rows, rows + part, rows + 2 * part, rows + 3 * part,
                      narrowed(m_makespan), m_scratch.get()};
    const auto lengthOfRun = [&] {
        int length = 1;
        while (length < std::min(kLongestRun, size - 1) && random.chance(tuning::flowshop::kLongerRunChance))
            ++length;
        return length;
    };
    while (runs-- > 0) {
        Swap swap{.length = lengthOfRun(),
                  .otherLength = random.chance(tuning::flowshop::kEmptyPartnerChance) ? 0 : lengthOfRun()};
        swap.first = random.below(size - swap.length + 1);
        const double allowed = tuning::flowshop::kSwapHeat * temperature * random.roughExponential();
        swap.other = findPartner(frame, swap, narrowed(static_cast<std::int32_t>(allowed) + (1 << m_shift)));
        if (swap.other >= 0 && tryToMake(swap, allowed))
            return true;
    }
    return false;
}

bool RunSwapper::tryToMake(Swap swap, double allowed) {
    if (swap.other < swap.first)
        swap = {swap.other, swap.otherLength, swap.first, swap.length};
    const int end = swap.other + swap.otherLength;
    const auto at = m_blocks.begin();
    m_swapped.assign(at + swap.other, at + end);
    m_swapped.insert(m_swapped.end(), at + swap.first + swap.length, at + swap.other);
    m_swapped.insert(m_swapped.end(), at + swap.first, at + swap.first + swap.length);
    std::copy_n(headAt(swap.first), m_stations, m_leave.begin());
    for (const int block : m_swapped)
        followBlocked(m_line.times(block), m_leave.data(), m_leave.data(), m_stations - 1);
    for (int station = 0; station < m_stations; ++station) {
        if (m_leave[station] + tailAt(end)[station] > m_makespan + allowed)
            return false;
    }
    std::ranges::copy(m_swapped, at + swap.first);
    update(swap.first, end);
    return true;
}

} // namespace panelplan::flowshop
