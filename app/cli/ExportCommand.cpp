// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/Command.h"
#include "app/cli/Console.h"
#include "core/export/Redo.h"
#include "core/io/Files.h"
#include "core/io/IoCode.h"
#include "core/project/ProjectFile.h"

#include <fmt/format.h>

namespace rahmonic::cli {
namespace {

class ExportProject : public Command {
public:
    void declare(Arguments& arguments) override {
        arguments.path("PROJECT", m_file, "A project that was saved in the window");
        arguments.requiredPath("--out-dir", m_folder, "The folder to write into; it is made if need be");
        arguments.flag("--all", m_all, "Write every curve as FRD and every sound as WAV, not what was exported before");
        arguments.flag("--current", m_current, "Use the project's last settings, not those of each export's time");
    }

    bool keepsEachOutput() const override { return true; }

    int run() override {
        const Project project = loadProject(m_file).project;
        std::vector<ExportRecord> records = recordedExports(project);
        if (m_all || records.empty())
            records = defaultExports(project);
        if (records.empty())
            throw Error({IoCode::NothingToExport, {}, toUtf8(m_file)});
        check(project, records);
        int status = 0;
        Results results;
        for (const ExportRecord& record : records) {
            try {
                const bool hasItems = !record.drivers.empty() || !record.sounds.empty();
                const std::filesystem::path file = exportPath(m_folder, record);
                checkExportTarget(project, file);
                printWarnings(writeExport(file, hasItems && !m_current ? record : withCurrentItems(project, record),
                                          results, terminalProgress()),
                              record.file);
                fmt::print("{}\n", toUtf8(file));
            } catch (...) {
                printError(currentError());
                status = 1;
            }
        }
        return status;
    }

private:
    void check(const Project& project, const std::vector<ExportRecord>& records) const {
        if (std::error_code error; !std::filesystem::create_directories(m_folder, error) && error)
            throw Error({IoCode::CannotWrite, {error.message()}, toUtf8(m_folder)});
        std::vector<std::filesystem::path> inputs = sourceFiles(project);
        inputs.push_back(m_file);
        std::vector<std::filesystem::path> outputs(records.size());
        std::ranges::transform(records, outputs.begin(),
                               [&](const auto& record) { return exportPath(m_folder, record); });
        checkOutputs(outputs, inputs);
    }

    std::filesystem::path m_file;
    std::filesystem::path m_folder;
    bool m_all = false;
    bool m_current = false;
};

const bool exportAdded = addCommand<ExportProject>("export", "Redo the exports of a project");

} // namespace
} // namespace rahmonic::cli
