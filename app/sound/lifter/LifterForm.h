// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/vocoder/lifter/LifterSettings.h"
#include "widgets/form/Form.h"

namespace rahmonic {

/// What the Lifter effect's inspector shows and edits.
struct LifterState {
    LifterSettings settings = {};
    std::vector<EchoLifter> found = {};
    std::size_t selected = 0;
    std::optional<Range> selectedSeconds = {};
    std::vector<Message> notes = {};

    const std::vector<EchoLifter>& lifters() const { return settings.lifters ? *settings.lifters : found; }
    bool hasSelected() const { return settings.keeps == LifterKeeps::Direct && selected < lifters().size(); }

    /// The first edit makes the lifters that were found the user's own.
    std::vector<EchoLifter>& ownLifters() {
        return settings.lifters ? *settings.lifters : settings.lifters.emplace(found);
    }
    /// Selects it, or the one that already lies there.
    void add(const EchoLifter& lifter);
    void removeSelected();
};

class LifterForm : public SettingsForm<LifterState> {
    Q_OBJECT

public:
    explicit LifterForm(Editor editor);

signals:
    void lifterRequested();

private:
    void addPassageRow();
    void addPicker();
    void addLifterRows();
    void addNotes();
};

} // namespace rahmonic
