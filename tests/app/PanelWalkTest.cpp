// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/MainWindow.h"
#include "app/document/Document.h"
#include "core/loudspeaker/driver/Driver.h"
#include "core/project/SoundItem.h"
#include "tests/support/Responses.h"
#include "tests/support/Tones.h"
#include "tests/support/WindowSupport.h"
#include "widgets/form/Form.h"
#include "widgets/panel/NoticeBar.h"

#include <QJsonObject>
#include <QLabel>
#include <QMenu>
#include <QRandomGenerator>
#include <QSettings>
#include <QToolButton>

#include <set>

using namespace rahmonic;
using namespace rahmonic::test;

namespace {

/// Brings a panel up, and says whether that worked.
using Opening = std::function<bool(MainWindow&)>;

/// A list's name and one of its entries, a switch's name and "0" or "1", or a button's name alone.
using Choice = std::pair<QString, QString>;

bool isInForm(const QWidget& widget) {
    return qobject_cast<const Form*>(&widget) != nullptr || (!widget.isWindow() && isInForm(*widget.parentWidget()));
}

/// A main window with a panel brought up in it: a dialog, a tool, or the window's own.
class Panel {
public:
    Panel(const Project& project, const QJsonObject& view, const Opening& open) {
        QSettings().clear();
        m_window.setUpdatesEnabled(false); // painting would take most of the time
        m_window.document().reset(project);
        m_window.setView(view);
        m_window.resize(1280, 720);
        m_window.show();
        m_opened = settle() && open(m_window) && settle();
        for (QWidget* each : m_window.findChildren<QWidget*>()) {
            if (each->isWindow() && each->isVisible())
                (m_top = each)->setUpdatesEnabled(false);
        }
    }

    bool opened() const { return m_opened; }
    const Project& project() const { return m_window.document().project(); }
    QJsonObject view() const { return m_window.view(); }

    /// Every control on screen, and every row's label. The notices, Undo and Redo tell of the past, and are left out.
    QStringList controls() const {
        QStringList names;
        for (const QWidget* each : allOnScreen<QWidget>(*m_top)) {
            static const QRegularExpression history(QStringLiteral("^(Undo|Redo) "));
            if (qobject_cast<NoticeBar*>(each->parentWidget()) != nullptr || each->accessibleName().contains(history))
                continue;
            const auto* label = qobject_cast<const QLabel*>(each);
            const QString name = label != nullptr && label->buddy() != nullptr ? label->text() : each->accessibleName();
            if (!name.isEmpty() && each->window() == m_top && (label == nullptr || label->buddy() != nullptr))
                names << QStringLiteral("%1 \"%2\"%3")
                             .arg(each->metaObject()->className(), name, each->isEnabled() ? "" : ", disabled");
        }
        names.sort();
        return names;
    }

    /// Where each list and switch stands.
    std::vector<Choice> made() const {
        std::vector<Choice> choices;
        for (const auto& [name, widget] : choosers()) {
            if (const std::optional<QString> value = valueOf(*widget))
                choices.emplace_back(name, *value);
        }
        return choices;
    }

    /// What a user could change now. An entry that ends in "…" would open a dialog.
    std::vector<Choice> offered() const {
        std::vector<Choice> choices;
        for (const auto& [name, widget] : choosers()) {
            const auto* box = qobject_cast<QComboBox*>(widget);
            for (int i = 0; box != nullptr && i < box->count(); ++i) {
                if (i != box->currentIndex() && !box->itemText(i).endsWith(u'…') &&
                    box->model()->index(i, 0).flags().testFlag(Qt::ItemIsEnabled))
                    choices.emplace_back(name, box->itemText(i));
            }
            if (const auto* button = qobject_cast<QAbstractButton*>(widget))
                choices.emplace_back(name, button->isCheckable() ? QString::number(!button->isChecked()) : QString());
        }
        return choices;
    }

    bool make(const Choice& choice) {
        const auto all = choosers();
        QWidget* widget = std::ranges::find(all, choice.first, &NamedWidget::first)->second;
        auto* box = qobject_cast<QComboBox*>(widget);
        return (box != nullptr ? choose(*box, box->findText(choice.second))
                               : press(*static_cast<QAbstractButton*>(widget))) &&
               settle();
    }

