#include "app/pages/plan/load_panel.h"

#include "app/render/chart/legend.h"
#include "app/render/chart/text.h"
#include "app/widgets/style/theme.h"
#include "core/explain/loads.h"
#include "core/plan/wording.h"

#include <QBoxLayout>
#include <QHelpEvent>
#include <QLabel>
#include <QPainter>
#include <QToolTip>

namespace panelplan {

/// A row for each resource, whose full width is the time that it has.
class LoadBars : public QWidget {
public:
    void setLoads(const Plan& plan, const Loads& loads) {
        m_makespan = std::max<Minutes>(1, plan.score.makespan);
        m_rows = {{.label = LoadPanel::tr("Stations at work")}};
        const auto isLimit = [&](Resource::Kind kind, int index) { return loads.limit == Resource{kind, index}; };
        const GanttChart lanes(plan);
        for (const GanttRow& row : lanes.rows()) {
            if (row.station < 0)
                continue;
            const StationLoad& load = loads.lanes[row.station][row.lane];
            m_rows.append({row.label,
                           loadText(load),
                           {{Symbol::Work, load.work},
                            {Symbol::Paused, load.paused},
                            {Symbol::WaitParts, load.waitParts},
                            {Symbol::WaitTeam, load.waitTeam},
                            {Symbol::WaitOther, load.waitOther},
                            {Symbol::Blocked, load.blocked}},
                           isLimit(Resource::Kind::Station, row.station)});
        }
        if (!loads.teams.empty())
            m_rows.append({.label = LoadPanel::tr("Teams at work")});
        for (int team = 0; team < plan.problem.teamCount(); ++team) {
            const TeamLoad& load = loads.teams[team];
            m_rows.append({labelOf(plan.project.teams[team]),
                           loadText(load),
                           {{Symbol::Work, load.work}, {Symbol::Closed, load.absent}},
                           isLimit(Resource::Kind::Team, team),
                           load.available});
        }
        if (!loads.waitsForPart.empty())
            m_rows.append({.label = LoadPanel::tr("Waiting for parts")});
        for (int part = 0; part < plan.problem.partCount(); ++part) {
            m_rows.append({labelOf(plan.project.parts[part]),
                           shareText(plan, loads.waitsForPart[part]),
                           {{Symbol::WaitParts, loads.waitsForPart[part]}},
                           isLimit(Resource::Kind::Part, part)});
        }
        QStringList spoken;
        for (const Row& row : std::as_const(m_rows))
            spoken << row.label + u' ' + row.figure;
        setAccessibleDescription(spoken.join(u'\n'));
        updateGeometry();
        update();
    }

    [[nodiscard]] QSize minimumSizeHint() const override { return {0, static_cast<int>(m_rows.size()) * rowHeight()}; }

protected:
    bool event(QEvent* event) override {
        if (event->type() != QEvent::ToolTip)
            return QWidget::event(event);
        const auto* help = static_cast<QHelpEvent*>(event);
        const Row row = m_rows.value(help->y() / rowHeight());
        QStringList lines{row.label};
        for (const auto& [symbol, minutes] : row.parts) {
            if (minutes > 0)
                lines << LoadPanel::tr("%1: %2").arg(Legend::nameOf(symbol), durationText(minutes));
        }
        QToolTip::showText(help->globalPos(), row.parts.empty() ? QString() : plainTooltip(lines.join(u'\n')), this);
        return true;
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        for (int index = 0; index < m_rows.size(); ++index)
            paintRow(painter, m_rows[index], QRectF(0, index * rowHeight(), width(), rowHeight()));
    }

private:
    struct Row {
        QString label;
        QString figure;
        std::vector<std::pair<Symbol, Minutes>> parts; ///< None for a heading.
        bool isLimit = false;
        std::optional<Minutes> whole; ///< What its full width stands for, if not the makespan.
    };

    [[nodiscard]] int rowHeight() const { return qRound(1.3 * lineHeight(font())); }

    void paintRow(QPainter& painter, const Row& row, const QRectF& rect) const {
        const ChartColors colors = ChartColors::of(palette());
        const double line = lineHeight(font());
        QFont rowFont = font();
        rowFont.setBold(row.parts.empty());
        painter.setFont(rowFont);
        if (row.parts.empty()) {
            painter.setPen(colors.faintText);
            drawLine(painter, rect.translated(0, 0.12 * line), row.label);
            return;
        }
        if (row.isLimit)
            painter.fillRect(rect, colors.faded(colors.nextWork, 0.16));
        QRectF bar = rect.adjusted(0.47 * rect.width(), 0.3 * line, -2.9 * line, -0.3 * line);
        painter.setPen(colors.text);
        drawLine(painter, {rect.left(), rect.top(), bar.left() - 0.2 * line, rect.height()}, row.label);
        drawLine(painter, rect, row.figure, Qt::AlignRight);
        painter.fillRect(bar, colors.faded(colors.text, 0.07));
        const double scale = bar.width() / static_cast<double>(std::max<Minutes>(1, row.whole.value_or(m_makespan)));
        for (const auto& [symbol, minutes] : row.parts) {
            bar.setWidth(scale * static_cast<double>(minutes));
            paintSymbol(painter, symbol, bar, colors, line);
            bar.moveLeft(bar.right());
        }
    }

    QList<Row> m_rows;
    Minutes m_makespan = 1;
};

LoadPanel::LoadPanel() : m_limit(plainLabel()), m_bars(new LoadBars) {
    setObjectName("loadPanel");
    setAccessibleName(tr("Load of stations and teams"));
    m_limit->setObjectName("limitLabel");
    m_bars->setAccessibleName(accessibleName());
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(10, 6, 6, 6);
    layout->addWidget(m_limit);
    layout->addWidget(m_bars);
    layout->addStretch();
    setFrameShape(QFrame::NoFrame);
    setBackgroundRole(QPalette::Base);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setWidgetResizable(true);
    setWidget(content);
}

void LoadPanel::setPlan(const PlanPtr& plan) {
    const Loads loads = loadsOf(*plan);
    m_limit->setText(limitText(*plan, loads));
    m_bars->setLoads(*plan, loads);
}

} // namespace panelplan
