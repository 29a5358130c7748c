#pragma once

#include "app/shell/plan_document.h"
#include "app/widgets/style/banner.h"

#include <QCoreApplication>

namespace panelplan {

/// Tells what an edit has settled by itself, such as a past that was kept, and goes with the next edit.
class NotesBanner : public Banner {
    Q_DECLARE_TR_FUNCTIONS(NotesBanner)

public:
    explicit NotesBanner(PlanDocument& document);

    void showNotes(const QStringList& notes);

private:
    QStringList m_notes;
    QPushButton* m_showAll;
};

} // namespace panelplan
