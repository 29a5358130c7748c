#pragma once

#include "core/project/project.h"

namespace panelplan {

/// The blocks, teams and parts as a workbook that imports back into the project without changing it. A project
/// without stations gives an example to fill in. Throws `Error`.
[[nodiscard]] QByteArray tablesWorkbook(const Project& project);

} // namespace panelplan
