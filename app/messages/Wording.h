// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Message.h"

#include <QCoreApplication>
#include <QString>

namespace rahmonic {

/// The translated sentence for each of core's codes, with %1, %2... for its arguments.
class Wording {
    Q_DECLARE_TR_FUNCTIONS(rahmonic::Wording)

public:
    static QString of(BaseCode code);
    static QString of(IoCode code);
    static QString of(LoudspeakerCode code);
    static QString of(FitCode code);
    static QString of(DriverCode code);
    static QString of(MeasureCode code);
    static QString of(ChannelCode code);
    static QString of(PhaseCode code);
    static QString of(FttCode code);
    static QString of(LifterCode code);
    static QString of(AudioCode code);
};

/// One line of plain text: the message's source, if it has one, and its sentence.
QString describe(const Message& message);

QString toQString(const std::filesystem::path& path);
std::filesystem::path toPath(const QString& text);

} // namespace rahmonic
