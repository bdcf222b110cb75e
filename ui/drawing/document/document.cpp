#include "ui/drawing/document/document.h"

namespace amoeboscope {
namespace {

/// Up to this size a snapshot takes about a millisecond, so no thread is needed.
constexpr int instantSnapshotSize = 10'000;
/// Above this size the snapshot waits for the end of a gesture, so that the canvas can keep its cached picture.
constexpr int liveSnapshotSize = 30'000;

bool isBeyondLimit(Cell cell) {
    return std::abs(cell.x) > coordinateLimit || std::abs(cell.y) > coordinateLimit;
}

std::size_t bytesOf(const CellSet& cells) {
    return cells.capacity() * sizeof(Cell);
}

std::size_t bytesOf(const Selection& selection) {
    return bytesOf(selection.amoebots) + bytesOf(selection.covered);
}

} // namespace

/// A step that has been performed already when it is pushed.
class Document::Command : public QUndoCommand {
public:
    Command(Document& document, Gesture step)
        : QUndoCommand(step.name), m_document(document),
          m_change(std::make_shared<const Change>(std::move(step.change))), m_before(std::move(step.selection)),
          m_after(document.m_selection), m_bookmark(std::move(step.bookmark)) {}

    /// For pushing again. It shares the cells.
    Command(const Command& other)
        : QUndoCommand(other.text()), m_document(other.m_document), m_change(other.m_change), m_before(other.m_before),
          m_after(other.m_after), m_bookmark(other.m_bookmark) {}

    void undo() override { go(m_change->inverse(), m_before); }

    void redo() override {
        if (std::exchange(m_pushed, true))
            go(*m_change, m_after);
    }

    /// Neighbouring steps often share a selection, which counts for the later one.
    std::size_t bytes(const Command* next) const {
        const bool shared = next && m_after == next->m_before;
        return bytesOf(m_change->added) + bytesOf(m_change->removed) + (shared ? 0 : bytesOf(*m_after)) +
               (m_before == m_after ? 0 : bytesOf(*m_before));
    }

private:
    void go(const Change& change, const std::shared_ptr<const Selection>& selection) {
        m_document.abandonGesture();
        const Bookmark target = std::exchange(m_bookmark, m_document.bookmark());
        m_document.perform(change, selection);
        target();
    }

