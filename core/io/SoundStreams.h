// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <cstdint>
#include <istream>
#include <optional>
#include <vector>

/// libsndfile reads one stream, as far as its header or an estimate says. This finds what it would leave out.
namespace rahmonic {

/// A range of a file's bytes, and how to show it to libsndfile.
struct SoundStream {
    std::int64_t offset = 0;
    std::int64_t size = 0;
    /// An MP3 without a Xing frame is cut off at a length that is estimated from its size and its first frame.
    bool overstateSize = false;
    /// Where a recorder that was never stopped left its length at 0.
    std::optional<std::int64_t> missingLengthOffset = {};
    /// Of a WAV file, what follows the end that its header states.
    std::int64_t bytesBeyondEnd = 0;
    /// Of an Ogg stream: its last page is missing, or not whole.
    bool breaksOff = false;
};

/// One for each link of a chained Ogg file, and else one.
std::vector<SoundStream> streamsOf(std::istream& file);

} // namespace rahmonic
