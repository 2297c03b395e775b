// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/driver/Alignment.h"
#include "core/project/Project.h"
#include "widgets/loudspeaker/DisplayChoices.h"
#include "widgets/plot/Series.h"

#include <map>

namespace rahmonic {

/// What to draw.
struct AnalysisRequest {
    Project project;
    std::shared_ptr<Results> results;
    Id measurement = 0; ///< the one in all three panes; other visible drivers join it in the spectrum
    DisplayChoices choices;
    std::optional<Range> detailHz = {}; ///< what the spectrum is zoomed in on
    std::vector<Id> selection = {};     ///< with more than the one measurement, they are compared
};

/// One measurement's curves. Those that were not asked for, or that it cannot have, are empty.
struct Analysed {
    SharedDriver driver;
    const Measurement* measurement = nullptr; ///< one of the driver's
    std::shared_ptr<const Survey> survey = {};
    std::shared_ptr<const Cleaned> cleaned = {}; ///< null for an imported curve, and after an error
    std::optional<Message> error = {};
    Adjustment adjustment = {};
    std::vector<Message> warnings = {};
    double modelledBelowHz = 0;
    bool selected = false;

    UsedEvidence evidence = {};
    std::optional<Role> nearFieldGuess = {};
    Series shortGate; ///< up to the first reflection, beside a result that lifters have carried further
    Series after, before, unwindowed, bandLow, bandHigh;
    Series timeWhole, timeBefore, timeAfter; ///< among the current file's samples
    Series phaseBesideLevel;
    Series cepstrumEarly; ///< of the file's first milliseconds, which shows the reflections whatever the gate
    Series cepstrumBefore, cepstrumAfter;
    SharedImpulse spikes; ///< `cepstrumEarly` in minimum phase, as c[n]
    std::vector<Message> cepstrumWarnings;
};

struct Analysis {
    DisplayChoices choices;
    std::map<Id, double> timeZerosMs; ///< of each driver that has an arrival
    double arrivalMs = 0;             ///< of the current driver's main measurement
    Analysed current;
    std::vector<Analysed> others;
    bool comparing = false; ///< several are selected, so each shows its result alone
};

/// Derives the panes' curves from a project. It remembers what it drew of each measurement, so that a drag computes
/// only what the drag changes. For one thread at a time.
class Analyser {
public:
    /// Stretch of the response whose cepstrum is `cepstrumEarly`.
    static constexpr double earlyMs = 20;

    Analysis analyse(const AnalysisRequest& request);

private:
    /// A value, and what it was computed from.
    template <class Key, class Value>
    class Remembered {
    public:
        const Value& get(const Key& key, const auto& compute) {
            if (!m_entry || m_entry->first != key)
                m_entry = {key, compute()};
            return m_entry->second;
        }

    private:
        std::optional<std::pair<Key, Value>> m_entry;
    };

    using Grid = std::tuple<std::optional<Range>, int, bool>; ///< detail, smoothing, minimum phase
    using SharedCleaned = std::shared_ptr<const Cleaned>;

    struct Memory {
        SharedImpulse impulse;
        Remembered<Grid, Response> unwindowed;
        Remembered<std::pair<Grid, SharedCleaned>, Response> after;
        Remembered<std::pair<Grid, ImpulseResponse>, Response> before; ///< a lifter leaves it as it is
        Remembered<std::pair<TimeCurve, Placement>, Series> timeWhole;
        Remembered<std::tuple<TimeCurve, Placement, SharedCleaned, double>, Series> timeAfter;
        Remembered<std::pair<CepstrumKind, bool>, Series> cepstrumEarly;
        Remembered<std::pair<Grid, CleanSettings>, Response> shortGate;
        // Of the samples alone, but for the name.
        Remembered<bool, SharedImpulse> spikes;
        Remembered<bool, Range> playingHz;
        Remembered<std::pair<std::string, Role>, std::optional<Role>> nearFieldGuess;
    };

    Memory& memoryOf(const Measurement& measurement);
    Analysed analyseOne(const SharedDriver& driver, const Measurement& measurement, const AnalysisRequest& request);
    void addSpectra(Analysed& result, const AnalysisRequest& request);
    void addOverlaidTime(Analysed& other, const Analysed& current, TimeCurve curve);
    void addTime(Analysed& result, const DisplayChoices& choices);
    void addCepstra(Analysed& result, const DisplayChoices& choices);

    std::map<Id, Memory> m_memories;
};

} // namespace rahmonic
