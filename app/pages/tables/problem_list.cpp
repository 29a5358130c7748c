#include "app/pages/tables/problem_list.h"

#include "app/pages/tables/sheet_delegate.h"
#include "app/widgets/style/flat_style.h"
#include "app/widgets/style/theme.h"

#include <QAbstractListModel>
#include <QBoxLayout>
#include <QGuiApplication>
#include <QListView>
#include <QToolButton>

namespace panelplan {
namespace {

bool isError(const Finding& finding) {
    return finding.severity == Finding::Severity::Error;
}

} // namespace

class ProblemList::Model : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    [[nodiscard]] const QList<Finding>& findings() const { return m_findings; }

    void setFindings(QList<Finding> findings) {
        std::stable_partition(findings.begin(), findings.end(), isError);
        if (findings == m_findings)
            return;
        beginResetModel();
        m_findings = findings;
        endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(m_findings.size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (!index.isValid())
            return {};
        const Finding& finding = m_findings[index.row()];
        switch (role) {
        case Qt::DisplayRole:
            return finding.message.simplified();
        case Qt::ToolTipRole:
            return plainTooltip(finding.message);
        case Qt::BackgroundRole:
            return blend(QGuiApplication::palette().color(QPalette::Base), severityHue(finding.severity), 0.14);
        case Qt::DecorationRole:
            return isError(finding) ? m_errorIcon : m_warningIcon;
        default:
            return {};
        }
    }

private:
    QList<Finding> m_findings;
    QIcon m_errorIcon = themedIcon("problem");
    QIcon m_warningIcon = themedIcon("warning");
};

ProblemList::ProblemList(const PlanDocument& document)
    : m_document(document), m_model(new Model(this)), m_list(new QListView), m_heading(new QToolButton) {
    setObjectName("problems");
    m_heading->setObjectName("problemHeading");
    m_heading->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_heading->setAutoRaise(true);
    m_heading->setArrowType(Qt::DownArrow);
    m_heading->setToolTip(tr("Shows or hides the list. F8 goes to the next problem."));
    connect(m_heading, &QToolButton::clicked, this, [this] {
        m_list->setVisible(m_list->isHidden());
        m_heading->setArrowType(m_list->isHidden() ? Qt::RightArrow : Qt::DownArrow);
    });

    m_list->setObjectName("problemList");
    m_list->setAccessibleName(tr("Problems"));
    m_list->setModel(m_model);
    m_list->setUniformItemSizes(true);
    m_list->setSpacing(1);
    m_list->setIconSize(QSize(1, 1) * (fontMetrics().height() + 3));
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->viewport()->setCursor(Qt::PointingHandCursor);
    connect(m_list, &QListView::clicked, this, &ProblemList::choose);
    connect(m_list, &QListView::activated, this, &ProblemList::choose);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(kPageMargin, 0, kPageMargin, kPageMargin / 2);
    layout->setSpacing(2);
    layout->addWidget(m_heading, 0, Qt::AlignLeft);
    layout->addWidget(m_list);
    connect(&document, &PlanDocument::projectChanged, this, &ProblemList::refresh);
    refresh();
}

void ProblemList::refresh() {
    constexpr qsizetype kRowsInSight = 4;
    m_model->setFindings(m_document.findings());
    const QList<Finding>& findings = m_model->findings();
    const qsizetype errors = std::ranges::count_if(findings, isError);
    QStringList counts;
    if (errors > 0)
        counts += tr("To mend before planning: %L1").arg(errors);
    if (errors < findings.size())
        counts += tr("Warnings: %L1").arg(findings.size() - errors);
    m_heading->setText(counts.join("   ·   "));
    const int rows = static_cast<int>(std::min(findings.size(), kRowsInSight));
    m_list->setFixedHeight(rows * (m_list->sizeHintForRow(0) + 2 * m_list->spacing()) + 2 * m_list->frameWidth() + 2);
    setHidden(findings.isEmpty());
}

void ProblemList::choose(const QModelIndex& index) {
    emit chosen(m_model->findings()[index.row()].place);
}

void ProblemList::chooseNext() {
    if (m_model->rowCount() == 0)
        return;
    m_list->setCurrentIndex(m_model->index((m_list->currentIndex().row() + 1) % m_model->rowCount()));
    choose(m_list->currentIndex());
}

} // namespace panelplan
