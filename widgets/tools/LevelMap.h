// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "widgets/plot/Plot.h"

namespace rahmonic {

class ColourKey;

/// Levels in colour, over frequency and one other axis. The cursor reads them.
class LevelMap : public Plot {
    Q_OBJECT

public:
    struct Contour {
        double db = 0;
        QList<QLineF> pieces;
    };
    struct Levels {
        std::vector<double> hz; ///< spaced evenly in octaves
        Range y;
        int rows = 0;
        /// Gives the levels over `hz` at one height, for as long as they are shown. NaN stays blank.
        std::function<std::vector<double>(double y)> row;
        Range db; ///< that the colours span
        std::vector<Contour> contours = {};
    };

    explicit LevelMap(const QString& title, QWidget* parent = nullptr);

    /// `above` is drawn over them.
    void showLevels(Levels levels, PlotScene above = {});
    void showNotice(const QString& text);
    /// Such as "30°: −4.2 dB"; empty where the map is blank.
    QString readingAt(QPointF at) const;

protected:
    void changeEvent(QEvent* event) override;

private:
    void showColoured(PlotScene scene);

    ColourKey* m_key;
    Levels m_levels;
};

} // namespace rahmonic
