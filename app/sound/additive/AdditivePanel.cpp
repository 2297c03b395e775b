// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/additive/AdditivePanel.h"

#include "app/messages/Wording.h"
#include "app/shell/Shell.h"
#include "app/sound/additive/AdditiveForm.h"
#include "app/sound/additive/EnvelopePlots.h"
#include "app/sound/panel/Scales.h"
#include "core/base/Progress.h"
#include "core/vocoder/additive/ChannelTrace.h"
#include "core/vocoder/additive/EnvelopeExport.h"
#include "widgets/sound/LevelPicture.h"
#include "widgets/style/Text.h"

#include <QPainter>

namespace rahmonic {
namespace {

/// Where a logarithmic axis ends.
constexpr double lowestPicturedHz = 10;

Picture bankPicture(const BankSurvey& survey, FrequencyScale scale) {
    constexpr std::size_t rows = 1200;
    const bool bark = scale == FrequencyScale::Bark;
    const double topHz = survey.bank.rateHz / 2;
    const Range y = bark ? Range{0, barkFromHz(topHz)} : Range{lowestPicturedHz, topHz};
    const std::vector<double> edgesHz = rowEdgesHz(scale, y, rows);
    return levelPicture(survey.overviewDb(edgesHz), survey.columns(), rows, survey.overviewSeconds(), y);
}

} // namespace

AdditivePanel::AdditivePanel(SoundHost& host)
    : EffectPanel(host), m_form(new AdditiveForm(editorOf<AdditiveSettings>())), m_plots(new EnvelopePlots) {
    connect(&m_source, &AdditiveSource::changed, this, &AdditivePanel::refresh);
    connect(m_form, &AdditiveForm::exportRequested, this, &AdditivePanel::exportEnvelopes);
    connect(m_form, &AdditiveForm::channelRequested, this, [this](std::size_t channel) {
        if (m_source.survey())
            select(m_source.survey()->bank.centreHz(channel));
    });
    connect(m_form, &AdditiveForm::envelopesChosen, m_plots, &EnvelopePlots::unfold);
    connect(m_form, &AdditiveForm::followerChosen, m_plots, &EnvelopePlots::showFollower);
    // Queued, so that the plots have their place in the column by then.
    if (constexpr int heightForFourPanesPx = 900; host.shell().height() < heightForFourPanesPx)
        QMetaObject::invokeMethod(m_form, &AdditiveForm::chooseAmplitudeAlone, Qt::QueuedConnection);
    connect(m_plots, &EnvelopePlots::secondsRequested, this, [&host](Range view) { host.setSecondsInView(view); });
    connect(m_plots, &EnvelopePlots::cursorRequested, this, [&host](double seconds) { host.setCursor(seconds); });
    connect(m_plots, &EnvelopePlots::readoutChanged, &host.shell(), &Shell::showReadout);
    for (const LatestJob* job : {&m_traceJob, &m_pictureJob})
        connect(job, &LatestJob::failed, &host.shell(), &Shell::showError);
}

QWidget* AdditivePanel::inspector() {
    return m_form;
}

QWidget* AdditivePanel::pane() {
    return m_plots;
}

std::vector<PanelExport> AdditivePanel::exports() {
    return {{tr("&Envelopes and Breakpoints…"), [this] { exportEnvelopes(); }}};
}

void AdditivePanel::show(const SoundView& view) {
    if (m_view.item && m_view.item->sound != view.item->sound)
        leave();
    const SoundView old = std::exchange(m_view, view);
    if (!view.live) {
        m_plots->setSeconds(view.seconds, view.input->seconds());
        m_plots->setFrameSeconds(view.frameSeconds);
    }
    m_source.follow(view.item->sound, view.item->settings<AdditiveSettings>(), view.cursorSeconds);
    if (old.item != view.item || old.channel != view.channel || old.display.scale != view.display.scale ||
        old.rendering != view.rendering || old.failure != view.failure)
        refresh();
}

void AdditivePanel::leave() {
    m_source.clear();
    m_traceJob.cancel();
    m_pictureJob.cancel();
    m_view = {};
    m_selectedHz.reset();
    m_traceWish = {};
    m_pictureWish = {};
    m_picture.reset();
    m_plots->showNothing(tr("Analysing…"));
}

std::size_t AdditivePanel::selectedChannel() const {
    const BankSurvey& survey = *m_source.survey();
    if (m_selectedHz)
        return survey.bank.channelAt(*m_selectedHz);
    const std::vector<BankSurvey::Channel>& channels = survey.tracks.at(m_view.channel);
    return std::ranges::max_element(channels, {}, &BankSurvey::Channel::energy) - channels.begin();
}

void AdditivePanel::select(double hz) {
    m_selectedHz = hz;
    refresh();
}

void AdditivePanel::clicked(SoundPane pane, QPointF at) {
    if (pane == SoundPane::Input || pane == SoundPane::Result)
        select(at.y());
    else if (pane == SoundPane::Spectrum)
        select(at.x());
}

void AdditivePanel::refresh() {
    if (!m_view.item)
        return;
    const BankSurvey* survey = m_source.survey().get();
    m_form->showSettings(m_view.item->settings<AdditiveSettings>());
    m_form->showBank(survey != nullptr ? &survey->bank : nullptr);
    m_form->showFigures(figuresText());
    if (survey != nullptr)
        m_form->showChannel(selectedChannel(), channelText(), m_view.item->settings<AdditiveSettings>());
    if (m_view.failure)
        m_plots->showNothing(tr("There is no analysis."));
    requestTrace();
    requestPicture();
    for (const SoundPane pane : {SoundPane::Input, SoundPane::Result, SoundPane::Spectrum})
        host().redraw(pane);
}

void AdditivePanel::requestTrace() {
    if (!m_source.analysis()) {
        m_traceJob.cancel();
        m_traceWish = {};
        return;
    }
    const TraceWish wish{m_source.analysis(), m_view.channel, selectedChannel()};
    if (std::exchange(m_traceWish, wish) == wish)
        return;
    if (wish.analysis->sound->seconds() > AdditiveSource::longestQuickSeconds)
        m_traceJob.cancel();
    m_traceJob.request(
        [wish](const Progress& progress) {
            return traceChannel(wish.analysis->model, wish.track, wish.channel, progress);
        },
        [this, channel = wish.channel](const std::optional<ChannelTrace>& trace) {
            if (trace)
                m_plots->showChannel(channel, *trace);
        });
}

/// The last picture stays while another bank is surveyed, so that the pane does not blink.
void AdditivePanel::requestPicture() {
    const PictureWish wish{m_source.survey(), m_view.display.scale};
    if (m_view.failure || wish.scale != m_pictureWish.scale)
        m_picture.reset();
    if (std::exchange(m_pictureWish, wish) == wish)
        return;
    m_pictureJob.cancel();
    if (!wish.survey || wish.survey->bank.kind == Bank::Matched)
        return;
    m_pictureJob.request([wish](const Progress&) { return bankPicture(*wish.survey, wish.scale); },
                         [this](Picture picture) {
                             m_picture = std::move(picture);
                             host().redraw(SoundPane::Input);
                         });
}

QString AdditivePanel::figuresText() const {
    if (m_view.failure)
        return describe(*m_view.failure);
    const std::optional<AdditiveFigures>& excerpt = m_source.excerptFigures();
    const SharedAdditiveAnalysis& analysis = m_source.analysis();
    if (!excerpt && !analysis)
        return m_view.rendering ? tr("Analysing…") : tr("The analysis was cancelled.");
    const AdditiveFigures& figures = excerpt ? *excerpt : analysis->figures;
    QStringList lines;
    if (excerpt)
        lines << tr("In %1 s around the cursor:").arg(AdditiveSource::excerptSeconds);
    const bool shrinks = figures.ratio >= 1;
    const double factor = shrinks ? figures.ratio : 1 / std::max(figures.ratio, 1e-6);
    lines << (shrinks ? tr("%1:1 with %2 of %3 channels")
                      : tr("%1 times as much data as the input, with %2 of %3 channels"))
                 .arg(numberText(factor, factor < 10 ? 2 : 1))
                 .arg(figures.channelsKept)
                 .arg(figures.channels)
          << tr("Spectral SNR: %1 dB").arg(numberText(figures.spectralSnrDb, 1))
          << tr("Waveform SNR: %1 dB").arg(numberText(figures.waveformSnrDb, 1));
    if (!excerpt) {
        for (const Message& warning : additiveWarnings(analysis->model.bank(), analysis->model.settings(), figures))
            lines << describe(warning);
    }
    return lines.join(u'\n');
}

QString AdditivePanel::channelText() const {
    const std::size_t channel = selectedChannel();
    const QString hz = frequencyText(m_source.survey()->bank.centreHz(channel));
    if (m_source.analysis() && !m_source.analysis()->model.keeps(m_view.channel, channel))
        return tr("At %1; too weak to be kept").arg(hz);
    return tr("At %1").arg(hz);
}

bool AdditivePanel::replacesPicture(SoundPane pane) const {
    // The survey's picture has a fixed number of columns, which do not suffice far into a long sound.
    constexpr double deepestZoom = 16;
    constexpr double fullyResolvedSeconds = 12;
    // A matched bank's few wide channels would fill the pane with one slab.
    if (pane != SoundPane::Input || !m_view.item || m_view.live ||
        m_view.item->settings<AdditiveSettings>().bank == Bank::Matched)
        return false;
    const double length = m_view.input->seconds();
    return length <= fullyResolvedSeconds || m_view.seconds.width() * deepestZoom >= length;
}

/// The stretch of a spectrogram's y axis that these channels cover.
Range AdditivePanel::placesOf(std::size_t firstChannel, std::size_t lastChannel) const {
    const FilterBank& bank = m_source.survey()->bank;
    const double topHz =
        lastChannel + 1 < bank.channels() ? bank.centreHz(lastChannel) + bank.spacingHz() / 2 : bank.rateHz / 2;
    return {m_view.placeOfHz(std::max(1.0, bank.centreHz(firstChannel) - bank.spacingHz() / 2)),
            m_view.placeOfHz(topHz)};
}

Drawing AdditivePanel::silentChannelsVeil() const {
    const AdditiveModel& model = m_source.analysis()->model;
    const auto silent = [&](std::size_t k) {
        return k < model.bank().channels() &&
               !(model.keeps(m_view.channel, k) && m_view.item->settings<AdditiveSettings>().sounds(k));
    };
    std::vector<Range> bands;
    for (std::size_t k = 0; k < model.bank().channels(); ++k) {
        const std::size_t first = k;
        while (silent(k))
            ++k;
        if (k > first)
            bands.push_back(placesOf(first, k - 1));
    }
    return [bands, colour = colourOf(Ink::Paper, m_form->palette(), 0.7)](QPainter& painter, const PlotMap& map) {
        for (const Range band : bands) {
            painter.fillRect(QRectF(QPointF(map.area.left(), map.pixelY(band.highest)),
                                    QPointF(map.area.right(), map.pixelY(band.lowest))),
                             colour);
        }
    };
}

void AdditivePanel::draw(SoundPane pane, PlotScene& scene) const {
    if (replacesPicture(pane)) {
        if (m_picture)
            scene.pictures.push_back(*m_picture);
        else
            scene.notice = m_view.failure ? tr("There is no analysis.") : tr("Analysing…");
    }
    if (!m_source.survey() || m_view.live)
        return;
    const FilterBank& bank = m_source.survey()->bank;
    const std::size_t channel = selectedChannel();
    if (pane == SoundPane::Input && m_source.analysis())
        scene.drawing = silentChannelsVeil();
    if (pane == SoundPane::Input || pane == SoundPane::Result) {
        const Range band = placesOf(channel, channel);
        // Two inks, so that the line shows on weak and on strong colours.
        for (const Pen& pen : {Pen{Ink::Paper, 1}, Pen{Ink::Text, 1, 1, Qt::DashLine}}) {
            for (const double edge : {band.lowest, band.highest})
                scene.guides.push_back({edge, {}, pen, Qt::Horizontal});
        }
    } else if (pane == SoundPane::Spectrum) {
        const double half = bank.spacingHz() / 2;
        scene.shades.push_back({{std::max(1.0, bank.centreHz(channel) - half), bank.centreHz(channel) + half}});
    }
}

void AdditivePanel::exportEnvelopes() const {
    if (!m_view.item)
        return;
    const auto write = [item = m_view.item](const std::filesystem::path& file, const Progress& progress) {
        if (const auto model =
                AdditiveModel::make(*item->sound, item->settings<AdditiveSettings>(), partOfProgress(progress, 0, 2)))
            writeEnvelopes(file, tableStyleFor(file), *model, partOfProgress(progress, 1, 2));
    };
    host().exportFile(QStringLiteral("envelopes"), tr("Text with tabs or commas (*.txt *.csv)"), write);
}

} // namespace rahmonic
