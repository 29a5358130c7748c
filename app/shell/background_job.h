#pragma once

#include <QObject>

#include <functional>
#include <memory>
#include <stop_token>

namespace panelplan {

/// Runs one piece of work at a time on a thread of its own. Destroying it stops the work and waits for it.
class BackgroundJob : public QObject {
    Q_OBJECT

public:
    /// Runs a function on the window's thread, unless the job was abandoned by then.
    using Post = std::function<void(std::function<void()>)>;
    /// Works on copies of its data, and hands over progress and results through `post`.
    using Work = std::function<void(std::stop_token stop, const Post& post)>;

    explicit BackgroundJob(QObject* parent = nullptr);
    ~BackgroundJob() override;

    /// Abandons any earlier work.
    void start(Work work);
    /// Asks the work to end early. What it still posts arrives.
    void stop();
    /// Stops the work and drops what it posts.
    void abandon();
    [[nodiscard]] bool isRunning() const;
    /// Whether abandoned work has ended too, and all that it posted has been dealt with.
    [[nodiscard]] bool isIdle() const;

signals:
    /// False comes after everything that the work posted.
    void runningChanged(bool running);
    /// The work threw; the message is for the planner.
    void failed(const QString& message);

private:
    struct State;
    std::unique_ptr<State> m_state;
};

} // namespace panelplan
