#pragma once

#include <stop_token>
#include <thread>

namespace panelplan {

/// While it lives, Ctrl-C or a request to terminate sets `token` instead of ending the program.
/// Another one, a second or more later, ends it after all. Only one may exist at a time.
class InterruptWatcher {
public:
    InterruptWatcher();

    [[nodiscard]] std::stop_token token() const { return m_interrupted.get_token(); }
    /// For the work after a search. It is never set if the search was stopped, so that its result is still written.
    [[nodiscard]] std::stop_token tokenFromNow() const {
        return m_interrupted.stop_requested() ? std::stop_token() : token();
    }

private:
    std::stop_source m_interrupted;
    std::jthread m_watcher;
};

} // namespace panelplan
