#pragma once

#include "core/project/project.h"

namespace panelplan {

struct FlowShopOptions {
    /// What a row of a bare matrix holds.
    enum class Rows { Detect, Jobs, Machines };

    std::optional<int> instance; ///< From 1, for a file that holds several. Without it, the first is read.
    Rows rows = Rows::Detect;    ///< The command line's `--rows jobs|machines`, which messages name.
};

/// Reads a flow shop benchmark as blocks J1, J2, ... on stations M1, M2, ..., with its time units as hours.
/// It knows Taillard's layout, the "machine time" pairs of VRF and the OR-Library, and bare matrices either way round.
/// Throws `Error` naming the line, also where a square matrix could be either. `notes` gets what was assumed.
[[nodiscard]] Project parseFlowShop(const QByteArray& bytes, const FlowShopOptions& options = {},
                                    QStringList* notes = nullptr);

} // namespace panelplan
