#pragma once

#include "core/replan/closing.h"
#include "tests/support/shop_floor.h"

namespace panelplan::test {

/// A planner's rounds beside a `ShopFloor`. Whatever Panelplan refuses comes out as an `Error`.
class YardYear {
public:
    /// The project's blocks are the order book, from which each close tops the plan up to so many.
    YardYear(Project project, int blocksInPlan, double shareReported, std::uint64_t seed);

    /// The floor works a day. The planner moves now and takes in its news.
    void passADay();
    void replanAndRelease();
    /// Closes the week, and returns that before the next blocks come in.
    Closing close();

    [[nodiscard]] Workspace& workspace() { return m_workspace; }
    [[nodiscard]] const ShopFloor& floor() const { return m_floor; }

private:
    void topUp();

    QList<Block> m_orderBook;
    int m_blocksInPlan;
    double m_share;
    Workspace m_workspace;
    ShopFloor m_floor;
};

} // namespace panelplan::test
