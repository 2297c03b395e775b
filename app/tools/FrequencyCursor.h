// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QObject>

#include <optional>
#include <vector>

namespace rahmonic {

class Plot;

/// The cursor that the spectra of all pages share: where the mouse last was, and one pin.
class FrequencyCursor : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    void link(Plot& plot);
    /// At the mouse, or else at the pin, or else where the mouse last was.
    std::optional<double> hz() const { return m_hz; }

signals:
    void moved(double hz);

private:
    void moveTo(std::optional<double> hz);

    std::vector<Plot*> m_plots;
    std::optional<double> m_hz;
    std::optional<double> m_pinnedHz;
};

} // namespace rahmonic
