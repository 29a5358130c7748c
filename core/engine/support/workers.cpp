#include "core/engine/support/workers.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

namespace panelplan {
namespace {

/// Loops follow each other within milliseconds, and a core that has gone to sleep is slow to come back.
constexpr auto kSpinTime = std::chrono::milliseconds(2);

/// Returns with the lock held, once the condition holds. The condition is also read without the lock.
template <class Condition>
std::unique_lock<std::mutex> lockWhen(std::mutex& mutex, std::condition_variable& changed, const Condition& holds) {
    const auto spinUntil = std::chrono::steady_clock::now() + kSpinTime;
    while (!holds() && std::chrono::steady_clock::now() < spinUntil)
        std::this_thread::yield();
    std::unique_lock lock(mutex);
    changed.wait(lock, holds);
    return lock;
}

} // namespace

int resolvedThreadCount(int requested) {
    return std::clamp(requested > 0 ? requested : static_cast<int>(std::thread::hardware_concurrency()), 1,
                      kMostWorkers);
}

struct Workers::State {
    std::mutex mutex;
    std::condition_variable wake;
    std::condition_variable done;
    const std::function<void(int, int)>* task = nullptr;
    int itemCount = 0;
    std::atomic<int> nextItem = 0;
    // These three change under the mutex only.
    std::atomic<unsigned> loop = 0;
    std::atomic<int> busy = 0;
    std::atomic<bool> closing = false;
    std::exception_ptr failure;
    std::vector<std::jthread> threads;

    void takeItems(int worker) {
        try {
            for (int item = nextItem++; item < itemCount; item = nextItem++)
                (*task)(item, worker);
        } catch (...) {
            nextItem = itemCount;
            const std::lock_guard lock(mutex);
            if (!failure)
                failure = std::current_exception();
        }
    }

    void serve(int worker) {
        for (unsigned seen = 0;; ++seen) {
            std::unique_lock lock = lockWhen(mutex, wake, [&] { return closing || loop != seen; });
            if (closing)
                return;
            lock.unlock();
            takeItems(worker);
            lock.lock();
            if (--busy == 0)
                done.notify_one();
        }
    }
};

Workers::Workers(int count) : m_state(std::make_unique<State>()) {
    for (int worker = 1; worker < resolvedThreadCount(count); ++worker) {
        try {
            m_state->threads.emplace_back([state = m_state.get(), worker] { state->serve(worker); });
        } catch (const std::exception&) {
            break; // Those that have started do all the work.
        }
    }
}

Workers::~Workers() {
    {
        const std::lock_guard lock(m_state->mutex);
        m_state->closing = true;
    }
    m_state->wake.notify_all();
}

int Workers::count() const {
    return static_cast<int>(m_state->threads.size()) + 1;
}

void Workers::forEach(int itemCount, const std::function<void(int item, int worker)>& task) {
    State& state = *m_state;
    std::unique_lock lock(state.mutex);
    state.task = &task;
    state.itemCount = itemCount;
    state.nextItem = 0;
    state.busy = count() - 1;
    ++state.loop;
    lock.unlock();
    state.wake.notify_all();
    state.takeItems(0);
    lock = lockWhen(state.mutex, state.done, [&] { return state.busy == 0; });
    if (state.failure)
        std::rethrow_exception(std::exchange(state.failure, nullptr));
}

} // namespace panelplan
