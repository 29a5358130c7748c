#pragma once

#include "core/engine/problem/problem.h"

namespace panelplan {

/// A part type's buffer, kept as the time at which it would have been empty. That time is on fabrication's own clock,
/// which stands still while deliveries are stopped. Calls must come in time order.
class PartStore {
public:
    /// The problem must outlive this.
    PartStore(const Problem& problem, int part)
        : m_fabrication(problem.start.stores[part].stopped), m_perPiece(60.0L / problem.parts[part].rate),
          m_fillTime(m_perPiece * problem.parts[part].capacity), m_dry(-m_perPiece * problem.start.stores[part].stock) {
    }

    /// A block takes its pieces.
    void withdraw(Minutes time, double pieces) {
        m_dry = std::max(m_dry, clockAt(time) - m_fillTime) + m_perPiece * pieces;
    }
    /// When all that was withdrawn is there.
    [[nodiscard]] Minutes readyAt() const {
        const Minutes made = m_dry > 0 ? roundUpToMinute(static_cast<double>(m_dry)) : 0;
        return m_fabrication.isAlwaysOpen() ? made : m_fabrication.endOf(0, made);
    }
    /// Negative while it owes pieces.
    [[nodiscard]] double stockAt(Minutes time) const {
        return static_cast<double>(std::min(m_fillTime, clockAt(time) - m_dry) / m_perPiece);
    }
    void setStock(Minutes time, double pieces) { m_dry = clockAt(time) - m_perPiece * pieces; }

private:
    [[nodiscard]] long double clockAt(Minutes time) const {
        return m_fabrication.isAlwaysOpen() ? time : m_fabrication.workedIn({0, time});
    }

    Availability m_fabrication;
    long double m_perPiece;
    long double m_fillTime;
    long double m_dry;
};

} // namespace panelplan
