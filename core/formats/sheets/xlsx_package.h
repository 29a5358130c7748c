#pragma once

#include <QCoreApplication>
#include <QIODevice>
#include <QXmlStreamReader>

#include <memory>

struct zip;
struct zip_file;

namespace panelplan {

/// The zip archive that an .xlsx file is. Whatever it claims, no more than the file size limit is ever unpacked.
class XlsxPackage {
    Q_DECLARE_TR_FUNCTIONS(XlsxPackage)

public:
    /// Throws `Error` for a damaged archive or one that unpacks past the limit.
    explicit XlsxPackage(QByteArray bytes);

    [[nodiscard]] bool contains(const QString& path) const;
    /// Whether both have the same parts, apart from the properties that say who made them and when.
    [[nodiscard]] bool hasContentOf(const XlsxPackage& other) const;
    /// Before parts are read a second time, so that they do not count twice.
    void renewLimits() { m_unpacked = m_elements = 0; }

private:
    friend class XmlPart;

    /// Of the archive's entry; -1 if there is none.
    [[nodiscard]] qint64 indexOf(const QString& path) const;

    QByteArray m_bytes;
    std::unique_ptr<zip, void (*)(zip*)> m_archive;
    qint64 m_unpacked = 0;
    qint64 m_elements = 0;
};

/// One XML file of a package, read as it is unpacked. Every call may throw `Error`.
class XmlPart : private QIODevice {
public:
    XmlPart(XlsxPackage& package, const QString& path);

    /// Moves to the next element below the one at this depth; false once that one has ended. The root is below 0.
    /// Of alternate content it gives only the fallback, which is meant for readers that know no extensions.
    bool nextBelow(int depth);
    [[nodiscard]] int depth() const { return m_depth; }
    /// Namespaces are ignored, so that the strict and the transitional format read alike.
    [[nodiscard]] bool is(QStringView name) const;
    [[nodiscard]] QString attribute(QStringView name) const;
    /// The text of the current element, which it reads to its end.
    [[nodiscard]] QString text();

private:
    [[nodiscard]] bool isSequential() const override { return true; }
    qint64 readData(char* data, qint64 size) override;
    qint64 writeData(const char* /*data*/, qint64 /*size*/) override { return -1; }
    QXmlStreamReader::TokenType nextToken();

    XlsxPackage& m_package;
    QString m_path;
    std::unique_ptr<zip_file, int (*)(zip_file*)> m_file;
    QXmlStreamReader m_xml;
    qint64 m_sinceElement = 0;
    int m_depth = 0;
};

} // namespace panelplan
