#pragma once

#include <functional>

namespace panelplan {

/// Long work says here how far it has come. The call may throw `Error`, which is how that work is cancelled.
using Checkpoint = std::function<void(int done, int total)>;

/// For callers who neither watch nor cancel.
inline void unwatched(int /*done*/, int /*total*/) {}

} // namespace panelplan
