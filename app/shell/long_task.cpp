#include "app/shell/long_task.h"

#include "app/shell/background_job.h"
#include "core/base/error.h"

#include <QCloseEvent>
#include <QCoreApplication>
#include <QEventLoop>
#include <QProgressBar>
#include <QProgressDialog>
#include <QPushButton>
#include <QTimer>

namespace panelplan {
namespace {

constexpr int kQuietMilliseconds = 300;

class TaskCancelled : public Error {
public:
    TaskCancelled() : Error(QString()) {}
};

/// Stays up after Cancel, until the work has really ended.
class TaskProgress : public QProgressDialog {
    Q_DECLARE_TR_FUNCTIONS(TaskProgress)

public:
    TaskProgress(QWidget* parent, const QString& label, BackgroundJob& job)
        : QProgressDialog(parent), m_bar(new QProgressBar) {
        setObjectName("taskProgress");
        setWindowTitle(QStringLiteral("Panelplan"));
        setWindowModality(Qt::ApplicationModal);
        setLabelText(label);
        setBar(m_bar);
        setRange(0, 0);
        setMinimumWidth(320);
        disconnect(this, SIGNAL(canceled()), this, SLOT(cancel()));
        connect(this, &QProgressDialog::canceled, this, [this, &job] {
            job.stop();
            setLabelText(tr("Stopping…"));
        });
    }

    /// Unlike `setValue`, this runs no event loop of its own.
    void showProgress(int done, int total) {
        m_bar->setMaximum(total);
        m_bar->setValue(done);
    }

    void reject() override { emit canceled(); }

protected:
    void closeEvent(QCloseEvent* event) override {
        event->ignore();
        reject();
    }

private:
    QProgressBar* m_bar;
};

} // namespace

bool runWithProgress(QWidget* parent, const QString& label, const std::function<void(const Checkpoint&)>& work) {
    bool isDone = false;
    std::optional<QString> failure;
    QEventLoop loop;
    BackgroundJob job;
    TaskProgress progress(parent, label, job);
    QObject::connect(&job, &BackgroundJob::failed, &loop, [&](const QString& message) { failure = message; });
    job.start([&](std::stop_token stop, const BackgroundJob::Post& post) {
        const Checkpoint reached = [&](int done, int total) {
            if (stop.stop_requested())
                throw TaskCancelled();
            post([&progress, done, total] { progress.showProgress(done, total); });
        };
        try {
            work(reached);
            post([&isDone] { isDone = true; });
        } catch (const TaskCancelled&) {
            return;
        }
    });
    QObject::connect(&job, &BackgroundJob::runningChanged, &loop, &QEventLoop::quit);
    QTimer quiet;
    quiet.callOnTimeout(&loop, &QEventLoop::quit);
    quiet.start(kQuietMilliseconds);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    quiet.stop();
    if (job.isRunning()) {
        progress.show();
        loop.exec();
    }
    if (failure)
        throw Error(*failure);
    return isDone;
}

} // namespace panelplan
