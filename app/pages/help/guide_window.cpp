#include "app/pages/help/guide_window.h"

#include "app/widgets/style/theme.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QFile>
#include <QListWidget>
#include <QRegularExpression>
#include <QShortcut>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace panelplan {
namespace {

constexpr int kPictureWidth = 720;

QString manualPage(const QString& name) {
    QFile file(":/docs/guide/" + name);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

/// The name by which Markdown links refer to a heading.
QString anchorOf(const QString& heading) {
    static const QRegularExpression kPunctuation("[^\\w -]");
    return heading.toLower().remove(kPunctuation).replace(u' ', u'-');
}

/// Gives Qt's plain rendering of Markdown room, and fits the pictures to the page.
class ManualBrowser : public QTextBrowser {
public:
    QVariant loadResource(int type, const QUrl& name) override {
        if (type != QTextDocument::ImageResource)
            return QTextBrowser::loadResource(type, name);
        QImage picture(":/docs/guide/images/" + name.fileName());
        if (picture.width() <= kPictureWidth)
            return picture;
        picture = picture.convertToFormat(QImage::Format_RGB32)
                      .scaledToWidth(qRound(kPictureWidth * devicePixelRatio()), Qt::SmoothTransformation);
        picture.setDevicePixelRatio(devicePixelRatio());
        return picture;
    }

protected:
    void doSetSource(const QUrl& name, QTextDocument::ResourceType /*type*/) override {
        QTextBrowser::doSetSource(name, QTextDocument::MarkdownResource);
        document()->setDocumentMargin(24);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
            space(block);
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame))
                stripe(*table);
        }
        if (name.hasFragment())
            scrollToAnchor(name.fragment());
    }

private:
    static void space(const QTextBlock& block) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (cursor.currentTable() || format.hasProperty(QTextFormat::BlockCodeLanguage))
            return;
        const bool isHeading = format.headingLevel() > 0;
        format.setTopMargin(format.headingLevel() > 1 ? 22 : 0);
        format.setBottomMargin(block.textList() ? 5 : 10);
        cursor.setBlockFormat(format);
        if (isHeading) {
            QTextCharFormat anchor;
            anchor.setAnchor(true);
            anchor.setAnchorNames({anchorOf(block.text())});
            cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
            cursor.mergeCharFormat(anchor);
        }
    }

    static void stripe(QTextTable& table) {
        QTextTableFormat format = table.format();
        format.setBorder(0);
        format.setCellSpacing(0);
        format.setCellPadding(5);
        format.setBottomMargin(12);
        table.setFormat(format);
        for (int row = 0; row < table.rows(); row += 2) {
            for (int column = 0; column < table.columns(); ++column) {
                QTextTableCell cell = table.cellAt(row, column);
                QTextCharFormat shaded = cell.format();
                // Translucent, so that it suits a light and a dark page.
                shaded.setBackground(QColor(128, 140, 155, row == 0 ? 56 : 22));
                cell.setFormat(shaded);
            }
        }
    }
};

} // namespace

GuideWindow::GuideWindow(QWidget* parent)
    : QWidget(parent, Qt::Window), m_topics(new QListWidget), m_browser(new ManualBrowser) {
    setWindowTitle(tr("Panelplan user guide"));
    m_topics->setObjectName("guideTopics");
    m_topics->setAccessibleName(tr("Topics"));
    m_topics->setFixedWidth(fontMetrics().averageCharWidth() * 32);
    m_topics->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_topics->setWordWrap(true);
    m_topics->setSpacing(4);
    m_browser->setObjectName("guideText");
    m_browser->setOpenLinks(false);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(kPageSpacing, kPageSpacing, kPageSpacing, kPageSpacing);
    row->addWidget(m_topics);
    row->addWidget(m_browser, 1);
    resize(m_topics->width() + kPictureWidth + 110, 680);

    connect(m_topics, &QListWidget::currentItemChanged, this, [this](const QListWidgetItem* topic) {
        if (topic)
            showTopic(topic->data(Qt::UserRole).toString());
    });
    connect(m_browser, &QTextBrowser::anchorClicked, this, &GuideWindow::follow);
    connect(m_browser, &QTextBrowser::sourceChanged, this, [this](const QUrl& page) {
        const QSignalBlocker blocker(m_topics);
        const auto* model = m_topics->model();
        m_topics->setCurrentIndex(model->match(model->index(0, 0), Qt::UserRole, page.fileName()).value(0));
    });
    new QShortcut(QKeySequence::Cancel, this, this, &QWidget::close);
    listTopics();
    m_topics->setCurrentRow(0);
}

void GuideWindow::showTopic(const QString& topic) {
    if (!topic.isEmpty())
        m_browser->setSource(QUrl("qrc:/docs/guide/" + topic));
}

void GuideWindow::listTopics() {
    static const QRegularExpression kPageLink(R"(\]\(([\w-]+\.md))");
    for (const QRegularExpressionMatch& link : kPageLink.globalMatch(manualPage("README.md"))) {
        const QString name = link.captured(1);
        const QString title = manualPage(name).section(u'\n', 0, 0).remove(u'#').trimmed();
        (new QListWidgetItem(title, m_topics))->setData(Qt::UserRole, name);
    }
}

void GuideWindow::follow(const QUrl& link) {
    const QUrl target = m_browser->source().resolved(link);
    if (target.scheme() == "https")
        QDesktopServices::openUrl(target);
    else if (target.path().endsWith(".md") && QFile::exists(u':' + target.path()))
        m_browser->setSource(target);
}

} // namespace panelplan