    /// The first of `wanted` that is on offer, and so not yet made.
    std::optional<Choice> nextTowards(const std::vector<Choice>& wanted) const {
        const std::vector<Choice> open = offered();
        const auto found = std::ranges::find_first_of(wanted, open);
        return found == wanted.end() ? std::nullopt : std::optional(*found);
    }

private:
    using NamedWidget = std::pair<QString, QWidget*>;

    static std::optional<QString> valueOf(const QWidget& widget) {
        if (const auto* box = qobject_cast<const QComboBox*>(&widget))
            return box->currentText();
        const auto& button = static_cast<const QAbstractButton&>(widget);
        return button.isCheckable() ? std::optional(QString::number(button.isChecked())) : std::nullopt;
    }

    /// The forms' lists, switches, folds and small buttons. Push buttons open dialogs, or play sweeps.
    std::vector<NamedWidget> choosers() const {
        std::vector<NamedWidget> found;
        QHash<QString, int> namesakes;
        for (QWidget* each : allOnScreen<QWidget>(*m_top)) {
            const auto* button = qobject_cast<QAbstractButton*>(each);
            const auto* small = qobject_cast<QToolButton*>(each);
            const bool chooses = qobject_cast<QComboBox*>(each) != nullptr ||
                                 (button != nullptr && button->isCheckable()) ||
                                 (small != nullptr && !small->text().endsWith(u'…') && small->menu() == nullptr);
            if (chooses && each->isEnabled() && each->window() == m_top && isInForm(*each)) {
                const QString name = each->accessibleName();
                found.emplace_back(name + QString(namesakes[name]++, u'\''), each);
            }
        }
        return found;
    }

    MainWindow m_window;
    QWidget* m_top = &m_window;
    bool m_opened = false;
};

/// The panel after one step of a walk.
struct Stop {
    Choice step;
    Project project;
    QJsonObject view;
    std::vector<Choice> made;
    QStringList controls;
};

/// Makes every choice that it comes across, in random order, and goes back for those that have left the screen.
std::vector<Stop> walkThrough(Panel& panel, QRandomGenerator& dice) {
    std::vector<Stop> stops;
    std::map<Choice, std::vector<Choice>> waysTo; // of those still to make
    std::set<Choice> seen;
    const auto anyOf = [&](const auto& all) { return *std::next(all.begin(), dice.bounded(qint64(all.size()))); };
    const auto step = [&](const Choice& choice) {
        waysTo.erase(choice);
        panel.make(choice);
        stops.push_back({choice, panel.project(), panel.view(), panel.made(), panel.controls()});
    };
    while (!QTest::currentTestFailed()) {
        std::vector<Choice> untried;
        for (const Choice& choice : panel.offered()) {
            // A list of the user's own things, such as lifters, has ever new entries. Their numbers are left out.
            static const QRegularExpression position(QStringLiteral(" at [0-9.]+ ms$"));
            if (seen.emplace(choice.first, QString(choice.second).remove(position)).second)
                waysTo[choice] = panel.made();
            if (waysTo.contains(choice))
                untried.push_back(choice);
        }
        if (!untried.empty()) {
            step(anyOf(untried));
        } else if (waysTo.empty()) {
            break;
        } else {
            const auto [goal, way] = anyOf(waysTo);
            const auto isOffered = [&, &goal = goal] { return std::ranges::count(panel.offered(), goal) > 0; };
            for (std::size_t left = way.size(); left > 0 && !isOffered() && panel.nextTowards(way); --left)
                step(*panel.nextTowards(way));
            if (!isOffered())
                waysTo.erase(goal);
        }
    }
    return stops;
}

QStringList without(QStringList names, const QStringList& others) {
    for (const QString& other : others)
        names.removeOne(other);
    return names;
}

/// With both planes, a near field and a second driver, so that every tool has something to show.
Project loudspeakers() {
    const auto pulse = std::make_shared<const ImpulseResponse>(taps({{48, 1}, {288, 0.3}}));
    Driver woofer{.name = "woofer"};
    woofer.measurements = {{.name = "axis", .impulse = pulse},
                           {.name = "side", .angleDeg = 30, .impulse = pulse},
                           {.name = "above", .plane = Plane::Vertical, .angleDeg = 30, .impulse = pulse},
                           {.name = "cone", .role = Role::NearCone, .diameterMm = 130, .impulse = pulse}};
    woofer.clean.method = Method::Gate;
    Driver tweeter{.name = "tweeter", .clean = woofer.clean, .measurements = {woofer.measurements.front()}};
    Document document;
    document.add({}, {woofer, tweeter}, {});
    return document.project();
}

Project sound() {
    Document document;
    document.addSound({}, {.name = "note", .sound = std::make_shared<const Sound>(vibratoTone(0.1, 220, 1, 8000))});
    return document.project();
}

} // namespace

