// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/Room.h"

namespace rahmonic::fit {

/// One microphone position, and what the fit has so far learnt of its reflections.
class Position {
public:
    /// Throws the reason if the measurement gives the fit nothing to go on. Early echoes go if they have a lifter, or
    /// are very loud.
    Position(const FarField& field, const Tuning& tuning, std::optional<double> startMs = {}, const FitEdit& edit = {});

    /// Forgets what it has learnt. Given spans add to the reflections that are found, and never hide one.
    void startAgain(std::vector<ReflectionSpan> givenSpans);

    /// Learns the room against this prior. The first time, it may overrule the reflection finder.
    void learn(const Gaussian& loudspeaker);

    const FarField& field() const { return m_field; }
    const PreparedResponse& prepared() const { return m_prepared; }
    const Observation& observation() const { return m_observation; }
    const Room& room() const { return m_room; }
    const std::vector<Reflection>& reflections() const { return m_reflections; }
    const std::vector<Reflection>& earlyEchoes() const { return m_earlyEchoes; }
    const std::vector<Reflection>& removedEchoes() const { return m_removedEchoes; }
    double removedEchoVariance() const { return m_removedEchoVariance; }
    /// In the treble or in the bass, whichever is more.
    double gainOf(const Reflection& reflection) const;
    /// How long a gate may stay open if no reflection ends it.
    double longestGateMs() const;
    /// How long after the arrival no reflection has come, but for early echoes.
    double cleanMs() const;

private:
    std::vector<Reflection> reflectionsAfter(const FitEdit& edit);
    Room roomForReflections() const;
    bool dropWeakReflections();
    bool addHiddenWall();
    double gainScale() const;

    const Tuning& m_tuning;
    FarField m_field;
    std::vector<ReflectionSpan> m_givenSpans;
    std::vector<Reflection> m_removedEchoes;
    double m_removedEchoVariance = 0;
    std::vector<Reflection> m_reflections;
    std::vector<Reflection> m_earlyEchoes;
    std::vector<Reflection> m_unrevised; ///< m_reflections before any learning
    PreparedResponse m_prepared;
    Observation m_observation;
    Room m_room;
    bool m_learnt = false;
};

bool liesUnder(const Reflection& reflection, std::span<const Reflection> lifters);

/// Those that overlap are joined.
std::vector<ReflectionSpan> spansOf(std::span<const Reflection> reflections);

} // namespace rahmonic::fit
