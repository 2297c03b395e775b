// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/files/Opener.h"

#include "app/document/Document.h"
#include "app/files/ImportDialog.h"
#include "app/files/ProjectKeeper.h"
#include "app/jobs/LatestJob.h"
#include "app/messages/Wording.h"
#include "app/shell/Shell.h"
#include "core/loudspeaker/driver/Results.h"
#include "core/loudspeaker/response/PortTuning.h"
#include "core/measure/SweepSounds.h"
#include "core/project/Items.h"
#include "widgets/files/FileChoice.h"
#include "widgets/panel/NoticeBar.h"
#include "widgets/style/Text.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>

#include "app/files/Reading.h"

namespace rahmonic {
namespace {

/// The content decides what a file is, so the first filter hides nothing.
QString openingFilters() {
    return QStringList{Opener::tr("All files (*)"), Opener::tr("Rahmonic projects (*.rahmonic)"),
                       fileFilter(Opener::tr("Impulse responses"), {FileKind::Impulse}),
                       fileFilter(Opener::tr("Responses and impedances"), {FileKind::Response, FileKind::Impedance}),
                       fileFilter(Opener::tr("Sounds"), {FileKind::Sound})}
        .join(";;");
}

bool hasImpulse(const Driver& driver) {
    return std::ranges::any_of(driver.measurements, [](const Measurement& one) { return one.impulse != nullptr; });
}

void applyCalibration(Shell& shell, const std::vector<Id>& ids, const SharedCalibration& calibration) {
    shell.document().edit(Opener::tr("Microphone Calibration"), [&](Project& project) {
        changeDrivers(project, ids, [&](Driver& changed) { changed.calibration = calibration; });
    });
    shell.showStatus(Opener::tr("The calibration %1 is applied.").arg(QString::fromStdString(calibration->name)));
}

} // namespace

Opener::Opener(Shell& shell, ProjectKeeper& keeper)
    : QObject(&shell), m_shell(shell), m_keeper(keeper), m_job(new LatestJob(this)) {
    shell.watch(*m_job, tr("Opening"));
    connect(&shell, &Shell::openRequested, this, &Opener::open);
    connect(m_job, &LatestJob::finished, this, [this] {
        m_reading = false;
        readWaiting();
    });
}

void Opener::open(QStringList paths) {
    if (paths.isEmpty())
        paths = chooseFilesToOpen(&m_shell, tr("Open"), openingFilters(), true);
    for (const QString& path : paths)
        m_waiting << QFileInfo(path).absoluteFilePath();
    readWaiting();
}

void Opener::openWithOptions() {
    Loaded loaded;
    for (const QString& path : chooseFilesToOpen(&m_shell, tr("Import"), openingFilters(), false)) {
        if (ImportDialog dialog(toPath(path), {}, &m_shell); dialog.exec() == QDialog::Accepted)
            loaded.add(toPath(path), dialog.takeContents());
    }
    loaded.drivers = joinPolarSets(std::move(loaded.drivers), loaded.warnings);
    take(std::move(loaded));
}

/// A job's waiting request would be replaced by the next, so files wait here.
void Opener::readWaiting() {
    if (m_waiting.isEmpty() || std::exchange(m_reading, true))
        return;
    Reading reading;
    std::ranges::transform(std::exchange(m_waiting, {}), std::back_inserter(reading.filesAndFolders), toPath);
    const auto kinds = std::make_shared<std::vector<SweepSound>>();
    reading.finishOnWorker = [kinds, results = m_shell.document().results()](Loaded& loaded) {
        loaded.drivers = joinPolarSets(std::move(loaded.drivers), loaded.warnings);
        for (const Driver& driver : loaded.drivers)
            results->arrivalMs(driver); // so that it is known when they are added
        kinds->resize(loaded.sounds.size());
        std::ranges::transform(loaded.sounds, kinds->begin(),
                               [](const SoundItem& item) { return sweepSoundOf(*item.sound); });
    };
    readFiles(*m_job, &m_shell, reading, [this, kinds](Loaded loaded) {
        offerDeconvolution(loaded, *kinds);
        take(std::move(loaded));
    });
}

void Opener::offerDeconvolution(Loaded& loaded, std::span<const SweepSound> kinds) {
    QStringList recordings;
    QString stimulus;
    std::vector<SoundItem> others;
    for (std::size_t i = 0; i < kinds.size(); ++i) {
        const QString path = QString::fromStdString(loaded.sounds[i].source);
        if (kinds[i] == SweepSound::Recording)
            recordings << path;
        else if (kinds[i] == SweepSound::Stimulus && stimulus.isEmpty())
            stimulus = path;
        else
            others.push_back(loaded.sounds[i]);
    }
    if (recordings.isEmpty())
        return;
    QMessageBox question(
        QMessageBox::Question, tr("Open"),
        tr("%1 looks like a recording of a measuring sweep.").arg(QFileInfo(recordings.front()).fileName()),
        QMessageBox::NoButton, &m_shell);
    question.setTextFormat(Qt::PlainText);
    const QPushButton* deconvolve = question.addButton(tr("Deconvolve…"), QMessageBox::AcceptRole);
    question.addButton(tr("Open as Sound"), QMessageBox::RejectRole);
    question.exec();
    if (question.clickedButton() != deconvolve)
        return;
    loaded.sounds = std::move(others);
    // Queued, so that a project among the files is open by then.
    QMetaObject::invokeMethod(
        this, [=, this] { emit m_shell.deconvolutionRequested(recordings, stimulus); }, Qt::QueuedConnection);
}

void Opener::take(Loaded loaded) {
    std::vector<std::filesystem::path> opened = loaded.files;
    if (auto& project = loaded.project;
        project && m_keeper.replace(std::move(project->first), toQString(project->second)))
        opened.push_back(project->second);

    if (!opened.empty())
        m_shell.notices().clear();
    m_shell.showWarnings(loaded.warnings);
    for (const Message& error : loaded.errors)
        m_shell.showError(error);
    if (!loaded.guessedImpulse.empty())
        m_shell.showStatus(
            tr("%1 looks like an impulse response. To open it as a sound, use File > Import with Options.")
                .arg(toQString(loaded.guessedImpulse.filename())));
    addItems(std::move(loaded));
    for (const std::filesystem::path& file : opened)
        emit fileOpened(toQString(file));
}

void Opener::addItems(Loaded items) {
    Document& document = m_shell.document();
    const SharedDriver before = document.currentDriver();
    Id measured = before && hasImpulse(*before) ? before->id : 0;
    // Files that have only been looked at are no unsaved work.
    const bool untouched = !document.modified() && m_keeper.path().isEmpty();
    std::ranges::stable_partition(items.drivers, hasImpulse);
    const bool bringsImpulse = !items.drivers.empty() && hasImpulse(items.drivers.front());
    SharedCurve impedance;
    for (Driver& driver : items.drivers) {
        if (items.calibration && hasImpulse(driver))
            driver.calibration = items.calibration;
        if (driver.measurements.front().role == Role::Impedance)
            impedance = driver.measurements.front().curve;
    }
    if (!items.drivers.empty() || !items.sounds.empty())
        document.addLoaded(tr("Open"), std::move(items.drivers), std::move(items.sounds));
    if (untouched)
        document.markSaved();
    if (bringsImpulse)
        measured = document.current();

    if (items.calibration && measured != 0)
        applyCalibration(m_shell, measured == document.current() ? document.selection() : std::vector{measured},
                         items.calibration);
    else if (items.calibration)
        m_shell.notices().add(NoticeBar::Kind::Warning,
                              tr("%1 is a microphone calibration. Open the measurement first, or both together. To see "
                                 "it as a curve, use Import with Options.")
                                  .arg(QString::fromStdString(items.calibration->name)));
    if (impedance)
        offerPortTuning(*impedance, measured);
}

void Opener::offerPortTuning(const Curve& impedance, Id driver) {
    const std::optional<double> hz = portTuningHz(impedance);
    if (!hz || !FitSettings::portRangeHz.contains(*hz))
        return;
    const QString finding = tr("The impedance shows a port tuned to %1 Hz.").arg(numberText(*hz, 1));
    m_shell.showStatus(finding);
    const SharedDriver target = findById(m_shell.document().project().drivers, driver);
    if (!target)
        return;
    QMessageBox question(QMessageBox::Question, tr("Port Tuning"),
                         finding + u'\n' + tr("Use that in the fit of %1?").arg(QString::fromStdString(target->name)),
                         QMessageBox::Yes | QMessageBox::No, &m_shell);
    question.setTextFormat(Qt::PlainText);
    if (question.exec() != QMessageBox::Yes)
        return;
    m_shell.document().edit(tr("Port Tuning"), [&](Project& project) {
        changeById(project.drivers, driver, [&](Driver& changed) { changed.clean.fit.portHz = hz; });
    });
}

void chooseCalibration(Shell& shell, const std::vector<Id>& ids) {
    const QString filters =
        fileFilter(Opener::tr("Calibrations"), {FileKind::Calibration}) + ";;" + Opener::tr("All files (*)");
    for (const QString& path : chooseFilesToOpen(&shell, Opener::tr("Microphone Calibration"), filters, false)) {
        try {
            std::vector<Message> warnings;
            applyCalibration(shell, ids, std::make_shared<const Calibration>(readCalibration(toPath(path), &warnings)));
            shell.showWarnings(warnings);
        } catch (...) {
            shell.showError(currentError());
        }
    }
}

} // namespace rahmonic
