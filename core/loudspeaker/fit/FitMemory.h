// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/fit/Fit.h"

#include <functional>
#include <memory>
#include <mutex>
#include <vector>

namespace rahmonic {

namespace fit {
struct Findings;
}

/// What the last few fits have inferred, so that a fit with another gate or other lifters on its walls takes a fraction
/// of the time. Any thread may call it.
class FitMemory {
public:
    FitMemory();
    explicit FitMemory(const fit::Tuning& tuning) : m_tuning(tuning) {}

    const fit::Tuning& tuning() const { return m_tuning; }

    /// The same, whatever is remembered. Throws the reason if there is nothing to go on.
    std::shared_ptr<const fit::Findings> findingsOf(const FitInput& input, const FitSettings& settings);

    /// Lets go of all samples.
    void clear();

private:
    struct Entry;
    std::shared_ptr<const fit::Findings> remembered(const FitInput& evidence, const FitSettings& settings,
                                                    const std::function<fit::Findings()>& compute);

    const fit::Tuning& m_tuning;
    std::mutex m_mutex;                                  ///< is not held while anything is computed
    std::vector<std::shared_ptr<const Entry>> m_entries; ///< the last used first
};

FitOutcome fitLoudspeaker(const FitInput& input, const FitSettings& settings, FitMemory& memory);

} // namespace rahmonic
