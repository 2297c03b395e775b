// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/loudspeaker/FitFacts.h"

#include "widgets/style/Text.h"

namespace rahmonic {

QString FitFacts::reportOf(const FitReport& report, const UsedEvidence& evidence) {
    constexpr double leastNamed = 0.05;
    const QStringList names{tr("crossed over"), tr("sealed"), tr("vented"), tr("dipole")};
    QStringList kinds;
    for (const FitReport::Kind& kind : report.kinds) {
        if (kind.probability >= leastNamed)
            kinds << tr("%1 %2 %").arg(names.at(static_cast<int>(kind.box)), numberText(100 * kind.probability, 0));
    }
    QStringList lines{tr("Box: %1").arg(kinds.join(QStringLiteral(", ")))};
    const auto add = [&](const QString& pattern, const std::optional<Estimate>& estimate, int decimals) {
        if (estimate) {
            lines << pattern.arg(numberText(estimate->value, decimals), numberText(estimate->interval.lowest, decimals),
                                 numberText(estimate->interval.highest, decimals));
        }
    };
    add(tr("F3: %1 Hz (%2 to %3)"), report.f3Hz, 0);
    add(tr("F6: %1 Hz (%2 to %3)"), report.f6Hz, 0);
    add(tr("Tuning: %1 Hz (%2 to %3)"), report.tuningHz, 0);
    add(tr("Resonance: %1 Hz (%2 to %3)"), report.resonanceHz, 0);
    add(tr("Q: %1 (%2 to %3)"), report.q, 2);
    lines << (report.distanceIsGiven ? tr("Holds at %1 m") : tr("Holds at the microphone, about %1 m"))
                 .arg(numberText(report.distanceM, report.distanceIsGiven ? 2 : 1));

    QStringList used;
    for (const auto* sources : {&evidence.otherDistances, &evidence.nearFields})
        std::ranges::transform(*sources, std::back_inserter(used), QString::fromStdString);
    if (evidence.bassModel)
        used.prepend(QString::fromStdString(*evidence.bassModel));
    lines << (used.isEmpty() ? tr("Evidence: this measurement alone")
                             : tr("Further evidence: %1").arg(used.join(QStringLiteral(", "))));
    if (report.nearFieldLacksPort)
        lines << tr("The near field is the cone's alone");
    return lines.join(u'\n');
}

QString FitFacts::adviceOf(NextMeasurement next) {
    switch (next) {
    case NextMeasurement::Retake:
        return tr("Measuring again, in a quiet moment and from 10 Hz, would narrow the interval most.");
    case NextMeasurement::NearField:
        return tr("A near field would narrow the interval most.");
    case NextMeasurement::BaffleSize:
        return tr("The baffle's size would narrow the interval further.");
    case NextMeasurement::None:
        break;
    }
    return {};
}

} // namespace rahmonic
