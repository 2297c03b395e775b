// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/io/SoundStreams.h"
#include "tests/fuzz/Fuzz.h"

#include <sstream>

using namespace rahmonic;

/// What we parse of a sound file before libsndfile does, and files without a header.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    std::istringstream file(std::string(data, size));
    const std::vector<SoundStream> streams = streamsOf(file);
    // Only an MP3's tag and its padding may be left out.
    std::int64_t end = file.str().starts_with("ID3") ? streams.front().offset : 0;
    for (const SoundStream& stream : streams) {
        fuzz::require(stream.offset == end && stream.size >= 0 &&
                      stream.missingLengthOffset.value_or(-4) + 4 <= stream.size);
        end += stream.size;
    }
    fuzz::require(end == static_cast<std::int64_t>(size));
    return size > 0 && data[0] == 0 ? fuzz::import({data, size}, {.rateHz = 48000}) : 0;
}
