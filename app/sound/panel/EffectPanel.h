// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "app/sound/panel/SoundView.h"
#include "widgets/plot/PlotItems.h"

#include <QObject>

#include <filesystem>

class QWidget;

namespace rahmonic {

class Shell;

/// What the sound workspace does for a panel.
class SoundHost {
public:
    using Change = std::function<void(SoundItem&)>;
    /// These run on another thread, so they capture values. An empty table means cancelled.
    using TableWork = std::function<std::optional<Table>(const Progress&)>;
    using FileWork = std::function<void(const std::filesystem::path&, const Progress&)>;

    /// For the document, notices, the readout and watch().
    virtual Shell& shell() const = 0;
    virtual const SoundView& shown() const = 0;

    /// Changes the shown sound. A drag is one undo step.
    virtual void edit(const QString& name, const Change& change) = 0;
    /// Changes only what is heard, with no undo step and no render, as a held key should. It replaces the last such
    /// change and lasts until the next; an empty one ends it.
    virtual void perform(Change change) = 0;

    /// Has EffectPanel::draw() called again.
    virtual void redraw(SoundPane pane) = 0;
    virtual void setCursor(double seconds) = 0;
    virtual void setSecondsInView(Range seconds) = 0;

    /// These ask for a file, proposing the sound's name and `suffix` ("weights"), and write it in the background.
    virtual void exportTable(const QString& suffix, TableWork work) = 0;
    /// `filter` is as in "Pure Data patch (*.pd)".
    virtual void exportFile(const QString& suffix, const QString& filter, FileWork work) = 0;

protected:
    ~SoundHost() = default;
};

/// Gives the samples of render(), on another thread. What it passes to `post` runs on the window's.
using Post = std::function<void(std::function<void()>)>;
using RenderWork = std::function<std::optional<Sound>(const Recipe&, const Progress&, const Post& post)>;

/// The title of a pane that a panel has taken over, and the view in which it starts.
struct PaneHome {
    QString title;
    Range x;
    Range y;
    bool operator==(const PaneHome&) const = default;
};

struct PanelExport {
    QString text; ///< of the menu entry
    std::function<void()> run;
};

/// One effect's part of the sound workspace. The workspace renders and plays the effect, and draws the waveform, the
/// spectrograms and the frame; the panel edits the settings and adds what is its own.
class EffectPanel : public QObject {
public:
    explicit EffectPanel(SoundHost& host) : m_host(host) {}

    /// Each is asked for once, and the workspace takes the widget over.
    virtual QWidget* inspector() = 0;
    /// Under the spectrum and the cepstrum. If it is a Plot or a QSplitter of them, they can be maximised.
    virtual QWidget* pane() { return nullptr; }
    /// A low strip under all panes, such as a keyboard.
    virtual QWidget* strip() { return nullptr; }
    /// For File > Export Other, while this is the chosen effect.
    virtual std::vector<PanelExport> exports() { return {}; }

    /// Takes the place of render(), for a panel that shows what is found on the way and would else compute it again.
    virtual RenderWork renderWork() { return {}; }

    /// At every change while this is the chosen effect, so 30 times a second during playback: compare with the last
    /// view before starting work. draw() follows.
    virtual void show(const SoundView& view) = 0;
    /// Another effect was chosen, or the sound closed: stop work, and let go of the samples.
    virtual void leave() {}

    /// Adds to or changes the workspace's scene. Its own handles have negative ids. Pictures from levelPicture() get
    /// the theme's colours.
    virtual void draw(SoundPane /*pane*/, PlotScene& /*scene*/) const {}
    /// If so, the workspace computes no spectrogram for this pane, and draw() brings the picture.
    virtual bool replacesPicture(SoundPane /*pane*/) const { return false; }
    /// If this gives something for the spectrum or the cepstrum, that pane shows no frame, and draw() brings all.
    virtual std::optional<PaneHome> takesOver(SoundPane /*pane*/) const { return {}; }
    /// Overrides the user's choice for the spectrograms.
    virtual std::optional<FrequencyScale> scale() const { return {}; }

    // In a spectrogram, these get y in Hz on either scale.
    virtual void handleMoved(SoundPane /*pane*/, const Handle& /*wanted*/) {}
    virtual void handleRemoved(SoundPane /*pane*/, int /*id*/) {}
    virtual void clicked(SoundPane /*pane*/, QPointF /*at*/) {}
    virtual void doubleClicked(SoundPane /*pane*/, QPointF /*at*/) {}
    /// In the spectrum or the cepstrum: a click, as the x within a few pixels of it, and a handle that is picked.
    virtual void pointedAt(SoundPane /*pane*/, Range /*x*/) {}
    virtual void handleSelected(SoundPane /*pane*/, int /*id*/) {}
    /// A mouse button goes down in a spectrogram. If this returns true, a plain drag is a stroke, and does not pan.
    virtual bool pressed(SoundPane /*pane*/) { return false; }
    virtual void stroked(QPointF /*from*/, QPointF /*to*/) {}
    /// A drag with Shift held in a spectrogram. Unless this returns true, it selects the passage to play.
    virtual bool regionDragged(Range /*seconds*/, Range /*hz*/) { return false; }

protected:
    SoundHost& host() const { return m_host; }

    /// For a form over the effect's settings: `new SettingsForm<FttSettings>(editorOf<FttSettings>())`.
    template <typename Settings>
    auto editorOf() const {
        return [&host = m_host](const QString& name, const std::function<void(Settings&)>& change) {
            host.edit(name, [&](SoundItem& item) { change(item.settings<Settings>()); });
        };
    }

private:
    SoundHost& m_host;
};

} // namespace rahmonic
