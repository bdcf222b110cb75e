#include "core/simulator/frame.h"

#include "core/grid/regions.h"
#include "core/simulator/state_table.h"

#include <mutex>

namespace amoeboscope {

struct Frame::Data {
    std::shared_ptr<const Structure> structure;
    std::shared_ptr<const Layout> layout;
    Snapshot snapshot;
    RoundInfo info;
    std::vector<PascReading> readings;
    std::vector<Marks> marksOfState = {};
    std::array<int, markCount> counts = {};
    MarkSet present = {};
    std::unique_ptr<std::mutex> regionsMutex = std::make_unique<std::mutex>();
    mutable std::weak_ptr<const Regions> regions = {};

    const State& state(int amoebot) const { return snapshot.table.states[snapshot.stateOf[amoebot]]; }
    const Marks& marks(int amoebot) const { return marksOfState[snapshot.stateOf[amoebot]]; }
};

Frame::Frame(std::shared_ptr<const Structure> structure, std::shared_ptr<const Layout> layout, Snapshot snapshot,
             RoundInfo info, std::vector<PascReading> readings) {
    Data data{std::move(structure), std::move(layout), std::move(snapshot), info, std::move(readings)};
    const std::vector<State>& states = data.snapshot.table.states;
    std::vector<int> population(states.size());
    for (const StateId state : data.snapshot.stateOf)
        ++population[state];
    data.marksOfState.reserve(states.size());
    for (std::size_t state = 0; state < states.size(); ++state) {
        const MarkSet present = data.marksOfState.emplace_back(data.layout->marks(states[state].memory)).present;
        data.present |= present;
        for (const int mark : present)
            data.counts[mark] += population[state];
    }
    m_data = std::make_shared<const Data>(std::move(data));
}

const Structure& Frame::structure() const {
    return *m_data->structure;
}

int Frame::round() const {
    return m_data->snapshot.round;
}

const RoundInfo& Frame::info() const {
    return m_data->info;
}

int Frame::classOf(int amoebot) const {
    return static_cast<int>(m_data->snapshot.stateOf[amoebot]);
}

int Frame::classCount() const {
    return static_cast<int>(m_data->marksOfState.size());
}

std::span<const Pins> Frame::partitionSets(int amoebot) const {
    return m_data->snapshot.table.wirings[m_data->state(amoebot).wiring].sets();
}

WireRole Frame::roleOf(int amoebot, Pins pins) const {
    return m_data->snapshot.table.wirings[m_data->state(amoebot).wiring].roleOf(pins);
}

Pins Frame::sent(int amoebot) const {
    return m_data->state(amoebot).leaving();
}

Pins Frame::lost(int amoebot) const {
    return m_data->state(amoebot).sent - sent(amoebot);
}

Pins Frame::heard(int amoebot) const {
    return m_data->snapshot.heard[amoebot] | (m_data->info.globalBeep ? globalPins : Pins());
}

unsigned Frame::coins(int amoebot) const {
    return m_data->state(amoebot).coins;
}

std::span<const std::uint8_t> Frame::memory(int amoebot) const {
    return {m_data->state(amoebot).memory.data(), m_data->layout->size()};
}

std::vector<FieldValue> Frame::fields(int amoebot) const {
    const MemoryBytes& bytes = m_data->state(amoebot).memory;
    std::vector<FieldValue> values;
    values.reserve(m_data->layout->fields().size());
    for (const Field& field : m_data->layout->fields())
        values.push_back({field.part, field.name, field.text(bytes), field.bits(bytes) != 0});
    return values;
}

const std::shared_ptr<const Layout>& Frame::layout() const {
    return m_data->layout;
}

MarkInfo Frame::describe(Mark mark) const {
    return m_data->layout->describe(mark);
}

Sectors Frame::marked(int amoebot, Mark mark) const {
    return m_data->marks(amoebot).sectors[static_cast<int>(mark)];
}

MarkSet Frame::marks(int amoebot) const {
    return m_data->marks(amoebot).present;
}

MarkSet Frame::shownMarks() const {
    const Step* const step = info().step;
    return m_data->present & (step == nullptr  ? markSet({Mark::Selected})
                              : info().outcome ? step->outcomeMarks
                                               : step->marks);
}

int Frame::count(Mark mark) const {
    return m_data->counts[static_cast<int>(mark)];
}

Rays Frame::rays(int amoebot, RayMark mark) const {
    return m_data->marks(amoebot).rays[static_cast<int>(mark)];
}

Lanes Frame::parentLanes(int amoebot) const {
    return m_data->marks(amoebot).parentLanes;
}

Cuts Frame::cuts() const {
    Cuts result(structure().size());
    for (int amoebot = 0; amoebot < structure().size(); ++amoebot)
        result[amoebot] = rays(amoebot, RayMark::Cut);
    return result;
}

std::shared_ptr<const Regions> Frame::regions() const {
    const std::scoped_lock lock(*m_data->regionsMutex);
    std::shared_ptr<const Regions> found = m_data->regions.lock();
    if (!found)
        m_data->regions = found = std::make_shared<const Regions>(findRegions(structure(), cuts()));
    return found;
}

const std::vector<PascReading>& Frame::finalReadings() const {
    return m_data->readings;
}

} // namespace amoeboscope
