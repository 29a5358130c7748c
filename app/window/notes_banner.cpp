#include "app/window/notes_banner.h"

#include "app/shell/dialogs.h"

#include <QPushButton>

namespace panelplan {

NotesBanner::NotesBanner(PlanDocument& document) : m_showAll(addButton(tr("Show all"))) {
    setObjectName("notesBanner");
    connect(m_showAll, &QPushButton::clicked, this, [this] {
        PlainMessage message(this, QMessageBox::Information, firstLines(m_notes));
        if (message.text() != m_notes.join(u'\n'))
            message.setDetailedText(m_notes.join(u'\n'));
        message.exec();
    });
    connect(addButton(tr("Close")), &QPushButton::clicked, this, &QWidget::hide);
    connect(&document, &PlanDocument::changed, this, &QWidget::hide);
    // Queued, so that the edit that they are about does not take them away.
    connect(&document, &PlanDocument::pastKept, this, &NotesBanner::showNotes, Qt::QueuedConnection);
}

void NotesBanner::showNotes(const QStringList& notes) {
    constexpr qsizetype kNotesInSight = 2;
    if (notes.isEmpty())
        return;
    m_notes = notes;
    m_showAll->setVisible(notes.size() > kNotesInSight);
    showMessage(Tone::Info, notes.mid(0, kNotesInSight).join(u'\n'));
}

} // namespace panelplan
