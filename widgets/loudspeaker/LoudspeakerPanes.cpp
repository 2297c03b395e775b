// SPDX-License-Identifier: GPL-3.0-or-later
#include "widgets/loudspeaker/LoudspeakerPanes.h"

#include "widgets/form/Form.h"
#include "widgets/plot/PaneLinks.h"
#include "widgets/plot/Plot.h"
#include "widgets/style/Icons.h"
#include "widgets/style/Text.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QToolButton>

namespace rahmonic {
namespace {

const std::array<QString, 3> paneKeys{"spectrum", "time", "cepstrum"};

} // namespace

template <class Enum>
void LoudspeakerPanes::addChoice(Plot& plot, Enum& choice, const Caption& caption, const QStringList& names) {
    QComboBox* box = choiceBox(caption, names);
    plot.addTool(box);
    m_showChoices.emplace_back([box, &choice] {
        const QSignalBlocker blocker(box);
        box->setCurrentIndex(static_cast<int>(choice));
    });
    connect(box, &QComboBox::currentIndexChanged, this, [this, &choice](int index) {
        choice = static_cast<Enum>(index);
        announceChoices();
    });
}

LoudspeakerPanes::LoudspeakerPanes(QWidget* parent)
    : QSplitter(Qt::Vertical, parent), m_spectrum(new Plot(tr("Spectrum"))), m_time(new Plot(tr("Time"))),
      m_cepstrum(new Plot(tr("Cepstrum"))), m_lower(new QSplitter),
      m_links(new PaneLinks(*m_time, *m_spectrum, *m_cepstrum)) {
    m_lower->addWidget(m_time);
    m_lower->addWidget(m_cepstrum);
    m_lower->setSizes({1000, 1000});
    m_lower->setChildrenCollapsible(false);
    addWidget(m_spectrum);
    addWidget(m_lower);
    setSizes({1150, 850});
    setChildrenCollapsible(false);

    const auto addCurve = [this](bool& choice, const bool& offered, const Caption& caption) {
        QCheckBox* box = addCheck(*m_spectrum, choice, caption);
        m_showChoices.emplace_back([box, &offered] { box->setEnabled(offered); });
    };
    addCurve(m_choices.unwindowed, m_offer.unwindowed, {tr("Room"), tr("Show the whole file, with no gate")});
    addCurve(m_choices.before, m_offer.stages,
             {tr("Gate"), tr("Show what the gate alone gives, before any lifter or fit")});
    addCurve(m_choices.after, m_offer.stages, {tr("Result"), tr("Show the cleaned response")});
    addCurve(m_choices.band, m_offer.band, {tr("Uncertainty"), tr("Show the 95 % uncertainty interval of the result")});
    QCheckBox* phase = addCheck(*m_spectrum, m_choices.phase,
                                {tr("Phase"), tr("Show the result's phase too, on an axis at the right")});
    m_showChoices.emplace_back([this, phase] { phase->setEnabled(m_choices.part == ResponsePart::Level); });
    addChoice(
        *m_spectrum, m_choices.part, {tr("Spectrum shows"), tr("Which part of the frequency response to show")},
        {tr("Level"), tr("Phase"), tr("Unwrapped phase"), tr("Minimum phase"), tr("Excess phase"), tr("Group delay")});
    addCheck(*m_time, m_choices.allInTime,
             {tr("All"), tr("Overlay every ticked file, and not only the selected ones")});
    addChoice(*m_time, m_choices.time, {tr("Time shows"), tr("The impulse response, its envelope in dB, or its sum")},
              {tr("Impulse"), tr("Envelope"), tr("Step")});
    addSwitch(*m_time, iconButton(Icon::Link, tr("Pan and zoom time and quefrency together")), m_choices.locked);
    addChoice(*m_cepstrum, m_choices.cepstrum, {tr("Cepstrum shows"), tr("Which of the five cepstra to show")},
              {tr("Complex"), tr("Real"), tr("Phase"), tr("Min. phase"), tr("All-pass")});
    addCheck(*m_cepstrum, m_choices.timesQuefrency,
             {QStringLiteral("n·c"), tr("Multiply by quefrency in samples, so that late reflections stay visible")});
    announceChoices();
}

void LoudspeakerPanes::addSwitch(Plot& plot, QAbstractButton* button, bool& choice) {
    button->setCheckable(true);
    plot.addTool(button);
    m_showChoices.emplace_back([button, &choice] { button->setChecked(choice); });
    connect(button, &QAbstractButton::clicked, this, [this, &choice](bool on) {
        choice = on;
        announceChoices();
    });
}

QCheckBox* LoudspeakerPanes::addCheck(Plot& plot, bool& choice, const Caption& caption) {
    auto* box = new QCheckBox(caption.name);
    describeControl(box, caption.name, caption.tip);
    addSwitch(plot, box, choice);
    return box;
}

void LoudspeakerPanes::setOffer(Offer offer) {
    m_offer = offer;
    for (const auto& show : m_showChoices)
        show();
}

void LoudspeakerPanes::announceChoices() {
    for (const auto& show : m_showChoices)
        show();
    m_links->setLocked(m_choices.locked);
    emit choicesChanged();
}

QJsonObject LoudspeakerPanes::arrangement() const {
    QJsonObject stored{{"rows", QString(saveState().toBase64())},
                       {"columns", QString(m_lower->saveState().toBase64())}};
    DisplayChoices::fields(m_choices, [&]<class Value>(const char* key, Value value) {
        if constexpr (NamedEnum<Value>)
            stored[key] = QString::fromUtf8(nameOf(value));
        else
            stored[key] = value;
    });
    const std::array plots{m_spectrum, m_time, m_cepstrum};
    for (std::size_t i = 0; i < plots.size(); ++i)
        stored[paneKeys[i] + "_fits_itself"] = plots[i]->autoFit();
    return stored;
}

void LoudspeakerPanes::setArrangement(const QJsonObject& arrangement) {
    restoreState(QByteArray::fromBase64(arrangement["rows"].toString().toLatin1()));
    m_lower->restoreState(QByteArray::fromBase64(arrangement["columns"].toString().toLatin1()));
    DisplayChoices::fields(m_choices, [&]<class Value>(const char* key, Value& value) {
        if constexpr (NamedEnum<Value>)
            value = enumNamed<Value>(arrangement[key].toString().toStdString()).value_or(value);
        else
            value = arrangement[key].toBool(value);
    });
    const std::array plots{m_spectrum, m_time, m_cepstrum};
    for (std::size_t i = 0; i < plots.size(); ++i)
        plots[i]->setAutoFit(arrangement[paneKeys[i] + "_fits_itself"].toBool());
    announceChoices();
}

QJsonObject LoudspeakerPanes::zoom() const {
    QJsonObject stored;
    const std::array plots{m_spectrum, m_time, m_cepstrum};
    for (std::size_t i = 0; i < plots.size(); ++i) {
        const PlotState& state = plots[i]->state();
        stored[paneKeys[i]] = QJsonArray{state.x.lowest, state.x.highest, state.y.lowest, state.y.highest};
        QJsonArray hidden;
        for (const auto& [name, ink] : state.hidden)
            hidden << QJsonArray{name, static_cast<int>(ink)};
        stored[paneKeys[i] + "_hidden"] = hidden;
        if (const std::optional<QString>& title = plots[i]->ownPictureTitle())
            stored[paneKeys[i] + "_title"] = *title;
        stored[paneKeys[i] + "_holds"] = QJsonArray{static_cast<int>(plots[i]->hold(Qt::Horizontal)),
                                                    static_cast<int>(plots[i]->hold(Qt::Vertical))};
    }
    return stored;
}

void LoudspeakerPanes::setZoom(const QJsonObject& zoom) {
    const std::array plots{m_spectrum, m_time, m_cepstrum};
    for (std::size_t i = 0; i < plots.size(); ++i) {
        for (const Qt::Orientation axis : {Qt::Horizontal, Qt::Vertical})
            plots[i]->setHold(axis, Hold::None);
        for (const QJsonArray hidden = zoom[paneKeys[i] + "_hidden"].toArray();
             const QJsonValueConstRef entry : hidden) {
            const QJsonArray curve = entry.toArray();
            const CurveKey key{curve.at(0).toString(), static_cast<Ink>(curve.at(1).toInt())};
            if (!plots[i]->state().hidden.contains(key))
                plots[i]->toggleCurve(key);
        }
        if (const QJsonValue title = zoom[paneKeys[i] + "_title"]; title.isString())
            plots[i]->setPictureTitle(title.toString());
        if (const QJsonArray edges = zoom[paneKeys[i]].toArray(); edges.size() == 4)
            plots[i]->setView({edges[0].toDouble(), edges[1].toDouble()}, {edges[2].toDouble(), edges[3].toDouble()});
        for (const Qt::Orientation axis : {Qt::Horizontal, Qt::Vertical}) {
            const int hold = zoom[paneKeys[i] + "_holds"][axis == Qt::Vertical ? 1 : 0].toInt();
            plots[i]->setHold(axis, std::clamp(static_cast<Hold>(hold), Hold::None, Hold::Locked));
        }
    }
}

} // namespace rahmonic
