#pragma once

#include <functional>
#include <stop_token>

namespace panelplan {

/// How a caller follows and stops a long analysis.
struct TaskControl {
    std::stop_token stop;
    /// Gets the share that is done, on the thread that started the analysis.
    std::function<void(double)> progress;

    void report(double share) const {
        if (progress)
            progress(share);
    }
    /// For a step that spans these shares of the whole. This must outlive it.
    [[nodiscard]] TaskControl step(double from, double to) const {
        return {stop, [this, from, to](double share) { report(from + (to - from) * share); }};
    }
};

} // namespace panelplan
