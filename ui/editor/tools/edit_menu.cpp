#include "ui/editor/tools/edit_menu.h"

#include "core/formats/structure_file.h"
#include "core/grid/topology.h"
#include "ui/drawing/canvas/canvas.h"
#include "ui/drawing/document/document.h"
#include "ui/editor/dialogs/layout_dialog.h"
#include "ui/editor/tools/busy_edit.h"
#include "ui/widgets/parts/commands.h"
#include "ui/widgets/work/busy.h"

#include <QBuffer>
#include <QClipboard>
#include <QGuiApplication>

namespace amoeboscope {
namespace {

/// As a file would be read. Empty if the user cancels. Throws FileError.
std::optional<StructureFile> readClipboard(Canvas& canvas) {
    QBuffer buffer;
    buffer.setObjectName("The clipboard");
    buffer.setData(QGuiApplication::clipboard()->text().toUtf8());
    buffer.open(QIODevice::ReadOnly);
    const QString text = "Pasting…";
    std::optional<StructureFile> file;
    try {
        if (!runBusy(&canvas, text, [&](const Job& job) { file = readStructure(buffer, job); }))
            return std::nullopt;
    } catch (const LayoutNeeded& question) {
        const Theme& theme = canvas.theme();
        const double ratio = canvas.devicePixelRatioF();
        QList<LayoutPreview> previews;
        if (!runBusy(&canvas, text, [&](const Job& job) { previews = previewLayouts(question, theme, ratio, job); }))
            return std::nullopt;
        LayoutDialog dialog(buffer.objectName(), previews, &canvas);
        if (dialog.exec() != QDialog::Accepted ||
            !runBusy(&canvas, text, [&, layout = dialog.chosen()](const Job&) { file = question.in(layout); }))
            return std::nullopt;
    }
    return file;
}

} // namespace

EditMenu::EditMenu(Canvas& canvas, QWidget* parent)
    : QMenu("&Edit", parent), m_canvas(canvas), m_document(canvas.document()) {
    addHistory();
    addSeparator();
    addClipboard();
    addSeparator();
    m_needAmoebots << addCommand(*this, "selectAll", {}, "Select &All", "Ctrl+A", this, [this] {
        m_document.select(m_document.draft().cells());
        emit selected();
    });
    m_needSelection << addCommand(*this, "selectNone", {}, "Select &None", "Ctrl+Shift+A", this,
                                  [this] { m_document.select({}); });
    addSeparator();
    addMotions();
    addSeparator();
    m_keepLargest = addCommand(*this, "keepLargestPart", "largest-part", "&Keep the Largest Part", "Ctrl+K", this,
                               &EditMenu::keepLargestPart);
    m_needAmoebots << addCommand(*this, "clear", {}, "Cl&ear", "Ctrl+Del", this, [this] {
        applyBusy(&m_canvas, m_document, "Clear", [](const CellSet& drawing) { return Edit{{{}, drawing}}; });
    });

    connect(&m_document, &Document::selectionChanged, this, &EditMenu::enableActions);
    connect(&m_document, &Document::snapshotChanged, this, &EditMenu::enableActions);
    enableActions();
}

void EditMenu::addHistory() {
    const auto add = [this](QAction* action, const char* name, const QString& keys) {
        action->setObjectName(name);
        action->setIcon(themedIcon(name));
        action->setShortcuts(QKeySequence::listFromString(keys));
        addAction(action);
    };
    add(m_document.undoStack().createUndoAction(this, "&Undo"), "undo", "Ctrl+Z");
    add(m_document.undoStack().createRedoAction(this, "&Redo"), "redo", "Ctrl+Shift+Z; Ctrl+Y");
}

void EditMenu::addClipboard() {
    m_needSelection << addCommand(*this, "cut", "cut", "Cu&t", "Ctrl+X", this, [this] {
        if (copy())
            remove("Cut");
    });
    m_needSelection << addCommand(*this, "copy", "copy", "&Copy", "Ctrl+C", this, &EditMenu::copy);
    addCommand(*this, "paste", "paste", "&Paste", "Ctrl+V", this, &EditMenu::paste);
    m_needSelection << addCommand(*this, "delete", "delete", "&Delete", "Del; Backspace", this,
                                  [this] { remove("Delete"); });
}

void EditMenu::addMotions() {
    const auto add = [this](QMenu& menu, const char* name, const QString& icon, const QString& text, const QString& key,
                            const QString& step, const Motion& motion) {
        return addCommand(menu, name, icon, text, key, this, [this, step, motion] { transform(step, motion); });
    };
    m_needAmoebots << add(*this, "rotateRight", "rotate-right", "R&otate 60° Clockwise", "R", "Rotate",
                          [](Cell cell) { return rotated(cell, -1); })
                   << add(*this, "rotateLeft", "rotate-left", "Rotate 60° Counter-Clock&wise", "Shift+R", "Rotate",
                          [](Cell cell) { return rotated(cell, 1); })
                   << add(*this, "mirror", "mirror", "&Mirror East to West", "X", "Mirror", mirrored)
                   << add(*this, "flip", "flip", "M&irror North to South", "Shift+X", "Mirror",
                          [](Cell cell) { return rotated(mirrored(cell), 3); });

    QMenu& steps = *addMenu("Mo&ve the Selection");
    const auto addStep = [&](const char* name, const QString& text, const QString& key, Direction direction) {
        m_needSelection << add(steps, name, {}, text, key, "Move",
                               [direction](Cell cell) { return cell + offset(direction); });
    };
    addStep("moveWest", "&West", "Alt+Left", west);
    addStep("moveEast", "&East", "Alt+Right", east);
    addStep("moveUp", "&North-North-East", "Alt+Up", nne);
    addStep("moveDown", "&South-South-West", "Alt+Down", ssw);
}

void EditMenu::enableActions() {
    for (QAction* action : std::as_const(m_needSelection))
        action->setEnabled(!m_document.selection()->empty());
    for (QAction* action : std::as_const(m_needAmoebots))
        action->setEnabled(m_document.size() > 0);
    m_keepLargest->setEnabled(m_document.snapshot().parts > 1);
}

void EditMenu::keepLargestPart() {
    applyBusy(&m_canvas, m_document, "Keep the Largest Part", [](const CellSet& drawing) {
        return drawing.empty() ? Edit() : Edit{{{}, subtract(drawing, largestPart(Structure(drawing)).cells())}};
    });
}

bool EditMenu::copy() {
    const std::shared_ptr<const CellSet> selection = m_document.selection();
    QString text;
    const bool written = runBusy(&m_canvas, "Copying…", [&](const Job&) {
        QBuffer buffer;
        buffer.open(QIODevice::WriteOnly);
        structureFormats().front().write(buffer, *selection);
        text = QString::fromUtf8(buffer.data());
    });
    if (written)
        QGuiApplication::clipboard()->setText(text);
    return written;
}

void EditMenu::paste() {
    const Viewport& viewport = m_canvas.viewport();
    const Cell place = m_canvas.hovered() ? m_canvas.hovered()->cell : nearestCell(viewport.centre);
    try {
        const std::optional<StructureFile> file = readClipboard(m_canvas);
        if (!file)
            return;
        const CellSet& shape = file->structure.cells();
        if (shape.empty())
            throw FileError("The clipboard holds no amoebots.");
        const bool pasted = applyBusy(&m_canvas, m_document, "Paste", [&](const CellSet& drawing) {
            const Cell way = place - centreOf(shape);
            return pasting(drawing, moved(shape, [way](Cell cell) { return cell + way; }));
        });
        if (!pasted)
            return;
        emit selected();
        if (!file->notices.empty())
            emit noticed(file->notices.join(u' '));
    } catch (const FileError& error) {
        emit m_canvas.remarked(QString("Nothing was pasted. %1").arg(error.message()));
    }
}

void EditMenu::remove(const QString& name) {
    m_document.apply(name, deleting(*m_document.floatingSelection()));
}

void EditMenu::transform(const QString& name, const Motion& motion) {
    const std::shared_ptr<const Selection> selection = m_document.floatingSelection();
    applyBusy(&m_canvas, m_document, name, [&](const CellSet& drawing) { return moving(drawing, *selection, motion); });
}

} // namespace amoeboscope
