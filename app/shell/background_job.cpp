#include "app/shell/background_job.h"

#include <algorithm>
#include <list>
#include <thread>

namespace panelplan {

struct BackgroundJob::State {
    struct Run {
        int number = 0;
        std::jthread thread;
    };
    /// Abandoned work stays here until it has ended, so that the window never waits for it.
    std::list<Run> runs;
    int started = 0;
    int current = 0; ///< The number of the run whose posts count, or 0.
};

BackgroundJob::BackgroundJob(QObject* parent) : QObject(parent), m_state(std::make_unique<State>()) {}

BackgroundJob::~BackgroundJob() {
    stop();
    m_state->runs.clear();
}

void BackgroundJob::start(Work work) {
    const bool wasRunning = isRunning();
    stop();
    const int number = ++m_state->started;
    m_state->current = number;

    const Post post = [this, number](std::function<void()> function) {
        const auto deliver = [this, number, function = std::move(function)] {
            if (m_state->current == number)
                function();
        };
        QMetaObject::invokeMethod(this, deliver, Qt::QueuedConnection);
    };
    const auto finish = [this, number] {
        m_state->runs.remove_if([number](const State::Run& run) { return run.number == number; });
        if (m_state->current == number)
            abandon();
    };
    std::jthread thread([this, post, finish, work = std::move(work)](std::stop_token token) {
        try {
            work(std::move(token), post);
        } catch (const std::bad_alloc&) {
            post([this] { emit failed(tr("There is not enough memory for this.")); });
        } catch (const std::exception& error) {
            post([this, message = QString::fromUtf8(error.what())] { emit failed(message); });
        }
        QMetaObject::invokeMethod(this, finish, Qt::QueuedConnection);
    });
    m_state->runs.push_back({number, std::move(thread)});
    if (!wasRunning)
        emit runningChanged(true);
}

void BackgroundJob::stop() {
    for (State::Run& run : m_state->runs)
        run.thread.request_stop();
}

void BackgroundJob::abandon() {
    stop();
    if (std::exchange(m_state->current, 0) != 0)
        emit runningChanged(false);
}

bool BackgroundJob::isIdle() const {
    return m_state->runs.empty();
}

bool BackgroundJob::isRunning() const {
    return m_state->current != 0;
}

} // namespace panelplan
