// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/tools/MeasurePage.h"

#include "app/document/Document.h"
#include "app/messages/Wording.h"
#include "app/shell/Shell.h"
#include "app/tools/DistortionPanes.h"
#include "app/tools/InputMeter.h"
#include "app/tools/MeasureControls.h"
#include "app/tools/RecordingDialog.h"
#include "core/io/Import.h"
#include "core/io/SoundFile.h"
#include "core/loudspeaker/driver/Angles.h"
#include "core/measure/MeasureCode.h"
#include "core/project/SoundItem.h"
#include "widgets/files/FileChoice.h"
#include "widgets/panel/NoticeBar.h"
#include "widgets/plot/Plot.h"
#include "widgets/style/Icons.h"
#include "widgets/style/Text.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QShortcut>
#include <QUndoStack>

namespace rahmonic {
namespace {

QString adviceFor(const InputLevel& level) {
    const QString peak = numberText(level.peakDb, 1);
    switch (level.verdict) {
    case LevelVerdict::Silent:
        return MeasurePage::tr("Nothing comes in. Check the cable and the channel.");
    case LevelVerdict::Low:
        return MeasurePage::tr("The peak is %1 dB FS, which is low. Raise the level or the gain.").arg(peak);
    case LevelVerdict::Good:
        return MeasurePage::tr("The peak is %1 dB FS, which is good.").arg(peak);
    case LevelVerdict::High:
        return MeasurePage::tr("The peak is %1 dB FS, close to clipping. Lower the level or the gain.").arg(peak);
    case LevelVerdict::Clipped:
        break;
    }
    return MeasurePage::tr("It clips. Lower the level or the gain.");
}

QString driftText(const Deconvolved& result) {
    if (!result.driftPpm)
        return {};
    return MeasurePage::tr("A clock drift of %1 ppm was taken out.").arg(numberText(*result.driftPpm, 2));
}

QString takeName(const TakePlace& place) {
    if (place.role != Role::FarField) {
        const bool cone = place.role == Role::NearCone;
        return (cone ? MeasurePage::tr("%1 cone") : MeasurePage::tr("%1 port"))
            .arg(QString::fromStdString(place.driver));
    }
    const QString name = QString::fromStdString(polarName(place.driver, place.plane, place.angleDeg));
    return place.distanceM ? name + QStringLiteral(", %1 m").arg(*place.distanceM) : name;
}

/// A microphone at the cone has left the place where it heard the reference, so the cone plays the marks itself.
Wiring wiringOfTake(const MeasureSetup& setup) {
    Wiring wiring = setup.wiring;
    if (wiring.referenceOutput && setup.place.role != Role::FarField) {
        wiring.referenceOutput.reset();
        wiring.timingMarks = true;
    }
    return wiring;
}

struct Played {
    Stimulus stimulus;
    Recording recording;
    std::vector<Message> warnings;
};

/// A stopped take is empty.
Played play(const SweepSettings& sweep, Wiring wiring, InputMonitor& monitor, const Progress& progress) {
    monitor.release();
    Played played;
    wiring = workableWiring(wiring, played.warnings);
    played.stimulus = stimulusFor(sweep, wiring);
    played.recording = recordTake(played.stimulus, wiring, progress, &monitor.peaks()).value_or(Recording{});
    if (played.recording.dropouts > 0)
        throw Error(MeasureCode::DeviceDropouts, {played.recording.dropouts});
    return played;
}

struct ReadTakes {
    std::vector<NewTake> takes;
    std::vector<Message> warnings;
    std::vector<Message> errors;
};

ReadTakes readTakes(const QStringList& paths, const std::filesystem::path& stimulusFile,
                    const RecordingOptions& options, const Progress& progress) {
    ReadTakes read;
    const Stimulus stimulus =
        naming(toUtf8(stimulusFile), [&] { return stimulusIn(readSound(stimulusFile, {}, &read.warnings)); });
    std::vector<Measurement> files;
    for (const QString& path : paths)
        files.push_back({.name = toUtf8(toPath(path).stem()), .source = path.toStdString()});
    double done = 0;
    for (const PolarGroup& group : groupByName(files)) {
        std::ranges::copy(group.warnings, std::back_inserter(read.warnings));
        for (const Measurement& file : group.driver.measurements) {
            if (!progress.advance(done++ / static_cast<double>(files.size())))
                return read;
            try {
                const Sound recording = readSound(pathFromUtf8(file.source), {}, &read.warnings);
                read.takes.push_back(
                    {{group.hasAngles ? group.driver.name : file.name, Role::FarField, file.plane, file.angleDeg},
                     file.name,
                     analyseRecording(recording, stimulus, options),
                     file.source});
            } catch (...) {
                read.errors.push_back(currentError(file.source));
            }
        }
    }
    return read;
}

} // namespace

MeasurePage::MeasurePage(Shell& shell, FrequencyCursor& cursor)
    : ToolPage(shell, cursor), m_controls(new MeasureControls), m_meter(new InputMeter),
      m_escape(new QShortcut(
          Qt::Key_Escape, &shell, this, [this] { stop(); }, Qt::ApplicationShortcut)) { // on every page
    addBar(commandBar());
    Plot* levels =
        overFrequency(new Plot(tr("Level, Harmonics and Noise")), {.label = tr("Level (dB)"), .fittedSpan = 120});
    Plot* distortion = overFrequency(new Plot(tr("Distortion")), {tr("Distortion (dB)")});
    addPane(levels);
    addPane(distortion);
    m_panes = new DistortionPanes(document(), *levels, *distortion);
    addControls(m_controls);
    levels->addTool(fileButtons());

    connect(m_panes, &DistortionPanes::exportRequested, this, &MeasurePage::exportDistortion);
    connect(m_controls, &MeasureControls::wiringChanged, this, &MeasurePage::listen);
    connect(m_controls, &MeasureControls::devicesRequested, this, &MeasurePage::lookForDevices);
    connect(m_controls, &MeasureControls::placeChanged, this, &MeasurePage::showEarlierTake);
    connect(m_controls, &MeasureControls::warned, this, [&shell](const Message& one) {
        shell.showWarnings({&one, 1});
    });
    connect(m_controls, &MeasureControls::failed, &shell, &Shell::showError);
    shell.watch(m_listing, tr("Looking for devices"));
    shell.watch(m_take, tr("Playing"));
    shell.watch(m_files, tr("Deconvolving"));
    connect(&m_take, &LatestJob::busyChanged, this, &MeasurePage::showPlaying);
    connect(&m_files, &LatestJob::busyChanged, this, [this] { showPlaying(m_take.busy()); });
    connect(&m_take, &LatestJob::finished, this, &MeasurePage::listen);
    connect(&m_listing, &LatestJob::finished, this, &MeasurePage::listen);
    showPlaying(false);
    m_controls->restoreCalibration();
}

QPushButton* MeasurePage::newButton(const Caption& caption, const std::function<void()>& command) {
    auto* button = new QPushButton(caption.name);
    describeControl(button, caption.name, caption.tip);
    connect(button, &QPushButton::clicked, this, command);
    return button;
}

QWidget* MeasurePage::commandBar() {
    QPushButton* check = newButton({tr("Check &Level"), tr("Play a sweep of one second, and report the input's peak")},
                                   [this] { checkLevel(); });
    m_measure =
        newButton({tr("&Measure"), tr("Play the sweep, and add the response to the project")}, [this] { measure(); });
    m_stop = newButton({tr("Stop (Escape)"), tr("Silence the sweep at once")}, [this] { stop(); });
    m_idleButtons.insert(m_idleButtons.end(), {check, m_measure});
    m_measure->setIcon(iconOf(Icon::Record));
    m_stop->setIcon(iconOf(Icon::Stop));
    m_status = plainLabel();
    m_replacing = plainLabel();
    for (QLabel* label : {m_status, m_replacing}) { // so that their text moves nothing
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        label->setFixedHeight(2 * fontMetrics().lineSpacing() + 2);
    }

    auto* bar = new QWidget;
    auto* rows = new QVBoxLayout(bar);
    rows->setContentsMargins(8, 6, 8, 0);
    rows->setSpacing(2);
    auto* commands = new QHBoxLayout;
    commands->setSpacing(6);
    commands->addWidget(sideBySide({check, m_measure, m_stop}));
    commands->addWidget(m_meter, 1);
    auto* reports = new QHBoxLayout;
    reports->addWidget(m_status, 2);
    reports->addWidget(m_replacing, 1);
    rows->addLayout(commands);
    rows->addLayout(reports);
    return bar;
}

QWidget* MeasurePage::fileButtons() {
    QPushButton* save =
        newButton({tr("Save Sweep…"), tr("Write the sweep and its marks to a file, to play and record elsewhere")},
                  [this] { saveSweep(); });
    QPushButton* open =
        newButton({tr("Open Recordings…"), tr("Get responses from sweeps that were recorded elsewhere")}, [this] {
            const QString filters = fileFilter(tr("Sounds"), {FileKind::Sound}) + ";;" + tr("All files (*)");
            if (const QStringList paths = chooseFilesToOpen(this, tr("Open Recordings"), filters, true);
                !paths.isEmpty())
                openRecordings(paths);
        });
    m_idleButtons.insert(m_idleButtons.end(), {save, open});
    return sideBySide({save, open});
}

void MeasurePage::showStatus(const QString& text) {
    m_status->setText(text);
    if (!isVisible() && !text.isEmpty())
        shell().showStatus(text);
}

void MeasurePage::refresh() {
    m_panes->refresh();
    showEarlierTake();
    if (!m_reportedTakes.empty() && !reportedTakeIsOpen()) {
        m_reportedTakes.clear();
        showFindings({});
        showStatus({});
    }
}

bool MeasurePage::reportedTakeIsOpen() const {
    return std::ranges::any_of(m_reportedTakes, [this](const std::weak_ptr<const ImpulseResponse>& take) {
        return !take.expired() && std::ranges::any_of(document().project().drivers, [&](const SharedDriver& driver) {
            return std::ranges::count(driver->measurements, take.lock(), &Measurement::impulse) > 0;
        });
    });
}

void MeasurePage::report(std::span<const Message> warnings) {
    showFindings(warnings);
    if (isVisible())
        return;
    for (const Message& warning : warnings) // the user has gone on to another page
        shell().notices().add(NoticeBar::Kind::Warning, describe(warning),
                              [this] { return !isVisible() && reportedTakeIsOpen(); });
}

void MeasurePage::showEarlierTake() {
    const MeasureSetup& setup = m_controls->setup();
    const Measurement* take = setup.keepsEarlier ? nullptr : takeAt(document().project().drivers, setup.place);
    m_replacing->setText(take != nullptr ? tr("The next take replaces “%1”.").arg(QString::fromStdString(take->name))
                                         : QString());
}

void MeasurePage::showPlaying(bool playing) {
    m_controls->setEnabled(!playing);
    for (QPushButton* button : m_idleButtons)
        button->setEnabled(!playing && !m_files.busy());
    m_stop->setEnabled(playing);
    m_escape->setEnabled(playing);
    if (playing) {
        m_reportedTakes.clear();
        showFindings({});
        showStatus({});
    }
}

void MeasurePage::showEvent(QShowEvent* event) {
    ToolPage::showEvent(event);
    shell().notices().dropLapsed();
    if (m_take.busy())
        m_meter->handOver(); // the take feeds it
    else
        lookForDevices();
}

void MeasurePage::hideEvent(QHideEvent* event) {
    if (window()->isHidden())
        stop();
    m_meter->stop();
    ToolPage::hideEvent(event);
}

void MeasurePage::lookForDevices() {
    m_listing.request(
        [monitor = m_meter->handOver()](const Progress&) {
            monitor->release(); // new devices are found only while none is open
            return audioDevices();
        },
        [this](std::vector<AudioDevice> devices) { m_controls->setDevices(std::move(devices)); });
}

void MeasurePage::listen() {
    if (isVisible() && !window()->isMinimized() && !m_take.busy() && !m_listing.busy())
        m_meter->listenTo(m_controls->setup().wiring);
}

void MeasurePage::stop() {
    if (m_take.busy())
        showStatus(tr("Stopped."));
    m_take.cancel();
}

void MeasurePage::checkLevel() {
    Wiring wiring = wiringOfTake(m_controls->setup());
    wiring.timingMarks = false;
    const auto work = [sweep = levelCheckOf(m_controls->setup().sweep), wiring, monitor = m_meter->handOver()](
                          const Progress& progress) { return play(sweep, wiring, *monitor, progress); };
    m_take.request(work, [this](const Played& played) {
        const Recording& take = played.recording;
        QString text = tr("Microphone: %1").arg(adviceFor(inputLevelOf(take.microphone)));
        if (!take.loopback.empty())
            text += u'\n' + tr("Loopback: %1").arg(adviceFor(inputLevelOf(take.loopback)));
        showStatus(text);
        showFindings(played.warnings);
    });
}

void MeasurePage::measure() {
    const MeasureSetup setup = m_controls->setup();
    const auto work = [setup, monitor = m_meter->handOver()](const Progress& progress) {
        const Played played = play(setup.sweep, wiringOfTake(setup), *monitor, progress);
        if (played.recording.microphone.empty())
            return std::pair(Deconvolved{}, InputLevel{});
        Deconvolved result = analyseTake(played.recording, played.stimulus);
        result.warnings.insert(result.warnings.end(), played.warnings.begin(), played.warnings.end());
        return std::pair(std::move(result), inputLevelOf(played.recording.microphone));
    };
    m_take.request(work, [this, setup](std::pair<Deconvolved, InputLevel> result) {
        showStatus((adviceFor(result.second) + u' ' + driftText(result.first)).trimmed());
        const TakePlace place =
            setup.keepsEarlier ? placeBeside(document().project().drivers, setup.place) : setup.place;
        report(store({place, takeName(place).toStdString(), std::move(result.first)}));
        if (place.role == Role::FarField)
            m_controls->turnOn(place.driver);
        if (isVisible())
            m_measure->setFocus();
    });
}

std::vector<Message> MeasurePage::store(NewTake take) {
    std::vector<Message> warnings = take.result.warnings;
    take.calibration = m_controls->setup().calibration;
    auto placed = driverWithTake(document().project().drivers, std::move(take), warnings);
    Driver& driver = placed.first;
    Measurement& measurement = driver.measurements[placed.second];
    m_reportedTakes.push_back(measurement.impulse);
    if (driver.id == 0) {
        document().add(tr("Measure"), {std::move(driver)}, {}, Document::Origin::User);
        return warnings;
    }
    document().edit(tr("Measure"), [&](Project& project) {
        if (measurement.id == 0)
            measurement.id = project.takeId();
        changeById(project.drivers, driver.id, [&](Driver& changed) { changed = driver; });
    });
    document().setCurrent(measurement.id);
    return warnings;
}

void MeasurePage::saveSweep() {
    const QString path =
        chooseFileToWrite(this, tr("Save Sweep"), tr("Sweep"), {tr("WAV (*.wav)"), tr("FLAC (*.flac)")});
    if (path.isEmpty())
        return;
    const auto work = [file = toPath(path), setup = m_controls->setup()](const Progress&) {
        const Wiring& wiring = setup.wiring;
        return writeSound(file, soundOf(markedSweep(setup.sweep, wiring.markSource(), wiring.rateHz),
                                        wiring.referenceOutput.value_or(2)));
    };
    m_files.request(work, [this, path](const std::vector<Message>& warnings) {
        RecordingDialog::rememberStimulus(path);
        shell().showWarnings(warnings);
        showStatus(tr("Record the whole of it, and then press Open Recordings."));
    });
}

void MeasurePage::openRecordings(const QStringList& recordings, const QString& stimulus) {
    RecordingDialog dialog(recordings, stimulus, this);
    if (dialog.exec() != QDialog::Accepted)
        return;
    shell().notices().clear();
    const auto work = [recordings, file = toPath(dialog.stimulus()), options = dialog.options()](
                          const Progress& progress) { return readTakes(recordings, file, options, progress); };
    m_files.request(work, [this](ReadTakes read) {
        m_reportedTakes.clear();
        showErrors(read.errors);
        showStatus({});
        for (NewTake& take : read.takes) {
            const std::string source = toUtf8(pathFromUtf8(take.source).filename());
            if (!take.result.driftPpm && take.result.timeReference == TimeReference::None)
                read.warnings.push_back({MeasureCode::NoTimingMarks});
            showStatus(driftText(take.result));
            take.place = placeBeside(document().project().drivers, take.place);
            for (Message warning : store(std::move(take))) {
                warning.source = warning.is(MeasureCode::NoTimingReference) ? std::string() : source;
                read.warnings.push_back(warning);
            }
        }
        // Which channel was found is the least of them.
        std::ranges::stable_partition(read.warnings, [](const Message& one) {
            return !one.is(MeasureCode::MicrophoneFound) && !one.is(MeasureCode::LoopbackFound);
        });
        report(read.warnings);
    });
}

void MeasurePage::exportDistortion() {
    const Measurement& take = *document().currentMeasurement();
    exportTable(distortionTable(qualityOfTake(*document().currentDriver(), take), m_panes->unit()),
                take.name + " distortion",
                {.item = take.id, .product = Product::Distortion, .distortionUnit = m_panes->unit()});
}

} // namespace rahmonic
