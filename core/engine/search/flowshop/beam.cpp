#include "core/engine/search/flowshop/beam.h"

#include "core/engine/support/random.h"

#include <algorithm>
#include <bit>
#include <limits>

namespace panelplan::flowshop {
namespace {

constexpr int kWord = 64;
constexpr int kBlockBits = 13;
static_assert(kMaxBlocks <= 1 << kBlockBits && kWidestBeam <= 1 << (32 - kBlockBits), "A link has 32 bits.");
constexpr int kMostWaste = std::numeric_limits<std::uint16_t>::max();
/// The share of 16 bits that one step's waste may take, and the share that prices may.
constexpr double kWasteRange = 40'000;
constexpr double kPriceRange = 16'000;

/// The factor that fits one step's waste into 16 bits. Short times are stretched by a whole factor, until prices that
/// are a fiftieth of the mean time still count.
double scaleFor(const FlowShop& line) {
    double span = std::max<double>(2, static_cast<double>(line.stations() + line.buffers().size())) *
                  std::max(1, line.longestTotal());
    for (const FlowShop::PartStore& buffer : line.buffers())
        span = std::max(span, 2.0 * line.longestTotal() + buffer.fillTime);
    const double scale = kWasteRange / span;
    return scale >= 1 ? std::min(std::floor(scale), std::ceil(50 / std::max(1.0, line.meanTime()))) : scale;
}

} // namespace

Beam::Beam(const FlowShop& line)
    : m_line(line), m_mirror(line.mirrored()), m_scale(scaleFor(line)),
      m_entries(line.stations() + static_cast<int>(line.buffers().size())), m_histogram(kMostWaste + 1) {
    for (const FlowShop::PartStore& buffer : line.buffers())
        m_buffers.push_back({buffer.station, static_cast<std::uint16_t>(scaled(buffer.fillTime))});
    const std::size_t words = (line.blocks() + kWord - 1) / kWord;
    m_times = hwy::AllocateAligned<std::uint16_t>(words * (m_entries + 1) * kWord);
    m_waste = hwy::AllocateAligned<std::uint16_t>(words * kWord);
    m_below.resize(words);
    Random random(0);
    m_keys.resize(line.blocks());
    std::ranges::generate(m_keys, [&] { return random.next(); });
}

void Beam::start(std::span<const int> order, int first, int end, int width, std::span<const float> prices) {
    m_order.assign(order.begin(), order.end());
    m_first = first;
    m_width = std::clamp(width, 1, kWidestBeam);
    prepare(order.first(first), order.subspan(first, end - first), prices);
    m_history.reserve(m_blocks.size() * m_width);
}

bool Beam::step() {
    chooseChildren(m_width + m_width / 4 + 1); // Some turn out to be twins.
    growChildren(m_width);
    const int count = static_cast<int>(m_blocks.size());
    if (std::ssize(m_stepStart) < count)
        return false;
    std::size_t node = bestClosing(std::span(m_order).subspan(m_first + count));
    for (int index = count - 1; index >= 0; --index) {
        const std::uint32_t link = m_history[m_stepStart[index] + node];
        m_order[m_first + index] = m_blocks[link & ((1U << kBlockBits) - 1)];
        node = link >> kBlockBits;
    }
    return true;
}

std::int32_t Beam::scaled(std::int32_t time) const {
    return static_cast<std::int32_t>(std::lround(time * m_scale));
}

void Beam::prepare(std::span<const int> before, std::span<const int> blocks, std::span<const float> prices) {
    const int stations = m_line.stations();
    const int count = static_cast<int>(blocks.size());
    m_blocks.assign(blocks.begin(), blocks.end());
    m_words = (count + kWord - 1) / kWord;
    m_rows.clear();
    m_history.clear();
    m_stepStart.clear();
    m_layer.nodes.assign(1, {});
    m_layer.unused.assign(m_words, 0);
    std::fill_n(m_times.get(), m_words * (m_entries + 1) * kWord, 0);
    float dearest = prices[blocks.front()];
    for (const int block : blocks)
        dearest = std::max(dearest, prices[block]);
    for (int index = 0; index < count; ++index) {
        std::uint16_t* column = &m_times[index / kWord * (m_entries + 1) * kWord + index % kWord];
        auto bias = static_cast<std::uint16_t>(std::min(kPriceRange, (dearest - prices[blocks[index]]) * m_scale));
        for (int entry = 0; entry < m_entries; ++entry) {
            const int block = blocks[index];
            m_rows.push_back(scaled(entry < stations ? m_line.times(block)[entry]
                                                     : m_line.buffers()[entry - stations].needs[block]));
            column[entry * kWord] = m_rows.back();
            bias -= m_rows.back();
        }
        column[m_entries * kWord] = bias;
        m_layer.unused[index / kWord] |= std::uint64_t{1} << (index % kWord);
    }
    const std::vector<std::int32_t> leave = m_line.leaveTimes(before);
    m_layer.leave.clear();
    for (const std::int32_t time : leave)
        m_layer.leave.push_back(scaled(std::max(0, time - leave.front())));
}

/// Leaves the children with the least waste in `m_children`, sorted. A histogram lowers the bar as they are found.
void Beam::chooseChildren(int wanted) {
    const int stations = m_line.stations();
    int bar = kMostWaste; // Children must waste less.
    int highest = 0;
    int count = 0;
    m_found.clear();
    for (std::uint32_t parent = 0; parent < m_layer.nodes.size() && m_layer.nodes[parent].waste < bar; ++parent) {
        const int base = m_layer.nodes[parent].waste;
        // The best parent's children all count, however wasteful, so that the beam never dies out.
        const auto limit = static_cast<std::uint16_t>(bar - base);
        priceFollowers({stations, m_buffers, m_words, m_times.get(), &m_layer.leave[parent * m_entries],
                        &m_layer.unused[parent * m_words], limit, m_waste.get(), m_below.data()});
        for (int word = 0; word < m_words; ++word) {
            for (std::uint64_t bits = parent == 0 ? m_layer.unused[word] : m_below[word]; bits != 0; bits &= bits - 1) {
                const int block = word * kWord + std::countr_zero(bits);
                const int waste = base + m_waste[block];
                m_found.push_back({static_cast<std::uint16_t>(waste), static_cast<std::uint16_t>(block), parent});
                ++m_histogram[waste];
                highest = std::max(highest, waste);
                ++count;
            }
        }
        if (count < wanted)
            continue;
        for (; count - m_histogram[highest] >= wanted; --highest)
            count -= std::exchange(m_histogram[highest], 0);
        bar = highest;
    }

    int lowest = highest;
    for (const Child& child : m_found)
        lowest = std::min<int>(lowest, child.waste);
    for (int waste = lowest, start = 0; waste <= highest; ++waste)
        start += std::exchange(m_histogram[waste], start);
    m_children.resize(count);
    for (const Child& child : m_found) {
        if (child.waste <= highest)
            m_children[m_histogram[child.waste]++] = child;
    }
    std::fill(m_histogram.begin() + lowest, m_histogram.begin() + highest + 1, 0);
}

/// Writes the child's leave times, and returns by how much they are counted from later than its parent's.
int Beam::follow(const Child& child, std::uint16_t* leave) const {
    const int last = m_line.stations() - 1;
    const std::uint16_t* before = &m_layer.leave[child.parent * m_entries];
    const std::uint16_t* work = &m_rows[child.block * m_entries];
    auto buffer = m_buffers.begin();
    int entry = last + 1;
    int time = 0;
    for (int station = 0; station <= last; ++station) {
        for (const int arrival = time; buffer != m_buffers.end() && buffer->station == station; ++buffer, ++entry) {
            leave[entry] = std::max<int>(before[entry], arrival) + work[entry];
            time = std::max(time, leave[entry] - buffer->fillTime);
        }
        leave[station] = time = std::max<int>(time + work[station], before[std::min(station + 1, last)]);
    }
    const int entered = leave[0];
    for (int index = 0; index < m_entries; ++index)
        leave[index] = std::max(0, leave[index] - entered);
    return entered;
}

/// Of children with the same blocks and the same last two, only the first is grown.
void Beam::growChildren(int width) {
    const std::size_t room = std::min<std::size_t>(width, m_children.size());
    m_next.nodes.clear();
    m_next.leave.resize(room * m_entries);
    m_next.unused.resize(room * m_words);
    m_seen.assign(std::bit_ceil(4 * room), 0);
    m_stepStart.push_back(m_history.size());
    for (const Child& child : m_children) {
        const Node& parent = m_layer.nodes[child.parent];
        const std::uint64_t key = parent.placed ^ std::rotl(m_keys[child.block], 1) ^ std::rotl(parent.lastKey, 2);
        if (std::exchange(m_seen[key & (m_seen.size() - 1)], key) == key)
            continue;
        const std::size_t index = m_next.nodes.size();
        const int entered = follow(child, &m_next.leave[index * m_entries]);
        std::uint64_t* unused = &m_next.unused[index * m_words];
        for (int word = 0; word < m_words; ++word)
            unused[word] = m_layer.unused[child.parent * m_words + word];
        unused[child.block / kWord] &= ~(std::uint64_t{1} << (child.block % kWord));
        m_next.nodes.push_back({child.waste - m_children.front().waste, parent.entered + entered,
                                parent.placed ^ m_keys[child.block], m_keys[child.block]});
        m_history.push_back(child.parent << kBlockBits | child.block);
        if (index + 1 == room)
            break;
    }
    std::swap(m_layer, m_next);
}

int Beam::bestClosing(std::span<const int> after) const {
    const int stations = m_line.stations();
    const std::vector<std::int32_t> tails = m_mirror.leaveTimes(std::vector<int>(after.rbegin(), after.rend()));
    int best = 0;
    double shortest = std::numeric_limits<double>::max();
    for (int node = 0; node < std::ssize(m_layer.nodes); ++node) {
        double rest = 0;
        for (int station = 0; station < stations; ++station)
            rest = std::max(rest, m_layer.leave[node * m_entries + station] + m_scale * tails[stations - 1 - station]);
        if (m_layer.nodes[node].entered + rest < shortest) {
            shortest = m_layer.nodes[node].entered + rest;
            best = node;
        }
    }
    return best;
}

} // namespace panelplan::flowshop
