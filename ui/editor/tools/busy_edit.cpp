#include "ui/editor/tools/busy_edit.h"

#include "ui/widgets/work/busy.h"

namespace amoeboscope {

bool applyBusy(QWidget* parent, Document& document, const QString& name,
               const std::function<Edit(const CellSet& drawing)>& edit) {
    Edit result;
    const Draft draft = document.draft();
    try {
        if (!runBusy(parent, name + u'…', [&](const Job&) { result = edit(draft.cells()); }))
            return false;
    } catch (const std::bad_alloc&) {
        emit document.refused("There is not enough memory.");
        return false;
    }
    return document.apply(name, std::move(result));
}

} // namespace amoeboscope
