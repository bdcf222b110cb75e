#pragma once

#include "core/simulator/lanes.h"
#include "core/simulator/marks.h"

#include <optional>
#include <string>

namespace amoeboscope {

/// No program may use more, whatever the size of the structure.
inline constexpr std::size_t memoryLimit = 136;
using MemoryBytes = std::array<std::uint8_t, memoryLimit>;

/// The only types that memory may hold: one flag, or one per sector, ray or lane. There are no integers.
enum class FieldType : std::uint8_t { Flag, PerSector, PerRay, PerLane };

template <class Value>
concept FieldValueType = std::is_same_v<Value, bool> || std::is_same_v<Value, Sectors> || std::is_same_v<Value, Rays> ||
    std::is_same_v<Value, Lanes>;

/// Describes one member of a memory part, for display.
struct Field {
    template <class Part, FieldValueType Value>
    Field(std::string_view fieldName, Value Part::*member, std::optional<Mark> shownAs = {})
        : name(fieldName), size(sizeof(Value)), mark(shownAs) {
        const Part part{};
        offset = static_cast<std::size_t>(reinterpret_cast<const char*>(&(part.*member)) -
                                          reinterpret_cast<const char*>(&part));
        type = std::is_same_v<Value, bool>      ? FieldType::Flag
               : std::is_same_v<Value, Sectors> ? FieldType::PerSector
               : std::is_same_v<Value, Rays>    ? FieldType::PerRay
                                                : FieldType::PerLane;
    }

    template <class Part, FieldValueType Value>
    Field(std::string_view fieldName, Value Part::*member, RayMark shownAs) : Field(fieldName, member) {
        rayMark = shownAs;
    }

    unsigned bits(const MemoryBytes& memory) const;
    Sectors sectors(const MemoryBytes& memory) const;
    Rays rays(const MemoryBytes& memory) const;
    Lanes lanes(const MemoryBytes& memory) const;
    std::string text(const MemoryBytes& memory) const;

    std::string_view part;
    std::string_view name;
    std::size_t offset = 0;
    std::size_t size = 0;
    FieldType type = FieldType::Flag;
    std::optional<Mark> mark;
    std::optional<RayMark> rayMark;
};

/// The memory of one subroutine or phase: a struct of flags with a `name` and a list of its `fields()`.
template <class Part>
concept MemoryPart = std::is_trivially_copyable_v<Part> && std::has_unique_object_representations_v<Part> && requires {
    { Part::name } -> std::convertible_to<std::string_view>;
    { Part::fields() } -> std::same_as<std::vector<Field>>;
};

/// What a viewer reads off one memory, indexed by Mark and by RayMark.
struct Marks {
    std::array<Sectors, markCount> sectors{};
    std::array<Rays, rayMarkCount> rays{};
    Lanes parentLanes;
    MarkSet present;
};

/// The parts that make up the memory of every amoebot of one program. Memory starts as zeros.
class Layout {
public:
    template <MemoryPart... Parts>
    static Layout of() {
        constexpr std::size_t size = [] {
            std::size_t end = 0;
            ((end = (end + alignof(Parts) - 1) / alignof(Parts) * alignof(Parts) + sizeof(Parts)), ...);
            return end;
        }();
        static_assert(size <= memoryLimit, "Memory must stay constant");
        Layout layout;
        (layout.add(&tag<Parts>, Parts::name, sizeof(Parts), alignof(Parts), Parts::fields()), ...);
        return layout;
    }

    /// The same with marks of the algorithm's own: the first is ownMark(0). Throws std::length_error for too many.
    Layout withMarks(std::vector<std::pair<std::string, MarkLook>> marks) const;
    MarkInfo describe(Mark mark) const;

    std::size_t size() const { return m_size; }
    const std::vector<Field>& fields() const { return m_fields; }
    Marks marks(const MemoryBytes& memory) const;

    /// Throws std::logic_error if the program did not declare the part.
    template <MemoryPart Part>
    Part& part(MemoryBytes& memory) const {
        for (const auto& [key, offset] : m_parts)
            if (key == &tag<Part>)
                return *reinterpret_cast<Part*>(memory.data() + offset);
        missing(Part::name);
    }

private:
    template <class Part>
    static inline char tag = 0;

    void add(const char* key, std::string_view name, std::size_t size, std::size_t alignment,
             std::vector<Field> fields);
    [[noreturn]] static void missing(std::string_view name);

    std::vector<std::pair<const char*, std::size_t>> m_parts;
    std::vector<Field> m_fields;
    std::vector<std::pair<std::string, MarkLook>> m_ownMarks;
    std::size_t m_size = 0;
};

/// What the user picked. Every layout has it.
struct Input {
    bool selected;
    bool reference;

    static constexpr std::string_view name = "input";
    static std::vector<Field> fields() {
        return {{"selected", &Input::selected, Mark::Selected}, {"reference", &Input::reference}};
    }
};

} // namespace amoeboscope
