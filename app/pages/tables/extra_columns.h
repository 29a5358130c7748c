#pragma once

#include "app/shell/plan_document.h"

namespace panelplan {

/// Columns that few projects need are shown once they hold a value. This keeps those that were asked for while they are
/// still empty. They are not saved.
class ExtraColumns : public QObject {
    Q_OBJECT

public:
    struct Asked {
        QList<Field> fields; ///< The stations' `Lanes`, `Waiting` and `Unmanned`, and the blocks' `Priority`.
        QStringList attributes;
        bool operator==(const Asked&) const = default;
    };

    ExtraColumns(PlanDocument& document, QObject* parent);

    [[nodiscard]] const Asked& asked() const { return m_asked; }
    /// One undo step, together with what `edit` does to the document.
    void change(const QString& label, const Asked& asked, const std::function<void()>& edit = {});

signals:
    void changed();

private:
    class Step;

    PlanDocument& m_document;
    Asked m_asked;
};

/// Those that blocks have and those that were asked for, sorted.
[[nodiscard]] QStringList attributeColumns(const Project& project, const ExtraColumns::Asked& asked);

} // namespace panelplan
