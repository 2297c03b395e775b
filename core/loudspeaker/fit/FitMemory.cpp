// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/FitMemory.h"

#include "core/loudspeaker/fit/Findings.h"

#include <algorithm>

namespace rahmonic {
namespace {

/// Each takes a megabyte or more. A drag needs up to two for each result that it changes.
constexpr std::size_t mostEntries = 6;

/// A near field's sum, for one, is made anew for each fit.
template <class Value>
bool holdSame(const std::shared_ptr<const Value>& one, const std::shared_ptr<const Value>& other) {
    return one == other || (one && other && *one == *other);
}

// The bindings stop compiling when an input gains a member.
bool isSameFarField(const FarField& one, const FarField& other) {
    const auto& [response, arrival, distanceM, name] = one;
    return arrival == other.arrival && distanceM == other.distanceM && name == other.name &&
           holdSame(response, other.response);
}

bool isSameNearField(const NearFieldInput& one, const NearFieldInput& other) {
    const auto& [response, curve, baffle, mayLackPort] = one;
    return baffle == other.baffle && mayLackPort == other.mayLackPort && holdSame(response, other.response) &&
           holdSame(curve, other.curve);
}

bool isSameEvidence(const FitInput& one, const FitInput& other) {
    const auto& [farFields, nearField, startMs, stopMs, edit] = one;
    return startMs == other.startMs && stopMs == other.stopMs && edit.lifters == other.edit.lifters &&
           edit.switchedOff == other.edit.switchedOff &&
           std::ranges::equal(farFields, other.farFields, isSameFarField) &&
           (nearField && other.nearField ? isSameNearField(*nearField, *other.nearField)
                                         : !nearField && !other.nearField);
}

} // namespace

struct FitMemory::Entry {
    FitInput evidence;
    FitSettings settings;
    fit::Findings findings;
};

FitMemory::FitMemory() : FitMemory(fit::usualTuning) {}

std::shared_ptr<const fit::Findings> FitMemory::findingsOf(const FitInput& input, const FitSettings& settings) {
    const FitInput evidence = fit::evidenceIn(input);
    FitSettings heeded = settings;
    heeded.spans.reset();
    auto unaided = remembered(evidence, heeded, [&] { return fit::findingsOf(evidence, heeded, m_tuning); });
    heeded.spans = fit::spansNewTo(*unaided, settings.spans.value_or(std::vector<ReflectionSpan>{}));
    if (heeded.spans->empty())
        return unaided;
    return remembered(evidence, heeded, [&] { return fit::findingsWithSpans(*unaided, heeded, m_tuning); });
}

void FitMemory::clear() {
    const std::scoped_lock lock(m_mutex);
    m_entries.clear();
}

std::shared_ptr<const fit::Findings> FitMemory::remembered(const FitInput& evidence, const FitSettings& settings,
                                                           const std::function<fit::Findings()>& compute) {
    std::unique_lock lock(m_mutex);
    const auto known = std::ranges::find_if(m_entries, [&](const std::shared_ptr<const Entry>& entry) {
        return entry->settings == settings && isSameEvidence(entry->evidence, evidence);
    });
    if (known != m_entries.end()) {
        std::rotate(m_entries.begin(), known, known + 1);
    } else {
        lock.unlock();
        auto entry = std::make_shared<const Entry>(Entry{evidence, settings, compute()});
        lock.lock();
        m_entries.insert(m_entries.begin(), std::move(entry));
        m_entries.resize(std::min(m_entries.size(), mostEntries));
    }
    return {m_entries.front(), &m_entries.front()->findings};
}

} // namespace rahmonic
