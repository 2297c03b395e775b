// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/sound/panel/EffectPanel.h"
#include "core/project/ExportRecord.h"

namespace rahmonic {

class LatestJob;

/// Asks where things go, and makes and writes them in the background. `name` is the proposed one, without extension.
class SoundExporter : public QObject {
    Q_OBJECT

public:
    using SoundWork = std::function<SharedSound(const Progress&)>;

    explicit SoundExporter(Shell& shell) : m_shell(shell) {}

    /// The project remembers it as `record`, which says what is made of which item.
    void exportSound(const QString& name, ExportRecord record, SoundWork work);
    void exportTable(const QString& name, SoundHost::TableWork work);
    void exportFile(const QString& name, const QString& filter, SoundHost::FileWork work);
    void addAsSound(const QString& name, SoundWork work);

private:
    struct Target {
        std::filesystem::path file;
        qsizetype filter = 0;
    };
    using Writer = std::function<std::vector<Message>(const Progress&)>;

    std::optional<Target> ask(const QString& name, const QStringList& filters);
    void write(const std::filesystem::path& file, Writer writer, const std::optional<ExportRecord>& record = {});
    /// Each has a job of its own, so that none replaces another.
    LatestJob& newJob(const QString& activity);

    Shell& m_shell;
};

} // namespace rahmonic
