#pragma once

#include "core/base/checkpoint.h"
#include "core/plan/wording.h"

#include <QPageLayout>
#include <QRectF>

#include <functional>

class QPagedPaintDevice;
class QPainter;

namespace panelplan {

/// Letter where the locale's country uses it, else A4.
[[nodiscard]] QPageSize::PageSizeId localPaper();

struct PageSetup {
    QPageSize::PageSizeId paper = localPaper();
    QPageLayout::Orientation orientation = QPageLayout::Landscape;
};

struct ReportColumn {
    QString title;
    Qt::Alignment alignment = Qt::AlignLeft;
    bool isToFillIn = false; ///< It has room to write in, and its table is set larger.
};

struct ReportRow {
    /// A `Group` has one cell. It heads the rows up to the next, and is repeated where they go on to another page.
    enum class Look { Plain, Group, Marked };
    QStringList cells;
    Look look = Look::Plain;
    int struckCells = 0; ///< So many of its first cells are struck out.
};

/// A printed document. Its content flows down the pages as it is added, and is painted later, a page at a time.
/// Lengths are in points and all text is plain. It needs a QGuiApplication, for which the offscreen platform will do.
/// Its fonts belong to the thread that laid it out, so only that one may paint it.
class Report {
public:
    /// Paints into the rectangle. It runs when its page is painted, so it must own what it uses, or that must outlive
    /// the report. The painter comes with `paperFont(kFigureTextSize)`, and its state is restored afterwards.
    using Figure = std::function<void(QPainter&, const QRectF&)>;
    static constexpr int kFigureTextSize = 7;

    /// The title heads every page; the note stands in every footer, beside the page number.
    explicit Report(QString title, PageSetup setup = {}, QString note = {});

    /// Stands out at the top of every page.
    void setWarning(const QString& warning) { m_warning = warning; }

    /// Starts a page with this heading, which the headers of the following pages repeat.
    void section(const QString& heading);
    /// Starts pages that are handed out on their own. They are counted apart, and each begins with the masthead.
    void handout(double height, Figure masthead);
    /// Starts a page without a heading, unless the current one is still empty.
    void newPage();
    /// A smaller heading, never left alone at the foot of a page.
    void heading(const QString& text);
    void paragraph(const QString& text);
    /// A row of large figures.
    void headlines(const QList<Headline>& figures);
    /// Fills the width and runs over pages, with its titles repeated. Long cells wrap.
    void table(const QList<ReportColumn>& columns, const QList<QStringList>& rows);
    void styledTable(const QList<ReportColumn>& columns, const QList<ReportRow>& rows);
    /// Takes the full width and this height, at most a page's, on a new page if need be.
    void figure(double height, Figure paint);

    [[nodiscard]] double width() const { return m_body.width(); }
    /// The height for content on an empty page, and what is left of it on the current one.
    [[nodiscard]] double pageRoom() const { return m_body.height(); }
    [[nodiscard]] double roomLeft() const;

    [[nodiscard]] bool isEmpty() const { return m_pages.front().items.empty(); }
    [[nodiscard]] int pageCount() const { return static_cast<int>(m_pages.size()); }
    [[nodiscard]] QPageLayout pageLayout() const;
    /// Paints a page, counted from 0, in points from the sheet's corner.
    void paintPage(QPainter& painter, int page) const;
    /// Prints the device's page ranges, or all pages, scaled to its sheets. Throws `Error` if the device fails.
    void print(QPagedPaintDevice& device, const Checkpoint& reached = unwatched, bool lastPageFirst = false) const;
    [[nodiscard]] QByteArray pdf(const Checkpoint& reached = unwatched) const;

private:
    struct Item {
        QRectF rect;
        Figure paint;
    };
    struct Page {
        QString section;
        std::vector<Item> items;
        std::optional<Item> masthead;
        int inHandout = 0; ///< Its number there, from 1.
    };

    void place(double height, Figure paint, double gapAfter);
    /// Empty for a page that is no handout's, or its only one.
    [[nodiscard]] QString countInHandout(int page) const;
    void paintFrame(QPainter& painter, int page) const;

    QString m_title;
    PageSetup m_setup;
    QString m_note;
    QString m_warning;
    QRectF m_body;
    std::vector<Page> m_pages;
    double m_used = 0; ///< Of the last page's height.
};

} // namespace panelplan
