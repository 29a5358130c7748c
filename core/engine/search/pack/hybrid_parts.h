#pragma once

namespace panelplan {

/// The parts of `hybrid` that can be left out, to measure what each is worth.
struct HybridParts {
    bool positionUpdate = true; ///< The paper's position update, for some of the wolves that replace the worst.
    bool selection = true;      ///< Replacing the worst wolf at all.
    bool restaffing = true;     ///< Annealing the teams of each wave.
    bool repair = true;         ///< Restaffing after a change of order.
    bool freeService = true;    ///< On small lines, leaving wave order at the end.
    bool beam = true;           ///< On long lines, a beam search for the first wolves.
    bool runs = true;           ///< On flow shops, moving runs of blocks as well as single ones.
};

} // namespace panelplan
