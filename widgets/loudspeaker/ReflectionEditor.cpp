// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/loudspeaker/ReflectionEditor.h"

#include "core/loudspeaker/clean/Lifters.h"
#include "widgets/style/Icons.h"
#include "widgets/style/Text.h"

#include "core/loudspeaker/fit/Fit.h"
#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>
#include <QToolButton>

namespace rahmonic {
namespace {

auto methodIs(Method method) {
    return [method](const InspectorState& state) { return state.driver.clean.method == method; };
}

bool hasLifter(const InspectorState& state) {
    return state.lifterIsSelected();
}

bool hasSpan(const InspectorState& state) {
    return state.spanIsSelected();
}

} // namespace

QString ReflectionEditor::nameOf(LifterKind kind) {
    const QStringList names{tr("Truncate"), tr("Notch"), tr("Bridge"), tr("Smooth"), tr("Average"), tr("Polynomial")};
    return names.at(static_cast<int>(kind));
}

ReflectionEditor::ReflectionEditor(Editor editor) : SettingsForm(std::move(editor)) {
    addHeading(tr("2  Reflections"));
    choice({tr("Method"), tr("How to remove the reflections. The fit restores the bass that a gate cuts off.")},
           [](auto& state) -> auto& { return state.driver.clean.method; },
           {tr("Cepstral fit"), tr("Gate only"), tr("Lifters"), tr("Freq.-dep. window"), tr("None")});
    addPicker();
    addLifterRows();
    addSpanRows();
    addOffers();
    addFitRows();
    addCepstrumRows();
    visibleWhen(number({tr("Cycles"), tr("The window's width at each frequency, in periods")},
                       [](auto& state) -> auto& { return state.driver.clean.fdwCycles; }, {{}, 1, 0.5}),
                methodIs(Method::Fdw));
}

void ReflectionEditor::addPicker() {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    QComboBox* picker = choiceBox({tr("Selected"), tr("The lifter or reflection that the rows below belong to")}, {});
    picker->setPlaceholderText(tr("None yet"));
    picker->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    layout->addWidget(picker, 1);
    connect(picker, &QComboBox::currentIndexChanged, this, [this](int index) {
        edit({}, [index](InspectorState& state) { state.selected = static_cast<std::size_t>(index); });
    });
    const auto addTool = [&](Icon icon, const QString& name, const Change& change) {
        QToolButton* button = iconButton(icon, name);
        layout->addWidget(button);
        connect(button, &QToolButton::clicked, this, [=, this] { edit(name, change); });
        return button;
    };
    addTool(Icon::Add, tr("Add a lifter"), [](InspectorState& state) { state.addLifter(state.nextReflectionMs); });
    QToolButton* remove = addTool(Icon::Remove, tr("Remove the selected one"), &InspectorState::removeSelected);
    QToolButton* reset = addTool(Icon::Reset, tr("Find them automatically"), [](InspectorState& state) {
        CleanSettings& clean = state.driver.clean;
        if (state.fits()) {
            clean.fit.spans.reset();
            clean.fitLifters.clear();
        } else {
            clean.lifters.reset();
        }
    });
    addRow({}, row);
    onShow([=, this](const InspectorState& state) {
        const CleanSettings& clean = state.driver.clean;
        QStringList entries;
        for (const Lifter& lifter : state.lifters)
            entries << tr("%1 at %2 ms").arg(nameOf(lifter.kind), numberText(lifter.positionMs, 2));
        for (const ReflectionSpan& span : state.spans)
            entries << tr("Reflection at %1 ms").arg(numberText(state.peakOf(span), 1));
        showEntries(*picker, entries, state.selected);
        remove->setEnabled(!entries.isEmpty());
        reset->setEnabled(state.fits() ? clean.fit.spans || !clean.fitLifters.empty() : clean.lifters.has_value());
        setRowVisible(row, clean.method != Method::Fdw && clean.method != Method::None);
    });
}

void ReflectionEditor::addOffers() {
    QPushButton* echo = addButton({tr("Lifter the Early Echo"), tr("Take out the echo that no gate can exclude")});
    connect(echo, &QPushButton::clicked, this, [this] {
        edit(tr("Add a lifter"), [](InspectorState& state) {
            if (state.earlyEchoMs)
                state.addLifter(*state.earlyEchoMs);
        });
    });
    visibleWhen(echo, [](const InspectorState& state) { return state.earlyEchoMs.has_value(); });

    QPushButton* swap =
        addButton({tr("Use the Other Lifters"), tr("Switch on the lifters that are off, and off those that are on")});
    connect(swap, &QPushButton::clicked, this, [this] {
        edit(tr("Use the Other Lifters"), [](InspectorState& state) {
            for (Lifter& lifter : state.editedLifters())
                lifter.enabled = !lifter.enabled;
        });
    });
    visibleWhen(swap, [](const InspectorState& state) {
        const auto on = std::ranges::count(state.lifters, true, &Lifter::enabled);
        return on > 0 && on < std::ssize(state.lifters);
    });
}

void ReflectionEditor::addLifterRows() {
    auto* form = new SettingsForm<Lifter>([this](const QString& name, const auto& change) {
        edit(name, [&](InspectorState& state) {
            if (!hasLifter(state)) // a field that is being hidden hands in its text
                return;
            Lifter& lifter = state.editedLifter();
            Lifter changed = lifter;
            change(changed);
            if (changed.kind != lifter.kind)
                state.changeKind(changed.kind);
            else
                lifter = changed;
        });
    });
    QStringList kinds;
    for (std::size_t index = 0; index < enumNames(LifterKind{}).size(); ++index)
        kinds << nameOf(static_cast<LifterKind>(index));
    QComboBox* kind = form->choice({tr("Kind"), tr("What the lifter does to the cepstrum")}, &Lifter::kind, kinds);
    form->number({tr("Position"), tr("The lifter's quefrency, which is the delay after the arrival")},
                 &Lifter::positionMs, {"ms", 3, 0.05});
    NumberField* length =
        form->number({tr("Length"), tr("The lifter's length. Real reflections are milliseconds wide")},
                     &Lifter::lengthMs, {"ms", 3, 0.1});
    form->visibleWhen(length, [](const Lifter& lifter) { return traitsOf(lifter.kind).hasLength; });

    auto* presets = new QToolButton;
    presets->setText(QStringLiteral("…"));
    presets->setAutoRaise(true);
    presets->setPopupMode(QToolButton::InstantPopup);
    presets->setMenu(new QMenu(presets));
    describeControl(presets, tr("Usual lengths"), tr("Usual lengths"));
    length->layout()->addWidget(presets);
    const auto addPreset = [&](const QString& text, double ms, double samples) {
        presets->menu()->addAction(text, this, [=, this] {
            edit(tr("Length"),
                 [=](InspectorState& state) { state.editedLifter().lengthMs = ms + 1000 * samples / state.rateHz; });
        });
    };
    for (const int samples : {3, 5, 9})
        addPreset(tr("%1 samples").arg(samples), 0, samples);
    for (const double ms : {0.5, 1.0, 2.0, 3.0, 4.0})
        addPreset(numberText(ms, 1) + " ms", ms, 0);

    QComboBox* shape = form->choice({tr("Shape"), tr("The lifter's weights over its length")}, &Lifter::shape,
                                    {tr("Rectangular"), tr("Hann"), tr("Hamming")});
    QCheckBox* rahmonics =
        form->check({tr("Rahmonics too"), tr("Act at the multiples of the position too")}, &Lifter::rahmonics);
    form->check({tr("Switched on"), tr("Switch this lifter off to see what it does")}, &Lifter::enabled);
    addRow({}, form);
    visibleWhen(form, hasLifter);
    onShow([=](const InspectorState& state) {
        if (!hasLifter(state))
            return;
        const Lifter& lifter = state.lifters[state.selected];
        form->showSettings(lifter);
        // The fit works an early echo out by itself, rahmonics and all.
        const bool chosen = !state.fits() || lifter.positionMs >= earliestWallMs;
        form->setRowVisible(kind, chosen);
        form->setRowVisible(shape, chosen && traitsOf(lifter.kind).shaped);
        form->setRowVisible(rahmonics, chosen && isCentred(lifter.kind));
    });
}

void ReflectionEditor::addSpanRows() {
    auto* form = new SettingsForm<ReflectionSpan>([this](const QString& name, const auto& change) {
        edit(name, [&](InspectorState& state) {
            if (!hasSpan(state))
                return;
            ReflectionSpan& span = state.editedSpan();
            const double oldFromMs = span.fromMs;
            change(span);
            if (span.fromMs > span.toMs) // the edge that was not typed gives way
                span.fromMs = span.toMs = span.fromMs != oldFromMs ? span.fromMs : span.toMs;
        });
    });
    const NumberFormat format{"ms", 2, 0.05};
    form->number({tr("From"), tr("Where the reflection begins, after the arrival")}, &ReflectionSpan::fromMs, format);
    form->number({tr("To"), tr("Where the reflection ends, after the arrival")}, &ReflectionSpan::toMs, format);
    addRow({}, form);
    visibleWhen(form, hasSpan);
    onShow([form](const InspectorState& state) {
        if (hasSpan(state))
            form->showSettings(state.spans[state.selected - state.lifters.size()]);
    });
}

void ReflectionEditor::addFitRows() {
    visibleWhen(choice({tr("Box"), tr("Knowing the kind of box narrows the uncertainty interval")},
                       [](auto& state) -> auto& { return state.driver.clean.fit.box; },
                       {tr("Unknown"), tr("Sealed"), tr("Vented"), tr("Dipole")}),
                methodIs(Method::Fit));
    NumberField* port = number({tr("Port tuning"), tr("Where the impedance dips between its two peaks")},
                               [](auto& state) -> auto& { return state.driver.clean.fit.portHz; }, {"Hz", 1, 1});
    port->setAutomaticValue({}, tr("Unknown"));
    visibleWhen(port, [](const InspectorState& state) {
        const FitSettings& fit = state.driver.clean.fit;
        return state.driver.clean.method == Method::Fit && (fit.box == BoxType::Vented || fit.portHz);
    });

    QPushButton* offer = addButton({tr("Use the impedance's tuning"),
                                    tr("Give the fit the port tuning in Hz that the open impedance curve shows")});
    connect(offer, &QPushButton::clicked, this, [this] {
        edit(tr("Port tuning"), [](InspectorState& state) {
            state.driver.clean.fit.box = BoxType::Vented;
            state.driver.clean.fit.portHz = state.impedancePortHz;
        });
    });
    onShow([=, this](const InspectorState& state) {
        const CleanSettings& clean = state.driver.clean;
        if (state.impedancePortHz)
            offer->setText(tr("Use %1 from the impedance").arg(frequencyText(*state.impedancePortHz)));
        setRowVisible(offer, clean.method == Method::Fit && state.impedancePortHz &&
                                 clean.fit.portHz != state.impedancePortHz);
    });
}

void ReflectionEditor::addCepstrumRows() {
    visibleWhen(choice({tr("Cepstrum"), tr("Editing the minimum-phase cepstrum leaves a crossover's phase alone")},
                       [](auto& state) -> auto& { return state.driver.clean.edited; },
                       {tr("Minimum phase"), tr("Complex")}),
                methodIs(Method::Lifters));
    visibleWhen(
        number({tr("Weighting"), tr("A decay that makes strong reflections minimum phase, and is undone afterwards")},
               [](auto& state) -> auto& { return state.driver.clean.weightingDbPerMs; }, {"dB/ms", 2, 0.1}),
        methodIs(Method::Lifters));
}

} // namespace rahmonic
