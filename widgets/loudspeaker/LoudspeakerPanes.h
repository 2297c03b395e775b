// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "widgets/loudspeaker/DisplayChoices.h"

#include <QSplitter>

#include <functional>

class QAbstractButton;
class QCheckBox;

namespace rahmonic {

class PaneLinks;
class Plot;
struct Caption;

/// The spectrum above time and cepstrum, linked, with the controls for what each shows.
class LoudspeakerPanes : public QSplitter {
    Q_OBJECT

public:
    explicit LoudspeakerPanes(QWidget* parent = nullptr);

    Plot& spectrum() const { return *m_spectrum; }
    Plot& time() const { return *m_time; }
    Plot& cepstrum() const { return *m_cepstrum; }
    PaneLinks& links() const { return *m_links; }
    const DisplayChoices& choices() const { return m_choices; }

    /// Disables each switch that has nothing to show.
    struct Offer {
        bool unwindowed = true;
        bool stages = true; ///< the gate alone, and the result
        bool band = true;
    };
    void setOffer(Offer offer);

    /// The choices, the panes' sizes, and which of them fit themselves.
    QJsonObject arrangement() const;
    void setArrangement(const QJsonObject& arrangement);
    /// What each pane has in view.
    QJsonObject zoom() const;
    void setZoom(const QJsonObject& zoom);

signals:
    void choicesChanged();

private:
    template <class Enum>
    void addChoice(Plot& plot, Enum& choice, const Caption& caption, const QStringList& names);
    void addSwitch(Plot& plot, QAbstractButton* button, bool& choice);
    QCheckBox* addCheck(Plot& plot, bool& choice, const Caption& caption);
    void announceChoices();

    Plot* m_spectrum;
    Plot* m_time;
    Plot* m_cepstrum;
    QSplitter* m_lower;
    PaneLinks* m_links;
    DisplayChoices m_choices;
    Offer m_offer;
    std::vector<std::function<void()>> m_showChoices;
};

} // namespace rahmonic
