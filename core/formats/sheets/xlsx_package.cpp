#include "core/formats/sheets/xlsx_package.h"

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/formats/sheets/sheets.h"

#include <QHash>

#include <zip.h>

namespace panelplan {
namespace {

constexpr int kDeepestNesting = 64;
/// Far more than the 32,767 characters of a cell.
constexpr qint64 kLongestElement = 1 << 20;

Error unpacksTooLarge() {
    return Error(XlsxPackage::tr("The workbook unpacks to more than the limit of %1 MB.").arg(kMaxFileBytes >> 20));
}

Error damagedPart(const QString& path) {
    return Error(XlsxPackage::tr("The workbook is damaged: its part %1 cannot be read.").arg(path));
}

QStringView localName(QStringView name) {
    return name.mid(name.indexOf(u':') + 1);
}

QHash<QByteArray, quint32> checksumsOf(zip_t* archive) {
    QHash<QByteArray, quint32> checksums;
    for (zip_int64_t index = 0; index < zip_get_num_entries(archive, 0); ++index) {
        zip_stat_t entry;
        if (zip_stat_index(archive, index, 0, &entry) == 0 && !QByteArrayView(entry.name).startsWith("docProps/"))
            checksums.insert(entry.name, entry.crc);
    }
    return checksums;
}

} // namespace

XlsxPackage::XlsxPackage(QByteArray bytes) : m_bytes(std::move(bytes)), m_archive(nullptr, &zip_discard) {
    zip_source_t* source = zip_source_buffer_create(m_bytes.constData(), m_bytes.size(), 0, nullptr);
    m_archive.reset(source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
    if (!m_archive) {
        zip_source_free(source);
        throw Error(tr("The workbook is damaged or cut short."));
    }
    zip_uint64_t room = kMaxFileBytes;
    for (zip_int64_t index = 0; index < zip_get_num_entries(m_archive.get(), 0); ++index) {
        zip_stat_t entry;
        if (zip_stat_index(m_archive.get(), index, 0, &entry) != 0)
            throw Error(tr("The workbook is damaged or cut short."));
        if (entry.encryption_method != ZIP_EM_NONE)
            throw Error(tr("The workbook is encrypted. Save a copy without a password."));
        if (entry.size > room)
            throw unpacksTooLarge();
        room -= entry.size;
    }
}

bool XlsxPackage::contains(const QString& path) const {
    return indexOf(path) >= 0;
}

bool XlsxPackage::hasContentOf(const XlsxPackage& other) const {
    return checksumsOf(m_archive.get()) == checksumsOf(other.m_archive.get());
}

qint64 XlsxPackage::indexOf(const QString& path) const {
    const qint64 index = zip_name_locate(m_archive.get(), path.toUtf8().constData(), ZIP_FL_NOCASE);
    // Some programs on Windows name the entries with backslashes.
    return index >= 0 ? index
                      : zip_name_locate(m_archive.get(), path.toUtf8().replace('/', '\\').constData(), ZIP_FL_NOCASE);
}

XmlPart::XmlPart(XlsxPackage& package, const QString& path)
    : m_package(package), m_path(path),
      m_file(zip_fopen_index(package.m_archive.get(), package.indexOf(path), 0), &zip_fclose) {
    if (!m_file)
        throw damagedPart(path);
    open(ReadOnly | Unbuffered);
    m_xml.setNamespaceProcessing(false);
    m_xml.setDevice(this);
}

qint64 XmlPart::readData(char* data, qint64 size) {
    if (m_package.m_unpacked > kMaxFileBytes || m_sinceElement > kLongestElement)
        return -1;
    const qint64 count = zip_fread(m_file.get(), data, size);
    m_package.m_unpacked += std::max<qint64>(count, 0);
    m_sinceElement += std::max<qint64>(count, 0);
    return count;
}

QXmlStreamReader::TokenType XmlPart::nextToken() {
    const QXmlStreamReader::TokenType token = m_xml.readNext();
    if (token == QXmlStreamReader::StartElement) {
        ++m_depth;
        m_sinceElement = 0;
        if (++m_package.m_elements > 2 * kMaxCells)
            throw Error(XlsxPackage::tr("The workbook has more than the limit of %L1 cells.").arg(kMaxCells));
    } else if (token == QXmlStreamReader::EndElement) {
        --m_depth;
    }
    if (m_package.m_unpacked > kMaxFileBytes)
        throw unpacksTooLarge();
    if (m_xml.hasError() || token == QXmlStreamReader::DTD || m_depth > kDeepestNesting)
        throw damagedPart(m_path);
    // The checksum is compared only on reading past the last byte.
    if (char rest = 0; token == QXmlStreamReader::EndDocument && zip_fread(m_file.get(), &rest, 1) < 0)
        throw damagedPart(m_path);
    return token;
}

bool XmlPart::nextBelow(int depth) {
    while (m_depth >= depth && m_xml.tokenType() != QXmlStreamReader::EndDocument) {
        if (nextToken() != QXmlStreamReader::StartElement)
            continue;
        if (!is(u"Choice"))
            return true;
        for (const int choice = m_depth; m_depth >= choice;)
            nextToken();
    }
    return false;
}

bool XmlPart::is(QStringView name) const {
    return localName(m_xml.qualifiedName()) == name;
}

QString XmlPart::attribute(QStringView name) const {
    const QXmlStreamAttributes attributes = m_xml.attributes();
    for (const QXmlStreamAttribute& attribute : attributes) {
        if (localName(attribute.qualifiedName()) == name)
            return attribute.value().toString();
    }
    return {};
}

QString XmlPart::text() {
    QString result;
    for (const int depth = m_depth; m_depth >= depth;) {
        if (nextToken() == QXmlStreamReader::Characters)
            result += m_xml.text();
        if (result.size() > kLongestElement)
            throw damagedPart(m_path);
    }
    return result;
}

} // namespace panelplan
