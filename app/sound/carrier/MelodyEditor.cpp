// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/carrier/MelodyEditor.h"

#include "app/document/Document.h"
#include "app/messages/Wording.h"
#include "app/shell/Shell.h"
#include "app/sound/carrier/Keyboard.h"
#include "core/io/Files.h"
#include "core/vocoder/melody/MidiFile.h"
#include "core/vocoder/melody/PitchFile.h"
#include "widgets/files/FileChoice.h"
#include "widgets/style/Text.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace rahmonic {
namespace {

constexpr double shortestNoteSeconds = 0.02;

/// A note's handles have the ids gripCount * its index + these.
enum Grip : std::uint8_t { Start, End, Middle };
constexpr int gripCount = 3;

bool followsCurve(const CarrierSettings& carrier) {
    return carrier.kind == CarrierKind::Pitched || carrier.kind == CarrierKind::Saw;
}

int keyAt(double hz) {
    return static_cast<int>(std::lround(Note::keyRange.clamp(noteFromHz(std::max(hz, 1.0)))));
}

/// Moves all keys alike, as far as the highest and the lowest can go.
void transpose(const std::vector<Note*>& chord, int semitones) {
    for (const Note* note : chord)
        semitones = static_cast<int>(Note::keyRange.clamp(note->key + semitones)) - note->key;
    for (Note* note : chord)
        note->key += semitones;
}

/// With gaps where the pitch is left alone.
Series seriesOf(const Melody& melody, const SoundView& view) {
    std::vector<double> seconds;
    std::vector<double> places;
    const auto add = [&](double time, double hz) {
        seconds.push_back(time);
        places.push_back(hz > 0 ? view.placeOfHz(hz) : NAN);
    };
    add(view.seconds.lowest, melody.curveHzAt(view.seconds.lowest));
    for (const PitchPoint& point : melody.curve) {
        if (point.seconds > seconds.back() && point.seconds < view.seconds.highest)
            add(point.seconds, point.hz);
    }
    add(view.seconds.highest, melody.curveHzAt(view.seconds.highest));
    return {std::move(seconds), std::move(places)};
}

} // namespace

MelodyEditor::MelodyEditor(SoundHost& host, CarrierPlace carrierOf) : m_host(host), m_carrierOf(std::move(carrierOf)) {
    host.shell().watch(m_importJob, tr("Importing the melody"));
    connect(&host.shell().document(), &Document::replaced, &m_importJob, &LatestJob::cancel);
}

QWidget* MelodyEditor::rows() {
    using C = CarrierSettings;
    m_form = new SettingsForm<C>([this](const QString& name, const auto& change) {
        m_host.edit(name, [&](SoundItem& item) { change(m_carrierOf(item)); });
    });
    m_form->layout()->setContentsMargins({});
    m_form->addHeading(tr("Melody"));
    m_form->addNote(tr("A double click in the input's spectrogram places a note."));
    m_draws = m_form->addCheck(
        {tr("Draw the pitch"), tr("A drag in the input's spectrogram redraws the pitch, and does not pan")});
    m_form->visibleWhen(m_draws, followsCurve);

    const auto place = [](auto member) { return [member](auto& carrier) -> auto& { return carrier.melody.*member; }; };
    m_form->visibleWhen(m_form->choice({tr("Snap to"), tr("The scale to whose nearest note the pitch is pulled")},
                                       place(&Melody::scale),
                                       {tr("No scale"), tr("Semitones"), tr("Major"), tr("Minor"), tr("Harmonic minor"),
                                        tr("Pentatonic"), tr("Minor pentatonic")}),
                        followsCurve);
    QStringList tonics;
    for (int key = 60; key < 72; ++key)
        tonics << Keyboard::noteName(key).chopped(1);
    m_form->visibleWhen(
        m_form->choice({tr("Tonic"), tr("The scale's first note")}, place(&Melody::tonic), tonics),
        [](const C& carrier) { return followsCurve(carrier) && carrier.melody.scale > Scale::Chromatic; });
    m_form->visibleWhen(
        m_form->number({tr("Snap time"), tr("In ms. At 0 the pitch jumps; a longer time lets vibrato through.")},
                       place(&Melody::snapMs),
                       {.unit = QStringLiteral("ms"), .decimals = 0, .step = 5, .slider = true, .logarithmic = true}),
        [](const C& carrier) { return followsCurve(carrier) && carrier.melody.scale != Scale::Off; });

    connect(m_form->addButton(
                {tr("Import a Melody…"), tr("From a MIDI file, a table of seconds and Hz, or a PitchTier of Praat")}),
            &QPushButton::clicked, this, &MelodyEditor::import);
    QPushButton* clear = m_form->addButton(
        {tr("Clear the Melody"), tr("Remove the curve and the notes: in the selection, or else all")});
    m_form->visibleWhen(
        clear, [](const C& carrier) { return !carrier.melody.curve.empty() || !carrier.melody.notes.empty(); });
    connect(clear, &QPushButton::clicked, this, [this] {
        edit(tr("Clear the Melody"), [selection = m_host.shown().selection](Melody& melody) {
            melody.erase(selection.value_or(melodyRangeSeconds));
        });
    });
    m_form->showSettings(m_carrier);
    return m_form;
}