/// No control goes missing, or stays behind, whatever a user chose before. RAHMONIC_WALK_SEED gives other walks.
class PanelWalkTest : public QObject {
    Q_OBJECT

    /// Returns the number of steps.
    static std::size_t checkWalk(const Project& project, const Opening& open) {
        QRandomGenerator dice(static_cast<quint32>(qEnvironmentVariableIntValue("RAHMONIC_WALK_SEED")));
        std::vector<Stop> stops;
        if (Panel walked(project, {}, open); walked.opened())
            stops = walkThrough(walked, dice);
        QStringList path;
        for (const Stop& stop : stops) {
            path << stop.step.first + ": " + stop.step.second;
            Panel fresh(stop.project, stop.view, open);
            // The project does not hold a fold, or a dialog's options.
            for (std::size_t left = stop.made.size(); left > 0 && fresh.nextTowards(stop.made); --left)
                fresh.make(*fresh.nextTowards(stop.made));
            const QStringList expected = fresh.controls();
            if (stop.controls != expected) {
                refuse(QStringLiteral("Missing: %1\nLeft behind: %2\nAfter: %3")
                           .arg(without(expected, stop.controls).join("; "),
                                without(stop.controls, expected).join("; "),
                                path.mid(std::max<qsizetype>(0, path.size() - 12)).join(" > ")));
                break;
            }
        }
        qInfo("%zu steps", stops.size());
        return stops.size();
    }

    static bool nothing(MainWindow& /*window*/) { return true; }

private slots:
    void theLoudspeakerInspector() { VERIFY_AT_LEAST(checkWalk(loudspeakers(), nothing), 40); }

    void theSoundEffects() { VERIFY_AT_LEAST(checkWalk(sound(), nothing), 50); }

    void theTools_data() {
        QTest::addColumn<QString>("tool");
        const MainWindow window;
        for (const QAction* action : window.menu(Menu::Tools)->actions()) {
            if (const QString name = action->text().remove(u'&').remove(u'…'); !name.isEmpty() && name != "Overview")
                QTest::newRow(qPrintable(name)) << name;
        }
    }

    void theTools() {
        QFETCH(QString, tool);
        const std::size_t steps = checkWalk(loudspeakers(), [&](MainWindow& window) {
            if (!trigger(window, tool) || !settle())
                return false;
            // Compare has its rows once there is a combined curve.
            const bool needsCurve =
                control<QWidget>(window, "New") && window.document().project().combinedCurves.empty();
            return !needsCurve || press(window, "New");
        });
        VERIFY_AT_LEAST(steps, 1);
    }

    void theExportDialog() {
        VERIFY_AT_LEAST(checkWalk(loudspeakers(), [](MainWindow& window) { return trigger(window, "Export"); }), 15);
    }

    void aPlotsExportDialog() {
        const auto open = [](MainWindow& window) {
            Plot& plot = *plotTitled(window, "Spectrum");
            rightClick(plot, midway(plot, 1000));
            return trigger(window, "Export Curves");
        };
        VERIFY_AT_LEAST(checkWalk(loudspeakers(), open), 8);
    }
};

RAHMONIC_TEST(PanelWalkTest)
#include "PanelWalkTest.moc"
