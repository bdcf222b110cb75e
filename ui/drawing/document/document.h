#pragma once

#include "ui/drawing/document/edits.h"
#include "ui/drawing/document/snapshot.h"
#include "ui/widgets/work/worker.h"

#include <QUndoStack>

namespace amoeboscope {

/// Where a drawing came from.
struct Origin {
    /// For the title bar and as the stem of suggested file names.
    QString name = QStringLiteral("untitled");
    /// The file that was opened, if any.
    QString path = {};
    /// Whether Save may replace that file without asking, because it holds nothing but the drawing.
    bool saveable = false;
};

/// A drawing as a value that another thread may turn into cells.
struct Draft {
    std::shared_ptr<const Structure> base;
    std::shared_ptr<const Change> change;

    CellSet cells() const { return change->appliedTo(base->cells()); }
};

/// The drawing, its selection and its undo history.
///
/// An edit counts at once, and edited() is emitted. The snapshot follows, at once for a small drawing and from another
/// thread for a large one, and then settled() is emitted.
class Document : public QObject {
    Q_OBJECT

public:
    /// Works out the live preview of a snapshot. It runs on another thread.
    using Previewer = std::function<std::shared_ptr<const RegionView>(const DrawingSnapshot&, const Job&)>;

    /// Restores what was on show. It is called once the drawing is back in the state that it had then.
    using Bookmark = std::function<void()>;

    /// Once the history holds more than `historyBytes`, it forgets its oldest steps.
    explicit Document(std::size_t historyBytes = std::size_t{512} << 20);
    ~Document() override;

    /// The structure of the latest snapshot; never null. An unchanged pointer means an unchanged structure.
    const std::shared_ptr<const Structure>& structure() const { return m_snapshot.structure; }
    const DrawingSnapshot& snapshot() const { return m_snapshot; }
    /// Whether the snapshot includes every edit.
    bool isSettled() const { return m_unsettled->empty(); }
    /// The edits that are not yet in the snapshot.
    const Change& unsettled() const { return *m_unsettled; }

    int size() const { return structure()->size() + m_unsettled->growth(); }
    bool contains(Cell cell) const;
    Draft draft() const { return {structure(), m_unsettled}; }

    /// Selected amoebots; never null.
    std::shared_ptr<const CellSet> selection() const { return {m_selection, &m_selection->amoebots}; }
    const std::shared_ptr<const Selection>& floatingSelection() const { return m_selection; }
    void select(CellSet amoebots);

    const Origin& origin() const { return m_origin; }
    void setOrigin(Origin origin);
    QUndoStack& undoStack() { return m_undoStack; }
    bool isModified() const { return !m_undoStack.isClean() || (m_gesture && !m_gesture->change.empty()); }

    /// Starts over with another drawing and no history.
    void reset(DrawingSnapshot snapshot, Origin origin = {});
    void reset(Structure structure, Origin origin = {});

    /// The change that occupies, or that empties, these cells.
    Change painting(std::vector<Cell> cells) const;
    Change erasing(std::vector<Cell> cells) const;
    /// Makes an undoable step. If the edit would exceed a limit, emits refused() instead.
    bool apply(const QString& name, Edit edit);

    /// All edits from here to endGesture() become one step.
    void beginGesture();
    void endGesture();
    /// Takes back the edits of the unfinished gesture.
    void abandonGesture();

    /// `source` is called before every step, undo and redo, so that reversing it can restore what was on show.
    void setBookmarkSource(std::function<Bookmark()> source) { m_bookmarkSource = std::move(source); }

    /// An empty previewer turns the live preview off.
    void setPreviewer(Previewer previewer);

signals:
    /// The amoebots changed, by an edit, undo or reset.
    void edited();
    /// There is a new snapshot.
    void snapshotChanged();
    /// There is a new snapshot, and it includes every edit.
    void settled();
    /// The drawing was replaced by another.
    void replaced();
    void selectionChanged();
    void originChanged();
    void refused(const QString& reason);

private:
    class Command;
    struct Gesture {
        QString name;
        Change change;
        std::shared_ptr<const Selection> selection;
        /// Taken before the gesture's first change.
        Bookmark bookmark = {};
    };

    Bookmark bookmark() const {
        return m_bookmarkSource ? m_bookmarkSource() : [] {};
    }
    void remember(Gesture gesture);
    void perform(const Change& change, std::shared_ptr<const Selection> selection);
    void setSelection(std::shared_ptr<const Selection> selection);
    void refresh();
    void cancelJob();
    void adopt(DrawingSnapshot snapshot, Change unsettled);

    DrawingSnapshot m_snapshot;
    std::shared_ptr<const Change> m_unsettled = std::make_shared<const Change>();
    std::shared_ptr<const Selection> m_selection = std::make_shared<const Selection>();
    Origin m_origin;
    std::optional<Gesture> m_gesture;
    std::function<Bookmark()> m_bookmarkSource;

    Previewer m_previewer;
    bool m_previewStale = false;
    Worker m_worker;
    /// The edits made since the running job began.
    Change m_sinceJob;
    std::size_t m_historyBytes;
    QUndoStack m_undoStack;
};

} // namespace amoeboscope
