// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/sound/ftt/FttPictureSource.h"

#include "core/vocoder/ftt/FttExport.h"
#include "widgets/sound/LevelPicture.h"

#include <QPainter>

namespace rahmonic {
namespace {

/// A part tone that stays in one channel.
struct ToneRun {
    Range x;
    double bark;
    float levelDb;
};

std::vector<ToneRun> toneRuns(const FttImage& image, const FttBank& bank, Range x) {
    constexpr float levelChangeDb = 6; // that starts a new run
    const double columnWidth = x.width() / static_cast<double>(image.columns);
    std::vector<ToneRun> runs;
    std::vector<std::size_t> lastRun(image.rows);
    for (auto tone = image.isTone.begin(); (tone = std::find(tone, image.isTone.end(), 1)) != image.isTone.end();
         ++tone) {
        const auto cell = static_cast<std::size_t>(tone - image.isTone.begin());
        const std::size_t column = cell / image.rows;
        const std::size_t row = cell % image.rows;
        const double left = x.lowest + columnWidth * static_cast<double>(column);
        if (column == 0 || image.isTone[cell - image.rows] == 0 ||
            std::abs(runs[lastRun[row]].levelDb - image.levelDb[cell]) > levelChangeDb) {
            lastRun[row] = runs.size();
            runs.push_back({{left, left}, bank.bark(row), image.levelDb[cell]});
        }
        runs[lastRun[row]].x.highest = left + columnWidth;
    }
    // Where a column pools many frames, a gliding tone falls into dots, which look like those of noise.
    constexpr double mostPooledFrames = 4;
    constexpr double fewestColumns = 3;
    if (image.seconds.width() > mostPooledFrames * bank.seconds(static_cast<std::int64_t>(image.columns)))
        std::erase_if(runs, [&](const ToneRun& run) { return run.x.width() < (fewestColumns - 0.5) * columnWidth; });
    return runs;
}

} // namespace

struct FttPictureSource::Drawn {
    FttImage image;
    Picture levels;
    std::vector<ToneRun> tones;
    std::vector<double> hz = {};
};

std::shared_ptr<const FttPictureSource::Drawn> FttPictureSource::draw(const FttPicture& picture, const Wish& wish,
                                                                      const Progress& progress) {
    constexpr std::size_t mostColumns = 2400;
    const std::optional<FttImage> image = picture.image(wish.seconds(), std::min(wish.columns, mostColumns), progress);
    if (!image)
        return nullptr;
    const Range x{wish.xAtStart + wish.xPerSecond * image->seconds.lowest,
                  wish.xAtStart + wish.xPerSecond * image->seconds.highest};
    auto drawn =
        std::make_shared<Drawn>(Drawn{*image, levelPicture(image->levelDb, image->columns, image->rows, x, image->bark),
                                      toneRuns(*image, picture.bank(), x)});
    for (const FttChannel& channel : picture.bank().channels)
        drawn->hz.push_back(channel.hz);
    return drawn;
}

FttPictureSource::FttPictureSource() {
    connect(&m_job, &LatestJob::busyChanged, this, [this](bool busy) {
        if (!busy && !m_drawn && m_wish.sound)
            emit changed(); // it was cancelled or failed, and the notice must say so
    });
}

void FttPictureSource::request(const Wish& wish) {
    if (wish == m_wish)
        return;
    const Wish old = std::exchange(m_wish, wish);
    const bool otherAnalysis = old.sound != wish.sound || old.settings != wish.settings || old.options != wish.options;
    // A short job ends, so that a drag draws frames. A long one would hold up what is wanted now.
    constexpr double longJobSeconds = 20;
    const bool outdated = otherAnalysis || wish.view.width() < old.view.width() / 2;
    if (!wish.sound || (outdated && old.seconds().width() > longJobSeconds))
        m_job.cancel();
    if (otherAnalysis)
        m_picture = std::make_shared<std::optional<FttPicture>>();
    if (!wish.sound) {
        m_drawn.reset();
        return;
    }
    m_job.request(
        [wish, picture = m_picture](const Progress& progress) {
            if (!*picture)
                picture->emplace(wish.sound, wish.settings, wish.options);
            return draw(**picture, wish, progress);
        },
        [this](std::shared_ptr<const Drawn> drawn) {
            m_drawn = std::move(drawn);
            emit changed();
        });
}

void FttPictureSource::addLevelsTo(PlotScene& scene) const {
    if (m_drawn)
        scene.pictures.push_back(m_drawn->levels);
    else if (m_wish.sound)
        scene.notice = m_job.busy() ? tr("Analysing…")
                                    : tr("The analysis stopped. Zoom in or change a setting to start it again.");
}

Drawing FttPictureSource::tones(const QPalette& palette, Range db) const {
    if (!m_drawn)
        return {};
    return [drawn = m_drawn, palette, db](QPainter& painter, const PlotMap& map) {
        constexpr std::array opacities{1.0F, 1.0F, 1.0F, 1.0F, 0.8F, 0.55F, 0.3F, 0.12F};
        std::array<QList<QLineF>, opacities.size()> byStrength;
        for (const ToneRun& run : drawn->tones) {
            const auto shade =
                static_cast<std::size_t>(std::max(db.highest - run.levelDb, 0.0) / db.width() * byStrength.size());
            const double y = map.pixelY(run.bark);
            if (shade < byStrength.size())
                byStrength[shade] << QLineF(map.pixelX(run.x.lowest), y, map.pixelX(run.x.highest), y);
        }
        // Blue lies outside the levels' colours. The strongest tones run over the far end of those, and need its
        // opposite.
        const QColor onStrong = isDark(palette) ? QColor(0x003c9e) : QColor(0x7fe3ff);
        const QColor onWeak = isDark(palette) ? QColor(0x7fe3ff) : QColor(0x003c9e);
        for (std::size_t shade = 0; shade < byStrength.size(); ++shade) {
            QColor colour = shade < 3 ? onStrong : onWeak;
            colour.setAlphaF(opacities[shade]);
            painter.setPen(QPen(colour, 1, Qt::SolidLine, Qt::FlatCap));
            painter.drawLines(byStrength[shade]);
        }
    };
}

std::optional<FttPictureSource::Column> FttPictureSource::firstColumn() const {
    if (!m_drawn)
        return std::nullopt;
    const FttImage& image = m_drawn->image;
    const std::span levels = std::span(image.levelDb).first(image.rows);
    std::vector<double> toneHz;
    std::vector<double> toneDb;
    for (std::size_t row = 0; row < image.rows; ++row) {
        if (image.isTone[row] != 0) {
            toneHz.push_back(m_drawn->hz[row]);
            toneDb.push_back(levels[row]);
        }
    }
    return Column{{m_drawn->hz, {levels.begin(), levels.end()}}, {std::move(toneHz), std::move(toneDb)}};
}

std::function<void(const std::filesystem::path&, const Progress&)> FttPictureSource::tableWriter() const {
    return [wish = m_wish](const std::filesystem::path& file, const Progress& progress) {
        writeAuditorySpectrogram(file, tableStyleFor(file), FttPicture(wish.sound, wish.settings, wish.options),
                                 wish.seconds(), 1000 * wish.xAtStart / wish.xPerSecond, progress);
    };
}

} // namespace rahmonic
