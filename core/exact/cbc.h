#pragma once

#include <QCoreApplication>
#include <QHash>

#include <functional>
#include <optional>

namespace panelplan {

struct CbcJob {
    QByteArray model; ///< The three files of `LinearModel`.
    QByteArray start;
    QByteArray priorities;
    std::optional<double> seconds;
    std::optional<qint64> nodes;
    /// Asked about twenty times a second. After a no, the solver has a moment to hand over what it has.
    std::function<bool()> shouldGoOn;
};

struct CbcAnswer {
    QHash<QByteArray, double> values; ///< Of the best solution; empty without one. Zeros may be missing.
    /// No solution has a lower objective. It is the best solution's own once the search is complete.
    std::optional<double> bound;
    bool complete = false;
};

/// The `cbc` program, run as a child process. Objective values must be whole at the optimum.
class Cbc {
    Q_DECLARE_TR_FUNCTIONS(Cbc)

public:
    /// Looks beside this program and on the PATH. Throws `Error` with advice if it is missing.
    Cbc();

    /// Blocks until the solver has ended, on any thread. Throws `Error` if it fails by itself.
    [[nodiscard]] CbcAnswer solve(const CbcJob& job) const;

private:
    [[nodiscard]] CbcAnswer run(const CbcJob& job, bool withPriorities) const;

    QString m_program;
};

} // namespace panelplan
