#pragma once

#include <QFrame>

class QLabel;
class QPushButton;

namespace panelplan {

/// A numbered step with its controls in rows.
class StepCard : public QFrame {
    Q_OBJECT

public:
    StepCard(const QString& title, const QList<QList<QWidget*>>& rows);

    /// Marks it as the step to take next.
    void setNext(bool isNext);
    [[nodiscard]] bool isNext() const { return m_isNext; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QLabel* m_mark;
    bool m_isNext = false;
};

[[nodiscard]] QPushButton* stepButton(const QString& name, const QString& icon, const QString& text,
                                      const QString& tooltip = {});

/// Gives the accent colour to `next`, which may be null, and takes it from the other buttons.
void accentOnly(const QPushButton* next, const QList<QPushButton*>& buttons);

} // namespace panelplan
