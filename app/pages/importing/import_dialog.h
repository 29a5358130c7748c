#pragma once

#include "app/pages/importing/import_session.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QDateEdit;
class QLabel;
class QListWidget;
class QRadioButton;
class QSpinBox;
class QTabBar;
class QTabWidget;

namespace panelplan {

class SheetPreview;

/// Asks for a workbook or CSV file. Empty if the planner cancels.
[[nodiscard]] QString askTableFile(QWidget* parent);

/// Shows how the session's files are understood and what they would change, and lets the planner correct that.
/// It can be accepted only while the session's result has no errors.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    ImportDialog(ImportSession& session, QWidget* parent);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    [[nodiscard]] QLayout* createTargetRow();
    [[nodiscard]] QLayout* createSheetRow();
    [[nodiscard]] QLayout* createConventionRow();
    [[nodiscard]] QWidget* createLists();
    [[nodiscard]] QLayout* createButtonRow();

    /// Makes a change to the session, reports a file that cannot be read, and shows the new result.
    void change(const std::function<void()>& step);
    void addFiles(const QStringList& paths);
    void askForQuantities();
    void showResult();
    void showTabs();
    void showSheet();
    void showNotes();
    [[nodiscard]] int sheet() const;

    ImportSession& m_session;
    QRadioButton* m_update = nullptr;
    QCheckBox* m_removeMissing = nullptr;
    QTabBar* m_tabs = nullptr;
    QComboBox* m_kind = nullptr;
    QSpinBox* m_headerRow = nullptr;
    QCheckBox* m_turned = nullptr;
    QComboBox* m_encoding = nullptr;
    QComboBox* m_separator = nullptr;
    QDateEdit* m_start = nullptr;
    SheetPreview* m_preview = nullptr;
    QTabWidget* m_lists = nullptr;
    QListWidget* m_notes = nullptr;
    QListWidget* m_changes = nullptr;
    QPushButton* m_quantities = nullptr;
    QLabel* m_outline = nullptr;
    QLabel* m_summary = nullptr;
    QPushButton* m_import = nullptr;
};

} // namespace panelplan
