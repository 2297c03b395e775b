// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "widgets/plot/PlotCanvas.h"

#include <QPointer>
#include <QWidget>

class QHBoxLayout;
class QLabel;
class QMenu;
class QToolButton;

namespace rahmonic {

struct PictureSettings;

/// How firmly the user has set the view of an axis.
enum class Hold {
    None,
    ByHand, ///< fitting keeps the scale, and slides the view only if the curves have left it
    Locked, ///< only typing moves it
};

/// A titled pane with one pair of axes. It pans on a drag, zooms on the wheel, follows the theme, saves itself as a
/// picture, and inside splitters can be maximised. It only views: a dragged handle leaves as a signal.
class Plot : public QWidget {
    Q_OBJECT

public:
    explicit Plot(const QString& title, QWidget* parent = nullptr);
    ~Plot() override;

    void setTitle(const QString& title);
    /// Puts a control in the title row.
    void addTool(QWidget* tool);

    /// Plots above each other line up if they all leave room for the widest labels.
    void setLeftMargin(int leastPx) { m_canvas->setLeftMargin(leastPx); }

    void setAxes(const Axis& x, const Axis& y);
    void setScene(PlotScene scene);
    /// Each key has its own overlay.
    void setOverlay(const QString& key, PlotOverlay overlay);
    const PlotState& state() const { return m_state; }

    Range xView() const { return m_state.x; }
    Range yView() const { return m_state.y; }
    void setXView(Range view) { setView(view, m_state.y); }
    void setYView(Range view) { setView(m_state.x, view); }
    void setView(Range x, Range y);

    /// What fitting shows, where that is not the extent of the traces.
    void setHome(std::optional<Range> x, std::optional<Range> y = {});
    /// These two respect the holds.
    void fitToData();
    /// Only in y, to what lies in view.
    void fitHeight();
    /// Calls fitHeight() whenever the scene or the view of x changes.
    void setAutoFit(bool on);
    bool autoFit() const { return m_autoFit; }

    /// It belongs to the quantity on the axis, and comes back with that.
    Hold hold(Qt::Orientation axis) const;
    void setHold(Qt::Orientation axis, Hold hold);

    // What the user does.
    void typeLimits(Qt::Orientation axis, Range view);
    /// The factors on the spans are held back where zooming ends.
    void zoom(QPointF aroundPixel, double factorX, double factorY);
    /// Fits even what was set by hand.
    void resetView();
    void toggleCurve(const CurveKey& key);
    void scrollLegend(int rows);
    /// The legend gives the curves' values there.
    void setCursorX(std::optional<double> x);
    /// The legend then gives differences from there.
    void pinCursor(std::optional<double> x);
    void askForLimits();

    /// The one that the keys act on.
    void selectHandle(std::optional<int> id);
    /// Lets a drag with Shift held mark out a region.
    void setSelectable(bool on) { m_selectable = on; }
    bool selectable() const { return m_selectable; }

    /// The widget that takes the mouse and keys, and whose pixels map() speaks of.
    QWidget* canvas() const { return m_canvas->widget(); }
    PlotMap map() const { return m_canvas->map(); }

    const Legend& legend() const { return m_canvas->legend(); }
    const std::vector<PlacedLabel>& labels() const { return m_canvas->labels(); }

    PictureSettings pictureSettings() const;
    void setPictureTitle(const QString& title) { m_pictureTitle = title; }
    const std::optional<QString>& ownPictureTitle() const { return m_pictureTitle; }
    /// Whose curves these are, for a picture that has no title of its own.
    void setSubject(const QString& subject) { m_subject = subject; }
    /// Its own title, the holds and the hidden curves, which mean nothing to another project.
    void forgetChoices();
    void copyPicture() const;
    /// The one in the window that is under the mouse, or else has the focus, or else is the largest. May be null.
    static Plot* foremostIn(const QWidget& window);
    /// `at` is in the canvas's pixels.
    void showMenu(QPoint at, std::optional<int> handle);

signals:
    void xViewChanged(rahmonic::Range view);
    void yViewChanged(rahmonic::Range view);
    /// The canvas has another size.
    void resized();
    void hovered(QPointF at);
    void hoverEnded();
    void pinMoved();
    void clicked(QPointF at);
    void doubleClicked(QPointF at);
    /// At each move of the mouse, and at each arrow key.
    void handleMoved(const rahmonic::Handle& wanted);
    void handleSelected(int id);
    /// And not dragged.
    void handleClicked(int id, QPointF at);
    void handleRemovalRequested(int id);
    /// At each move of the mouse.
    void regionDragged(rahmonic::Range x, rahmonic::Range y);
    /// A chance to add entries.
    void menuOpening(QMenu* menu, QPointF at, std::optional<int> handle);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct HeldView {
        Hold hold = Hold::None;
        Range view = {};
    };
    using HoldKey = std::tuple<Qt::Orientation, QString, bool>;

    HoldKey holdKey(Qt::Orientation axis) const;
    void moveView(Range x, Range y);
    void showLock();
    void addCurveEntries(QMenu& menu);
    void setMaximised(bool on);

    PlotState m_state;
    PlotCanvas* m_canvas;
    QLabel* m_title;
    QHBoxLayout* m_tools;
    QToolButton* m_limits;
    QToolButton* m_maximise;
    std::map<HoldKey, HeldView> m_holds;
    QString m_subject;
    std::optional<QString> m_pictureTitle;
    std::optional<Range> m_homeX;
    std::optional<Range> m_homeY;
    QList<QPointer<QWidget>> m_hiddenPanes;
    bool m_autoFit = false;
    bool m_selectable = false;
};

} // namespace rahmonic
