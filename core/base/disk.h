#pragma once

#include <QFileDevice>

#include <system_error>

namespace panelplan {

/// Waits until a flushed file is on the disk. Network drives and quotas may report a failed write only now.
[[nodiscard]] std::error_code syncToDisk(const QFileDevice& file);

/// Gives an open file the owner and group of the one at `path`, as far as this user may.
void copyOwner(const QString& path, const QFileDevice& file);

/// Makes a write past the size limit of the process, or to a closed pipe, fail instead of ending the program.
void surviveFailedWrites();

} // namespace panelplan
