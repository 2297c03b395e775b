// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/driver/Beamwidth.h"

#include "core/dsp/Units.h"
#include "core/loudspeaker/driver/DriverCode.h"
#include "tests/support/TestSupport.h"

using namespace rahmonic;
using namespace rahmonic::test;

namespace {

using Pattern = std::function<double(double radians, double ka)>;

/// They stand for frequencies.
const std::vector<double> kas{0.1, 1, 3, 6, 10};

std::vector<AngleCurve> curvesOf(const Pattern& gainAt, int fromDeg, int toDeg, int stepDeg,
                                 Plane plane = Plane::Horizontal) {
    std::vector<AngleCurve> curves;
    for (int deg = fromDeg; deg <= toDeg; deg += stepDeg) {
        Curve& level = curves.emplace_back(AngleCurve{plane, static_cast<double>(deg), {kas, {}}}).levelDb;
        for (const double ka : kas)
            level.values.push_back(85 + toDb(std::abs(gainAt(deg / degreesPerRadian, ka)) + 1e-6));
    }
    return curves;
}

/// By Bessel's integral, since not every standard library has it.
double besselJ1(double x) {
    constexpr int steps = 200;
    double sum = 0;
    for (int n = 0; n < steps; ++n) {
        const double t = std::numbers::pi * (n + 0.5) / steps;
        sum += std::cos(t - x * std::sin(t));
    }
    return sum / steps;
}

double omni(double /*radians*/, double /*ka*/) {
    return 1;
}

double dipole(double radians, double /*ka*/) {
    return std::cos(radians);
}

/// In an infinite baffle.
double piston(double radians, double ka) {
    const double x = ka * std::sin(radians);
    return std::cos(radians) < 0 ? 0 : std::abs(x) < 1e-9 ? 1 : 2 * besselJ1(x) / x;
}

} // namespace

class BeamwidthTest : public QObject {
    Q_OBJECT

private slots:
    void aPistonHasItsTextbookIndexAndBeam() {
        const Directivity set = directivityOf(curvesOf(piston, 0, 180, 1));
        const DirectivityIndex index = directivityIndexOf(set);
        const std::vector<Beam> beams = beamsOf(set.horizontal);
        for (std::size_t k = 0; k < kas.size(); ++k) {
            const double ka = kas[k];
            VERIFY_NEAR(index.db.at(k), 10 * std::log10(ka * ka / (1 - besselJ1(2 * ka) / ka)), 0.02);
            if (ka >= 3) // 2 J1(x) / x is 6 dB down at 2.212
                VERIFY_NEAR(beams.at(k).widthDeg(), 2 * std::asin(2.212 / ka) * degreesPerRadian, 0.1);
        }
    }

    void aDipoleInStepsOfTenDegrees() {
        const Directivity set = directivityOf(curvesOf(dipole, 0, 180, 10));
        const DirectivityIndex index = directivityIndexOf(set);
        VERIFY_NEAR(index.db.at(0), 10 * std::log10(3), 0.1);
        QVERIFY(index.estimated && index.warnings.size() == 1 && index.warnings[0].is(DriverCode::IndexFromOnePlane));
        VERIFY_NEAR(beamsOf(set.horizontal).at(0).widthDeg(), 119.8, 0.1); // its rear lobe does not count
    }

    void twoPlanesShareTheSphere() {
        std::vector<AngleCurve> curves = curvesOf(dipole, -175, 180, 5);
        std::ranges::copy(curvesOf(omni, -175, 180, 5, Plane::Vertical), std::back_inserter(curves));
        const Directivity set = directivityOf(curves);
        const DirectivityIndex index = directivityIndexOf(set);
        VERIFY_NEAR(index.db.at(0), -10 * std::log10((1.0 / 3 + 1) / 2), 0.02);
        QVERIFY(!index.estimated && index.warnings.empty());
        const Beam round = beamsOf(set.vertical).at(0);
        QVERIFY(round.widthDeg() == 360 && !round.widerThanMeasured);
    }

    void aTiltedBeamHasUnlikeEdges() {
        const auto tilted = [](double radians, double) {
            return fromDb(-(radians > 0 ? 0.1 : -0.4) * radians * degreesPerRadian);
        };
        const Directivity set = directivityOf(curvesOf(tilted, -90, 90, 10));
        VERIFY_NEAR(beamsOf(set.horizontal).at(0).fromDeg, -15, 0.001);
        VERIFY_NEAR(beamsOf(set.horizontal).at(0).toDeg, 60, 0.001);
        const std::vector<ContourPiece> contour = contourOf(set, Plane::Horizontal, 85 - 4.5);
        QCOMPARE(contour.size(), 2 * (kas.size() - 1));
        for (const ContourPiece& piece : contour) {
            QVERIFY(piece.hz[0] != piece.hz[1]);
            for (const double deg : piece.angleDeg)
                VERIFY_NEAR(deg, deg > 0 ? 45 : -11.25, 0.001);
        }
    }

    void whatWasNotMeasuredIsSaid() {
        const Directivity front = directivityOf(curvesOf(omni, 0, 90, 15));
        const DirectivityIndex index = directivityIndexOf(front);
        VERIFY_NEAR(index.db.at(0), 0, 1e-6);
        QVERIFY(index.warnings.at(1).is(DriverCode::IndexHoldsLastAngle));
        const std::string text = formatTable(beamwidthTable(front, index, 200));
        for (const char* part : {"one plane", "to the rear", "Below 200 Hz", "Estimated", "180.0\t-90.0\t90.0\t1\t"})
            QVERIFY2(text.find(part) != std::string::npos, part);
        for (const Directivity& few :
             {directivityOf(curvesOf(omni, 0, 60, 15)), directivityOf(curvesOf(omni, 10, 180, 10))}) {
            const DirectivityIndex none = directivityIndexOf(few);
            QVERIFY(none.db.empty() && none.warnings.at(0).is(DriverCode::IndexNeedsAngles));
        }
    }
};

RAHMONIC_TEST(BeamwidthTest)
#include "BeamwidthTest.moc"
