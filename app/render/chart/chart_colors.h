#pragma once

#include <QColor>

class QPalette;

namespace panelplan {

/// The colour of a group of bars, whatever the theme.
struct Shade {
    enum class Kind {
        Distinct,
        Step, ///< Of a scale from pale to deep.
        Warning,
        Alarm,
        Other,
        Missing
    };
    static constexpr int kDistinctCount = 16;
    static constexpr int kStepCount = 5;

    Kind kind = Kind::Distinct;
    int index = 0; ///< Which of the distinct colours or steps.
};

/// The colours of every chart. The hues stay apart for colour-blind readers, and the Gantt chart backs them with
/// patterns for grey print.
struct ChartColors {
    QColor background;
    QColor stripe; ///< Headers and every other row.
    QColor grid;
    QColor text;
    QColor faintText;
    QColor timeOff;
    QColor work;
    QColor nextWork; ///< Every other block, so that the eye can follow one down the line.
    QColor onWork;   ///< Text on both, and on other deep colours.
    QColor waitParts;
    QColor waitTeam;
    QColor waitOther;
    QColor blocked;
    QColor queued;
    QColor closed; ///< Outages and absences.
    QColor late;
    QColor critical;
    QColor now;

    /// For the screen, light or dark.
    [[nodiscard]] static ChartColors of(const QPalette& palette);
    /// For white paper, whatever the screen's theme.
    [[nodiscard]] static ChartColors paper();

    /// For the curves and bars of other charts; they repeat after seven.
    [[nodiscard]] QColor series(int index) const;
    [[nodiscard]] QColor fill(Shade shade) const;
    /// For text on a bar of this colour.
    [[nodiscard]] QColor textOn(const QColor& bar) const;
    /// The colour with only this share of it left over the background.
    [[nodiscard]] QColor faded(const QColor& color, double share) const;
};

} // namespace panelplan
