#pragma once

#include <QDataStream>

#include <utility>
#include <vector>

namespace pabellon::fuzz {

inline quint32 zipChecksum(const QByteArray& bytes) {
    quint32 crc = ~0U;
    for (const char byte : bytes) {
        crc ^= static_cast<quint8>(byte);
        for (int bit = 0; bit < 8; ++bit)
            crc = (crc >> 1) ^ ((crc & 1) * 0xedb88320);
    }
    return ~crc;
}

/// A zip archive of names and contents, not compressed.
inline QByteArray storedArchive(const std::vector<std::pair<QByteArray, QByteArray>>& files) {
    const auto packed = [](auto... numbers) {
        QByteArray bytes;
        QDataStream stream(&bytes, QIODeviceBase::WriteOnly);
        stream.setByteOrder(QDataStream::LittleEndian);
        (stream << ... << numbers);
        return bytes;
    };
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
