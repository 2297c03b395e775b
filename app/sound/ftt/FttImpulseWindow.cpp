// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/ftt/FttImpulseWindow.h"

#include "app/document/Document.h"
#include "app/shell/Shell.h"
#include "app/sound/ftt/FttAnalysisForm.h"
#include "app/sound/ftt/FttWindowPlots.h"
#include "core/dsp/Bark.h"
#include "core/loudspeaker/driver/Driver.h"
#include "core/loudspeaker/response/Reflections.h"
#include "widgets/plot/Plot.h"
#include "widgets/sound/LevelPicture.h"
#include "widgets/style/Text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QShortcut>

namespace rahmonic {

void FttImpulseWindow::install(Shell& shell) {
    shell.addAction(Menu::Tools, tr("Auditory Spectro&gram…"), {}, [&shell] {
        auto* window = shell.findChild<FttImpulseWindow*>();
        if (window == nullptr)
            window = new FttImpulseWindow(shell);
        window->show();
        window->raise();
        window->activateWindow();
    });
}

FttImpulseWindow::FttImpulseWindow(Shell& shell)
    : QWidget(&shell, Qt::Window), m_shell(shell), m_plot(new Plot(tr("Auditory spectrogram"))), m_key(new ColourKey),
      m_windowPlots(new FttWindowPlots), m_exporter(shell) {
    m_exporter.setParent(this); // where closing looks for its jobs
    auto* readout = plainLabel();

    readout->setWordWrap(false);
    readout->setMinimumWidth(1);
    readout->setContentsMargins(0, 0, 16, 0);
    m_plot->addTool(readout);
    m_plot->addTool(m_key);
    m_key->setToolTip(tr("The levels that the colours stand for, in dB below the response's strongest frequency"));
    auto* panes = new QSplitter(Qt::Vertical);
    panes->addWidget(m_plot);
    panes->addWidget(m_windowPlots);
    panes->setSizes({7400, 2600});
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(panes, 1);
    layout->addWidget(makeInspector());
    resize(1100, 640);
    new QShortcut(QKeySequence::Cancel, this, this, &QWidget::close);

    for (LatestJob* job : {&m_preparation, &m_picture.job()})
        shell.watch(*job, tr("Drawing the auditory spectrogram"));

    connect(&shell.document(), &Document::changed, this, &FttImpulseWindow::followDocument);
    connect(&m_picture, &FttPictureSource::changed, this, &FttImpulseWindow::redraw);
    connect(m_plot, &Plot::xViewChanged, this, &FttImpulseWindow::requestPicture);
    connect(m_plot, &Plot::resized, this, &FttImpulseWindow::requestPicture);
    connect(m_plot, &Plot::clicked, this, [this](QPointF at) { m_windowPlots->setFrequency(hzFromBark(at.y())); });
    connect(m_plot, &Plot::hovered, readout, [=, this](QPointF at) { readout->setText(readoutAt(at)); });
    connect(m_plot, &Plot::hoverEnded, readout, &QLabel::clear);
    showImpulse({});
}

QWidget* FttImpulseWindow::makeInspector() {
    auto* form = new Form;
    form->setContentsMargins(2, 6, 8, 6);
    form->addNote(tr("Upright ridges are the direct sound and its reflections. Level ridges are resonances."));
    m_form = new FttAnalysisForm([this](const QString& /*name*/, const FttAnalysisForm::Change& change) {
        change(m_settings);
        m_form->showSettings(m_settings);
        requestPicture();
    });
    m_form->showSettings(m_settings);
    form->addRow({}, m_form);
    NumberField* depth = form->addNumber({tr("Depth"), tr("The range of levels that the colours cover, in dB")},
                                         {20, 120}, {.unit = tr("dB"), .decimals = 0, .step = 5, .slider = true});
    depth->setValue(m_depthDb);
    connect(depth, &NumberField::edited, this, [this](double db) {
        m_depthDb = db;
        redraw();
    });
    QCheckBox* tones = form->addCheck({tr("Show part tones"), tr("Mark the peaks of each frame")});
    connect(tones, &QCheckBox::toggled, this, [this](bool on) {
        m_showsTones = on;
        redraw();
    });
    QPushButton* button = form->addButton({tr("Export Levels…"), tr("Write the levels of the time in view as text")});
    connect(button, &QPushButton::clicked, this, &FttImpulseWindow::exportLevels);
    addAction(button->text(), Qt::CTRL | Qt::Key_E, button, &QPushButton::click);
    m_export = button;

    auto* area = new QScrollArea;
    area->setWidget(form);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFixedWidth(form->minimumSizeHint().width() + 3 * area->verticalScrollBar()->sizeHint().width());
    return area;
}

void FttImpulseWindow::showEvent(QShowEvent* /*event*/) {
    followDocument();
}

void FttImpulseWindow::hideEvent(QHideEvent* /*event*/) {
    followDocument();
}

void FttImpulseWindow::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        redraw();
}

