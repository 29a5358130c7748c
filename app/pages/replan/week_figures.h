#pragma once

#include "core/replan/week_review.h"

#include <QCoreApplication>
#include <QWidget>

namespace panelplan {

struct FigureTable;

/// A week's review as tiles over tables of its blocks, stations and teams.
class WeekFigures : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(WeekFigures)

public:
    /// The review's times are those of `week`.
    WeekFigures(const WeekReview& review, const Plan& week);

private:
    [[nodiscard]] static QLayout* createTiles(const WeekReview& review);
    [[nodiscard]] static FigureTable finishTable(const WeekReview& review, const Plan& week);
    [[nodiscard]] static FigureTable workTable(const QString& title, const QString& heading,
                                               const QList<WeekReview::Work>& rows);
};

} // namespace panelplan
