// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/style/Icons.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>
#include <QToolButton>

#include <array>

namespace rahmonic {
namespace {

// SVG paths on a grid of 16, in the order of Icon.
constexpr std::array iconPaths{
    "M2 5V2h3M11 2h3v3M14 11v3h-3M5 14H2v-3M4.5 9.5l2.3-3.5 2.4 4 2.3-3.5",
    "M9.5 2.5h4v4M13.5 2.5L9 7M6.5 13.5h-4v-4M2.5 13.5L7 9",
    "M13 7H9V3M9 7l4.5-4.5M3 9h4v4M7 9l-4.5 4.5",
    "M6.5 5H5a3 3 0 0 0 0 6h1.5M9.5 5H11a3 3 0 0 1 0 6H9.5M5.5 8h5",
    "M3.5 6A5 5 0 1 1 3.3 9.7M3 2.5V6.3h3.8",
    "M8 3v10M3 8h10",
    "M3 8h10",
    "M4 4l8 8M12 4l-8 8",
    "M4.5 2.8v10.4L13 8z",
    "M5 3v10M6 3v10M10 3v10M11 3v10",
    "M4 4h8v8H4z",
    "M2.5 8V7a2.5 2.5 0 0 1 2.5-2.5h8M11 2.5l2 2-2 2M13.5 8v1a2.5 2.5 0 0 1-2.5 2.5H3M5 9.5l-2 2 2 2",
    "M3.5 8a4.5 4.5 0 1 0 9 0 4.5 4.5 0 1 0-9 0M7 8a1 1 0 1 0 2 0 1 1 0 1 0-2 0",
    "M6 4a2 2 0 0 1 4 0v3.5a2 2 0 0 1-4 0zM3.5 7.5a4.5 4.5 0 0 0 9 0M8 12v2.5",
    "M3.5 3v10M12.5 3.2v9.6L6 8z",
    "M2.5 10V8a5.5 5.5 0 0 1 11 0v2M2.5 9.5H5v4H2.5zM11 9.5h2.5v4H11z",
    "M3.5 7.5h9v6h-9zM5.5 7.5V4.5a2.5 2.5 0 0 1 4.9-.7",
    "M3.5 7.5h9v6h-9zM5.5 7.5V5a2.5 2.5 0 0 1 5 0v2.5M8 9.7v1.6",
    "M1.8 13V3h4l1.4 1.8h5.3V7M1.8 13l2-6h10.7l-2 6z",
    "M2.5 2.5h9l2 2v9h-11zM5 2.5v3h5v-3M5 13.5V9h6v4.5",
    "M2.5 9.5v4h11v-4M8 10V2.5M5 5.3l3-3 3 3",
    "M5.5 3l-3 3 3 3M2.5 6h7.5a3.5 3.5 0 0 1 0 7H7",
    "M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h3",
    "M2 3h12v10H2zM2 11l3.5-4 3 3.5 2-2L14 12",
};

class LineIcon : public QIconEngine {
public:
    explicit LineIcon(const char* path) : m_path(path) {}

    QIconEngine* clone() const override { return new LineIcon(m_path); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const auto group = mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active;
        const QByteArray colour = QApplication::palette().color(group, QPalette::ButtonText).name().toLatin1();
        QSvgRenderer("<svg viewBox='0 0 16 16'><path fill='none' stroke-width='1.4' stroke-linecap='round' "
                     "stroke-linejoin='round' stroke='" +
                     colour + "' d='" + m_path + "'/></svg>")
            .render(painter, rect);
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap result(size);
        result.fill(Qt::transparent);
        QPainter painter(&result);
        paint(&painter, result.rect(), mode, state);
        return result;
    }

private:
    const char* m_path;
};

} // namespace

QIcon iconOf(Icon icon) {
    return QIcon(new LineIcon(iconPaths.at(static_cast<std::size_t>(icon))));
}

QToolButton* iconButton(Icon icon, const QString& tip, QWidget* parent) {
    auto* button = new QToolButton(parent);
    button->setIcon(iconOf(icon));
    button->setAutoRaise(true);
    button->setToolTip(tip);
    button->setAccessibleName(tip);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

} // namespace rahmonic
