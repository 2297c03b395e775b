// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/tools/MeasureControls.h"

#include "app/messages/Wording.h"
#include "app/shell/DeviceBox.h"
#include "core/io/Import.h"
#include "widgets/files/FileChoice.h"
#include "widgets/style/Text.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QToolButton>

namespace rahmonic {
namespace {

constexpr std::array measuringRatesHz{44100.0, 48000.0, 88200.0, 96000.0, 192000.0};
constexpr const char* calibrationKey = "measure/calibration";

enum class Timing { Marks, Reference, Loopback, None };

Timing timingOf(const Wiring& wiring) {
    if (wiring.loopbackInput)
        return Timing::Loopback;
    if (wiring.referenceOutput)
        return Timing::Reference;
    return wiring.timingMarks ? Timing::Marks : Timing::None;
}

void setTiming(Wiring& wiring, Timing timing) {
    const auto otherThan = [](int channel) { return std::optional(channel == 1 ? 2 : 1); };
    if (timing == timingOf(wiring))
        return;
    wiring.timingMarks = timing == Timing::Marks;
    wiring.referenceOutput = timing == Timing::Reference ? otherThan(wiring.outputChannel) : std::nullopt;
    wiring.loopbackInput = timing == Timing::Loopback ? otherThan(wiring.inputChannel) : std::nullopt;
    wiring.loopbackOutput.reset(); // a second output plays the sweep only once it is named
}

void keepWiring(const Wiring& wiring) {
    QSettings settings;
    settings.beginGroup("measure");
    Wiring::fields(wiring, [&]<class Value>(const char* key, const Value& value, auto... /*range*/) {
        if constexpr (std::is_same_v<Value, std::string>)
            settings.setValue(key, QString::fromStdString(value));
        else
            settings.setValue(key, std::optional(value).value_or(0));
    });
}

Wiring keptWiring() {
    QSettings settings;
    settings.beginGroup("measure");
    Wiring wiring;
    Wiring::fields(wiring, [&]<class Value>(const char* key, Value& value, auto... range) {
        if constexpr (std::is_same_v<Value, std::string>)
            value = settings.value(key).toString().toStdString();
        else if constexpr (std::is_same_v<Value, bool>)
            value = settings.value(key, !wiring.loopbackInput).toBool();
        else if (const int number = settings.value(key).toInt(); number > 0 && (range.contains(number) && ...))
            value = number;
    });
    if (std::ranges::count(measuringRatesHz, wiring.rateHz) == 0)
        wiring.rateHz = Wiring{}.rateHz;
    return wiring;
}

NumberFormat channelFormat() {
    return {{}, 0};
}

} // namespace

MeasureControls::MeasureControls()
    : SettingsForm([this](const QString& /*name*/, const Change& wanted) { change(wanted); }),
      m_setup{keptWiring(), {}, {tr("Driver").toStdString()}} {
    addHeading(tr("1  Wiring"));
    addDeviceRows();
    addTimingRows();
    addCalibrationRow();
    addRateRows();
    addHeading(tr("2  Sweep"));
    addSweepRows();
    addHeading(tr("3  Take"));
    addPlaceRows();
    showSettings(m_setup);
}

void MeasureControls::change(const Change& change) {
    const Wiring before = m_setup.wiring;
    change(m_setup);
    showSettings(m_setup);
    emit placeChanged();
    if (m_setup.wiring != before) {
        keepWiring(m_setup.wiring);
        emit wiringChanged();
    }
}

void MeasureControls::setDevices(std::vector<AudioDevice> devices) {
    m_devices = std::move(devices);
    showSettings(m_setup);
}

void MeasureControls::turnOn(const std::string& driver) {
    if (m_setup.stepDeg != 0 && driver != m_setup.place.driver)
        m_name->setText(QString::fromStdString(driver));
    change([](MeasureSetup& setup) { setup.place.angleDeg = wrapDegrees(setup.place.angleDeg + setup.stepDeg); });
}

void MeasureControls::addDeviceRows() {
    auto* output = new DeviceBox(tr("Output"), tr("The device that drives the amplifier"));
    addRow(tr("Output"), output);
    number(
        {tr("Output channel"), tr("The channel that plays the sweep, from 1")},
        [](auto& setup) -> auto& { return setup.wiring.outputChannel; }, channelFormat());
    auto* input = new DeviceBox(tr("Input"), tr("The device with the microphone"));
    addRow(tr("Input"), input);
    number(
        {tr("Input channel"), tr("The microphone's channel, from 1")},
        [](auto& setup) -> auto& { return setup.wiring.inputChannel; }, channelFormat());
    onShow([=, this](const MeasureSetup& setup) {
        output->showOutputs(m_devices, setup.wiring.outputDevice);
        input->showInputs(m_devices, setup.wiring.outputDevice, setup.wiring.inputDevice);
    });
    connect(output, &QComboBox::activated, this,
            [=, this] { change([=](MeasureSetup& setup) { setup.wiring.outputDevice = output->chosen(); }); });
    connect(input, &QComboBox::activated, this, [=, this] {
        change([=, this](MeasureSetup& setup) {
            Wiring& wiring = setup.wiring;
            wiring.inputDevice = input->chosen();
            const auto isMono = [&](const AudioDevice& d) {
                return d.name == wiring.inputDevice && d.inputChannels == 1;
            };
            if (std::ranges::none_of(m_devices, isMono))
                return;
            wiring.inputChannel = 1;
            if (wiring.loopbackInput)
                setTiming(wiring, Timing::Marks);
        });
    });
}

void MeasureControls::addTimingRows() {
    QComboBox* timing = addChoice(
        {tr("Timing"), tr("Marks take out the drift of a USB microphone's clock. A reference loudspeaker that stays in "
                          "place, or a cable to a second input, also gives all takes one time zero.")},
        {tr("Timing marks"), tr("Acoustic reference"), tr("Loopback"), tr("None")});
    onShow([=](const MeasureSetup& setup) { timing->setCurrentIndex(static_cast<int>(timingOf(setup.wiring))); });
    connect(timing, &QComboBox::activated, this, [this](int index) {
        change([index](MeasureSetup& setup) { setTiming(setup.wiring, static_cast<Timing>(index)); });
    });
    const auto addChannelRow = [&](const Caption& caption, std::optional<int> Wiring::*member, Timing shownFor) {
        NumberField* field = addNumber(caption, Wiring::channelRange, channelFormat());
        onShow([=](const MeasureSetup& setup) {
            field->setValue((setup.wiring.*member).value_or(setup.wiring.outputChannel));
        });
        visibleWhen(field, [=](const MeasureSetup& setup) { return timingOf(setup.wiring) == shownFor; });
        connect(field, &NumberField::edited, this, [=, this](double channel) {
            change([=](MeasureSetup& setup) { setup.wiring.*member = static_cast<int>(channel); });
        });
    };
    addChannelRow({tr("Reference on"), tr("The output channel of the loudspeaker that plays the timing marks")},
                  &Wiring::referenceOutput, Timing::Reference);
    addChannelRow({tr("Loopback from"), tr("The output channel that feeds the cable; it plays the sweep too")},
                  &Wiring::loopbackOutput, Timing::Loopback);
    addChannelRow({tr("Loopback into"), tr("The input channel that the cable goes to")}, &Wiring::loopbackInput,
                  Timing::Loopback);
}

void MeasureControls::addCalibrationRow() {
    auto* choose = new QPushButton;
    describeControl(choose, tr("Calibration"), tr("The microphone's own response, for every driver that is measured"));
    choose->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* remove = new QToolButton;
    remove->setText(QStringLiteral("×"));
    describeControl(remove, tr("Remove the calibration"), tr("Measure without a calibration"));
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->addWidget(choose, 1);
    layout->addWidget(remove);
    addRow(tr("Calibration"), row);
    onShow([=](const MeasureSetup& setup) {
        choose->setText(setup.calibration ? QString::fromStdString(setup.calibration->name).replace(u'&', "&&")
                                          : tr("Choose…"));
        remove->setEnabled(setup.calibration != nullptr);
    });
    connect(choose, &QPushButton::clicked, this, [this] {
        const QString filters = fileFilter(tr("Calibrations"), {FileKind::Calibration}) + ";;" + tr("All files (*)");
        for (const QString& path : chooseFilesToOpen(this, tr("Microphone Calibration"), filters, false))
            loadCalibration(path);
    });
    connect(remove, &QToolButton::clicked, this, [this] {
        QSettings().remove(calibrationKey);
        change([](MeasureSetup& setup) { setup.calibration.reset(); });
    });
}

void MeasureControls::restoreCalibration() {
    if (const QString path = QSettings().value(calibrationKey).toString(); !path.isEmpty())
        loadCalibration(path);
}

void MeasureControls::loadCalibration(const QString& path) {
    try {
        std::vector<Message> warnings;
        const auto read = std::make_shared<const Calibration>(readCalibration(toPath(path), &warnings));
        QSettings().setValue(calibrationKey, path);
        change([&](MeasureSetup& setup) { setup.calibration = read; });
        for (const Message& warning : warnings)
            emit warned(warning);
    } catch (...) {
        emit failed(currentError());
    }
}

void MeasureControls::addRateRows() {
    auto* more = part([](auto& setup) -> auto& { return setup.wiring; });
    QStringList rateNames;
    for (const double hz : measuringRatesHz)
        rateNames << numberText(hz / 1000, 1) + QStringLiteral(" kHz");
    QComboBox* rate =
        more->addChoice({tr("Sample rate"), tr("The rate of the sweep and the response, in kHz")}, rateNames);
    more->onShow([=](const Wiring& wiring) {
        rate->setCurrentIndex(
            static_cast<int>(std::ranges::find(measuringRatesHz, wiring.rateHz) - measuringRatesHz.begin()));
    });
    connect(rate, &QComboBox::activated, this, [this](int index) {
        change([=](MeasureSetup& setup) { setup.wiring.rateHz = measuringRatesHz.at(index); });
    });
    more->number({tr("Buffer"), tr("The device's buffer in ms. Raise it if samples are dropped.")}, &Wiring::bufferMs,
                 {tr("ms"), 0, 10});
    connect(more->addButton({tr("Look for Devices"), tr("Find a device that has just been plugged in")}),
            &QPushButton::clicked, this, &MeasureControls::devicesRequested);
    addFolded(tr("Rate, buffer and devices"), more);
}

void MeasureControls::addSweepRows() {
    auto* sweep = part([](auto& setup) -> auto& { return setup.sweep; });
    sweep->number({tr("Level"), tr("The sweep's peak in dB below full scale")}, &SweepSettings::levelDb, {tr("dB"), 0});
    sweep->number(
        {tr("Lower limit"), tr("Below this many Hz the drive falls by 12 dB per octave. Raise it to spare a tweeter.")},
        &SweepSettings::lowestHz, {tr("Hz"), 0, 10});
    NumberField* upper =
        sweep->number({tr("Upper limit"), tr("Above this many Hz the drive fades out, within half an octave")},
                      &SweepSettings::highestHz, {tr("Hz"), 0, 100});
    onShow([=](const MeasureSetup& setup) { upper->setAutomaticValue(setup.wiring.rateHz / 2); });
    sweep->number({tr("Length"), tr("In seconds. Twice the length lowers the noise by 3 dB.")}, &SweepSettings::seconds,
                  {tr("s"), 1, 1});
    sweep->number({tr("Repeats"), tr("How many sweeps are averaged")}, &SweepSettings::repeats, {{}, 0});
    addRow({}, sweep);
}

void MeasureControls::addPlaceRows() {
    m_name = new QLineEdit(QString::fromStdString(m_setup.place.driver));
    describeControl(m_name, tr("Driver"), tr("Takes with one name join one driver"));
    addRow(tr("Driver"), m_name);
    connect(m_name, &QLineEdit::textChanged, this, [this](const QString& text) {
        change([&](MeasureSetup& setup) {
            setup.place.driver = (text.trimmed().isEmpty() ? tr("Driver") : text.trimmed()).toStdString();
        });
    });
    choice({tr("Microphone at"), tr("Where the microphone stands")},
           [](auto& setup) -> auto& { return setup.place.role; }, {tr("Far field"), tr("Cone"), tr("Port")});
    const NumberFormat degrees{QStringLiteral("°"), 1, 5};
    const std::array<QWidget*, 4> farRows{
        number({tr("Distance"),
                tr("From the loudspeaker, in metres. A take from another distance joins the earlier one.")},
               [](auto& setup) -> auto& { return setup.place.distanceM; }, {tr("m"), 2, 0.1}),
        choice({tr("Plane"), tr("The plane in which the loudspeaker is turned")},
               [](auto& setup) -> auto& { return setup.place.plane; }, {tr("Horizontal"), tr("Vertical")}),
        number(
            {tr("Angle"), tr("The angle of the next take, in degrees")},
            [](auto& setup) -> auto& { return setup.place.angleDeg; }, degrees),
        number({tr("Then turn by"), tr("Degrees that are added to the angle after each take")}, &MeasureSetup::stepDeg,
               degrees)};
    for (QWidget* row : farRows)
        visibleWhen(row, [](const MeasureSetup& setup) { return setup.place.role == Role::FarField; });
    check({tr("Keep earlier takes"), tr("A take of a place that has one goes into a driver of its own, beside it")},
          &MeasureSetup::keepsEarlier);
}

} // namespace rahmonic
