// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Progress.h"
#include "core/loudspeaker/driver/CombinedCurve.h"
#include "core/loudspeaker/driver/Result.h"
#include "core/loudspeaker/fit/FitMemory.h"

#include <map>
#include <mutex>

namespace rahmonic {

struct Cleaning;
struct MergeInput;

/// What a driver's near field does: serve the fit as evidence, or take the place of the far field's bass.
enum class Bass { Fitted, Spliced };

/// In the exports of its polar set, and in combined curves.
inline Bass bassInSets(const Driver& driver) {
    return driver.splice.exported ? Bass::Spliced : Bass::Fitted;
}

/// The far fields and responses of a driver, one for each direction. Errors and warnings name their measurements.
struct ResultSet {
    std::vector<Result> members;   ///< in the driver's order
    std::vector<Message> errors;   ///< for whatever is missing from the members
    std::vector<Message> warnings; ///< what the axis says of the whole set is not repeated for each angle
};

/// The one way from a driver to its results, for window, commands and library. It remembers each measurement's survey
/// and its last cleaning, so that only a change that bears on those costs a new fit. Any thread may call it.
class Results {
public:
    /// `rows` matters only to a spliced curve, which is worked out at their frequencies.
    Result of(const Driver& driver, const Measurement& measurement, Bass bass = Bass::Fitted,
              const ExportSettings& rows = {});

    /// Throws if the driver has nothing but impedances.
    Result ofMain(const Driver& driver, Bass bass = Bass::Fitted, const ExportSettings& rows = {});

    /// of() for each member of each driver, with the bass that the driver asks for. Nothing if cancelled.
    std::optional<std::vector<ResultSet>> ofSets(std::span<const Driver* const> drivers,
                                                 const ExportSettings& rows = {}, const Progress& progress = {},
                                                 unsigned threads = 0);

    std::optional<ResultSet> ofSet(const Driver& driver, const ExportSettings& rows = {},
                                   const Progress& progress = {});

    /// The drivers' main results as parts of a combined curve: under the drivers' names, in the curve's order.
    std::vector<Result> partsOf(const CombinedCurve& curve, std::span<const SharedDriver> drivers,
                                const ExportSettings& rows = {});

    /// Its near field, and its far field cleaned without it.
    MergeInput mergeInputOf(const Driver& driver, const ExportSettings& rows = {});

    /// Throws if the response is empty, silent or not finite.
    std::shared_ptr<const Survey> surveyOf(const Measurement& measurement);

    /// Of its main measurement. Nothing if that is a curve, or silent.
    std::optional<double> arrivalMs(const Driver& driver);

    double timeZeroMs(const Driver& driver);

    Adjustment adjustmentOf(const Driver& driver, const Measurement& measurement);

    /// Forgets the samples that none of these drivers holds.
    void keepOnly(std::span<const SharedDriver> drivers);

private:
    using SharedCleaning = std::shared_ptr<const Cleaning>;
    struct Memory;
    struct Slot;

    SharedCleaning remembered(const Slot& slot, Bass bass, const std::function<Cleaning()>& compute);
    SharedCleaning cleaningAlone(const Driver& driver, const Measurement& measurement, Bass bass);
    SharedCleaning axisOf(const Driver& driver, Bass bass, const Measurement* orElse = nullptr);
    Result unspliced(const Driver& driver, const Measurement& measurement, Bass bass, const SharedCleaning& axis);

    std::mutex m_mutex; ///< guards the memories, and is not held while anything is computed
    std::map<SharedImpulse, std::shared_ptr<Memory>> m_memories;
    FitMemory m_fits;
};

} // namespace rahmonic
