// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/driver/Angles.h"
#include "core/loudspeaker/driver/DriverCode.h"
#include "tests/support/TestSupport.h"

using namespace rahmonic;

namespace {

/// "woofer: 0 15 v-15; tweeter: 0" for files in the form "path" or "path=inner name". "?" marks a warning.
QString grouped(const QString& files) {
    std::vector<Measurement> measurements;
    for (const QString& file : files.split('|')) {
        const std::string source = file.section('=', 0, 0).toStdString() + ".wav";
        measurements.push_back(
            {.name = file.contains('=') ? file.section('=', 1).toStdString() : toUtf8(pathFromUtf8(source).stem()),
             .source = source});
    }
    QStringList drivers;
    for (const PolarGroup& group : groupByName(measurements)) {
        QString text = group.hasAngles ? QString::fromStdString(group.driver.name) + ":" : "none:";
        for (const Measurement& one : group.driver.measurements) {
            text +=
                !group.hasAngles ? " x" : (one.plane == Plane::Vertical ? " v" : " ") + QString::number(one.angleDeg);
            text += std::ranges::count(group.warnings, one.name, &Message::source) > 0 ? "?" : "";
        }
        drivers += text;
    }
    return drivers.join("; ");
}

void addRows(std::initializer_list<std::pair<const char*, const char*>> rows) {
    QTest::addColumn<QString>("expected");
    for (const auto& [names, expected] : rows)
        QTest::newRow(names) << QString::fromUtf8(expected);
}

} // namespace

class AnglesTest : public QObject {
    Q_OBJECT

private slots:
    void oneName_data() {
        addRows({
            {"woofer 1m 15deg", "woofer 1m hor 15"},
            {"woofer 1 m 15 deg", "woofer 1 m hor 15"},
            {"woofer1m15deg", "woofer1m hor 15"},
            {"woofer_0.5m_-15deg", "woofer_0.5m hor -15"},
            {"woofer 2.83V 15deg", "woofer 2.83V hor 15"},
            {"woofer 2.83 V 15deg", "woofer 2.83 V hor 15"},
            {"woofer 15deg 2V", "woofer hor 15"},
            {"woofer 15deg v2", "woofer v2 hor 15"},
            {"woofer ver2 15deg", "woofer ver2 hor 15"},
            {"woofer 15 degrees off axis 50cm", "woofer hor 15"},
            {"woofer 30 off-axis", "woofer hor 30"},
            {"woofer off axis 30", "woofer hor 30"},
            {"M_15deg", "M hor 15"},
            {"M15deg", "M hor 15"},
            {"w_m15deg", "w hor -15"},
            {"w neg 15 deg", "w hor -15"},
            {"w_hor_p15", "w hor 15"},
            {"w −15°", "w hor -15"},
            {"w - 15º", "w hor 15"},
            {"w 22p5deg", "w hor 22.5"},
            {"w 7,5 Grad vertikal", "w ver 7.5"},
            {"15deg DC160-8", "DC160-8 hor 15"},
            {"WooferHor30", "Woofer hor 30"},
            {"Woofer30DegVert", "Woofer ver 30"},
            {"woofer30deghor", "woofer hor 30"},
            {"Vertical woofer 15deg", "woofer ver 15"},
            {"woofer (15°) gated", "woofer gated hor 15"},
            {"woofer V 15deg", "woofer ver 15"},
            {"woofer 15deg V", "woofer ver 15"},
            {"woofer H15 1m", "woofer hor 15"},
            {"woofer 30H", "woofer hor 30"},
            {"w 15 down", "w ver -15"},
            {"w down 15deg", "w ver -15"},
            {"w 15deg to the left", "w hor -15"},
            {"left 15deg", "left hor 15"},
            {"SB17_deg30", "SB17 hor 30"},
            {"woofer2_deg15", "woofer2 hor 15"},
            {"woofer_15_deg_2", "woofer hor 15"},
            {"spk az-30 el0", "spk hor -30"},
            {"spk V015H000", "spk ver 15"},
            {"spk H000V015", "spk ver 15"},
            {"spk Phi270Theta10", "spk ver -10"},
            {"spk angle 45", "spk hor 45"},
            {"drv deg -1250", "drv hor -12.5"},
            {"w OnAxis 1m", "w hor 0"},
            {"w 0deg on axis", "w hor 0"},
            {"w 15deg 21°C", "w hor 15"},
            {"12\" woofer 15deg Jul 5", "12_ woofer hor 15"},
            {"spk H30 V15", ""},
            {"woofer 10V", ""},
            {"box 30L 1m", ""},
            {"woofer 3d print", ""},
            {"H25 horn", ""},
            {"Seas H1212", ""},
            {"near 5mm 90dB", ""},
        });
    }
    void oneName() {
        const auto angle = angleInName(QTest::currentDataTag());
        QTEST(QString::fromStdString(
                  angle ? polarName(angle->stem, angle->plane.value_or(Plane::Horizontal), angle->angleDeg) : ""),
              "expected");
    }

