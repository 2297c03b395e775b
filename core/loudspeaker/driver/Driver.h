// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/CurveColour.h"
#include "core/base/Signals.h"
#include "core/loudspeaker/clean/CleanSettings.h"
#include "core/loudspeaker/driver/SpliceSettings.h"
#include "core/loudspeaker/response/BaffleStep.h"
#include "core/loudspeaker/response/Response.h"
#include "core/measure/TimeReference.h"

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace rahmonic {

struct SweepQuality;

enum class Role { FarField, NearCone, NearPort, Response, Impedance };

constexpr auto enumNames(Role /*tag*/) {
    return std::to_array<std::string_view>({"far_field", "near_cone", "near_port", "response", "impedance"});
}

enum class Plane { Horizontal, Vertical };

constexpr auto enumNames(Plane /*tag*/) {
    return std::to_array<std::string_view>({"horizontal", "vertical"});
}

/// Holds an impulse response or a curve. Several far fields at one angle are one loudspeaker at several distances.
struct Measurement {
    static constexpr Range angleRangeDeg{-360, 360};
    static constexpr Range distanceRangeM{0.001, 100};
    static constexpr Range diameterRangeMm{1, 2000};
    static constexpr Range modelledRangeHz{0, 1e6};
    static constexpr Range removedDelayRangeMs{-1e9, 1e9};

    Id id = 0;
    std::string name = {};
    std::string source = {}; ///< the file that it came from, in UTF-8
    Role role = Role::FarField;
    Plane plane = Plane::Horizontal;
    double angleDeg = 0;
    std::optional<double> distanceM = {};
    std::optional<double> diameterMm = {}; ///< of the cone or port
    SharedImpulse impulse = {};
    SharedCurve curve = {};
    std::shared_ptr<const SweepQuality> quality = {}; ///< only of a take that was deconvolved here
    TimeReference timeReference = TimeReference::None;
    std::string note = {};                      ///< the user's, of any number of lines
    std::optional<double> modelledBelowHz = {}; ///< of a curve that was made from a fit
    std::optional<double> removedDelayMs = {};  ///< of a curve whose maker said what was taken out of its phase

    static void fields(auto& self, auto&& visit) {
        visit("id", self.id);
        visit("name", self.name);
        visit("source", self.source);
        visit("role", self.role);
        visit("plane", self.plane);
        visit("angle_deg", self.angleDeg, angleRangeDeg);
        visit("distance_m", self.distanceM, distanceRangeM);
        visit("diameter_mm", self.diameterMm, diameterRangeMm);
        visit("time_reference", self.timeReference);
        visit("note", self.note);
        visit("modelled_below_hz", self.modelledBelowHz, modelledRangeHz);
        visit("removed_delay_ms", self.removedDelayMs, removedDelayRangeMs);
    }
    bool operator==(const Measurement&) const = default;
};

/// Whether it is a far field or an imported response, and so has a direction.
inline bool isSetMember(const Measurement& measurement) {
    return measurement.role == Role::FarField || measurement.role == Role::Response;
}

/// Its file, if that gives it its name. For messages.
const std::string& labelOf(const Measurement& measurement);

inline bool isNearField(const Measurement& measurement) {
    return measurement.role == Role::NearCone || measurement.role == Role::NearPort;
}

/// A driver or a whole loudspeaker: its measurements, and the settings that they share.
struct Driver {
    static constexpr Range colourRange{0, lastOwnColour};
    static constexpr Range offsetRangeDb{-200, 200};
    static constexpr Range delayRangeMs{-1000, 1000};
    static constexpr Range smoothingRange{0, 48};
    static constexpr Range timeZeroRangeMs = CleanSettings::markerRangeMs;

    Id id = 0;
    std::string name = {};
    int colour = 0; ///< see firstOwnColour
    bool visible = true;
    CleanSettings clean = {};
    SharedCalibration calibration = {};
    std::optional<Baffle> baffle = {};
    double offsetDb = 0;
    double delayMs = 0;
    bool inverted = false;
    bool statedSpl = false;                 ///< levels are dB SPL, where the file or the calibration says how
    std::optional<double> splOffsetDb = {}; ///< the user's own, which replaces a stated one
    int smoothing = 0;                      ///< 1/N octave; 0 is none
    std::vector<Measurement> measurements = {};
    SpliceSettings splice = {};
    /// The delay that is taken out of every phase. Unset: the main measurement's arrival. Drivers with the same one
    /// keep their relative timing.
    std::optional<double> timeZeroMs = {};

    static void fields(auto& self, auto&& visit) {
        visit("id", self.id);
        visit("name", self.name);
        visit("colour", self.colour, colourRange);
        visit("visible", self.visible);
        visit("clean", self.clean);
        visit("baffle", self.baffle);
        visit("offset_db", self.offsetDb, offsetRangeDb);
        visit("delay_ms", self.delayMs, delayRangeMs);
        visit("inverted", self.inverted);
        visit("stated_spl", self.statedSpl);
        visit("spl_offset_db", self.splOffsetDb, offsetRangeDb);
        visit("smoothing", self.smoothing, smoothingRange);
        visit("measurements", self.measurements);
        visit("splice", self.splice);
        visit("time_zero_ms", self.timeZeroMs, timeZeroRangeMs);
    }
    bool operator==(const Driver&) const = default;
};

using SharedDriver = std::shared_ptr<const Driver>;

/// The measurement that stands for the driver: the first far field nearest the axis, or else the first of any role.
/// Null if it has none.
const Measurement* mainMeasurement(const Driver& driver);

/// Null if the driver has no such measurement.
const Measurement* findMeasurement(const Driver& driver, Id id);

/// On the axis, the planes meet.
bool sameDirection(const Measurement& first, const Measurement& second);

/// Whether `other` is the same loudspeaker from the same direction, and so more evidence for a fit.
bool isOtherDistance(const Measurement& other, const Measurement& measurement);

/// Whether there are several impulse responses, and all have their largest sample at the same time.
bool peakAtOneSample(std::span<const Measurement> measurements);

/// Whether both subtract the same from a response. Either may be null.
bool sameCalibration(const SharedCalibration& first, const SharedCalibration& second);

/// Whether its main measurement is an impulse response, and so has an arrival.
bool isTimed(const Driver& driver);

} // namespace rahmonic
