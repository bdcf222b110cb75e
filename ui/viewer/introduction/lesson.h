#pragma once

#include "ui/drawing/canvas/tool.h"
#include "ui/narration/words/passage.h"
#include "ui/pictures/scene/scene.h"
#include "ui/pictures/scene/viewport.h"

namespace amoeboscope {

/// One page of the introduction: one idea, a tiny structure, and something to try with the pointer or the button.
class Lesson : public Tool {
public:
    Lesson(Passage passage, QString button)
        : Tool(passage.title, "inspect", {}, {}), passage(std::move(passage)), button(std::move(button)) {}

    virtual Scene scene() const = 0;
    /// The result of what the user tried, as plain text.
    virtual QString result() const = 0;
    virtual void pressButton() = 0;
    /// The part of the plane to show.
    virtual QRectF bounds() const { return planeBounds(scene().structure->cells()).adjusted(-1, -1.5, 1, 1.5); }

    Qt::CursorShape cursor() const override { return Qt::PointingHandCursor; }

    const Passage passage;
    const QString button;
    /// To be called when the pointer has changed the scene.
    std::function<void()> changed;
};

using Lessons = std::vector<std::unique_ptr<Lesson>>;

/// Amoebots, circuits and PASC. Whatever beeps in them is a run of the simulator.
void addModelLessons(Lessons& lessons);
/// Portals, convexity and the plan.
void addShapeLessons(Lessons& lessons);

/// A structure from rows of text, in which each 'o' is an amoebot and neighbours are two columns apart.
std::shared_ptr<const Structure> sketched(std::initializer_list<std::string_view> rows);

} // namespace amoeboscope
