#pragma once

#include "core/grid/structure.h"
#include "core/simulator/lanes.h"
#include "core/simulator/step.h"
#include "core/simulator/wire_role.h"

#include <memory>
#include <span>
#include <string>

namespace amoeboscope {

class Layout;
struct Regions;
struct Snapshot;

/// One field of an amoebot's memory, in words.
struct FieldValue {
    std::string_view part;
    std::string_view name;
    std::string value;
    /// False while the field is all zeros, as it is outside its subroutine.
    bool set = false;
};

/// The bits that one PASC member has read. An aid for the viewer: the amoebot itself keeps only the last.
struct PascReading {
    int amoebot;
    Sectors sectors;
    /// The first bit read is the lowest. RoundInfo says how many there are.
    std::uint32_t bits;
};

/// One round seen from outside: every amoebot after its activation, and the beeps that then travel. What an amoebot
/// hears here shows in its memory in the next round. Round 0 is the start. Immutable, cheap to copy, safe on any
/// thread.
class Frame {
public:
    /// `layout` keeps the algorithm alive, and with it the step and the sentence of `info`.
    Frame(std::shared_ptr<const Structure> structure, std::shared_ptr<const Layout> layout, Snapshot snapshot,
          RoundInfo info, std::vector<PascReading> readings = {});

    const Structure& structure() const;
    int round() const;
    /// `step` is null in round 0.
    const RoundInfo& info() const;

    /// Amoebots with the same class have the same neighbours, memory, wiring and sent beeps; only what they hear may
    /// differ. Classes are numbered from 0 within one frame, so what depends on these alone can be cached by class.
    int classOf(int amoebot) const;
    int classCount() const;

    /// Partition sets of two or more pins, without the global circuit's. Every other pin stands alone.
    std::span<const Pins> partitionSets(int amoebot) const;
    /// The role of the partition set or lone pin that `pins` belong to.
    WireRole roleOf(int amoebot, Pins pins) const;
    /// Every pin of the sets that the amoebot beeps on, `globalPins` included.
    Pins sent(int amoebot) const;
    /// The pins that sent() would hold too if the amoebot were not muted.
    Pins lost(int amoebot) const;
    /// Every pin that a beep reaches, `globalPins` included.
    Pins heard(int amoebot) const;
    /// The coins that it tossed, the first in the lowest bit.
    unsigned coins(int amoebot) const;

    std::span<const std::uint8_t> memory(int amoebot) const;
    /// Always the same fields in the same order for one algorithm.
    std::vector<FieldValue> fields(int amoebot) const;

    const std::shared_ptr<const Layout>& layout() const;
    MarkInfo describe(Mark mark) const;
    /// The sectors that carry a mark: those of a copy, of a boundary occurrence, or all six.
    Sectors marked(int amoebot, Mark mark) const;
    MarkSet marks(int amoebot) const;
    /// The marks that this round's step is about and that some amoebot carries.
    MarkSet shownMarks() const;
    /// How many amoebots carry a mark.
    int count(Mark mark) const;
    Rays rays(int amoebot, RayMark mark) const;
    /// RayMark::Parent by lane, which tells apart the copies on the two sides of a cut.
    Lanes parentLanes(int amoebot) const;
    Cuts cuts() const;
    /// The regions that the cuts leave. They are large, so they are cached only while a caller holds them.
    std::shared_ptr<const Regions> regions() const;

    /// Only in the last frame of an algorithm whose answer is what its PASC streamed.
    const std::vector<PascReading>& finalReadings() const;

private:
    struct Data;
    std::shared_ptr<const Data> m_data;
};

} // namespace amoeboscope
