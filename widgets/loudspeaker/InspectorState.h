// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/driver/Driver.h"
#include "core/project/Project.h"

#include "core/loudspeaker/response/Reflections.h"
#include <QStringList>

namespace rahmonic {

/// The time zero of another driver.
struct OtherTimeZero {
    Id driver = 0;
    QString name;
    double ms = 0;
    bool moved = false; ///< by an edit of the one that it shares
};

/// The driver that this one seems to be a near field of.
struct NearFieldOffer {
    Id driver = 0;
    QString name;
    Role role = Role::NearCone;
};

/// What the inspector shows of a driver, and edits. Choices that were left to the program are filled in beside it.
struct InspectorState {
    Driver driver;
    std::size_t measurement = 0; ///< the index of the one in the panes
    double soundSpeedMps = 343;

    // Found by the analysis. A lifter or span that is edited here replaces the found ones.
    Range gateMs;
    double arrivalMs = 0;
    double rateHz = 48000;
    double foundTimeZeroMs = 0;
    std::vector<OtherTimeZero> otherTimeZeros;
    double nextReflectionMs = 5; ///< the earliest that has no lifter or span yet
    std::vector<Lifter> lifters;
    std::vector<ReflectionSpan> spans;
    std::size_t selected = 0; ///< among the lifters, and after them the spans
    std::vector<Reflection> reflections;
    SharedImpulse spikes; ///< the cepstrum that new lifters take their width from
    bool fitFailed = false;
    std::optional<double> earlyEchoMs; ///< that is still in the result
    QString report;                    ///< what the fit decided
    QString advice;                    ///< what would narrow its interval
    bool adviceIsNearField = false;
    std::optional<NearFieldOffer> nearFieldOffer;
    std::optional<double> impedancePortHz;
    QString verdict;
    QStringList warnings;

    static void fields(auto& self, auto&& visit) {
        visit("driver", self.driver);
        visit("sound_speed_mps", self.soundSpeedMps, Project::soundSpeedRangeMps);
    }

    const Measurement& shown() const { return driver.measurements.at(measurement); }
    /// Only a far field has a gate.
    bool cleans() const { return shown().role == Role::FarField && shown().impulse; }

    double timeZeroMs() const { return driver.timeZeroMs.value_or(foundTimeZeroMs); }
    /// Takes along the drivers that share it.
    void moveTimeZero(double ms);

    bool fits() const { return driver.clean.method == Method::Fit; }
    bool lifterIsSelected() const { return selected < lifters.size(); }
    bool spanIsSelected() const { return selected >= lifters.size() && selected - lifters.size() < spans.size(); }
    /// The strongest reflection's delay inside it, or else its middle.
    double peakOf(const ReflectionSpan& span) const;

    /// A fit that works takes it. Otherwise it is a bridge, and the method turns to lifters.
    void addLifter(double positionMs);
    /// And moves the selected lifter to where that kind belongs.
    void changeKind(LifterKind kind);
    /// Makes the found ones the user's own.
    std::vector<Lifter>& editedLifters();
    void addSpan(double delayMs);
    /// The selected lifter or span.
    void removeSelected();
    /// Makes the found ones the user's own, and returns the selected one.
    Lifter& editedLifter();
    ReflectionSpan& editedSpan();
};

} // namespace rahmonic
