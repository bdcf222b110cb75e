#include "ui/viewer/introduction/introduction_dialog.h"

#include "ui/drawing/canvas/canvas.h"
#include "ui/narration/words/instances.h"
#include "ui/widgets/parts/glossary_label.h"
#include "ui/widgets/parts/labels.h"
#include "ui/widgets/parts/screen_fit.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QPushButton>
#include <QScrollArea>
#include <QShortcut>

namespace amoeboscope {

IntroductionDialog::IntroductionDialog(QWidget* parent)
    : QDialog(parent), m_canvas(new Canvas(m_document)), m_text(new GlossaryLabel("lesson")), m_result(new QLabel),
      m_try(new QPushButton), m_back(new QPushButton("Back")), m_next(new QPushButton), m_count(new QLabel) {
    setWindowTitle("Introduction");
    addModelLessons(m_lessons);
    addShapeLessons(m_lessons);
    for (const auto& each : m_lessons)
        each->changed = [this] { refresh(); };
    m_canvas->installEventFilter(this);
    m_text->setFont(scaledFont(font(), 1.25));
    m_result->setObjectName("lessonResult");
    m_result->setTextFormat(Qt::PlainText);
    m_result->setWordWrap(true);
    m_try->setObjectName("lessonButton");
    m_count->setObjectName("lessonPage");
    m_next->setDefault(true);

    auto* words = new QScrollArea;
    auto* column = new QVBoxLayout(scrollingContent(*words, "Lesson"));
    column->setContentsMargins(8, 0, 0, 0);
    column->addWidget(m_text);
    column->addStretch();
    auto* result = new QScrollArea;
    auto* lines = new QVBoxLayout(scrollingContent(*result, "Result"));
    lines->setContentsMargins({});
    lines->addWidget(m_result);
    // Fixed, or the canvas would change its size under the pointer.
    result->setFixedHeight(3 * fontMetrics().lineSpacing() + 4);
    auto* trial = new QHBoxLayout;
    trial->addWidget(result, 1);
    trial->addSpacing(12);
    trial->addWidget(m_try);
    auto* turning = new QHBoxLayout;
    turning->addWidget(m_back);
    turning->addWidget(m_count, 1, Qt::AlignCenter);
    turning->addWidget(m_next);
    auto* grid = new QGridLayout(this);
    grid->addWidget(m_canvas, 0, 0);
    grid->addWidget(words, 0, 1);
    grid->addLayout(trial, 1, 0);
    grid->addLayout(turning, 1, 1);
    grid->setColumnStretch(0, 5);
    grid->setColumnStretch(1, 3);
    grid->setHorizontalSpacing(16);

    connect(m_text, &GlossaryLabel::pointedAt, this, &IntroductionDialog::refresh);
    connect(m_try, &QPushButton::clicked, this, [this] {
        lesson().pressButton();
        refresh();
    });
    connect(m_back, &QPushButton::clicked, this, [this] { turnTo(m_index - 1); });
    connect(m_next, &QPushButton::clicked, this, [this] {
        if (m_index + 1 < std::ssize(m_lessons))
            return turnTo(m_index + 1);
        accept();
        emit tourWanted();
    });
    new QShortcut(Qt::Key_PageUp, this, m_back, &QPushButton::click);
    new QShortcut(Qt::Key_PageDown, this, m_next, &QPushButton::click);
    openWithinScreen(*this, {1040, 560});
    turnTo(0);
    m_next->setFocus();
}

IntroductionDialog::~IntroductionDialog() {
    // Qt would delete the widgets only after the document and the lessons.
    m_text->blockSignals(true);
    delete m_canvas;
}

void IntroductionDialog::turnTo(int index) {
    m_index = index;
    m_document.reset(*lesson().scene().structure);
    m_canvas->setTool(&lesson());
    m_text->setHtml(htmlOf(lesson().passage, *this));
    m_try->setText(lesson().button);
    m_back->setEnabled(index > 0);
    m_next->setText(index + 1 < std::ssize(m_lessons) ? QString("Next") : QString("Take the Tour"));
    m_count->setText(QString("%1 of %2").arg(index + 1).arg(m_lessons.size()));
    fit();
    refresh();
}

void IntroductionDialog::refresh(const Term* term) {
    Scene scene = term != nullptr ? withInstanceLit(lesson().scene(), *term, m_canvas->viewport()) : lesson().scene();
    m_canvas->setSceneSource([scene = std::move(scene)](const Scene&) { return scene; });
    m_result->setText(lesson().result());
}

void IntroductionDialog::fit() {
    Viewport view{.size = m_canvas->size()};
    view.fit(lesson().bounds(), 12, 80);
    m_canvas->setViewport(view);
}

bool IntroductionDialog::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize)
        fit();
    // The canvas consumes Escape, so the dialog would not see it.
    if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape)
        reject();
    return false;
}

} // namespace amoeboscope
