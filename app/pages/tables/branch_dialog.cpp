#include "app/pages/tables/branch_dialog.h"

#include "app/pages/tables/layout_view.h"
#include "app/pages/tables/sentence_layout.h"
#include "app/widgets/style/theme.h"
#include "core/project/layout.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QScrollArea>
#include <QSpinBox>

namespace panelplan {
namespace {

/// The lanes that the station is in, or else the stations from it up to the next lanes.
LineSection stretchFrom(const Project& project, int station) {
    constexpr int kUsualBranchLength = 3;
    const int count = static_cast<int>(project.stations.size());
    if (station < 0)
        station = project.stations.last().lanes.isEmpty() ? std::max(count / 2, count - kUsualBranchLength) : count - 1;
    const QList<LineSection> sections = sectionsOf(project);
    const LineSection& section = *(std::ranges::upper_bound(sections, station, {}, &LineSection::firstStation) - 1);
    return section.lanes.isEmpty() ? LineSection{station, section.firstStation + section.stationCount - station}
                                   : section;
}

} // namespace

BranchDialog::BranchDialog(const Project& project, int station, QWidget* parent)
    : QDialog(parent), m_project(project), m_first(new QComboBox), m_last(new QComboBox), m_count(new QSpinBox),
      m_preview(new LayoutView) {
    setWindowTitle(tr("Branches"));
    m_first->setObjectName("branchFirst");
    m_first->setAccessibleName(tr("First station"));
    m_last->setObjectName("branchLast");
    m_last->setAccessibleName(tr("Last station"));
    m_count->setObjectName("branchCount");
    m_count->setAccessibleName(tr("Lanes"));
    for (const Station& offered : project.stations) {
        m_first->addItem(labelOf(offered).left(40));
        m_last->addItem(labelOf(offered).left(40));
    }
    const LineSection stretch = stretchFrom(project, station);
    m_first->setCurrentIndex(stretch.firstStation);
    m_last->setCurrentIndex(stretch.firstStation + stretch.stationCount - 1);
    m_count->setRange(1, kMaxLanes);
    m_count->setValue(std::max(2, static_cast<int>(stretch.lanes.size()) + 1));

    auto* sentence = new SentenceLayout;
    auto* frame = new QScrollArea;
    frame->setWidgetResizable(true);
    frame->setFrameShape(QFrame::NoFrame);
    frame->setWidget(m_preview);
    frame->setMinimumSize(QSize(50, 9) * fontMetrics().height());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(kPageSpacing);
    layout->addLayout(sentence);
    sentence->addSentence(tr("From %1 to %2 the line runs in %3 lanes"), {{m_first}, {m_last}, {m_count}});
    layout->addWidget(frame, 1);
    layout->addWidget(
        mutedLabel(tr("Each block takes one lane and stays in it. Lanes at a single station are bays side "
                      "by side; at all stations, they are separate lines.")));
    layout->addWidget(buttons);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_first, &QComboBox::currentIndexChanged, this, [this](int first) {
        m_last->setCurrentIndex(std::max(first, m_last->currentIndex()));
        showResult();
    });
    connect(m_last, &QComboBox::currentIndexChanged, this, [this](int last) {
        m_first->setCurrentIndex(std::min(last, m_first->currentIndex()));
        showResult();
    });
    connect(m_count, &QSpinBox::valueChanged, this, &BranchDialog::showResult);
    showResult();
}

LanesByStation BranchDialog::lanes() const {
    return withLaneCount(m_project, m_first->currentIndex(), m_last->currentIndex(), m_count->value());
}

void BranchDialog::showResult() {
    Project line{.stations = m_project.stations};
    setLanes(line, lanes());
    m_preview->setProject(line);
}

} // namespace panelplan
