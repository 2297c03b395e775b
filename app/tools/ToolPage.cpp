// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/tools/ToolPage.h"

#include "app/document/Document.h"
#include "app/files/MeasurementExport.h"
#include "app/files/Reading.h"
#include "app/messages/Wording.h"
#include "app/shell/Shell.h"
#include "app/tools/FrequencyCursor.h"
#include "core/loudspeaker/response/Response.h"
#include "widgets/files/TableExport.h"
#include "widgets/panel/NoticeBar.h"
#include "widgets/plot/Plot.h"
#include "widgets/style/Text.h"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>

namespace rahmonic {

ToolPage::ToolPage(Shell& shell, FrequencyCursor& cursor)
    : m_shell(shell), m_cursor(cursor), m_panes(new QSplitter(Qt::Vertical)), m_inspector(new QWidget),
      m_subject(plainLabel()) {
    m_panes->setChildrenCollapsible(false);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_panes, 1);

    QFont bold = m_subject->font();
    bold.setBold(true);
    m_subject->setFont(bold);
    m_subject->setWordWrap(false);
    m_subject->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_subject->hide();
    (new QVBoxLayout(m_inspector))->setContentsMargins({});
    addControls(m_subject);

    connect(&document(), &Document::changed, this, [this] {
        if (isVisible())
            refresh();
    });
}

bool ToolPage::exportResult() {
    if (m_mainExport != nullptr && m_mainExport->isEnabled())
        m_mainExport->click();
    else if (m_mainExport != nullptr)
        m_shell.showStatus(tr("This page has nothing to export yet."));
    return m_mainExport != nullptr;
}

Document& ToolPage::document() const {
    return m_shell.document();
}

void ToolPage::addBar(QWidget* bar) {
    static_cast<QBoxLayout*>(layout())->insertWidget(0, bar);
}

void ToolPage::addPane(QWidget* pane, int share) {
    m_panes->addWidget(pane);
    m_panes->setStretchFactor(m_panes->count() - 1, share);
    QList<int> sizes;
    for (int i = 0; i < m_panes->count(); ++i)
        sizes << 1000 * m_panes->widget(i)->sizePolicy().verticalStretch();
    m_panes->setSizes(sizes);
}

void ToolPage::addControls(QWidget* controls) {
    m_inspector->layout()->addWidget(controls);
}

Plot* ToolPage::overFrequency(Plot* plot, const Axis& y) {
    constexpr Range audibleHz{20, 20000};
    plot->setAxes(frequencyAxis(), y);
    plot->setLeftMargin(4 * fontMetrics().height() - 4); // so that the frequencies line up
    plot->setHome(audibleHz);
    plot->setXView(audibleHz);
    m_frequencyPlots.push_back(plot);
    connect(plot, &Plot::xViewChanged, this, [this](Range view) {
        for (Plot* other : m_frequencyPlots)
            other->setXView(view);
    });
    connect(plot, &Plot::hovered, this, [this](QPointF at) {
        showCursor(at.x());
        m_shell.showReadout(frequencyText(at.x()));
    });
    connect(plot, &Plot::hoverEnded, this, [this] {
        showCursor({});
        m_shell.showReadout({});
    });
    m_cursor.link(*plot);
    return plot;
}

void ToolPage::showCursor(std::optional<double> hz) {
    for (Plot* plot : m_frequencyPlots) {
        plot->setCursorX(hz);
        // A drawing without a map under it is in perspective, where an upright line would mean nothing.
        const bool flat = !plot->state().scene.drawing || !plot->state().scene.pictures.empty();
        plot->setOverlay(QStringLiteral("cursor"), {hz && flat ? std::vector<Guide>{{*hz}} : std::vector<Guide>()});
    }
}

void ToolPage::showErrors(std::span<const Message> errors) {
    for (const Message& error : errors)
        m_shell.showError(error);
}

void ToolPage::showFindings(std::span<const Message> findings) {
    m_findings.clear();
    for (Message finding : findings) {
        if (const std::filesystem::path file = pathFromUtf8(finding.source); file.is_absolute())
            finding.source = toUtf8(file.filename()); // as the list above it has it
        m_findings << describe(finding);
    }
    if (isVisible())
        m_shell.notices().setFindings(m_findings);
}

void ToolPage::setSubject(const std::string& name) {
    m_subject->setText(name.empty() ? tr("No loudspeaker is chosen") : QString::fromStdString(name));
    m_subject->show();
}

void ToolPage::readResponses(LatestJob& job, std::vector<std::filesystem::path> paths,
                             const std::function<void(Loaded)>& done) {
    m_shell.notices().clear();
    readFiles(job, this, {std::move(paths), {.onlyResponses = true}}, done);
}

void ToolPage::exportOnClick(QAbstractButton* button, LatestJob& job, std::function<void()> exporting) {
    const auto proceed = [this, button, &job, exporting = std::move(exporting)] {
        if (m_waitingExport != button || job.busy())
            return;
        m_waitingExport = nullptr;
        if (isVisible() && button->isEnabled()) // it is disabled if the job left no result
            exporting();
    };
    connect(button, &QAbstractButton::clicked, this, [this, button, proceed] {
        m_waitingExport = button;
        proceed();
    });
    connect(&job, &LatestJob::finished, this, proceed);
}

void ToolPage::exportCurve(const ExportRecord& record) {
    (new MeasurementExport(m_shell, record, this))->open();
}

void ToolPage::exportTable(Table table, const std::string& name, const ExportRecord& record) {
    const QString title = QString::fromStdString(name);
    auto* dialog = new TableExport(title, {{title, [table = std::move(table)] { return table; }, true}}, this);
    connect(dialog, &TableExport::written, this,
            [dialog, made = withCurrentItems(document().project(), record),
             remember = document().exportRecorder()](const QString& path, const TableSelection& selection) mutable {
                made.file = path.toStdString();
                made.style = dialog->tableStyle();
                made.selection = selection;
                remember(made);
            });
    dialog->open();
}

void ToolPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refresh();
    m_shell.notices().setFindings(m_findings);
}

void ToolPage::hideEvent(QHideEvent* /*event*/) {
    m_shell.notices().setFindings({});
}

QWidget* sideBySide(std::initializer_list<QWidget*> widgets) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    for (QWidget* widget : widgets)
        layout->addWidget(widget);
    return row;
}

Series levelSeries(const Response& response) {
    return {response.hz, response.levelDb};
}

Series phaseSeries(const Response& response) {
    return {response.hz, valuesOf(response, ResponsePart::Phase)};
}

} // namespace rahmonic
