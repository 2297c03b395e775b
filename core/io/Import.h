// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Settings.h"
#include "core/base/Signals.h"
#include "core/io/Limits.h"
#include "core/io/Table.h"

#include <filesystem>

namespace rahmonic {

enum class FileKind { Impulse, Sound, Response, Calibration, Impedance };
constexpr auto enumNames(FileKind) {
    return std::to_array<std::string_view>({"impulse", "sound", "response", "calibration", "impedance"});
}

/// Of a table's first column. With None, it holds samples like any other.
enum class TimeUnit { Seconds, Milliseconds, Samples, None };
constexpr auto enumNames(TimeUnit) {
    return std::to_array<std::string_view>({"s", "ms", "samples", "none"});
}

/// What the user can say about a file that does not say it itself.
struct ImportOptions {
    static constexpr Range positions{1, limits::columns};

    std::optional<FileKind> kind = {};
    std::optional<double> rateHz = {}; ///< a rate that the file states wins, with a warning
    std::optional<int> channel = {};   ///< from 1: one channel, measurement or curve of several
    std::optional<int> column = {};    ///< from 1: the column of a table that holds the values
    std::optional<TimeUnit> timeUnit = {};
    std::optional<DecimalMark> decimalMark = {};

    static void fields(auto& self, auto&& visit) {
        visit("kind", self.kind);
        visit("rate_hz", self.rateHz, limits::rateHz);
        visit("channel", self.channel, positions);
        visit("column", self.column, positions);
        visit("time_unit", self.timeUnit);
        visit("decimal_mark", self.decimalMark);
    }

    bool operator==(const ImportOptions&) const = default;
};

struct ImportedImpulse {
    std::string name; ///< the file's stem, or the measurement's own name in a file of several
    ImpulseResponse response;
    std::optional<Calibration> calibration = {}; ///< stored with it, and not yet applied
    std::optional<double> cursorMs = {};         ///< the gate that was saved with it
    std::optional<double> markerMs = {};
    std::string note = {};
};

struct ImportedCurve {
    std::string name;
    Curve curve;
    bool isSpl = false;                        ///< the file says that the levels are dB SPL
    std::optional<double> removedDelayMs = {}; ///< what its header says was taken out of the phase
};

/// A file's contents. The member that belongs to `kind` is not empty, and the others are.
struct Imported {
    FileKind kind = FileKind::Impulse;
    std::string format; ///< such as "wav", "pir" or "rew-text"
    std::vector<ImportedImpulse> impulses = {};
    Sound sound = {};
    std::vector<ImportedCurve> curves = {}; ///< responses in dB, or impedances in ohms
    Calibration calibration = {};
    std::vector<Message> warnings = {};
    /// A REW session can hold several kinds. If none was asked for, these are the further ones.
    std::vector<Imported> others = {};
};

/// Recognises a file by its content and reads it. Errors and warnings name the file.
/// A sound file is an impulse response if its energy crowds around one peak, unless `options.kind` says otherwise.
Imported importFile(const std::filesystem::path& file, const ImportOptions& options = {});

/// The same for any format but sound files. `name` is a file name; it names the results and settles a few close calls.
Imported importBytes(std::string_view bytes, const std::string& name, const ImportOptions& options = {});

/// Whether other ImportOptions could mend this error, so that it is worth asking the user.
bool needsImportOptions(const Message& error);

// For callers that need one kind; any other is an error. Warnings are appended to `warnings`, if given.

/// The first one, with a warning, of a file that holds several and when `options.channel` picks none.
ImportedImpulse readImpulse(const std::filesystem::path& file, ImportOptions options = {},
                            std::vector<Message>* warnings = nullptr);
/// All channels, unless `options.channel` picks one. It may be silent.
Sound readSound(const std::filesystem::path& file, ImportOptions options = {},
                std::vector<Message>* warnings = nullptr);
ImportedCurve readResponse(const std::filesystem::path& file, ImportOptions options = {},
                           std::vector<Message>* warnings = nullptr);
Calibration readCalibration(const std::filesystem::path& file, std::vector<Message>* warnings = nullptr);

} // namespace rahmonic
