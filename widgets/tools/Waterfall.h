// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "widgets/plot/Plot.h"

namespace rahmonic {

/// Spectra one behind another in perspective, the earliest at the back. Levels are read at the back, and frequencies at
/// the front.
class Waterfall : public Plot {
    Q_OBJECT

public:
    struct Slice {
        double ms = 0;
        Series levelsDb;
    };

    explicit Waterfall(const QString& title, QWidget* parent = nullptr);

    /// By rising time, from 0 and at least two. The floor is at `db.lowest`.
    void showSlices(std::vector<Slice> slices, Range db, const QString& caption);
    /// A flat scene in their place.
    void showFlat(PlotScene scene);
    bool showsSlices() const { return m_slices != nullptr; }
    /// Follows this frequency through all slices.
    void markFrequency(std::optional<double> hz);

    /// The height that shows these levels from front to back.
    static Range viewFor(Range db);
    /// Where a point of a slice is drawn. `depth` runs from 0 at the front to 1 at the back.
    static QPointF pixelOf(const PlotMap& map, QPointF value, double depth);

protected:
    void changeEvent(QEvent* event) override;

private:
    void redraw(const QString& caption);

    std::shared_ptr<const std::vector<Slice>> m_slices;
    Range m_db;
};

} // namespace rahmonic
