// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/lifter/LifterForm.h"

#include "app/messages/Wording.h"
#include "widgets/style/Icons.h"
#include "widgets/style/Text.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace rahmonic {
namespace {

bool keepsDirect(const LifterState& state) {
    return state.settings.keeps == LifterKeeps::Direct;
}

} // namespace

void LifterState::add(const EchoLifter& lifter) {
    const auto there = std::ranges::find_if(
        lifters(), [&](const EchoLifter& old) { return old.spanMs().contains(lifter.positionMs); });
    selected = static_cast<std::size_t>(there - lifters().begin());
    if (selected == lifters().size())
        ownLifters().push_back(lifter);
}

void LifterState::removeSelected() {
    if (!hasSelected())
        return;
    std::vector<EchoLifter>& own = ownLifters();
    own.erase(own.begin() + static_cast<std::ptrdiff_t>(selected));
}

LifterForm::LifterForm(Editor editor) : SettingsForm(std::move(editor)) {
    choice({tr("Keep"), tr("The sound without its echoes, or a voice's source or filter alone")},
           [](auto& state) -> auto& { return state.settings.keeps; },
           {tr("The direct sound"), tr("The source"), tr("The filter")});
    addPassageRow();
    addPicker();
    addLifterRows();

    auto* split = part(&LifterState::settings);
    split->number({tr("Cut-off"), tr("The quefrency between filter and source. It belongs below the pitch period.")},
                  &LifterSettings::cutoffMs,
                  {.unit = QStringLiteral("ms"), .step = 0.1, .slider = true, .logarithmic = true});
    addRow({}, split);
    visibleWhen(split, std::not_fn(keepsDirect));
    addNotes();
}

void LifterForm::addPassageRow() {
    QPushButton* learn = addButton({tr("Learn from the Selection"),
                                    tr("Take the cepstrum of the selected seconds. The echoes found there are removed "
                                       "from the whole sound.")});
    connect(learn, &QPushButton::clicked, this, [this] {
        edit(tr("Learn from the Selection"), [](LifterState& state) {
            if (state.selectedSeconds)
                state.settings.passage = {state.selectedSeconds->lowest, state.selectedSeconds->highest};
        });
    });
    QPushButton* whole =
        addButton({tr("Learn from the Whole Sound"), tr("Take the cepstrum of the whole sound again")});
    connect(whole, &QPushButton::clicked, this, [this] {
        edit(tr("Learn from the Whole Sound"), [](LifterState& state) { state.settings.passage.reset(); });
    });
    visibleWhen(learn, keepsDirect);
    visibleWhen(whole, [](const LifterState& state) { return keepsDirect(state) && state.settings.passage; });
    onShow([learn](const LifterState& state) {
        const std::optional<LifterPassage>& passage = state.settings.passage;
        learn->setEnabled(state.selectedSeconds && (!passage || passage->seconds() != state.selectedSeconds));
    });
}

void LifterForm::addPicker() {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    QComboBox* picker = choiceBox({tr("Selected lifter"), tr("The lifter that the rows below belong to")}, {});
    picker->setPlaceholderText(tr("No lifter"));
    layout->addWidget(picker, 1);
    connect(picker, &QComboBox::currentIndexChanged, this, [this](int index) {
        edit({}, [index](LifterState& state) { state.selected = static_cast<std::size_t>(index); });
    });
    QToolButton* add = iconButton(Icon::Add, tr("Add a lifter on the highest spike that has none"));
    QToolButton* remove = iconButton(Icon::Remove, tr("Remove the selected lifter"));
    QToolButton* reset = iconButton(Icon::Reset, tr("Find the echoes automatically"));
    for (QToolButton* button : {add, remove, reset})
        layout->addWidget(button);
    connect(add, &QToolButton::clicked, this, &LifterForm::lifterRequested);
    connect(remove, &QToolButton::clicked, this, [this] { edit(tr("Remove a Lifter"), &LifterState::removeSelected); });
    connect(reset, &QToolButton::clicked, this,
            [this] { edit(tr("Find the Echoes"), [](LifterState& state) { state.settings.lifters.reset(); }); });
    addRow({}, row);
    visibleWhen(row, keepsDirect);
    onShow([=](const LifterState& state) {
        QStringList entries;
        for (const EchoLifter& lifter : state.lifters())
            entries << tr("Lifter at %1 ms").arg(numberText(lifter.positionMs, 1));
        showEntries(*picker, entries, state.selected);
        remove->setEnabled(state.hasSelected());
        reset->setEnabled(state.settings.lifters.has_value());
    });
}

void LifterForm::addLifterRows() {
    auto* form = new SettingsForm<EchoLifter>([this](const QString& name, const auto& change) {
        edit(name, [&](LifterState& state) {
            if (state.hasSelected()) // a field that is being hidden hands in its text
                change(state.ownLifters()[state.selected]);
        });
    });
    form->number({tr("Position"), tr("The quefrency of the lifter's middle, which is the echo's delay")},
                 &EchoLifter::positionMs, {QStringLiteral("ms"), 2, 0.1});
    form->number({tr("Width"), tr("A dull echo has a wider spike. A lifter that is a little too wide does no harm.")},
                 &EchoLifter::widthMs, {QStringLiteral("ms"), 2, 0.1});
    form->check({tr("Switched on"), tr("Switch this lifter off to hear its echo again")}, &EchoLifter::enabled);
    addRow({}, form);
    visibleWhen(form, &LifterState::hasSelected);
    onShow([form](const LifterState& state) {
        if (state.hasSelected())
            form->showSettings(state.lifters()[state.selected]);
    });
}

void LifterForm::addNotes() {
    QLabel* note = addNote();
    onShow([note](const LifterState& state) {
        QStringList lines;
        for (const Message& message : state.notes)
            lines << describe(message);
        const QStringList hints{
            tr("Click a spike in the cepstrum to put a lifter on it."),
            tr("You hear the pitch without the vowels. Past the pitch peak, the cut-off weakens the pitch too."),
            tr("You hear the vowels on noise. Past the pitch peak, the cut-off lets the pitch through.")};
        lines << hints.at(static_cast<int>(state.settings.keeps));
        note->setText(lines.join(QStringLiteral("\n\n")));
    });
}

} // namespace rahmonic
