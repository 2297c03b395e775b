// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/Prior.h"

namespace rahmonic::fit {
namespace {

using Roots = std::vector<Complex>;

/// Of s^2 + damping s + stiffness.
void addQuadraticRoots(Roots& roots, double damping, double stiffness) {
    const Complex apart = std::sqrt(Complex(damping * damping / 4 - stiffness));
    roots.push_back(-damping / 2 + apart);
    roots.push_back(-damping / 2 - apart);
}

/// Of x^n + coefficients[0] x^(n-1) + ..., each times `scale`, by Durand and Kerner's iteration. The guesses must be
/// lopsided, so that a pair can become real. A companion matrix would take ten times as long.
template <std::size_t degree>
void addRoots(Roots& roots, const std::array<double, degree>& coefficients, std::array<Complex, degree> guesses,
              double scale) {
    constexpr int mostRounds = 60;
    constexpr double settled = 1e-18;
    double moved = 1;
    for (int round = 0; round < mostRounds && moved > settled; ++round) {
        moved = 0;
        for (Complex& guess : guesses) {
            Complex value = 1;
            Complex others = 1;
            for (std::size_t i = 0; i < degree; ++i) {
                value = value * guess + coefficients[i];
                others *= &guesses[i] == &guess ? 1 : guess - guesses[i];
            }
            const Complex step = value * std::conj(others) / std::norm(others);
            guess -= step;
            moved += std::norm(step);
        }
    }
    for (const Complex guess : guesses)
        roots.push_back(guess * scale);
}

/// Small's vented box, about Keele's rules for a flat alignment.
void addVentedPoles(Roots& poles, double tuningPerS, const Tuning::Boxes& boxes, auto& draw) {
    const double q = draw(boxes.driverQ);
    const double driver = 1 / (draw(boxes.tuningRatio) * std::pow(q, -0.9)); // its resonance over the tuning
    const double compliance = draw(boxes.complianceRatio) * std::pow(q, -2.87);
    const double leakage = 1 / draw(boxes.leakageQ);
    constexpr std::array nearButterworth{Complex(-0.35, 0.95), Complex(-0.4, -0.9), Complex(-0.9, 0.45),
                                         Complex(-1, -0.35)};
    addRoots<4>(poles,
                {driver / q + leakage, 1 + (1 + compliance) * driver * driver + driver * leakage / q,
                 driver / q + driver * driver * leakage, driver * driver},
                nearButterworth, tuningPerS);
}

void addFamily(std::vector<Resonance>& resonances, const Tuning::Resonances::Family& family, bool narrow,
               const Tuning::Resonances& tuning) {
    const double step = std::min(1 / (2 * family.q), tuning.widestStep);
    const int count = static_cast<int>(std::log(tuning.highestHz / family.fromHz) / step);
    for (int i = 0; i <= count; ++i) {
        const double hz = family.fromHz * std::exp(i * step);
        const Complex pole = twoPi * hz * Complex(-0.5 / family.q, std::sqrt(1 - 0.25 / (family.q * family.q)));
        const Complex residue = twoPi * hz / family.q * pole / Complex(0, 2 * pole.imag());
        const double frequency = narrow ? std::min(1.0, std::pow(hz / tuning.standingWaveHz, 2))
                                        : 1 + std::pow(tuning.reshapedBelowHz / hz, 3);
        resonances.push_back({pole, residue, std::pow(family.spreadDb / dbPerNeper, 2) * step * frequency, narrow});
    }
}

std::vector<Alignment> tweeterAlignments(double stopbandHz, const Tuning::Boxes& boxes) {
    const LogNormal cornerHz{std::max(boxes.tweeterHz.median, boxes.tweeterPerStopband * stopbandHz),
                             boxes.tweeterHz.spread};
    const Alignment::Section capacitor{boxes.capacitorRatio};
    const Alignment::Section crossover{boxes.crossoverRatio, boxes.crossoverQ};
    return {{BoxType::Unknown, boxes.tweeter, cornerHz, boxes.tweeterQ},
            {BoxType::Unknown, boxes.tweeterWithCapacitor, cornerHz, boxes.tweeterQ, {capacitor}},
            {BoxType::Unknown, boxes.tweeterWithCrossover, cornerHz, boxes.tweeterQ, {crossover}}};
}

std::vector<Alignment> wooferAlignments(LogNormal tuningHz, const Tuning::Boxes& boxes) {
    using enum Alignment::Vent;
    using enum BoxType;
    const Alignment::Section protection{boxes.protectionRatio, boxes.protectionQ};
    const Alignment::Section steep{boxes.steepRatio, boxes.steepQ};
    const double rear = boxes.rearPortShare;
    return {{Vented, boxes.vented * (1 - rear), tuningHz, {}, {}, Front},
            {Vented, boxes.vented * rear, tuningHz, {}, {}, Rear},
            {Vented, boxes.ventedOneFilter * (1 - rear), tuningHz, {}, {protection}, Front},
            {Vented, boxes.ventedOneFilter * rear, tuningHz, {}, {protection}, Rear},
            {Vented, boxes.ventedTwoFilters * (1 - rear), tuningHz, {}, {protection, steep}, Front},
            {Vented, boxes.ventedTwoFilters * rear, tuningHz, {}, {protection, steep}, Rear},
            {Vented, boxes.ventedThreeFilters, tuningHz, {}, {protection, protection, steep}, Front},
            {Vented, boxes.radiator, tuningHz, {}, {}, Radiator},
            {Sealed, boxes.sealed, boxes.sealedHz, boxes.sealedQ},
            {Sealed, boxes.sealedOneFilter, boxes.sealedHz, boxes.sealedQ, {protection}},
            {Sealed, boxes.sealedTwoFilters, boxes.sealedHz, boxes.sealedQ, {protection, steep}},
            {Dipole, boxes.dipole, boxes.dipoleHz, boxes.dipoleQ, {{boxes.dipoleRatio}}}};
}

} // namespace

Box::Box(const Alignment& alignment, const Setup& setup, std::span<const double> unknowns, const Tuning& tuning)
    : m_geometry(tuning.geometry), m_poles(2, -twoPi * tuning.boxes.couplingHz) {
    const auto draw = [&](const LogNormal& prior) {
        const std::size_t index = m_unknownCount++;
        return prior.at(index < unknowns.size() ? unknowns[index] : 0);
    };
    const Tuning::Boxes& boxes = tuning.boxes;
    m_cornerPerS = twoPi * draw(alignment.cornerHz);
    if (alignment.vent == Alignment::Vent::None) {
        addQuadraticRoots(m_poles, m_cornerPerS / draw(alignment.q), m_cornerPerS * m_cornerPerS);
    } else {
        addVentedPoles(m_poles, m_cornerPerS, boxes, draw);
        const bool radiator = alignment.vent == Alignment::Vent::Radiator;
        m_ventShare = radiator ? 1 - std::pow(draw(boxes.radiatorNotch), 2) : 1;
        m_ventQ = radiator ? boxes.radiatorQ : boxes.portQ;
        if (alignment.vent == Alignment::Vent::Rear)
            m_ventBehindM = draw(m_geometry.rearPathM);
        else
            m_ventBesideM = draw(m_geometry.frontOffsetM);
        if (setup.nearField) {
            m_nearVentScale = draw(alignment.nearFieldLacksVent ? tuning.nearField.crosstalk
                                                                : LogNormal{1, tuning.nearField.portScaleSpread});
        }
    }
    for (const Alignment::Section& section : alignment.sections) {
        const double sectionPerS = m_cornerPerS * draw(section.ratio);
        if (section.q)
            addQuadraticRoots(m_poles, sectionPerS / draw(*section.q), sectionPerS * sectionPerS);
        else
            m_poles.emplace_back(-sectionPerS);
    }
    // From one place, neither can be told from the vent's path or from a shelf.
    m_distanceM = setup.severalDistances ? draw(setup.distanceM) : setup.distanceM.median;
    m_centreM = setup.severalDistances ? draw(m_geometry.centreM) : m_geometry.centreM.median;
}

double Box::fromCentreM(double distanceRatio) const {
    const double distanceM = m_distanceM * distanceRatio;
    return std::max(distanceM - m_centreM, m_geometry.nearestCentreShare * distanceM);
}

HighPass Box::farField(double distanceRatio) const {
    HighPass highPass{m_poles};
    const double coneM = fromCentreM(distanceRatio);
    if (distanceRatio != 1) {
        const double bassGain = distanceRatio * fromCentreM(1) / coneM;
        highPass.zeros.emplace_back(-twoPi * m_geometry.centreCornerHz * std::sqrt(bassGain));
        highPass.poles.emplace_back(-twoPi * m_geometry.centreCornerHz / std::sqrt(bassGain));
    }
    if (m_ventShare != 0) {
        // Cone plus vent is x^2 + x / Q + 1 - g e^(-x delay), with x = s over the tuning. The delay becomes its first
        // Padé approximant, (u - x) / (u + x).
        const double ventM = std::hypot(coneM + m_ventBehindM, m_ventBesideM);
        const double g = m_ventShare * coneM / ventM;
        const double u = 2 * defaultSoundSpeedMps / (ventM - coneM) / m_cornerPerS;
        const double notch = std::sqrt(std::abs(1 - g)) + 0.01;
        addRoots<3>(highPass.zeros, {u + 1 / m_ventQ, u / m_ventQ + 1 + g, u * (1 - g)},
                    {Complex(-u), Complex(-0.1, notch), Complex(-0.15, -notch)}, m_cornerPerS);
        highPass.poles.emplace_back(-u * m_cornerPerS);
    }
    return highPass;
}

HighPass Box::nearField() const {
    HighPass highPass{m_poles};
    if (m_ventShare != 0) {
        addQuadraticRoots(highPass.zeros, m_cornerPerS / m_ventQ,
                          m_cornerPerS * m_cornerPerS * (1 - m_ventShare * m_nearVentScale));
    }
    return highPass;
}

std::vector<Alignment> alignmentsFor(const FitSettings& settings, double stopbandHz, const Tuning& tuning) {
    const double highestWooferHz = tuning.levels.highestWooferStopbandHz;
    std::vector<Alignment> alignments;
    if (stopbandHz <= highestWooferHz) {
        const Tuning::Boxes& boxes = tuning.boxes;
        alignments = wooferAlignments(
            settings.portHz ? LogNormal{*settings.portHz, boxes.knownTuningSpread} : boxes.tuningHz, boxes);
        const BoxType known = settings.portHz ? BoxType::Vented : settings.box;
        std::erase_if(alignments, [&](const Alignment& one) { return known != BoxType::Unknown && one.box != known; });
    }
    // In the octave below that limit, it may be either.
    if (stopbandHz > highestWooferHz / 2)
        std::ranges::copy(tweeterAlignments(stopbandHz, tuning.boxes), std::back_inserter(alignments));
    return alignments;
}

void allowConeAlone(std::vector<Alignment>& alignments, const Tuning& tuning) {
    for (Alignment alignment : std::vector(alignments)) {
        alignment.nearFieldLacksVent = true;
        alignment.odds *= tuning.nearField.coneAloneOdds;
        if (alignment.vent != Alignment::Vent::None)
            alignments.push_back(std::move(alignment));
    }
}

std::vector<Resonance> priorResonances(const Tuning::Resonances& tuning) {
    std::vector<Resonance> resonances;
    for (const double multiple : {1, 2, 4, 8}) {
        const double perS = twoPi * tuning.lowestShelfHz * multiple;
        resonances.push_back({-perS, perS / 2, std::pow(tuning.shelfDb / dbPerNeper, 2)});
    }
    addFamily(resonances, tuning.broadest, false, tuning);
    addFamily(resonances, tuning.broad, false, tuning);
    addFamily(resonances, tuning.narrow, true, tuning);
    addFamily(resonances, tuning.narrowest, true, tuning);
    return resonances;
}

} // namespace rahmonic::fit
