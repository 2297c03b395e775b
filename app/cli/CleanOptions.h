// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/cli/InputOptions.h"
#include "core/export/ResultExport.h"

namespace rahmonic::cli {

/// --start, --stop, --window and --taper.
void declareGateOptions(Arguments& arguments, CleanSettings& settings);

/// "WIDTHxHEIGHT" in mm. Throws UsageError.
Baffle parseBaffle(const std::string& text);

/// The options that say how to clean and what to export, for `clean` and `batch`.
class CleanOptions {
public:
    InputOptions input;
    ExportSettings exported;

    void declare(Arguments& arguments);

    /// `files` with the calibration and the near field, for checkOutputs.
    std::vector<std::filesystem::path> inputsWith(std::vector<std::filesystem::path> files) const;

    /// Gives a loaded driver these settings and the near field. It keeps its calibration unless --mic-cal is given.
    /// The first call reads those two files, and warns of options that the method has no use for.
    void applyTo(Driver& driver);

    /// For a command whose table is not one of the curves that --curve names.
    void warnOfChosenCurve() const;

private:
    struct TypedLifter {
        double positionMs;
        std::optional<double> lengthMs;
    };

    void declareMethod(Arguments& arguments);
    void declareFit(Arguments& arguments);
    void declareOutput(Arguments& arguments);
    CleanSettings settingsFor(const Measurement& measurement) const;
    void prepare();

    Driver m_driver;
    bool m_methodGiven = false;
    std::vector<TypedLifter> m_lifters;
    std::optional<WindowShape> m_lifterShape;
    std::optional<bool> m_rahmonics;
    Measurement m_first; ///< what is said of the first input
    std::filesystem::path m_calibrationFile;
    std::filesystem::path m_nearFile;
    bool m_prepared = false;
    bool m_warnedOfLevel = false;
};

/// The first response in a file. It prints the warnings.
Driver readDriver(const std::filesystem::path& file, const ImportOptions& options);

} // namespace rahmonic::cli
