#pragma once

namespace panelplan {

/// The parts of `hybrid` that can be left out, to measure what each is worth.
struct HybridParts {
    bool selection = true;   ///< Replacing the worst wolf by a leader, as the pack cools.
    bool hunts = true;       ///< Setting out again and again from the best plans found.
    bool leaders = true;     ///< Moving toward a leader at the start of a hunt.
    bool restaffing = true;  ///< Annealing the teams of each wave.
    bool repair = true;      ///< Restaffing after a change of order.
    bool freeService = true; ///< On small lines, leaving wave order at the end; in bays, first come, first served.
    bool beam = true;        ///< On long lines, a beam search for the first wolves.
    bool swaps = true;       ///< On flow shops, swapping runs of blocks.
    bool takts = true;       ///< On real lines, pricing moves in vector lanes and not on the timetable.
};

} // namespace panelplan
