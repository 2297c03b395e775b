// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QIcon>

class QToolButton;
class QWidget;

namespace rahmonic {

enum class Icon {
    Fit,
    Maximise,
    Restore,
    Link,
    Reset,
    Add,
    Remove,
    Close,
    Play,
    Pause,
    Stop,
    Loop,
    Record,
    Microphone,
    Rewind,
    Headphones,
    Unlocked,
    Locked,
    Open,
    Save,
    Export,
    Undo,
    Redo,
    Picture,
};

/// A line drawing in the theme's text colour, sharp at any scale.
QIcon iconOf(Icon icon);

/// A flat button whose tooltip is also its accessible name.
QToolButton* iconButton(Icon icon, const QString& tip, QWidget* parent = nullptr);

} // namespace rahmonic
