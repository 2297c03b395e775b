// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/sound/LevelPicture.h"

#include "widgets/style/Text.h"

#include <QPainter>

#include <array>
#include <cmath>

namespace rahmonic {
namespace {

constexpr float lowestLevelDb = -150;
constexpr float levelStepDb = 0.75F;
constexpr int levelSteps = 256;
constexpr int keyBarPx = 56;

/// Lightness runs one way from the paper's, so the order of levels survives grey print and colour blindness.
QRgb levelColour(double share, const QPalette& palette) {
    const QRgb paper = colourOf(Ink::Paper, palette).rgb();
    const std::array<QRgb, 6> stops =
        isDark(palette) ? std::array<QRgb, 6>{paper, 0x33235e, 0x7d2a7a, 0xc9455c, 0xf58f3c, 0xfdf3b0}
                        : std::array<QRgb, 6>{paper, 0xfde9b4, 0xf7a55a, 0xd4505c, 0x7d2a7a, 0x1c1038};
    const double place = std::clamp(share, 0.0, 1.0) * (stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(place), stops.size() - 2);
    const auto blend = [&](int (*part)(QRgb)) {
        return qRound(std::lerp(part(stops[below]), part(stops[below + 1]), place - static_cast<double>(below)));
    };
    return qRgb(blend(qRed), blend(qGreen), blend(qBlue));
}

bool holdsLevels(const Picture& picture) {
    return picture.image.format() == QImage::Format_Indexed8;
}

} // namespace

Picture levelPicture(std::span<const float> levelsDb, std::size_t columns, std::size_t rows, Range x, Range y) {
    QImage image(static_cast<int>(columns), static_cast<int>(rows), QImage::Format_Indexed8);
    if (image.isNull())
        return {image, x, y};
    image.setColorCount(levelSteps);
    for (std::size_t row = 0; row < rows; ++row) {
        uchar* line = image.scanLine(static_cast<int>(rows - 1 - row));
        const float* level = levelsDb.data() + row;
        for (std::size_t column = 0; column < columns; ++column, level += rows) {
            const float step = (*level - lowestLevelDb) / levelStepDb + 0.5F;
            line[column] = static_cast<uchar>(step >= levelSteps ? levelSteps - 1 : step > 0 ? step : 0);
        }
    }
    return {image, x, y};
}

ColourScale levelScale(Range db, const QPalette& palette) {
    ColourScale scale{db, {}};
    for (int x = 0; x < keyBarPx; ++x)
        scale.colours << levelColour(x / (keyBarPx - 1.0), palette);
    return scale;
}

void colourLevels(PlotScene& scene, Range db, const QPalette& palette) {
    QList<QRgb> colours;
    for (int step = 0; step < levelSteps; ++step)
        colours << levelColour((lowestLevelDb + levelStepDb * static_cast<double>(step) - db.lowest) / db.width(),
                               palette);
    for (Picture& picture : scene.pictures) {
        if (holdsLevels(picture))
            picture.image.setColorTable(colours);
    }
    if (std::ranges::any_of(scene.pictures, holdsLevels))
        scene.colourScale = levelScale(db, palette);
}

std::optional<double> levelDbAt(const PlotScene& scene, const PlotMap& map, QPointF pixel) {
    for (const Picture& picture : scene.pictures) {
        const QRectF area(map.pixelOf({picture.x.lowest, picture.y.highest}),
                          map.pixelOf({picture.x.highest, picture.y.lowest}));
        if (!holdsLevels(picture) || !area.contains(pixel))
            continue;
        const QPoint cell(static_cast<int>((pixel.x() - area.left()) / area.width() * picture.image.width()),
                          static_cast<int>((pixel.y() - area.top()) / area.height() * picture.image.height()));
        if (picture.image.valid(cell))
            return lowestLevelDb + levelStepDb * static_cast<double>(picture.image.pixelIndex(cell));
    }
    return std::nullopt;
}

ColourKey::ColourKey(QWidget* parent) : QWidget(parent) {
    describeControl(this, tr("Colour key"), tr("The levels that the colours stand for, in dB below a full-scale sine"));
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
}

void ColourKey::setLevels(Range db) {
    if (std::exchange(m_db, db) != db)
        update();
}

QSize ColourKey::sizeHint() const {
    return {keyBarPx + fontMetrics().horizontalAdvance(QStringLiteral("-100 -10 dB")) + 12, fontMetrics().height()};
}

void ColourKey::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const int left = fontMetrics().horizontalAdvance(QStringLiteral("-100")) + 4;
    const QRect bar(left, height() / 2 - 4, keyBarPx, 8);
    for (int x = 0; x < bar.width(); ++x)
        painter.fillRect(bar.left() + x, bar.top(), 1, bar.height(), levelColour(x / (keyBarPx - 1.0), palette()));
    painter.setPen(colourOf(Ink::Faint, palette()));
    painter.drawText(QRect(0, 0, left - 4, height()), Qt::AlignRight | Qt::AlignVCenter, numberText(m_db.lowest, 0));
    painter.drawText(rect().adjusted(bar.right() + 5, 0, 0, 0), Qt::AlignVCenter,
                     numberText(m_db.highest, 0) + QStringLiteral(" dB"));
}

} // namespace rahmonic
