// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/SoundMenus.h"

#include "app/document/Document.h"
#include "app/shell/Shell.h"
#include "app/sound/SoundWorkspace.h"
#include "core/loudspeaker/driver/Driver.h"
#include "core/vocoder/ExampleSounds.h"
#include "core/vocoder/stream/Probe.h"
#include "core/vocoder/view/Cepstrogram.h"
#include "widgets/sound/TransportBar.h"

#include <QMenuBar>

namespace rahmonic {

void addSounds(Shell& shell) {
    auto* workspace = new SoundWorkspace(shell);
    shell.addWorkspace(workspace);
    new SoundMenus(shell, *workspace);
}

SoundMenus::SoundMenus(Shell& shell, SoundWorkspace& workspace)
    : QObject(&shell), m_shell(shell), m_workspace(workspace), m_exports(shell.menu(Menu::Export)) {
    addExamples();
    addSoundMenu();
    const auto enable = [this] {
        for (QAction* action : m_needingSound + m_exports->actions())
            action->setEnabled(m_workspace.holdsCurrent());
        for (QAction* action : std::as_const(m_needingSelection))
            action->setEnabled(m_workspace.holdsCurrent() && m_workspace.shown().selection);
    };
    connect(&shell.document(), &Document::changed, this, enable);
    connect(&workspace, &SoundWorkspace::selectionChanged, this, enable);
    connect(&workspace, &SoundWorkspace::subjectChanged, this, &SoundMenus::showExports);
    connect(&workspace, &SoundWorkspace::subjectChanged, this, enable);
    enable();
}

void SoundMenus::addExamples() {
    const auto item = [](const QString& name, Sound sound) {
        return newSoundItem(name.toStdString(), std::make_shared<const Sound>(std::move(sound)));
    };
    QAction* voiceExample = m_shell.addAction(Menu::Examples, tr("A &Voice"), {}, [=, this] {
        m_shell.document().addSound(tr("Open an Example"), item(tr("Voice"), exampleVoice()));
    });
    connect(&m_workspace, &SoundWorkspace::soundNeeded, voiceExample, &QAction::trigger);
    m_shell.addAction(Menu::Examples, tr("A Voice and a &Carrier"), {}, [=, this] {
        SoundItem voice = item(tr("Voice"), exampleVoice());
        voice.settings<ChannelSettings>().carrier.kind = voice.settings<StampSettings>().carrier.kind =
            CarrierKind::File;
        voice.carrier = m_shell.document().project().nextId + 1; // the id of the sound after it
        m_shell.document().add(tr("Open an Example"), {}, {voice, item(tr("Chords"), exampleCarrier())});
    });
    m_shell.addAction(Menu::Examples, tr("A Voice with an &Echo"), {}, [=, this] {
        SoundItem voice = item(tr("Voice with an echo"), exampleEchoes());
        voice.effect = effectKindOf<LifterSettings>;
        m_shell.document().addSound(tr("Open an Example"), voice);
    });
}

void SoundMenus::addSoundMenu() {
    auto* menu = new QMenu(tr("&Sound"), &m_shell);
    m_shell.menuBar()->insertMenu(m_shell.menu(Menu::Tools)->menuAction(), menu);
    const TransportActions& commands = m_workspace.transportBar().commands();
    menu->addActions({commands.play, commands.rewind, commands.loop, commands.hearInput, commands.matchLevels});
    menu->addSeparator();
    m_needingSound << menu->addAction(tr("Select &from the Cursor"), this, [this] {
        const SoundView& view = m_workspace.shown();
        const bool keepsEnd = view.selection && view.selection->highest > view.cursorSeconds;
        m_workspace.select(Range{view.cursorSeconds, keepsEnd ? view.selection->highest : view.input->seconds()});
    });
    m_needingSound << menu->addAction(tr("Select &to the Cursor"), this, [this] {
        const SoundView& view = m_workspace.shown();
        const bool keepsStart = view.selection && view.selection->lowest < view.cursorSeconds;
        m_workspace.select(Range{keepsStart ? view.selection->lowest : 0, view.cursorSeconds});
    });
    m_needingSound << menu->addAction(tr("Select &Nothing"), this, [this] { m_workspace.select({}); });
    m_needingSelection << menu->addAction(tr("&Export the Selection…"), &m_workspace, &SoundWorkspace::exportSelection)
                       << menu->addAction(tr("Trim t&o the Selection"), &m_workspace, &SoundWorkspace::trimToSelection)
                       << menu->addAction(tr("&Apply the Effect to the Selection"), &m_workspace,
                                          &SoundWorkspace::applyToSelection);
    menu->addSeparator();
    menu->addActions({commands.live, commands.unmute, commands.record});
    m_needingSound << menu->addAction(tr("&Use the Result as a New Sound"), &m_workspace,
                                      &SoundWorkspace::addResultAsSound);
    menu->addSeparator();
    menu->addAction(commands.devices);
}

void SoundMenus::showExports() {
    m_exports->clear();
    if (m_workspace.panel() == nullptr)
        return;
    m_exports->addAction(tr("The Sound &Itself…"), &m_workspace, &SoundWorkspace::exportInput);
    const auto addFrameExport = [this](const QString& text, const QString& suffix, Table (*tableOf)(const Frame&)) {
        m_exports->addAction(text, this, [=, this] {
            Table table = tableOf(m_workspace.frames().inputFrame());
            if (const std::optional<Frame>& result = m_workspace.frames().resultFrame()) {
                Column column = tableOf(*result).columns.back();
                column.title = "Result: " + column.title;
                table.columns.push_back(std::move(column));
            }
            const SoundView& view = m_workspace.shown();
            table.comments.insert(table.comments.begin(), "Source: " + view.item->name);
            table = withChannelNote(std::move(table), {.input = view.input, .channel = view.channel});
            m_workspace.exportTable(suffix, [table](const Progress&) { return table; });
        });
    };
    addFrameExport(tr("The Frame's &Spectrum…"), tr("spectrum"), spectrumTable);
    addFrameExport(tr("The Frame's &Cepstrum…"), tr("cepstrum"), cepstrumTable);
    addFrameExport(tr("The Frame's Cepstral &Envelope…"), tr("envelope"), envelopeTable);
    addFrameExport(tr("The Frame's &Voice Envelope…"), tr("voice-envelope"), voiceEnvelopeTable);
    const auto addTrackExport = [this](const QString& text, const QString& suffix, auto tableOf) {
        m_exports->addAction(text, this, [=, this] {
            const SoundView& view = m_workspace.shown();
            m_workspace.exportTable(suffix, [=, probe = Probe{.input = view.input, .channel = view.channel},
                                             rangeHz = view.pitchRangeHz()](const Progress& progress) {
                const std::vector<float>& samples = probe.input->channels[probe.channel];
                const std::optional<PitchTrack> track = trackPitch(samples, probe.input->rateHz, progress, rangeHz);
                const std::optional<Table> table =
                    track ? tableOf(samples, probe.input->rateHz, *track, progress) : std::nullopt;
                return table ? std::optional(withChannelNote(*table, probe)) : std::nullopt;
            });
        });
    };
    addTrackExport(tr("The &Pitch Track…"), tr("pitch"),
                   [](std::span<const float>, double, const PitchTrack& track, const Progress&) {
                       return std::optional(pitchTable(track));
                   });
    addTrackExport(tr("The &Formants over Time…"), tr("formants"), formantTable);
    m_exports->addAction(tr("The Cepstro&gram in View…"), this, [this] {
        m_workspace.exportTable(tr("cepstrogram"), [view = m_workspace.shown()](const Progress&) {
            return withChannelNote(cepstrogramTable(view.input->channels[view.channel], view.input->rateHz,
                                                    view.seconds, view.display.windowMs),
                                   {.input = view.input, .channel = view.channel});
        });
    });
    m_exports->addSeparator();
    for (const PanelExport& entry : m_workspace.panel()->exports())
        m_exports->addAction(entry.text, this, entry.run);
}

} // namespace rahmonic
