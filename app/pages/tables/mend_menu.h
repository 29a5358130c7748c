#pragma once

#include "app/widgets/grid/column.h"

class QMenu;

namespace panelplan {

class SheetView;

/// The ways out for a column whose station or part does not exist: add that, move the values, or discard them.
void addMendActions(QMenu& menu, SheetView& view, const Column& column);

} // namespace panelplan
