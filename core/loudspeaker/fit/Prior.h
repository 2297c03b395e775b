// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/dsp/Units.h"
#include "core/loudspeaker/fit/FitSettings.h"
#include "core/loudspeaker/fit/Tuning.h"

#include <span>

// What is known of loudspeakers before one is measured: a high-pass from box physics, times many small resonances.
namespace rahmonic::fit {

/// Roots in rad/s. There are as many zeros as poles, and those not listed lie at 0 Hz.
struct HighPass {
    std::vector<Complex> poles;
    std::vector<Complex> zeros = {};
};

/// A small minimum-phase peak or shelf, whose log is its height times residue / (s - pole), plus the conjugate term.
struct Resonance {
    Complex pole;
    Complex residue;
    double variance = 0; ///< of its height
    bool narrow = false;
};

/// One kind of high-pass.
struct Alignment {
    enum class Vent { None, Front, Rear, Radiator };
    /// A filter at a multiple of the corner: of the second order, or without a Q of the first.
    struct Section {
        LogNormal ratio;
        std::optional<LogNormal> q = {};
    };

    BoxType box = BoxType::Unknown; ///< unknown for a driver that is crossed over far above its box
    double odds = 0;
    LogNormal cornerHz;                 ///< a vent's tuning, or else the driver's resonance in its box
    LogNormal q = {};                   ///< of that resonance
    std::vector<Section> sections = {}; ///< electrical filters, a dipole's cancellation, a horn's cut-off
    Vent vent = Vent::None;
    bool nearFieldLacksVent = false;
};

/// What is known of the microphone's places, as far as it adds unknowns.
struct Setup {
    LogNormal distanceM = {}; ///< of the first far field
    bool severalDistances = false;
    bool nearField = false;
};

/// An alignment with a value for each of its unknowns.
class Box {
public:
    /// The unknowns count in standard deviations from their medians. The corner comes first, and then the Q. Those
    /// that are not given are 0.
    Box(const Alignment& alignment, const Setup& setup, std::span<const double> unknowns, const Tuning& tuning);

    std::size_t unknownCount() const { return m_unknownCount; }
    /// At so many times the first far field's distance, and with the same treble.
    HighPass farField(double distanceRatio = 1) const;
    HighPass nearField() const;

private:
    double fromCentreM(double distanceRatio) const;

    const Tuning::Geometry& m_geometry;
    std::size_t m_unknownCount = 0;
    std::vector<Complex> m_poles;
    double m_cornerPerS = 0;
    double m_distanceM = 0;
    double m_centreM = 0;
    double m_ventShare = 0; ///< of the cone's volume flow that the vent cancels at 0 Hz; 0 without a vent
    double m_ventQ = 0;
    double m_ventBehindM = 0;
    double m_ventBesideM = 0;
    double m_nearVentScale = 1;
};

/// The alignments that agree with what the user knows, and with the edge of the measured stopband.
std::vector<Alignment> alignmentsFor(const FitSettings& settings, double stopbandHz, const Tuning& tuning);

/// Adds each vented one again, for a near field of the cone alone.
void allowConeAlone(std::vector<Alignment>& alignments, const Tuning& tuning);

std::vector<Resonance> priorResonances(const Tuning::Resonances& tuning);

} // namespace rahmonic::fit
