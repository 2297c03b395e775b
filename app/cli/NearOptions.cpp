// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/NearOptions.h"

#include "app/cli/CleanOptions.h"

#include <fmt/format.h>

namespace rahmonic::cli {

void NearOptions::declare(Arguments& arguments) {
    const auto adding = [this](Role role) { return [this, role](const std::string& text) { add(role, text); }; };
    const auto parseRange = [this](const std::string& text) {
        const auto sides = sidesOf(text, ':', "FROM:TO");
        m_splice.fromHz = parseNumber(sides.first, SpliceSettings::crossoverRangeHz);
        m_splice.toHz = parseNumber(sides.second, SpliceSettings::crossoverRangeHz);
        if (*m_splice.fromHz >= *m_splice.toHz)
            throw UsageError(fmt::format("{} must end above its start", text));
    };
    arguments.custom("--cone", "FILE[:MM]", adding(Role::NearCone),
                     "A cone's near field, to splice in, and its effective diameter; repeatable");
    arguments.custom("--vent", "FILE:MM", adding(Role::NearPort),
                     "The near field of a port or passive radiator, and its diameter; repeatable");
    arguments.custom("--splice", "FROM:TO", parseRange, "The splice range in Hz (default: found)");
    arguments.number("--near-level", m_splice, &SpliceSettings::levelDb,
                     "dB to add to the near field (default: matched)");
    arguments.number("--near-delay", m_splice, &SpliceSettings::delayMs,
                     "ms to add to the near field (default: matched)");
}

std::vector<std::filesystem::path> NearOptions::inputsWith(std::vector<std::filesystem::path> files) const {
    for (const Measurement& measurement : m_measurements)
        files.push_back(pathFromUtf8(measurement.source));
    return files;
}

void NearOptions::addTo(Driver& driver, std::optional<double> rateHz) {
    if (!given() && m_splice != SpliceSettings{})
        throw UsageError("a splice needs --cone");
    for (Measurement& near : m_measurements) {
        if (!near.impulse && !near.curve) {
            const Measurement read = readDriver(pathFromUtf8(near.source), {.rateHz = rateHz}).measurements.front();
            near.name = read.name;
            near.impulse = read.impulse;
            near.curve = read.curve;
        }
        driver.measurements.push_back(near);
    }
    driver.splice = m_splice;
    driver.splice.exported = given();
}

void NearOptions::add(Role role, const std::string& text) {
    Measurement& near = m_measurements.emplace_back(Measurement{.source = text, .role = role});
    // A Windows path has a colon too.
    const std::size_t colon = text.rfind(':');
    if (colon != std::string::npos && text.find_first_not_of("0123456789.-", colon + 1) == std::string::npos) {
        near.source = text.substr(0, colon);
        near.diameterMm = parseNumber(text.substr(colon + 1), Measurement::diameterRangeMm);
    }
}

} // namespace rahmonic::cli
