// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "widgets/plot/PlotItems.h"

#include <QCoreApplication>
#include <QWidget>

#include <span>

namespace rahmonic {

/// `levelsDb` holds column after column, each from its lowest row up. The image keeps levels from -150 to 41 dB rather
/// than colours, so another theme or contrast needs no new analysis. Any thread may call this.
Picture levelPicture(std::span<const float> levelsDb, std::size_t columns, std::size_t rows, Range x, Range y);

/// Colours the scene's level pictures, from the paper's colour at `db.lowest` to the strongest at `db.highest`.
void colourLevels(PlotScene& scene, Range db, const QPalette& palette);

ColourScale levelScale(Range db, const QPalette& palette);

/// The level under a pixel of the plot, if a level picture lies there.
std::optional<double> levelDbAt(const PlotScene& scene, const PlotMap& map, QPointF pixel);

/// The key to those colours, for a plot's title row.
class ColourKey : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(rahmonic::ColourKey)

public:
    explicit ColourKey(QWidget* parent = nullptr);

    void setLevels(Range db);
    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Range m_db;
};

} // namespace rahmonic
