#pragma once

#include <functional>
#include <memory>

namespace panelplan {

constexpr int kMostWorkers = 1024;

/// All cores for 0, else the number asked for, up to the limit.
[[nodiscard]] int resolvedThreadCount(int requested);

/// Threads that stay alive between parallel loops. The calling thread is worker 0.
class Workers {
public:
    /// 0 for all cores. There are fewer if the system starts no more threads.
    explicit Workers(int count);
    ~Workers();
    Workers(const Workers&) = delete;
    Workers& operator=(const Workers&) = delete;

    [[nodiscard]] int count() const;
    /// Runs `task(item, worker)` for each item below `itemCount`, returns when all are done and rethrows the first
    /// exception. Which worker gets an item varies, so repeatable results need a random stream for each item.
    void forEach(int itemCount, const std::function<void(int item, int worker)>& task);

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace panelplan
