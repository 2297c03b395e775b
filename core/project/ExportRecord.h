// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Signals.h"
#include "core/io/SampleFormat.h"
#include "core/loudspeaker/driver/BounceAverage.h"
#include "core/loudspeaker/driver/CombinedCurve.h"
#include "core/loudspeaker/driver/DecaySettings.h"
#include "core/loudspeaker/driver/ExportSettings.h"
#include "core/measure/Distortion.h"
#include "core/project/TableSelection.h"

namespace rahmonic {

struct Driver;
struct SoundItem;
using SharedDriver = std::shared_ptr<const Driver>;
using SharedSoundItem = std::shared_ptr<const SoundItem>;

/// What is made of a record's item.
enum class Product {
    Result,         ///< of a measurement or a sound
    Spliced,        ///< of a measurement, with the near field as its bass
    Combination,    ///< it has no item
    DirectivityMap, ///< of a driver
    Cta2034,        ///< of a driver
    Decay,          ///< of a measurement
    Distortion,     ///< of a take
    Beamwidth,      ///< of a driver, with its directivity index
};

constexpr auto enumNames(Product /*tag*/) {
    return std::to_array<std::string_view>(
        {"result", "spliced", "combination", "directivity-map", "cta-2034", "decay", "distortion", "beamwidth"});
}

/// All that an export is made from. The window writes a file from one, and keeps it so that it can be written again.
struct ExportRecord {
    Id item = 0;
    std::string file = {}; ///< without a folder, so that a project cannot choose where it writes
    ExportSettings settings = {};
    TableStyle style = {};
    SampleFormat sampleFormat = SampleFormat::Float32; ///< of a sound
    Product product = Product::Result;
    CombinedCurve combination = {};
    bool normalised = false; ///< of a map
    BounceAverage bounces = BounceAverage::Standard;
    DecaySettings decay = {};
    DistortionUnit distortionUnit = DistortionUnit::Db;
    TableSelection selection = {}; ///< of any table
    // The passage of a sound; without an end, all of it.
    double startSeconds = 0;
    std::optional<double> endSeconds = {};
    bool unprocessed = false; ///< the sound itself, and not its result

    // The items as they were at the time. A record from a version 1 project has none.
    std::vector<SharedDriver> drivers = {};
    std::vector<SharedSoundItem> sounds = {};

    /// All but the items.
    static void fields(auto& self, auto&& visit) {
        visit("item", self.item);
        visit("file", self.file);
        visit("settings", self.settings);
        visit("style", self.style);
        visit("sample_format", self.sampleFormat);
        visit("product", self.product);
        visit("combination", self.combination);
        visit("normalised", self.normalised);
        visit("bounces", self.bounces);
        visit("decay", self.decay);
        visit("distortion_unit", self.distortionUnit);
        visit("selection", self.selection);
        visit("start_s", self.startSeconds);
        visit("end_s", self.endSeconds);
        visit("unprocessed", self.unprocessed);
    }
    bool operator==(const ExportRecord&) const = default;
};

} // namespace rahmonic
