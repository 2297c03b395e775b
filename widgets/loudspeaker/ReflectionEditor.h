// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "widgets/form/Form.h"
#include "widgets/loudspeaker/InspectorState.h"

#include <QCoreApplication>

namespace rahmonic {

/// The inspector's second step: the method, and its lifters or the fit's reflections.
class ReflectionEditor : public SettingsForm<InspectorState> {
    Q_DECLARE_TR_FUNCTIONS(rahmonic::ReflectionEditor)

public:
    explicit ReflectionEditor(Editor editor);

    static QString nameOf(LifterKind kind);

private:
    void addPicker();
    void addOffers();
    void addLifterRows();
    void addSpanRows();
    void addFitRows();
    void addCepstrumRows();
};

} // namespace rahmonic
