// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/driver/Angles.h"

namespace rahmonic {

/// How plainly a name says that a number is an angle.
enum class AngleMark {
    None,    ///< "woofer 30": only the names beside it can tell
    Letter,  ///< "woofer H30"
    Word,    ///< "woofer hor 30", "woofer 30 up", "woofer on axis"
    Degrees, ///< "woofer 30deg"
};

/// One way to read an angle from a name.
struct AngleReading {
    NamedAngle angle;
    AngleMark mark = AngleMark::None;
    int likelihood = 0;     ///< among readings with the same mark
    std::string quantities; ///< those after the angle, which the stem leaves out: "1m"
    std::string counter;    ///< likewise a take's number or a date
    bool hasNumber = true;
    bool tightHyphen = false;  ///< "woofer-15deg": a sign, or only a joint
    bool doubleHyphen = false; ///< "woofer--15deg"
    bool afterDeg = false;     ///< "woofer deg 250", which from CLIO is in hundredths
    bool inHundredths = false;
    bool oblique = false;     ///< in neither plane
    bool unknownUnit = false; ///< "woofer 30g"
    char unitLetter = 0;      ///< of "30V", "30H", "30L" or "30R"
};

/// Every reading that the name allows, the likeliest first.
std::vector<AngleReading> angleReadings(std::string_view name);

/// The plane that a whole word in the text names.
std::optional<Plane> planeNamedIn(std::string_view text);

/// Turntables and people step by multiples of 2.5 degrees; versions and takes do not.
bool isRoundAngle(double degrees);

} // namespace rahmonic
