// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/io/ImpulseNote.h"

#include "core/io/TextRow.h"

#include <fmt/format.h>

#include <cmath>

namespace rahmonic {
namespace {

constexpr std::string_view noteOpening = "Rahmonic impulse response;";

std::optional<double> notedValue(std::string_view note, std::string_view key) {
    const std::size_t at = note.find(key);
    if (at == std::string_view::npos)
        return std::nullopt;
    const std::string_view rest = note.substr(at + key.size());
    return parsePlainNumber(rest.substr(0, rest.find_first_not_of("+-.0123456789e")));
}

} // namespace

std::string impulseNote(const ImpulseResponse& response) {
    std::string note = fmt::format("{} rate_hz={} start_ms={}", noteOpening, response.rateHz, response.startMs);
    if (response.splOffsetDb)
        note += fmt::format(" spl_offset_db={}", *response.splOffsetDb);
    return note;
}

bool isImpulseNote(std::string_view note) {
    return note.starts_with(noteOpening);
}

void applyNote(const std::string& note, ImportedImpulse& impulse) {
    if (!isImpulseNote(note)) {
        impulse.note = note;
        return;
    }
    ImpulseResponse& response = impulse.response;
    // An editor may have resampled the file and kept the note.
    if (const auto rateHz = notedValue(note, "rate_hz="); rateHz && std::abs(*rateHz - response.rateHz) <= 0.5)
        response.rateHz = *rateHz;
    response.startMs = notedValue(note, "start_ms=").value_or(0);
    response.splOffsetDb = notedValue(note, "spl_offset_db=");
}

} // namespace rahmonic
