#pragma once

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
};

/// A printed document. Its content flows down the pages as it is added, and is painted later, a page at a time.
/// Lengths are in points and all text is plain. It needs a QGuiApplication, for which the offscreen platform will do.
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
    /// Starts a page without a heading, unless the current one is still empty.
    void newPage();
    /// A smaller heading, never left alone at the foot of a page.
    void heading(const QString& text);
    void paragraph(const QString& text);
    /// A row of large figures.
    void headlines(const QList<Headline>& figures);
    /// Fills the width and runs over pages, with its titles repeated. Long cells wrap.
    void table(const QList<ReportColumn>& columns, const QList<QStringList>& rows);
    /// Takes the full width and this height, at most a page's, on a new page if need be.
    void figure(double height, Figure paint);

    [[nodiscard]] double width() const { return m_body.width(); }
    /// The height for content on an empty page, and what is left of it on the current one.
    [[nodiscard]] double pageRoom() const { return m_body.height(); }
    [[nodiscard]] double roomLeft() const;

    [[nodiscard]] int pageCount() const { return static_cast<int>(m_pages.size()); }
    [[nodiscard]] QPageLayout pageLayout() const;
    /// Paints a page, counted from 0, in points from the sheet's corner.
    void paintPage(QPainter& painter, int page) const;
    /// Is asked before each page, counted from 0, whether to go on.
    using Progress = std::function<bool(int page)>;
    /// Prints the device's page ranges, or all pages, scaled to its sheets. Throws `Error` if the device fails.
    void print(QPagedPaintDevice& device, const Progress& goesOn = {}) const;
    [[nodiscard]] QByteArray pdf(const Progress& goesOn = {}) const;

private:
    struct Item {
        QRectF rect;
        Figure paint;
    };
    struct Page {
        QString section;
        std::vector<Item> items;
    };

    void place(double height, Figure paint, double gapAfter);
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
