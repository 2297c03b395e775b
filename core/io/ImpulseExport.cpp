// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/io/ImpulseExport.h"

#include "core/io/Formats.h"
#include "core/io/ImpulseNote.h"
#include "core/io/SoundFile.h"

#include <fmt/format.h>

namespace rahmonic {

Table impulseTable(const ImpulseResponse& response, std::vector<std::string> comments) {
    comments.push_back(fmt::format("Sample rate: {} Hz", response.rateHz));
    if (response.splOffsetDb)
        comments.push_back(fmt::format("SPL offset: {} dB", *response.splOffsetDb));
    std::vector<double> timesMs(response.samples.size());
    for (std::size_t i = 0; i < timesMs.size(); ++i)
        timesMs[i] = response.timeMs(static_cast<double>(i));
    return {std::move(comments), {{"Time (ms)", std::move(timesMs), 9}, {"Amplitude", response.samples}}};
}

void writeImpulseWav(const std::filesystem::path& file, const ImpulseResponse& response) {
    const Sound sound{{{response.samples.begin(), response.samples.end()}}, response.rateHz};
    // Floats do not clip and the note holds the exact rate, so there is nothing to warn of.
    std::ignore = writeSound(file, sound, SampleFormat::Float32, impulseNote(response));
}

void writeImpulse(const std::filesystem::path& file, const ImpulseResponse& response) {
    const Format& format = writtenFormatOf(file, {Written::Table, Written::Impulse});
    if (format.written == Written::Impulse)
        format.writeImpulse(file, response);
    else
        writeTable(file, impulseTable(response));
}

} // namespace rahmonic
