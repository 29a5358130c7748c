#pragma once

#include "core/study/study.h"

namespace panelplan {

/// A study's method, tables, figures and Gantt charts. Like any `Report`, it needs a QGuiApplication.
[[nodiscard]] QByteArray studyPdf(const Study& study);

} // namespace panelplan
