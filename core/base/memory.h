#pragma once

namespace panelplan {

/// Hands freed memory back to the system. After much JSON, glibc keeps hundreds of megabytes that other threads and
/// large arrays cannot use.
void releaseFreeMemory();

} // namespace panelplan
