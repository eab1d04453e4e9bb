#pragma once

#include <QDataStream>

#include <array>
#include <utility>
#include <vector>

namespace pabellon::fuzz {

inline quint32 zipChecksum(const QByteArray& bytes) {
    static const auto table = [] {
        std::array<quint32, 256> remainders{};
        for (quint32 byte = 0; byte < remainders.size(); ++byte) {
            quint32& crc = remainders[byte] = byte;
            for (int bit = 0; bit < 8; ++bit)
                crc = (crc >> 1) ^ ((crc & 1) * 0xedb88320);
        }
        return remainders;
    }();
    quint32 crc = ~0U;
    for (const char byte : bytes)
        crc = (crc >> 8) ^ table[(crc ^ static_cast<quint8>(byte)) & 0xff];
    return ~crc;
}

/// The numbers end to end, each in its own size.
QByteArray packed(auto... numbers) {
    QByteArray bytes;
    QDataStream stream(&bytes, QIODeviceBase::WriteOnly);
    stream.setByteOrder(QDataStream::LittleEndian);
    (stream << ... << numbers);
    return bytes;
}

/// An OLE compound file whose one stream, `Workbook`, has the first 60 kB of these records.
inline QByteArray compoundFile(QByteArray records) {
    constexpr int sector = 512;
    constexpr qint32 chainEnd = -2;
    records = records.left(120 * sector);
    const auto sectors = static_cast<qint32>(records.size() / sector + 1);
    QByteArray header = QByteArray("\xD0\xCF\x11\xE0").leftJustified(30, 0) + packed(quint16(9));
    header = header.leftJustified(48, 0) + packed(1, 0, 0, chainEnd, 0, chainEnd, 0, 0);
    QByteArray table = packed(chainEnd, chainEnd);
    for (qint32 at = 1; at <= sectors; ++at)
        table += packed(at < sectors ? at + 2 : chainEnd);
    QByteArray entry;
    for (const char letter : QByteArray("Workbook"))
        entry += packed(quint16(letter));
    entry = (entry.leftJustified(66, 0) + '\2').leftJustified(116, 0) + packed(2, static_cast<qint32>(records.size()));
    return header.leftJustified(sector, '\xff') + table.leftJustified(sector, '\xff') + entry.leftJustified(sector, 0) +
           records;
}

/// A zip archive of names and contents, not compressed.
inline QByteArray storedArchive(const std::vector<std::pair<QByteArray, QByteArray>>& files) {
    QByteArray body;
    QByteArray directory;
    for (const auto& [name, bytes] : files) {
        const auto size = static_cast<quint32>(bytes.size());
        const QByteArray facts =
            packed(quint16(10), quint64(0), zipChecksum(bytes), size, size, static_cast<quint32>(name.size()));
        directory += "PK\x01\x02" + packed(quint16(10)) + facts + QByteArray(10, 0) +
                     packed(static_cast<quint32>(body.size())) + name;
        body += "PK\x03\x04" + facts + name + bytes;
    }
    const auto count = static_cast<quint16>(files.size());
    return body + directory + "PK\x05\x06" +
           packed(quint32(0), count, count, static_cast<quint32>(directory.size()), static_cast<quint32>(body.size()),
                  quint16(0));
}

} // namespace pabellon::fuzz
