#pragma once

#include <QProcess>

namespace panelplan {

/// A helper program that ends with this object, and with this program even if that is killed.
/// The thread that starts it must outlive it.
class ChildProcess : public QProcess {
public:
    ChildProcess();
    ~ChildProcess() override;
    Q_DISABLE_COPY_MOVE(ChildProcess)

    /// Asks it to wrap up, as Ctrl-C would. Where the system has no way to ask, it is killed.
    void interrupt();

private:
#ifdef Q_OS_WIN
    void* m_job = nullptr;
#endif
};

} // namespace panelplan