    void namesSideBySide_data() {
        addRows({
            {"woofer 1m 0deg|woofer 1m 15deg", "woofer 1m: 0 15"},
            {"M_0deg|M_15deg", "M: 0 15"},
            {"w_M0deg|w_M15deg|w_m30deg", "w_M: 0 15 30"},
            {"w_0deg|w_M15deg|w_P15deg", "w: 0 -15 15"},
            {"woofer 0deg 1m|woofer 15deg 1m", "woofer: 0 15"},
            {"w_0deg_50cm|w_15deg_50cm|w_0deg_1m|w_15deg_1m", "w 50cm: 0 15; w 1m: 0 15"},
            {"w 0deg_2|w 15deg_2", "w: 0 15"},
            {"w 0deg (1)|w 15deg (1)", "w: 0 15"},
            {"w 0deg|w 15deg|w 15deg (1)", "w: 0 15; w 1: 15"},
            {"01 w 0deg|02 w 15deg|03 w 30deg", "w: 0 15 30"},
            {"w 1 0deg|w 1 15deg|w 2 0deg|w 2 15deg", "w 1: 0 15; w 2: 0 15"},
            {"0deg woofer|15deg woofer|0deg tweeter|15deg tweeter", "woofer: 0 15; tweeter: 0 15"},
            {"w 0deg|w 15deg up|w 15deg down", "w: 0 v15 v-15"},
            {"w 0deg|w 15deg left|w 15deg right|w left 30deg", "w: 0 -15 15 -30"},
            {"w 0deg left|w 15deg left|w 0deg right|w 15deg right", "w left: 0 15; w right: 0 15"},
            {"box 1m On Ax|box 1m 15d horiz|box 1m -15d vert", "box 1m: 0 15 v-15"},
            {"drv deg 0|drv deg 250|drv deg 750|drv deg 1500", "drv: 0 2.5 7.5 15"},
            {"drv deg 0|drv deg 250", "drv: 0 250?"},
            {"drv 0 0|drv 0 500|drv 9000 500|drv 18000 1000|drv 4500 500", "drv: 0 5 v5 -10; none: x?"},
            {"e/IR000000|e/IR000015|e/IR270015", "e: 0 15 v-15"},
            {"w-0deg|w-15deg|w--15deg", "w: 0 15 -15"},
            {"w_hor-0|w_hor-15", "w: 0 15"},
            {"w0deg|w15deg|w-15deg", "w: 0 15 -15"},
            {"w 0deg|w-15deg", "w: 0 -15?"},
            {"w_0deg|w_7_5deg|w_15deg", "w: 0 7.5 15"},
            {"w_12_0deg|w_12_5deg", "w_12: 0 5"},
            {"w 0H|w 30H|w 30V|w -30V", "w: 0 30 v30 v-30"},
            {"w 0|w 30L|w 30R", "w: 0 -30 30"},
            {"w 0deg|w 15deg|w 10V|w 30L", "w: 0 15; none: x x"},
            {"w on axis|w 15|w 30|w 2", "w: 0 15 30; none: x"},
            {"w_0_1m|w_15_1m|w near", "w: 0 15; none: x"},
            {"w H0|w H5|w V5", "w: 0 5 v5"},
            {"w 0deg mic 90deg|w 15deg mic 90deg", "w mic 90deg: 0 15"},
            {"w 15deg mic 90deg", "w 15deg mic: 90?"},
            {"w 0deg|w 15deg U|w 15deg D|w L15|w R15", "w: 0 v15 v-15 -15 15"},
            {"L 0deg|L 15deg|R 0deg|R 15deg", "L: 0 15; R: 0 15"},
            {"w 0deg L|w 15deg L|w 0deg", "w L: 0 15; w: 0"},
            {"t 0Grad waagerecht|t 15Grad waagerecht|t 15Grad senkrecht", "t: 0 15 v15"},
            {"w yaw 0 pitch 0|w yaw 15 pitch 0|w yaw 0 pitch 15", "w: 0 15 v15"},
            {"w_azi_0,0_ele_0,0|w_azi_15,0_ele_0,0|w_azi_0,0_ele_15,0", "w: 0 15 v15"},
            {"w_00h_00v|w_15h_00v|w_00h_15v", "w: 0 15 v15"},
            {"JBL 2226H 0deg|JBL 2226H hor 10|JBL 2226H ver 10", "JBL 2226H: 0 10 v10"},
            {"high pitch/high pitch horn 15deg", "high pitch horn: 15"},
            {"w 15 OA|w 30 OA", "w: 15 30"},
            {"2024-03-15 w 0deg|2024-03-15 w 15deg|2024-03-16 w 30deg", "w: 0 15 30"},
            {"20240315 w 0deg|20240315 w 15deg|20240316 w 0deg", "20240315 w: 0 15; 20240316 w: 0"},
            {"fill 0%|fill 50%|fill 100%|delay 0us|delay 50us", "none: x x x x x"},
            {"fill 0g|fill 50g", "fill g: 0? 50?"},
            {"t axis|t 30deg", "t: 0 30"},
            {"SB17.0deg|SB17.15deg", "SB17: 0 15?"},
            {"w 0.0deg|w 7.5deg|w 15.0deg", "w: 0 7.5 15"},
            {"w 7.5deg|w 15.0deg", "w: 7.5 15"},
            {"take 0|take 1|take 2", "none: x x x"},
            {"port 10|port 20|port 30", "none: x x x"},
            {"w 0deg=Jul 5|w 15deg=L Jul 5", "w: 0 15"},
            {"w 15deg=w 30deg", "w: 30?"},
            {"s 0deg=woofer|s 0deg=tweeter|s 15deg=woofer|s 15deg=tweeter", "s woofer: 0 15; s tweeter: 0 15"},
            {"w/0|w/15|t/0|t/15", "w: 0 15; t: 0 15"},
            {"w/ir 0deg|w/ir 15deg|t/ir 0deg", "w ir: 0 15; t ir: 0"},
            {"w/hor/0deg|w/hor/15deg|w/ver/0deg|w/ver/15deg", "w: 0 15 v0 v15"},
            {"b/0deg/woofer|b/15deg/woofer", "woofer: 0 15"},
        });
    }
    void namesSideBySide() { QTEST(grouped(QString::fromUtf8(QTest::currentDataTag())), "expected"); }
};

RAHMONIC_TEST(AnglesTest)
#include "AnglesTest.moc"
