#include "core/search/workers.h"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

namespace panelplan {

int resolvedThreadCount(int requested) {
    return requested > 0 ? requested : std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

struct Workers::State {
    std::mutex mutex;
    std::condition_variable wake;
    std::condition_variable done;
    const std::function<void(int, int)>* task = nullptr;
    int itemCount = 0;
    std::atomic<int> nextItem = 0;
    unsigned loop = 0;
    int busy = 0;
    bool closing = false;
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
        std::unique_lock lock(mutex);
        for (unsigned seen = 0;; ++seen) {
            wake.wait(lock, [&] { return closing || loop != seen; });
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
    for (int worker = 1; worker < resolvedThreadCount(count); ++worker)
        m_state->threads.emplace_back([state = m_state.get(), worker] { state->serve(worker); });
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
    lock.lock();
    state.done.wait(lock, [&] { return state.busy == 0; });
    if (state.failure)
        std::rethrow_exception(std::exchange(state.failure, nullptr));
}

} // namespace panelplan
