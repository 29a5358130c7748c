#pragma once

#include <QWidget>

class QLabel;
class QPushButton;

namespace panelplan {

/// A coloured strip with a line of plain text and perhaps buttons. It is hidden until it has something to say.
class Banner : public QWidget {
    Q_OBJECT

public:
    enum class Tone { Info, Warning, Error };

    explicit Banner(QWidget* parent = nullptr);

    void showMessage(Tone tone, const QString& text);
    [[nodiscard]] QString text() const;
    QPushButton* addButton(const QString& text);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Tone m_tone = Tone::Info;
    QLabel* m_label;
};

} // namespace panelplan
