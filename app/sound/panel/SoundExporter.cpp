// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/panel/SoundExporter.h"

#include "app/document/Document.h"
#include "app/jobs/LatestJob.h"
#include "app/messages/Wording.h"
#include "app/shell/Shell.h"
#include "core/export/Redo.h"
#include "core/io/Files.h"
#include "core/io/SoundFile.h"
#include "widgets/files/FileChoice.h"
#include "widgets/files/TableExport.h"

namespace rahmonic {

std::optional<SoundExporter::Target> SoundExporter::ask(const QString& name, const QStringList& filters) {
    qsizetype filter = 0;
    const QString path = chooseFileToWrite(&m_shell, tr("Export"), fileNameFor(name), filters, &filter);
    return path.isEmpty() ? std::nullopt : std::optional(Target{toPath(path), filter});
}

LatestJob& SoundExporter::newJob(const QString& activity) {
    auto* job = new LatestJob(this);
    m_shell.watch(*job, activity);
    connect(job, &LatestJob::busyChanged, job, [job](bool busy) {
        if (!busy)
            job->deleteLater();
    });
    return *job;
}

void SoundExporter::write(const std::filesystem::path& file, Writer writer, const std::optional<ExportRecord>& record) {
    const auto checkAndWrite = [file, writer = std::move(writer),
                                inputs = sourceFiles(m_shell.document().project())](const Progress& progress) {
        checkOutputs({file}, inputs);
        return writer(progress);
    };
    LatestJob& job = newJob(tr("Exporting"));
    job.markAsExport();
    job.request(checkAndWrite, [this, file, record,
                                remember = m_shell.document().exportRecorder()](const std::vector<Message>& warnings) {
        if (record && !record->sounds.empty())
            remember(*record);
        m_shell.showWarnings(warnings);
        m_shell.showStatus(tr("%1 was written.").arg(toQString(file.filename())));
    });
}

void SoundExporter::exportSound(const QString& name, ExportRecord record, SoundWork work) {
    constexpr std::array formats{SampleFormat::Float32, SampleFormat::Pcm24, SampleFormat::Pcm16, SampleFormat::Pcm24,
                                 SampleFormat::Pcm16};
    const auto target =
        ask(name, {tr("WAV, 32-bit float (*.wav)"), tr("WAV, 24-bit (*.wav)"), tr("WAV, 16-bit (*.wav)"),
                   tr("FLAC, 24-bit (*.flac)"), tr("FLAC, 16-bit (*.flac)")});
    if (!target)
        return;
    const SampleFormat format = formats.at(static_cast<std::size_t>(target->filter));
    const auto writer = [file = target->file, format, work = std::move(work)](const Progress& progress) {
        checkSoundExtension(file);
        const SharedSound sound = work(progress);
        return sound ? writeSound(file, *sound, format) : std::vector<Message>();
    };
    record.file = toUtf8(target->file);
    record.sampleFormat = format;
    write(target->file, writer, withCurrentItems(m_shell.document().project(), record));
}

void SoundExporter::exportTable(const QString& name, SoundHost::TableWork work) {
    newJob(tr("Analysing")).request(std::move(work), [this, name](std::optional<Table> table) {
        if (table)
            (new TableExport(name, {{name, [rows = std::move(*table)] { return rows; }}}, &m_shell))->open();
    });
}

void SoundExporter::exportFile(const QString& name, const QString& filter, SoundHost::FileWork work) {
    if (const auto target = ask(name, {filter})) {
        write(target->file, [file = target->file, work = std::move(work)](const Progress& progress) {
            work(file, progress);
            return std::vector<Message>();
        });
    }
}

void SoundExporter::addAsSound(const QString& name, SoundWork work) {
    LatestJob& job = newJob(tr("Rendering"));
    connect(&m_shell.document(), &Document::replaced, &job, &LatestJob::cancel);
    job.request(std::move(work), [this, name](const SharedSound& sound) {
        m_shell.document().addSound(
            tr("New Sound"), {.name = name.toStdString(), .sound = sound, .effect = effectKindOf<NoEffectSettings>});
    });
}

} // namespace rahmonic