void MelodyEditor::show(const CarrierSettings& carrier) {
    if (carrier == m_carrier)
        return;
    m_carrier = carrier;
    m_form->showSettings(carrier);
}

void MelodyEditor::edit(const QString& name, const std::function<void(Melody&)>& change) {
    m_host.edit(name, [&](SoundItem& item) { change(m_carrierOf(item).melody); });
}

bool MelodyEditor::isEditable() const {
    return m_carrier.hasPitch() && !m_host.shown().live;
}

bool MelodyEditor::draws() const {
    return isEditable() && followsCurve(m_carrier) && m_draws->isChecked();
}

void MelodyEditor::stroke(QPointF from, QPointF to) {
    const auto pointAt = [](QPointF at) {
        return PitchPoint{melodyRangeSeconds.clamp(at.x()),
                          std::clamp(at.y(), PitchPoint::lowestHz, PitchPoint::rangeHz.highest)};
    };
    edit(tr("Draw the pitch"), [&](Melody& melody) { melody.draw(pointAt(from), pointAt(to)); });
}

void MelodyEditor::place(QPointF at) {
    if (!isEditable())
        return;
    std::vector<int> keys = m_carrier.notes;
    if (m_carrier.kind != CarrierKind::Chord || keys.empty())
        keys = {keyAt(at.y())};
    const double start = std::clamp(at.x(), 0.0, m_host.shown().input->seconds());
    const double length = std::max(m_host.shown().seconds.width() / 10, shortestNoteSeconds);
    edit(tr("Note"), [&](Melody& melody) {
        melody.notes.reserve(melody.notes.size() + keys.size());
        std::vector<Note*> chord;
        chord.reserve(keys.size());
        for (const int key : keys)
            chord.push_back(&melody.notes.emplace_back(Note{start, start + length, key}));
        transpose(chord, keyAt(at.y()) - std::ranges::min(keys));
    });
}

void MelodyEditor::moveHandle(const Handle& wanted) {
    edit(tr("Note"), [&](Melody& melody) {
        if (wanted.id / gripCount >= std::ssize(melody.notes))
            return;
        Note& grabbed = melody.notes[static_cast<std::size_t>(wanted.id / gripCount)];
        const Note old = grabbed;
        std::vector<Note*> chord;
        for (Note& note : melody.notes) {
            if (note.isInChordWith(old))
                chord.push_back(&note);
        }
        const int grip = wanted.id % gripCount;
        const double at = std::clamp(wanted.x, 0.0, m_host.shown().input->seconds());
        if (grip != End)
            transpose(grip == Start ? chord : std::vector{&grabbed}, keyAt(wanted.y) - old.key);
        for (Note* note : chord) {
            if (grip == Start)
                *note = {at, melodyRangeSeconds.clamp(at + old.endSeconds - old.startSeconds), note->key};
            if (grip == End)
                note->endSeconds = std::max(at, old.startSeconds + shortestNoteSeconds);
        }
    });
}

void MelodyEditor::removeHandle(int id) {
    edit(tr("Remove the Note"), [id](Melody& melody) {
        if (id / gripCount >= std::ssize(melody.notes))
            return;
        const Note grabbed = melody.notes[static_cast<std::size_t>(id / gripCount)];
        std::erase_if(melody.notes, [&](const Note& note) {
            return id % gripCount == Middle ? note == grabbed : note.isInChordWith(grabbed);
        });
    });
}

void MelodyEditor::record(const std::vector<int>& keysDown) {
    const SoundView& view = m_host.shown();
    const double now = view.frameSeconds;
    std::vector<Note> ended;
    std::erase_if(m_recording, [&](Note& note) {
        const bool runsOn = view.playing && now >= note.endSeconds; // and has not looped
        note.endSeconds = runsOn ? now : note.endSeconds;
        if (runsOn && std::ranges::count(keysDown, note.key) > 0)
            return false;
        ended.push_back(
            {note.startSeconds, std::max(note.endSeconds, note.startSeconds + shortestNoteSeconds), note.key});
        return true;
    });
    for (const int key : keysDown) {
        if (view.playing && std::ranges::count(m_recording, key, &Note::key) == 0)
            m_recording.push_back({now, now, key});
    }
    if (!ended.empty())
        edit(tr("Record notes"),
             [&](Melody& melody) { melody.notes.insert(melody.notes.end(), ended.begin(), ended.end()); });
}

