#include "core/project/order_validation.h"

#include "core/engine/problem/order_rules.h"
#include "core/project/rows_by_id.h"

#include <QCoreApplication>

#include <algorithm>

namespace panelplan {
namespace {

constexpr int kIdsShown = 12;

class OrderValidator {
    Q_DECLARE_TR_FUNCTIONS(Validation)
public:
    explicit OrderValidator(const QList<Block>& blocks) : m_blocks(blocks) { m_problem.blocks.resize(blocks.size()); }

    QList<Finding> run() {
        readAfter();
        readPositions();
        findCircles();
        if (m_findings.isEmpty())
            findConflict();
        return m_findings;
    }

private:
    void fault(int row, Field field, const QString& message) {
        m_findings.append({.place = {Section::Blocks, row, field}, .message = message});
    }

    static QString shortList(const QStringList& items, const QString& separator) {
        return items.mid(0, kIdsShown).join(separator) + (items.size() > kIdsShown ? separator + QChar(0x2026) : "");
    }

    void readAfter() {
        const QHash<QString, int> rows = rowsById(m_blocks);
        for (int row = 0; row < m_blocks.size(); ++row) {
            QStringList unknown;
            std::vector<int>& after = m_problem.blocks[row].after;
            for (const QString& id : m_blocks[row].after) {
                if (const int earlier = rows.value(id, -1); earlier >= 0)
                    after.push_back(earlier);
                else
                    unknown.append(id);
            }
            std::ranges::sort(after);
            after.erase(std::unique(after.begin(), after.end()), after.end());
            if (!unknown.isEmpty()) {
                fault(row, Field::After,
                      tr("Block %1 must come after an unknown block: %2.")
                          .arg(m_blocks[row].id, shortList(unknown, ", ")));
            }
        }
    }

    void readPositions() {
        QHash<int, int> holders;
        for (int row = 0; row < m_blocks.size(); ++row) {
            const Block& block = m_blocks[row];
            if (!block.position)
                continue;
            const QString position = QString::number(*block.position);
            if (*block.position < 1 || *block.position > m_blocks.size()) {
                fault(row, Field::Position,
                      tr("Block %1 is pinned to position %2, but positions run from 1 to %3.")
                          .arg(block.id, position, QString::number(m_blocks.size())));
            } else if (holders.contains(*block.position)) {
                fault(row, Field::Position,
                      tr("Blocks %1 and %2 are both pinned to position %3.")
                          .arg(m_blocks[holders[*block.position]].id, block.id, position));
            } else {
                holders.insert(*block.position, row);
                m_problem.blocks[row].firstPosition = m_problem.blocks[row].lastPosition = *block.position - 1;
            }
        }
    }

    /// A depth-first walk without recursion, since a chain may be thousands long. No block is in two reported circles.
    void findCircles() {
        enum class State { New, OnPath, Done };
        std::vector<State> states(m_blocks.size(), State::New);
        std::vector<std::size_t> followed(m_blocks.size(), 0);
        for (int root = 0; root < m_blocks.size(); ++root) {
            std::vector<int> path;
            if (states[root] == State::New)
                path.push_back(root);
            while (!path.empty()) {
                const int block = path.back();
                states[block] = State::OnPath;
                const std::vector<int>& after = m_problem.blocks[block].after;
                if (followed[block] == after.size()) {
                    states[block] = State::Done;
                    path.pop_back();
                } else if (const int earlier = after[followed[block]++]; states[earlier] == State::New) {
                    path.push_back(earlier);
                } else if (states[earlier] == State::OnPath) {
                    const std::span<const int> circle(std::ranges::find(path, earlier), path.end());
                    reportCircle(circle);
                    for (const int member : circle)
                        states[member] = State::Done;
                    path.resize(path.size() - circle.size());
                }
            }
        }
    }

    void reportCircle(std::span<const int> circle) {
        QStringList ids;
        for (const int block : circle)
            ids.append(m_blocks[block].id);
        ids.append(ids.first());
        fault(
            circle.front(), Field::After,
            circle.size() == 1
                ? tr("Block %1 must come after itself, which is a circle.").arg(ids.first())
                : tr("These blocks must each come after the next, which is a circle: %1.").arg(shortList(ids, " > ")));
    }

    /// The block and those tied to it through `after`, nearest first.
    [[nodiscard]] std::vector<int> tiedTo(int block, const OrderRules& rules) const {
        std::vector<int> tied{block};
        std::vector<bool> seen(m_blocks.size());
        seen[block] = true;
        for (std::size_t next = 0; next < tied.size(); ++next) {
            for (const auto* neighbours : {&rules.predecessors(tied[next]), &rules.successors(tied[next])}) {
                for (const int other : *neighbours) {
                    if (!seen[other])
                        tied.push_back(other);
                    seen[other] = true;
                }
            }
        }
        return tied;
    }

    /// A block that only its own pin restricts is crowded out by the one whose ties leave it the least room there.
    [[nodiscard]] int crowdingBlock(int stuck, const OrderRules& rules) const {
        const auto isTied = [&](int block) {
            return !rules.predecessors(block).empty() || !rules.successors(block).empty();
        };
        const auto room = [&](int block) { return rules.lastPosition(block) - rules.firstPosition(block); };
        if (isTied(stuck))
            return stuck;
        int tightest = stuck;
        for (int block = 0; block < m_blocks.size(); ++block) {
            if (isTied(block) && rules.firstPosition(block) <= rules.lastPosition(stuck) &&
                rules.lastPosition(block) >= rules.firstPosition(stuck) &&
                (tightest == stuck || room(block) < room(tightest)))
                tightest = block;
        }
        return tightest;
    }

    void findConflict() {
        if (std::ranges::none_of(m_blocks, [](const Block& block) { return block.position.has_value(); }))
            return;
        const OrderRules rules(m_problem);
        const std::optional<int> stuck = rules.unplaceableBlock();
        if (!stuck)
            return;
        // The pins at fault are those tied to the block, then those that take the positions it could have had.
        const std::vector<int> tied = tiedTo(crowdingBlock(*stuck, rules), rules);
        std::vector<int> suspects = tied;
        for (int row = 0; row < m_blocks.size(); ++row) {
            const int position = m_blocks[row].position.value_or(0) - 1;
            if (position >= 0 && position <= rules.lastPosition(*stuck) && std::ranges::count(tied, row) == 0)
                suspects.push_back(row);
        }
        std::erase_if(suspects, [this](int row) { return !m_blocks[row].position; });
        QStringList pins;
        for (const int row : suspects)
            pins.append(tr("%1 at position %2").arg(m_blocks[row].id, QString::number(*m_blocks[row].position)));
        QStringList ids;
        for (const int row : tied)
            ids.append(m_blocks[row].id);
        fault(suspects.empty() ? *stuck : suspects.front(), Field::Position,
              tr("The pins (%1) conflict with the order that \"after\" demands of blocks %2.")
                  .arg(shortList(pins, ", "), shortList(ids, ", ")));
    }

    const QList<Block>& m_blocks;
    Problem m_problem; ///< Only what decides the order.
    QList<Finding> m_findings;
};

} // namespace

QList<Finding> validateOrder(const QList<Block>& blocks) {
    return OrderValidator(blocks).run();
}

} // namespace panelplan