    Document& m_document;
    std::shared_ptr<const Change> m_change;
    std::shared_ptr<const Selection> m_before;
    std::shared_ptr<const Selection> m_after;
    /// What was on show before this step was last done or undone.
    Bookmark m_bookmark;
    bool m_pushed = false;
};

Document::Document(std::size_t historyBytes) : m_historyBytes(historyBytes) {
    connect(&m_worker, &Worker::failed, this, [this](const QString& reason) {
        cancelJob();
        emit refused(reason);
    });
}

Document::~Document() {
    // The stack's destructor clears it, which would tell listeners that the work is saved.
    m_undoStack.blockSignals(true);
}

bool Document::contains(Cell cell) const {
    return holds(m_unsettled->added, cell) || (holds(structure()->cells(), cell) && !holds(m_unsettled->removed, cell));
}

void Document::select(CellSet amoebots) {
    if (amoebots != m_selection->amoebots)
        setSelection(std::make_shared<const Selection>(Selection{std::move(amoebots)}));
}

void Document::setSelection(std::shared_ptr<const Selection> selection) {
    if (std::exchange(m_selection, std::move(selection)) != m_selection)
        emit selectionChanged();
}

void Document::setOrigin(Origin origin) {
    m_origin = std::move(origin);
    emit originChanged();
}

void Document::reset(Structure structure, Origin origin) {
    reset(takeSnapshot(std::move(structure)), std::move(origin));
}

void Document::reset(DrawingSnapshot snapshot, Origin origin) {
    cancelJob();
    m_gesture.reset();
    m_snapshot = std::move(snapshot);
    m_unsettled = std::make_shared<const Change>();
    m_previewStale = m_previewer != nullptr;
    m_undoStack.clear();
    select({});
    setOrigin(std::move(origin));
    emit edited();
    adopt(m_snapshot, {});
    emit replaced();
    refresh();
}

Change Document::painting(std::vector<Cell> cells) const {
    std::erase_if(cells, [this](Cell cell) { return contains(cell); });
    return {toSet(std::move(cells)), {}};
}

Change Document::erasing(std::vector<Cell> cells) const {
    std::erase_if(cells, [this](Cell cell) { return !contains(cell); });
    return {{}, toSet(std::move(cells))};
}

bool Document::apply(const QString& name, Edit edit) {
    const Change& change = edit.change;
    if (size() + change.growth() > amoebotLimit) {
        emit refused(QString("A structure can have at most %L1 amoebots.").arg(amoebotLimit));
        return false;
    }
    if (std::ranges::any_of(change.added, isBeyondLimit)) {
        emit refused(QString("No coordinate can lie further from zero than %L1.").arg(coordinateLimit));
        return false;
    }
    if (!edit.selection && !m_selection->amoebots.empty() && !change.removed.empty())
        edit.selection = {subtract(m_selection->amoebots, change.removed),
                          subtract(m_selection->covered, change.removed)};

    const bool alone = !m_gesture;
    if (alone)
        beginGesture();
    if (!m_gesture->bookmark && !change.empty())
        m_gesture->bookmark = bookmark();
    m_gesture->name = name;
    m_gesture->change = m_gesture->change.then(change);
    perform(change, edit.selection ? std::make_shared<const Selection>(std::move(*edit.selection)) : m_selection);
    if (alone)
        endGesture();
    return true;
}

void Document::beginGesture() {
    endGesture();
    m_gesture = Gesture{{}, {}, m_selection};
}

void Document::endGesture() {
    std::optional<Gesture> gesture = std::exchange(m_gesture, std::nullopt);
    if (gesture && !gesture->change.empty())
        remember(std::move(*gesture));
    else if (gesture && gesture->bookmark) // A selection was dragged away and back.
        gesture->bookmark();
    refresh();
}

void Document::remember(Gesture gesture) {
    auto newest = std::make_unique<Command>(*this, std::move(gesture));
    const auto step = [this](int index) { return static_cast<const Command*>(m_undoStack.command(index)); };
    const int end = m_undoStack.index();
    int first = end;
    for (std::size_t bytes = newest->bytes(nullptr); first > 0; --first) {
        bytes += step(first - 1)->bytes(first < end ? step(first) : newest.get());
        if (bytes > m_historyBytes)
            break;
    }
    // A QUndoStack cannot drop its oldest commands, so the others move into an emptied one.
    if (first > 0) {
        std::vector<std::unique_ptr<Command>> kept;
        for (int index = first; index < end; ++index)
            kept.push_back(std::make_unique<Command>(*step(index)));
        const int clean = m_undoStack.cleanIndex() - first;
        const QSignalBlocker quiet(m_undoStack);
        m_undoStack.clear();
        if (clean != 0)
            m_undoStack.resetClean();
        for (std::unique_ptr<Command>& command : kept) {
            m_undoStack.push(command.release());
            if (m_undoStack.index() == clean)
                m_undoStack.setClean();
        }
    }
    m_undoStack.push(newest.release());
}

void Document::abandonGesture() {
    const std::optional<Gesture> gesture = std::exchange(m_gesture, std::nullopt);
    if (!gesture)
        return;
    perform(gesture->change.inverse(), gesture->selection);
    if (gesture->bookmark)
        gesture->bookmark();
}

void Document::setPreviewer(Previewer previewer) {
    cancelJob();
    m_previewer = std::move(previewer);
    m_previewStale = m_previewer != nullptr;
    if (m_snapshot.preview) {
        m_snapshot.preview.reset();
        emit snapshotChanged();
    }
    refresh();
}

void Document::perform(const Change& change, std::shared_ptr<const Selection> selection) {
    if (!change.empty()) {
        m_unsettled = std::make_shared<const Change>(m_unsettled->then(change));
        if (m_worker.busy())
            m_sinceJob = m_sinceJob.then(change);
        emit edited();
        // The pending edits were undone, so the snapshot is up to date again.
        if (isSettled()) {
            cancelJob();
            adopt(m_snapshot, {});
        }
    }
    setSelection(std::move(selection));
    refresh();
}

void Document::refresh() {
    const int extent = std::max(size(), structure()->size());
    if (m_worker.busy() || (isSettled() && !m_previewStale) || (m_gesture && extent > liveSnapshotSize))
        return;
    if (!m_previewer && extent <= instantSnapshotSize) {
        adopt(takeSnapshot(Structure(draft().cells())), {});
        return;
    }
    m_worker.run(
        [draft = draft(), previous = m_snapshot, previewer = m_previewer](const Job& job) {
            DrawingSnapshot snapshot = draft.change->empty() ? previous : takeSnapshot(Structure(draft.cells()));
            if (previewer)
                snapshot.preview = previewer(snapshot, job);
            return snapshot;
        },
        [this](DrawingSnapshot snapshot) {
            m_previewStale = false;
            adopt(std::move(snapshot), std::exchange(m_sinceJob, {}));
            refresh();
        });
}

void Document::cancelJob() {
    m_worker.cancel();
    m_sinceJob = {};
}

void Document::adopt(DrawingSnapshot snapshot, Change unsettled) {
    m_snapshot = std::move(snapshot);
    m_unsettled = std::make_shared<const Change>(std::move(unsettled));
    emit snapshotChanged();
    if (isSettled())
        emit settled();
}

} // namespace amoeboscope