void MelodyEditor::import() {
    const QStringList names =
        chooseFilesToOpen(&m_host.shell(), tr("Import a Melody"),
                          tr("Melodies (*.mid *.midi *.PitchTier *.txt *.csv)") + ";;" + tr("All files (*)"), false);
    if (names.isEmpty())
        return;
    const auto read = [file = toPath(names.front())](const Progress&) {
        return naming(toUtf8(file), [&] {
            const std::string bytes = readFile(file);
            std::pair<Melody, std::vector<Message>> found;
            if (isMidi(bytes) || extensionOf(file).starts_with(".mid"))
                found.first.notes = parseMidi(bytes, found.second);
            else
                found.first = parsePitchTable(bytes, found.second);
            return found;
        });
    };
    m_importJob.request(read,
                        [this, id = m_host.shown().item->id](const std::pair<Melody, std::vector<Message>>& found) {
                            m_host.shell().showWarnings(found.second);
                            m_host.shell().document().adjustSound(id, tr("Import a Melody"), [&](SoundItem& item) {
                                CarrierSettings& carrier = m_carrierOf(item);
                                if (found.first.curve.empty()) {
                                    carrier.melody.notes = found.first.notes;
                                    return;
                                }
                                carrier.melody.curve = found.first.curve;
                                carrier.kind = followsCurve(carrier) ? carrier.kind : CarrierKind::Pitched;
                            });
                        });
}

void MelodyEditor::draw(PlotScene& scene) const {
    if (!isEditable())
        return;
    const SoundView& view = m_host.shown();
    if (followsCurve(m_carrier) && !m_carrier.melody.curve.empty()) {
        const Series curve = seriesOf(m_carrier.melody, view);
        scene.traces.push_back({.series = curve, .pen = {Ink::Paper, 4.5}, .fitted = false});
        scene.traces.push_back(
            {.name = tr("Pitch curve"), .series = curve, .pen = {Ink::Text, 2}, .fitted = false, .inLegend = false});
    }
    std::vector<QLineF> bars;
    for (const Note& note : m_carrier.melody.notes) {
        const double y = view.placeOfHz(hzFromNote(note.key));
        if (note.endSeconds > view.seconds.lowest && note.startSeconds < view.seconds.highest)
            bars.emplace_back(view.seconds.clamp(note.startSeconds), y, view.seconds.clamp(note.endSeconds), y);
    }
    scene.drawing = [bars, palette = m_form->palette()](QPainter& painter, const PlotMap& map) {
        for (const auto& [ink, width] : {std::pair(Ink::Paper, 6), {Ink::Text, 3}}) {
            painter.setPen(QPen(colourOf(ink, palette), width, Qt::SolidLine, Qt::FlatCap));
            for (const QLineF& bar : bars)
                painter.drawLine(map.pixelOf(bar.p1()), map.pixelOf(bar.p2()));
        }
    };
    constexpr std::size_t mostWithHandles = 60; // more would hide the notes
    if (bars.size() <= mostWithHandles)
        addHandles(scene);
}

void MelodyEditor::addHandles(PlotScene& scene) const {
    const SoundView& view = m_host.shown();
    const std::vector<Note>& notes = m_carrier.melody.notes;
    for (const Note& note : notes) {
        if (note.endSeconds <= view.seconds.lowest || note.startSeconds >= view.seconds.highest)
            continue;
        const auto add = [&](Grip grip, double seconds, const QString& label = {}) {
            scene.handles.push_back({.id = static_cast<int>(&note - notes.data()) * gripCount + grip,
                                     .kind = HandleKind::Point,
                                     .x = seconds,
                                     .y = view.placeOfHz(hzFromNote(note.key)),
                                     .label = label,
                                     .ink = Ink::Text});
        };
        const auto isPartner = [&](const Note& other) { return &other != &note && other.isInChordWith(note); };
        if (std::ranges::any_of(notes, isPartner))
            add(Middle, (note.startSeconds + note.endSeconds) / 2);
        // Of a chord, the highest note carries the handles of all.
        if (std::ranges::none_of(notes, [&](const Note& other) { return isPartner(other) && other.key > note.key; })) {
            add(Start, note.startSeconds, Keyboard::noteName(note.key));
            add(End, note.endSeconds);
        }
    }
}

std::vector<PanelExport> MelodyEditor::exports() const {
    const auto of = [this](const QString& suffix, Table (*tableOf)(const Melody&)) {
        return [=, this] {
            m_host.exportTable(suffix, [table = tableOf(m_carrier.melody)](const Progress&) { return table; });
        };
    };
    return {{tr("Melody's Pitch Curve…"), of(QStringLiteral("pitch-curve"), curveTable)},
            {tr("Melody's Notes…"), of(QStringLiteral("notes"), notesTable)}};
}

} // namespace rahmonic