void FttImpulseWindow::followDocument() {
    const Measurement* measurement = isVisible() ? m_shell.document().currentMeasurement() : nullptr;
    const SharedImpulse impulse = measurement != nullptr ? measurement->impulse : nullptr;
    m_name = impulse ? QString::fromStdString(measurement->name) : QString();
    setWindowTitle(impulse ? tr("Auditory Spectrogram of %1").arg(m_name) : tr("Auditory Spectrogram"));
    if (std::exchange(m_impulse, impulse) == impulse)
        return;
    m_preparation.cancel();
    showImpulse({});
    if (!impulse)
        return;
    m_preparation.request(
        [impulse](const Progress&) {
            const Arrival arrival = findArrival(*impulse);
            return Subject{asUnitSound(*impulse), impulse->startMs, arrival.peakMs, findReflections(*impulse, arrival)};
        },
        [this](Subject subject) { showImpulse(std::move(subject)); });
}

void FttImpulseWindow::showImpulse(Subject subject) {
    m_subject = std::move(subject);
    m_export->setEnabled(m_subject.sound != nullptr);
    if (m_subject.sound) {
        // With their delays taken out, the lowest channels begin to answer well before the arrival.
        constexpr double marginMs = 100;
        const Range heard{barkFromHz(20), barkFromHz(std::min(m_subject.sound->rateHz / 2, 20000.0))};
        m_plot->setAxes(
            {.label = tr("Time (ms)"),
             .limits = {m_subject.startMs - marginMs, m_subject.startMs + 1000 * m_subject.sound->seconds() + marginMs},
             .smallestSpan = 0.2},
            {.label = frequencyAxis().label, .limits = heard, .smallestSpan = 0.2, .placeOfHz = barkFromHz});
        m_plot->setHome(Range{m_subject.arrivalMs - 8, m_subject.arrivalMs + 42}, heard);
        m_plot->fitToData();
    }
    requestPicture();
    redraw();
}

void FttImpulseWindow::requestPicture() {
    if (!m_subject.sound) {
        m_picture.request({});
        return;
    }
    m_windowPlots->showSettings(m_settings, m_subject.sound->rateHz);
    const auto columns = static_cast<std::size_t>(m_plot->canvas()->width() * devicePixelRatioF());
    m_picture.request(
        {m_subject.sound, m_settings, {FttScale::UnitImpulse}, m_plot->xView(), columns, m_subject.startMs, 1000});
}

void FttImpulseWindow::redraw() {
    PlotScene scene;
    m_picture.addLevelsTo(scene);
    if (!m_impulse)
        scene.notice = tr("Choose an impulse response in the main window.");
    for (const Reflection& reflection : m_subject.reflections) {
        scene.guides.push_back({m_subject.arrivalMs + reflection.delayMs,
                                tr("%1 ms").arg(numberText(reflection.delayMs, 1)),
                                {Ink::Text, 1, 0.7, Qt::DotLine}});
    }
    if (m_showsTones)
        scene.drawing = m_picture.tones(palette(), {-m_depthDb, 0});
    colourLevels(scene, {-m_depthDb, 0}, palette());
    m_key->setLevels({-m_depthDb, 0});
    m_plot->setScene(std::move(scene));
}

QString FttImpulseWindow::readoutAt(QPointF at) const {
    const std::optional<double> db = levelDbAt(m_plot->state().scene, m_plot->map(), m_plot->map().pixelOf(at));
    if (!db)
        return {};
    const double delayMs = at.x() - m_subject.arrivalMs;
    return tr("Delay %1 ms = %2 m  ·  %3  ·  %4 dB")
        .arg(numberText(delayMs, 2), numberText(delayMs * defaultSoundSpeedMps / 1000, 2),
             frequencyText(hzFromBark(at.y())), numberText(*db, 0));
}

void FttImpulseWindow::exportLevels() {
    m_exporter.exportFile(m_name + QStringLiteral("-auditory-spectrogram"), tr("Text (*.txt *.csv)"),
                          m_picture.tableWriter());
}

} // namespace rahmonic
