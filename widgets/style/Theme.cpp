// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/style/Theme.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

#include <array>

namespace rahmonic {
namespace {

struct InkPair {
    QRgb onLight;
    QRgb onDark;
};

// In the order of Ink. The curves' hues are those of Okabe and Ito, shifted for contrast with each paper.
// Violet stands for their sky blue, which looked like a faint copy of the first curve.
constexpr auto inkPairs = std::to_array<InkPair>({
    {0xffffff, 0x1b1d21},
    {0x24272b, 0xe3e5e8},
    {0x747a82, 0x969ca5},
    {0xe2e5e9, 0x33373d},
    {0x148548, 0x45c781},
    {0xcf2e2e, 0xff6f6f},
    {0x7c4dcc, 0xb896f7},
    {0xa86a00, 0xe5ad4a},
    {0x4b525b, 0xc3c8cf},
    {0x9a5b00, 0xf2bd5e},
    {0x0068b0, 0x56b4e9},
    {0xd55e00, 0xff9a45},
    {0x008f68, 0x35cfa4},
    {0xb8508b, 0xe596c3},
    {0x8f7d00, 0xe6db4f},
    {0x5b2d90, 0xa583ff},
    {0x50555c, 0xc9cdd2},
});

/// Fusion draws a check box's frame darker than the window, which hides an empty one in a dark theme.
class VisibleBoxes : public QProxyStyle {
public:
    VisibleBoxes() : QProxyStyle("Fusion") {}

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element != PE_IndicatorCheckBox || !isDark(option->palette) || option->state.testFlag(State_HasFocus))
            return;
        painter->save();
        painter->setPen(colourOf(Ink::Faint, option->palette));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }
};

QPalette plainPalette(bool dark) {
    QPalette palette(dark ? QColor(0x34373c) : QColor(0xf2f3f5), dark ? QColor(0x26292d) : QColor(0xf2f3f5));
    const QColor text = colourOf(Ink::Text, palette);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, dark ? QColor(0x7b8087) : QColor(0x9ba0a6));
    }
    palette.setColor(QPalette::Base, colourOf(Ink::Paper, palette));
    palette.setColor(QPalette::AlternateBase, palette.color(QPalette::Window));
    palette.setColor(QPalette::PlaceholderText, colourOf(Ink::Faint, palette));
    palette.setColor(QPalette::Link, colourOf(curveInk(0), palette));
    palette.setColor(QPalette::Highlight, QColor(0x2372b5));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    return palette;
}

} // namespace

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Window).lightness() < 128;
}

QColor colourOf(Ink ink, const QPalette& palette, double opacity) {
    const auto number = static_cast<QRgb>(ink);
    const InkPair pair = number >= firstOwnColour ? InkPair{number, number} : inkPairs.at(number);
    QColor colour(isDark(palette) ? pair.onDark : pair.onLight);
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

void applyTheme(Theme theme) {
    if (dynamic_cast<VisibleBoxes*>(QApplication::style()) == nullptr)
        QApplication::setStyle(new VisibleBoxes);
    // An empty palette resolves to the system's.
    QPalette palette;
    palette.setResolveMask(0);
    QApplication::setPalette(theme == Theme::System ? palette : plainPalette(theme == Theme::Dark));
}

} // namespace rahmonic
