// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/loudspeaker/driver/Driver.h"
#include "core/project/Project.h"
#include "widgets/panel/ItemList.h"

#include <QCoreApplication>

namespace rahmonic {

/// What the list says of a project's items.
class ItemRows {
    Q_DECLARE_TR_FUNCTIONS(rahmonic::ItemRows)

public:
    static std::vector<ItemRow> of(const Project& project);

private:
    static ItemRow rowOf(const Measurement& measurement);
    static ItemRow rowOf(const Driver& driver);
    static ItemRow rowOf(const Project& project, std::size_t combinedCurve);
    static QString roleOf(const Measurement& measurement);
};

} // namespace rahmonic
