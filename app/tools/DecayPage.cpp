// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/tools/DecayPage.h"

#include "app/document/Document.h"
#include "app/messages/Wording.h"
#include "core/loudspeaker/driver/DriverCode.h"
#include "core/loudspeaker/driver/Results.h"
#include "widgets/style/Text.h"
#include "widgets/tools/LevelMap.h"
#include "widgets/tools/Waterfall.h"

#include "core/project/ExportRecord.h"
#include <QPushButton>

namespace rahmonic {
namespace {

constexpr Range trebleHz{200, 20000};

/// NaN, and so not drawn, where what is left of the gate holds less than a period.
std::vector<double> resolvedLevelsDb(const Decay& decay, std::size_t slice) {
    std::vector<double> levels = decay.levelsDb[slice];
    for (std::size_t k = 0; k < levels.size() && decay.hz[k] < decay.resolvedFromHz[slice]; ++k)
        levels[k] = NAN;
    return levels;
}

double durationOf(const Decay& decay) {
    return decay.timesMs.back() + decay.timesMs[1];
}

} // namespace

DecayPage::DecayPage(Shell& shell, FrequencyCursor& cursor)
    : ToolPage(shell, cursor), m_form(new SettingsForm<Choices>([this](const QString& /*name*/, const auto& change) {
          change(m_choices);
          m_form->showSettings(m_choices);
          refresh();
      })),
      m_slices(new Waterfall(tr("Cumulative Spectral Decay"))), m_map(new LevelMap(tr("Decay Map"))) {
    overFrequency(m_slices, {tr("Level (dB)")});
    overFrequency(m_map, {tr("Time (ms)"), {0, DecaySettings::durationRangeMs.highest}});
    addPane(m_slices, 5);
    addPane(m_map, 3);
    m_map->setHome(trebleHz);
    m_map->setXView(trebleHz);

    m_form->choice(
        {tr("View"), tr("A waterfall shows the shape of the decay, and flat slices can be read with the cursor")},
        &Choices::view, {tr("Waterfall"), tr("Flat slices")});
    NumberField* duration =
        m_form->number({tr("Duration"), tr("How many ms after the arrival to follow")},
                       [](auto& choices) -> auto& { return choices.decay.durationMs; }, {tr("ms"), 2, 0.5});
    m_form->number({tr("Rise"), tr("In ms. A longer rise sharpens frequency and blurs time.")},
                   [](auto& choices) -> auto& { return choices.decay.riseMs; }, {tr("ms"), 2, 0.05});
    m_form->number({tr("Slices"), tr("How many times are shown")},
                   [](auto& choices) -> auto& { return choices.decay.slices; }, {{}, 0, 5});
    m_form->number({tr("Range"), tr("How many dB are shown")}, &Choices::depthDb, {tr("dB"), 0, 5});
    QPushButton* exporting =
        m_form->addButton({tr("Export…"), tr("Write a table with a column of levels for each time")});
    m_form->addNote(tr("A slice is the spectrum of what is left of the cleaned response. It is blank where the rest of "
                       "the gate holds less than one period."));
    setMainExport(exporting);
    exportOnClick(exporting, m_job, [this] {
        exportTable(decayTable(*m_decay), m_name + " decay",
                    {.item = document().currentMeasurement()->id, .product = Product::Decay, .decay = m_choices.decay});
    });
    m_form->onShow([=, this](const Choices&) {
        duration->setAutomaticValue(m_decay ? std::optional(durationOf(*m_decay)) : std::nullopt);
        exporting->setEnabled(m_decay.has_value());
    });
    addControls(m_form);
    connect(&m_job, &LatestJob::failed, this, [this](const Message& error) { showDecay({}, describe(error)); });
}

void DecayPage::refresh() {
    const Measurement* measurement = document().currentMeasurement();
    m_name = measurement != nullptr ? measurement->name : "";
    setSubject(m_name);
    if (measurement == nullptr || !measurement->impulse) {
        m_job.cancel();
        showDecay({}, describe({DriverCode::DecayNeedsImpulse}));
        return;
    }
    const auto work = [results = document().results(), driver = document().currentDriver(), measurement,
                       settings = m_choices.decay](const Progress&) {
        return decayOf(results->of(*driver, *measurement), settings);
    };
    m_job.request(work, [this](Decay decay) { showDecay(std::move(decay)); });
}

void DecayPage::showCursor(std::optional<double> hz) {
    ToolPage::showCursor(hz);
    m_slices->markFrequency(hz);
}

void DecayPage::showDecay(std::optional<Decay> decay, const QString& notice) {
    m_decay = std::move(decay);
    m_form->showSettings(m_choices);
    m_slices->markFrequency({});
    if (!m_decay) {
        m_slices->showFlat({.notice = notice});
        m_map->showNotice({});
        return;
    }
    const double topDb = std::ceil(std::ranges::max(m_decay->levelsDb.front()));
    const Range db{topDb - m_choices.depthDb, topDb};
    showSlices(db);
    const auto row = [shown = *m_decay](double ms) {
        const auto slice = static_cast<std::size_t>(ms / shown.timesMs[1]);
        return resolvedLevelsDb(shown, std::min(slice, shown.timesMs.size() - 1));
    };
    m_map->showLevels({m_decay->hz, {0, durationOf(*m_decay)}, static_cast<int>(m_decay->timesMs.size()), row, db},
                      {.caption = QString::fromStdString(m_name)});
}

void DecayPage::showSlices(Range db) {
    const std::size_t count = m_decay->timesMs.size();
    std::vector<Waterfall::Slice> slices;
    for (std::size_t slice = 0; slice < count; ++slice)
        slices.push_back({m_decay->timesMs[slice], {m_decay->hz, resolvedLevelsDb(*m_decay, slice)}});
    const QString name = QString::fromStdString(m_name);
    if (m_choices.view == View::Waterfall) {
        m_slices->showSlices(std::move(slices), db, name);
        m_slices->setHome(trebleHz, Waterfall::viewFor(db));
    } else {
        const std::size_t namedEach = (count + 3) / 4;
        PlotScene scene{.caption = name};
        for (std::size_t slice = 0; slice < count; ++slice) {
            const bool named = slice % namedEach == 0;
            const Pen pen = named ? Pen{curveInk(static_cast<int>(slice / namedEach)), 2} : Pen{Ink::Faint, 1, 0.55};
            scene.traces.push_back({.name = tr("%1 ms").arg(numberText(slices[slice].ms, 2)),
                                    .series = slices[slice].levelsDb,
                                    .pen = pen,
                                    .inLegend = named});
        }
        m_slices->showFlat(std::move(scene));
        m_slices->setHome(trebleHz, Range{db.lowest, db.highest + db.width() / 5});
    }
    m_slices->fitHeight();
}

} // namespace rahmonic
