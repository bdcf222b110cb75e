#include "core/simulator/memory.h"

#include <cstring>
#include <stdexcept>

namespace amoeboscope {
namespace {

std::string elementName(FieldType type, int element) {
    if (type == FieldType::PerSector)
        return std::to_string(element);
    if (type == FieldType::PerRay)
        return std::string(directionNames[element]);
    return std::string(directionNames[laneDirection(element)]) + (isLeft(element) ? " left" : " right");
}

} // namespace

unsigned Field::bits(const MemoryBytes& memory) const {
    if (type != FieldType::PerLane)
        return memory[offset];
    Lanes::Word word = 0;
    std::memcpy(&word, &memory[offset], sizeof word);
    return word;
}

Sectors Field::sectors(const MemoryBytes& memory) const {
    if (type == FieldType::PerSector)
        return Sectors::fromBits(bits(memory));
    if (type == FieldType::PerLane)
        return sectorsOf(Lanes::fromBits(bits(memory)));
    return wholeIf(bits(memory) != 0);
}

Rays Field::rays(const MemoryBytes& memory) const {
    return type == FieldType::PerLane ? raysOf(Lanes::fromBits(bits(memory))) : Rays::fromBits(bits(memory));
}

Lanes Field::lanes(const MemoryBytes& memory) const {
    return type == FieldType::PerLane ? Lanes::fromBits(bits(memory)) : lanesAlong(rays(memory));
}

std::string Field::text(const MemoryBytes& memory) const {
    const unsigned value = bits(memory);
    if (type == FieldType::Flag || type == FieldType::PerSector) {
        if (value == 0)
            return "no";
        if (sectors(memory) == Sectors::all())
            return "yes";
    }
    std::string list;
    for (const int element : Lanes::fromBits(value))
        list += (list.empty() ? "" : ", ") + elementName(type, element);
    if (type == FieldType::PerSector)
        return (std::has_single_bit(value) ? "sector " : "sectors ") + list;
    return list.empty() ? "none" : list;
}

void Layout::add(const char* key, std::string_view name, std::size_t size, std::size_t alignment,
                 std::vector<Field> fields) {
    const std::size_t offset = (m_size + alignment - 1) / alignment * alignment;
    std::size_t described = 0;
    for (Field& field : fields) {
        // A byte that no field describes could hide a counter.
        if (field.offset != described)
            break;
        described += field.size;
        field.part = name;
        field.offset += offset;
        m_fields.push_back(field);
    }
    if (described != size)
        throw std::logic_error("The memory part '" + std::string(name) + "' must list all its fields, in order.");
    m_parts.emplace_back(key, offset);
    m_size = offset + size;
}

Layout Layout::withMarks(std::vector<std::pair<std::string, MarkLook>> marks) const {
    if (std::ssize(marks) > ownMarkLimit)
        throw std::length_error("An algorithm can have at most " + std::to_string(ownMarkLimit) + " marks of its own.");
    Layout layout = *this;
    layout.m_ownMarks = std::move(marks);
    return layout;
}

MarkInfo Layout::describe(Mark mark) const {
    const int place = static_cast<int>(mark) - sharedMarkCount;
    if (place < 0 || place >= std::ssize(m_ownMarks))
        return amoeboscope::describe(mark);
    const auto& [name, look] = m_ownMarks[place];
    return {look.isPatch() ? MarkKind::Area : MarkKind::Token, name, look};
}

Marks Layout::marks(const MemoryBytes& memory) const {
    Marks marks;
    for (const Field& field : m_fields) {
        if (field.bits(memory) == 0)
            continue;
        if (field.mark) {
            marks.sectors[static_cast<int>(*field.mark)] |= field.sectors(memory);
            marks.present.add(static_cast<int>(*field.mark));
        }
        if (field.rayMark)
            marks.rays[static_cast<int>(*field.rayMark)] |= field.rays(memory);
        if (field.rayMark == RayMark::Parent)
            marks.parentLanes |= field.lanes(memory);
    }
    return marks;
}

void Layout::missing(std::string_view name) {
    throw std::logic_error("The program uses the memory part '" + std::string(name) + "', which its layout lacks.");
}

} // namespace amoeboscope
