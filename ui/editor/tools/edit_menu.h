#pragma once

#include "ui/drawing/document/edits.h"

#include <QMenu>

namespace amoeboscope {

class Canvas;
class Document;

/// Undo, the clipboard, the selection, and what turns or moves it.
class EditMenu : public QMenu {
    Q_OBJECT

public:
    EditMenu(Canvas& canvas, QWidget* parent);

    void keepLargestPart();

signals:
    /// A command selected something, which the user will want to drag.
    void selected();
    /// What was left out of the pasted text, or assumed about it.
    void noticed(const QString& text);

private:
    void addHistory();
    void addClipboard();
    void addMotions();
    void enableActions();

    bool copy();
    void paste();
    void remove(const QString& name);
    void transform(const QString& name, const Motion& motion);

    Canvas& m_canvas;
    Document& m_document;
    QList<QAction*> m_needSelection;
    QList<QAction*> m_needAmoebots;
    QAction* m_keepLargest = nullptr;
};

} // namespace amoeboscope
