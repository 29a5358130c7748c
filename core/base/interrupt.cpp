#include "core/base/interrupt.h"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <csignal>
#include <mutex>

namespace panelplan {
namespace {

// A signal handler may touch nothing but a lock-free flag, so a thread passes it on.
std::atomic<bool> signalled = false;

void noteSignal(int number) {
    signalled = true;
    std::signal(number, noteSignal); // Windows forgets a handler once it has run.
}

void handleSignals(void (*handler)(int)) {
    std::signal(SIGINT, handler);
    std::signal(SIGTERM, handler);
}

void sleepUnless(const std::stop_token& done, std::chrono::milliseconds time) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait_for(lock, done, time, [] { return false; });
}

} // namespace

InterruptWatcher::InterruptWatcher() {
    signalled = false;
    handleSignals(noteSignal);
    m_watcher = std::jthread([this](const std::stop_token& done) {
        using namespace std::chrono_literals;
        while (!signalled && !done.stop_requested())
            sleepUnless(done, 20ms);
        if (signalled) {
            m_interrupted.request_stop();
            // One key press can arrive twice, from the terminal and from a wrapper such as `timeout`.
            sleepUnless(done, 1s);
        }
        if (!done.stop_requested())
            handleSignals(SIG_DFL);
    });
}

} // namespace panelplan
