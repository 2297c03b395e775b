// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/io/SoundStreams.h"

#include "core/io/Bytes.h"
#include "core/io/Text.h"

namespace rahmonic {
namespace {

/// Zeros stand for what lies beyond the end.
std::string bytesAt(std::istream& file, std::int64_t offset, std::size_t count) {
    std::string bytes(count, '\0');
    file.clear();
    file.seekg(offset).read(bytes.data(), std::ssize(bytes));
    return bytes;
}

/// A link starts with the pages that open its streams (RFC 3533).
std::vector<SoundStream> oggLinks(std::istream& file, std::int64_t fileSize) {
    constexpr std::size_t headerSize = 27;
    constexpr unsigned opensStream = 0x02;
    constexpr unsigned endsStream = 0x04;
    std::vector<SoundStream> links{{0, fileSize}};
    bool opening = true;
    for (std::int64_t at = 0; at < fileSize;) {
        const std::string page = bytesAt(file, at, headerSize + 255);
        if (!page.starts_with("OggS")) { // a tag between two files, or damage
            at += static_cast<std::int64_t>(std::min(page.find("OggS"), page.size() - 3));
            continue;
        }
        const bool opens = (static_cast<unsigned char>(page[5]) & opensStream) != 0;
        if (opens && !opening) {
            links.back().size = at - links.back().offset;
            links.push_back({at, fileSize - at});
        }
        opening = opens;
        const auto segments = static_cast<unsigned char>(page[headerSize - 1]);
        at += static_cast<std::int64_t>(headerSize) + segments;
        for (const char length : page.substr(headerSize, segments))
            at += static_cast<unsigned char>(length);
        links.back().breaksOff = (static_cast<unsigned char>(page[5]) & endsStream) == 0 || at > fileSize;
    }
    return links;
}

void inspectMpeg(std::istream& file, SoundStream& stream) {
    constexpr std::size_t tagHeaderSize = 10;
    std::int64_t at = 0;
    for (std::string tag; (tag = bytesAt(file, at, tagHeaderSize)).starts_with("ID3");) {
        std::int64_t size = 0;
        for (const char sevenBits : tag.substr(6))
            size = 128 * size + (static_cast<unsigned char>(sevenBits) & 0x7FU);
        at += static_cast<std::int64_t>(tagHeaderSize) + size;
    }
    // Some taggers leave zeros that their tag's size does not count.
    constexpr std::size_t longestPadding = 65536;
    const std::size_t padding = at > 0 ? bytesAt(file, at, longestPadding).find_first_not_of('\0') : 0;
    if (padding == std::string::npos)
        return;
    at += static_cast<std::int64_t>(padding);
    const std::string frame = bytesAt(file, at, 48);
    if (!frame.starts_with('\xFF'))
        return;
    if (padding > 0)
        stream = {at, stream.size - at};
    stream.overstateSize = !contains(frame, "Xing") && !contains(frame, "Info");
}

bool isChunkName(std::string_view name) {
    return std::ranges::all_of(name, [](char letter) { return letter >= ' ' && letter <= '~'; });
}

void inspectWav(std::istream& file, SoundStream& stream) {
    const auto lengthAt = [&](std::int64_t offset) -> std::int64_t {
        return ByteReader(bytesAt(file, offset, 4), std::endian::little).read<std::uint32_t>();
    };
    for (std::int64_t at = 12; at + 8 <= stream.size && isChunkName(bytesAt(file, at, 4));) {
        const std::int64_t length = lengthAt(at + 4);
        const std::int64_t next = at + 8 + length + length % 2;
        if (bytesAt(file, at, 4) == "data" && next < stream.size) {
            const std::string following = bytesAt(file, next, 4);
            const bool chunkFollows = isChunkName(following) && next + 8 + lengthAt(next + 4) <= stream.size;
            if (chunkFollows || following.starts_with("ID3") || following.starts_with("TAG"))
                return;
            if (length == 0)
                stream.missingLengthOffset = at + 4;
            else if (lengthAt(4) + 8 <= next)
                stream.bytesBeyondEnd = stream.size - next;
            return;
        }
        at = next;
    }
}

} // namespace

std::vector<SoundStream> streamsOf(std::istream& file) {
    SoundStream whole{0, file.seekg(0, std::ios::end).tellg()};
    const std::string signature = bytesAt(file, 0, 4);
    if (signature == "OggS")
        return oggLinks(file, whole.size);
    if (signature == "RIFF")
        inspectWav(file, whole);
    inspectMpeg(file, whole);
    return {whole};
}

} // namespace rahmonic
