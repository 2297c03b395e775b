// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/form/SmoothingChoice.h"

#include <QComboBox>
#include <QCoreApplication>

namespace rahmonic {

QString smoothingName(int fraction) {
    return fraction == 0 ? QCoreApplication::translate("rahmonic::Smoothing", "None")
                         : QCoreApplication::translate("rahmonic::Smoothing", "1/%1 octave").arg(fraction);
}

QString smoothingCaption(const std::set<int>& fractions) {
    QStringList names;
    for (const int fraction : fractions)
        names << (fraction == 0 ? QCoreApplication::translate("rahmonic::Smoothing", "none") : smoothingName(fraction));
    return names.isEmpty() ? QString()
                           : QCoreApplication::translate("rahmonic::Smoothing", "Smoothing: %1")
                                 .arg(names.join(QStringLiteral(", ")));
}

void addSmoothingEntries(QComboBox& box) {
    for (const int fraction : {0, 48, 24, 12, 6, 3, 2, 1})
        box.addItem(smoothingName(fraction), fraction);
}

void showSmoothing(QComboBox& box, int fraction) {
    const QSignalBlocker blocker(box);
    if (box.findData(fraction) < 0)
        box.addItem(smoothingName(fraction), fraction);
    box.setCurrentIndex(box.findData(fraction));
}

} // namespace rahmonic
