// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QCoreApplication>
#include <QWidget>

#include <vector>

namespace rahmonic {

/// Levels over angle at one frequency, with 0° at the top and positive angles to the right.
class PolarDiagram : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(rahmonic::PolarDiagram)

public:
    struct Lobe {
        QString name;
        std::vector<double> anglesDeg;
        std::vector<double> levelsDb;
    };

    explicit PolarDiagram(QWidget* parent = nullptr);

    /// The rim lies at the next multiple of 5 dB above the highest level, and the centre `depthDb` under it.
    void setLobes(double hz, std::vector<Lobe> lobes, double depthDb, bool measured);
    const std::vector<Lobe>& lobes() const { return m_lobes; }
    QSize sizeHint() const override { return {300, 300}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    double m_hz = 0;
    double m_depthDb = 30;
    bool m_measured = true;
    std::vector<Lobe> m_lobes;
};

} // namespace rahmonic
