#pragma once

#include <QLayout>

namespace panelplan {

/// Sets words and fields in a row like running text, and wraps them.
class SentenceLayout : public QLayout {
public:
    SentenceLayout();
    ~SentenceLayout() override;

    /// Adds a translated text in which %1, %2 and so on stand for groups of widgets.
    void addSentence(const QString& text, const QList<QWidgetList>& fields);

    void addItem(QLayoutItem* item) override { m_items.append(item); }
    [[nodiscard]] int count() const override { return static_cast<int>(m_items.size()); }
    [[nodiscard]] QLayoutItem* itemAt(int index) const override { return m_items.value(index); }
    QLayoutItem* takeAt(int index) override { return itemAt(index) ? m_items.takeAt(index) : nullptr; }
    [[nodiscard]] Qt::Orientations expandingDirections() const override { return {}; }
    [[nodiscard]] bool hasHeightForWidth() const override { return true; }
    [[nodiscard]] int heightForWidth(int width) const override;
    [[nodiscard]] QSize sizeHint() const override { return minimumSize(); }
    [[nodiscard]] QSize minimumSize() const override;
    void setGeometry(const QRect& rect) override;

private:
    /// By item, from the top left corner.
    [[nodiscard]] QList<QRect> arranged(int width) const;

    QList<QLayoutItem*> m_items;
};

} // namespace panelplan
