#include "core/base/child_process.h"

#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <csignal>
#include <unistd.h>
#endif
#ifdef Q_OS_LINUX
#include <sys/prctl.h>
#endif

namespace panelplan {

ChildProcess::ChildProcess() {
#if defined(Q_OS_LINUX)
    setChildProcessModifier([parent = ::getpid()] {
        ::prctl(PR_SET_PDEATHSIG, SIGKILL);
        if (::getppid() != parent) // It died before the line above.
            ::_exit(1);
    });
#elif defined(Q_OS_WIN)
    m_job = ::CreateJobObjectW(nullptr, nullptr);
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
    limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
    ::SetInformationJobObject(m_job, JobObjectExtendedLimitInformation, &limits, sizeof limits);
    connect(this, &QProcess::started, this, [this] {
        const HANDLE process = ::OpenProcess(PROCESS_SET_QUOTA | PROCESS_TERMINATE, FALSE, DWORD(processId()));
        ::AssignProcessToJobObject(m_job, process);
        ::CloseHandle(process);
    });
#endif
}

ChildProcess::~ChildProcess() {
    kill();
    waitForFinished();
#ifdef Q_OS_WIN
    ::CloseHandle(m_job);
#endif
}

void ChildProcess::interrupt() {
#ifdef Q_OS_WIN
    kill();
#else
    if (const auto id = static_cast<pid_t>(processId()); id > 0)
        ::kill(id, SIGINT);
#endif
}

} // namespace panelplan
