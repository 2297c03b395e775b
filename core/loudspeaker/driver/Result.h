// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/clean/Clean.h"
#include "core/loudspeaker/driver/Driver.h"
#include "core/loudspeaker/driver/ExportSettings.h"

namespace rahmonic {

/// The other measurements that a fit has really drawn on, by name.
struct UsedEvidence {
    std::vector<std::string> otherDistances = {};
    std::vector<std::string> nearFields = {};
    std::optional<std::string> bassModel = {}; ///< the axis, for an angle that has no fit of its own
};

/// What is known of a measurement, or of a curve that was derived from several. Every plot and file is made from one.
/// It is a cheap value, and Results makes it.
struct Result {
    Measurement measurement;
    std::shared_ptr<const Cleaned> cleaned = {}; ///< null if the measurement is a curve
    Adjustment adjustment = {};
    int smoothing = 0;
    UsedEvidence evidence = {};
    std::optional<double> arrivalMs = {}; ///< unknown for an imported curve
    std::vector<std::string> notes = {};  ///< further lines for the header
    std::vector<Message> warnings = {};   ///< among them, one for whatever was left out
};

/// All the delay that is out of its phase: its time zero, and that of a curve's maker. Null if a curve's is unknown.
std::optional<double> removedDelayMs(const Result& result);

/// Throws if the measurement is a curve.
const ImpulseResponse& samplesOf(const Result& result, Stage stage);

/// Half the sample rate, of the measurement or of those samples if theirs is lower.
double nyquistHz(const Result& result, Stage stage);

/// The curve that an FRD file of these settings holds.
Response exportedResponse(const Result& result, const ExportSettings& settings);

/// False for an imported curve, and for a response that still holds all its reflections.
bool hasBand(const Result& result, Stage stage);

/// The band around an exportedResponse. Throws if there is none.
BandEdges exportedBand(const Result& result, Stage stage, const Response& response);

/// The samples that a WAV file of these settings holds. Silence fills them up to the start and the end of the measured
/// file, so that they keep their timing in programs that know no start time.
ImpulseResponse exportedImpulse(const Result& result, const ExportSettings& settings);

/// A warning if so much delay is left in a wrapped phase that a reader of these rows could not follow its turns.
std::optional<Message> aliasingWarning(const Result& result, const ExportSettings& settings);

/// A derived curve. Its phase must already be free of whatever `adjustment` does not take out.
Result resultOfCurve(const std::string& name, const Response& response, const Adjustment& adjustment,
                     std::vector<std::string> notes);

} // namespace rahmonic
