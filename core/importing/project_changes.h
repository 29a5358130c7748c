#pragma once

#include "core/project/project.h"

namespace panelplan {

struct ProjectChanges {
    QString summary;     ///< As in "Blocks: 2 new, 1 changed.", or that nothing changed.
    QStringList details; ///< A line for each kind of addition or removal, and for each changed record.
};

/// What an import did to the fields that the tables hold.
[[nodiscard]] ProjectChanges changesBetween(const Project& before, const Project& after);

/// As in "412 blocks, 10 stations, 0.3 to 2.6 h a visit; 3 attributes".
[[nodiscard]] QString outlineOf(const Project& project);

} // namespace panelplan
