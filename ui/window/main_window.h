#pragma once

#include "ui/drawing/document/document.h"

#include <QMainWindow>

namespace amoeboscope {

class Canvas;
class DocumentFiles;
class EditMenu;
class ManualDialog;
class Notices;
class Toolbox;
class Viewer;

/// Composes the document, the canvas, the tools, the viewer and the exports, and keeps its layout between starts.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// It starts on an example.
    MainWindow();
    ~MainWindow() override;

    /// Shows a further window, which deletes itself when closed.
    static MainWindow& showNew();

    Document& document() { return m_document; }
    Canvas& canvas() const { return *m_canvas; }
    DocumentFiles& files() const { return *m_files; }
    Notices& notices() const { return *m_notices; }
    Viewer& viewer() const { return *m_viewer; }

protected:
    bool event(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addFileMenu();
    void addHelpMenu();
    void addMainBar();
    void addViewer(QMenu& viewMenu);
    void connectDocument();

    void showTitle();
    void offerLargestPart();
    void showManual(const QString& link);

    Document m_document;
    Canvas* m_canvas;
    Notices* m_notices;
    EditMenu* m_editMenu;
    ManualDialog* m_manual = nullptr;
    std::unique_ptr<DocumentFiles> m_files;
    std::unique_ptr<Viewer> m_viewer;
    std::unique_ptr<Toolbox> m_toolbox;
};

} // namespace amoeboscope
