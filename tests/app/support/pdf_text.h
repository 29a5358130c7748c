#pragma once

#include <QProcess>

namespace panelplan::test {

/// What poppler's pdftotext reads in a PDF, with a form feed after each page.
inline QString pdfText(const QByteArray& pdf, const QString& mode = QStringLiteral("-raw")) {
    QProcess reader;
    reader.start("pdftotext", {mode, "-enc", "UTF-8", "-", "-"});
    reader.write(pdf);
    reader.closeWriteChannel();
    if (!reader.waitForFinished(120'000) || reader.exitCode() != 0)
        qFatal("pdftotext (poppler-utils) is missing or cannot read the PDF.");
    return QString::fromUtf8(reader.readAllStandardOutput());
}

inline QStringList pdfPages(const QByteArray& pdf) {
    return pdfText(pdf).split(u'\f', Qt::SkipEmptyParts);
}

} // namespace panelplan::test
