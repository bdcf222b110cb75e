#pragma once

#include "ui/drawing/document/document.h"
#include "ui/narration/words/glossary.h"
#include "ui/viewer/introduction/lesson.h"

#include <QDialog>

class QLabel;
class QPushButton;

namespace amoeboscope {

class GlossaryLabel;

/// Turns the pages of the introduction. It has a canvas and a drawing of its own, and blocks nothing.
class IntroductionDialog : public QDialog {
    Q_OBJECT

public:
    explicit IntroductionDialog(QWidget* parent);
    ~IntroductionDialog() override;

signals:
    void tourWanted();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void turnTo(int index);
    void refresh(const Term* term = nullptr);
    void fit();
    Lesson& lesson() const { return *m_lessons[m_index]; }

    Lessons m_lessons;
    int m_index = 0;
    Document m_document;
    Canvas* m_canvas;
    GlossaryLabel* m_text;
    QLabel* m_result;
    QPushButton* m_try;
    QPushButton* m_back;
    QPushButton* m_next;
    QLabel* m_count;
};

} // namespace amoeboscope
