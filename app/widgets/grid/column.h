#pragma once

#include "core/project/validation.h"

namespace panelplan {

/// What a cell holds: nothing, a number or a text. A moment fits as it is.
using CellValue = std::optional<std::variant<double, QString>>;

/// A record that a cell may refer to.
struct Choice {
    QString id;
    QString label;
    bool offered = true; ///< In the editor's list. The others can still be typed or pasted.
};

/// One column of a table: how it is headed, shown and edited, and where validation's findings about it go.
struct Column {
    enum class Kind { Text, Number, Whole, Hours, Efficiency, Time, Date, Choice, IdList, NumberOrText };
    enum class Entry { Optional, Required, Computed };

    QString title;
    QString unit;
    QString help;
    Kind kind = Kind::Text;
    Entry entry = Entry::Optional;
    Field field = Field::None;
    QString key;                      ///< As in `Place`.
    std::optional<Section> missingIn; ///< Set if `key` names no record of this section.
    QList<Choice> choices;

    [[nodiscard]] bool isNumeric() const {
        return kind == Kind::Number || kind == Kind::Whole || kind == Kind::Hours || kind == Kind::Efficiency;
    }
    /// As in "Web welding (h)".
    [[nodiscard]] QString heading() const { return unit.isEmpty() ? title : title + " (" + unit + ")"; }
};

} // namespace panelplan
