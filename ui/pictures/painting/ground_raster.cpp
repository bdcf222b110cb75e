#include "ui/pictures/painting/ground_raster.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace amoeboscope {

namespace {

/// Below this many device pixels between amoebots, sectors cannot be told apart.
constexpr double hexagonsFrom = 2;
/// Below this many, only a thin or scattered structure can fill the picture. It has a column for every few amoebots,
/// and sorting those into bands would cost several times as much as plotting them.
constexpr double pointsFrom = 0.25;

/// By the bits of an amoebot's neighbours.
constexpr std::array<bool, 64> inALine = [] {
    std::array<bool, 64> table{};
    for (unsigned neighbours = 0; neighbours < table.size(); ++neighbours)
        table[neighbours] = std::popcount(neighbours) <= 2;
    return table;
}();

int floorOf(double value) {
    return static_cast<int>(std::floor(std::clamp(value, -1e9, 1e9)));
}

/// Along one line of pixels the pattern of sectors repeats from cell to cell. This lists, for each part of one period,
/// which sector shows: as an offset from the colours of the period's first cell in the row above the line.
void listSectors(std::vector<int>& offsets, double belowRow, int lowerCell) {
    const double reach = std::clamp((cellRadius - belowRow) * 2 * rowHeight, 0.0, 0.5);
    const double upperMiddle = std::min(reach, belowRow * cellRadius);
    const double lowerMiddle = std::min(0.5 - reach, (rowHeight - belowRow) * cellRadius);
    const std::array<std::pair<double, int>, 7> stretches{{{upperMiddle, 4},
                                                           {reach, 5},
                                                           {0.5 - lowerMiddle, lowerCell + 2},
                                                           {0.5 + lowerMiddle, lowerCell + 1},
                                                           {1 - reach, lowerCell},
                                                           {1 - upperMiddle, 6 + 3},
                                                           {1, 6 + 4}}};
    auto at = offsets.begin();
    for (const auto& [end, offset] : stretches) {
        const auto next = std::max(at, offsets.begin() + qRound(end * static_cast<double>(offsets.size())));
        std::fill(at, next, offset);
        at = next;
    }
}

} // namespace

GroundRaster::GroundRaster(const Composition& composition, const Structure* structure, std::span<const QRgb> colours,
                           QRgb background, double pixelRatio, QSize size)
    : m_composition(composition), m_structure(structure), m_colours(colours), m_background(background),
      m_viewport(composition.viewport()) {
    m_viewport.size *= pixelRatio;
    m_viewport.spacing *= pixelRatio;
    if (m_viewport.spacing < pointsFrom && !composition.visible().empty())
        plotSpecks(size);
    else
        sortIntoBands((size.height() + Band::height - 1) / Band::height);
}

void GroundRaster::plotSpecks(QSize size) {
    m_specks.resize(static_cast<std::size_t>(size.width()) * size.height());
    const int first = m_composition.visible().front().first;
    const std::span<const Cell> cells(&m_structure->cells()[first], m_composition.visible().back().end - first);
    const CellGround* const grounds = &m_composition.ground(first);
    Ground* const specks = m_specks.data();
    std::vector<std::ptrdiff_t> taken;
    m_viewport.forEachPixel(cells, size, [=, &taken](std::size_t index, std::ptrdiff_t pixel) {
        if (std::exchange(specks[pixel], grounds[index].front()) == Ground())
            taken.push_back(pixel);
    });

    // A line of single pale pixels would hardly show.
    const std::ptrdiff_t width = size.width();
    for (const std::ptrdiff_t pixel : taken) {
        const std::ptrdiff_t x = pixel % width;
        for (const std::ptrdiff_t beside :
             {pixel - width, pixel + width, pixel - int{x > 0}, pixel + int{x + 1 < width}})
            if (beside >= 0 && beside < std::ssize(m_specks) && specks[beside] == Ground())
                specks[beside] = specks[pixel];
    }
}

void GroundRaster::sortIntoBands(int bandCount) {
    m_runs.resize(bandCount);
    const auto rowAt = [this](double y) { return floorOf(-m_viewport.toPlane({0, y}).y() / rowHeight); };
    for (int band = 0; band < bandCount; ++band)
        m_rows.emplace_back(rowAt((band + 1) * Band::height + 1), rowAt(band * Band::height - 1) + 1);

    for (const IndexRun run : m_composition.visible()) {
        const std::span<const Cell> column(&m_structure->cells()[run.first], run.end - run.first);
        const auto from = [&](int row) {
            // Most columns have no gap, so try the direct index before searching.
            const std::ptrdiff_t guess = std::ptrdiff_t{row} - column.front().y;
            if (guess >= 0 && guess < std::ssize(column) && column[guess].y == row)
                return run.first + static_cast<int>(guess);
            return run.first + static_cast<int>(std::ranges::lower_bound(column, row, {}, &Cell::y) - column.begin());
        };
        // From south to north, so that a band which the column only skips over costs a comparison.
        int next = run.first;
        for (int band = bandCount - 1; band >= 0 && m_rows[band].first <= column.back().y; --band) {
            if (m_structure->cell(next).y < m_rows[band].first)
                next = from(m_rows[band].first);
            if (m_structure->cell(next).y <= m_rows[band].second)
                m_runs[band].push_back({next, from(m_rows[band].second + 1)});
        }
    }
}

void GroundRaster::fill(const Band& band) const {
    if (!m_specks.empty()) {
        fillWithSpecks(band);
        return;
    }
    const std::vector<IndexRun>& runs = m_runs[band.top / Band::height];
    if (m_viewport.spacing >= hexagonsFrom && !runs.empty())
        fillWithHexagons(band, runs);
    else
        fillWithPoints(band, runs);
}

void GroundRaster::fillWithSpecks(const Band& band) const {
    const Ground* speck = &m_specks[band.line(band.top) - band.pixels];
    for (QRgb& pixel : std::span(band.line(band.top), band.line(band.bottom))) {
        pixel = *speck == Ground() ? m_background : m_colours[speck->number()];
        ++speck;
    }
}

void GroundRaster::fillWithPoints(const Band& band, const std::vector<IndexRun>& runs) const {
    std::fill(band.line(band.top), band.line(band.bottom), m_background);
    // However small, an amoebot is never lost between pixels; nor do gaps open between amoebots.
    const int side = m_viewport.spacing > 1 ? 2 : 1;
    // Shifted into the positive numbers, where conversion rounds down.
    constexpr int bias = 64;
    const QPointF shift = QPointF(1, 1) * (bias + 0.5 - side / 2.0);
    const QPointF rowStep = planePoint({0, 1}) * m_viewport.spacing;
    const Band into = band;
    const auto plot = [into](int x, int y, QRgb colour) {
        if (x >= 0 && x < into.width && y >= into.top && y < into.bottom)
            into.line(y)[x] = colour;
    };
    const Cell* const cells = runs.empty() ? nullptr : m_structure->cells().data();
    const QRgb* const colours = m_colours.data();
    for (const IndexRun run : runs) {
        if (run.first == run.end)
            continue;
        const int firstRow = cells[run.first].y;
        const QPointF start = m_viewport.toPixel(cells[run.first]) + shift;
        const CellGround* ground = &m_composition.ground(run.first);
        for (int amoebot = run.first; amoebot < run.end; ++amoebot, ++ground) {
            const QPointF corner = start + rowStep * (cells[amoebot].y - firstRow);
            const int x = static_cast<int>(corner.x()) - bias;
            const int y = static_cast<int>(corner.y()) - bias;
            const QRgb colour = colours[ground->front().number()];
            plot(x, y, colour);
            // Single pale pixels in a line would hardly show.
            if (side == 2 || inALine[m_structure->neighbours(amoebot).bits()]) {
                plot(x + 1, y, colour);
                plot(x, y + 1, colour);
                plot(x + 1, y + 1, colour);
            }
        }
    }
}

void GroundRaster::fillWithHexagons(const Band& band, const std::vector<IndexRun>& runs) const {
    const double spacing = m_viewport.spacing;
    const int lowest = m_rows[band.top / Band::height].first;
    const int highest = m_rows[band.top / Band::height].second;
    const double leftEdge = m_viewport.toPlane({0.5, 0}).x();
    // Six colours for each grid point of the band, row by row; every row starts just left of the picture.
    const int columns = static_cast<int>(band.width / spacing) + 5;
    std::vector<int> firstColumns;
    for (int row = lowest; row <= highest; ++row)
        firstColumns.push_back(floorOf(leftEdge - row / 2.0) - 1);
    const auto indexOf = [&](int x, int row) {
        return 6 * ((row - lowest) * columns + x - firstColumns[row - lowest]);
    };
    std::vector<QRgb> sectors(firstColumns.size() * columns * 6, m_background);
    for (const IndexRun run : runs) {
        for (int amoebot = run.first; amoebot < run.end; ++amoebot) {
            const Cell cell = m_structure->cell(amoebot);
            if (const int column = cell.x - firstColumns[cell.y - lowest]; column < 0 || column >= columns)
                continue;
            std::ranges::transform(m_composition.ground(amoebot), sectors.begin() + indexOf(cell.x, cell.y),
                                   [this](Ground ground) { return m_colours[ground.number()]; });
        }
    }

    // The position along a line is kept in cells, as a fixed-point number.
    constexpr double one = 0x1p32;
    const int partBits = static_cast<int>(std::bit_width(static_cast<unsigned>(spacing * 4)));
    const auto step = static_cast<std::uint64_t>(one / spacing);
    std::vector<int> offsets(std::size_t{1} << partBits);
    for (int y = band.top; y < band.bottom; ++y) {
        const double height = -m_viewport.toPlane({0, y + 0.5}).y() / rowHeight;
        const int row = floorOf(height) + 1;
        const int first = firstColumns[row - lowest];
        listSectors(offsets, (row - height) * rowHeight, indexOf(first + 1, row - 1) - indexOf(first, row));
        const QRgb* const cells = sectors.data() + indexOf(first, row);
        const int* const parts = offsets.data();
        auto position = static_cast<std::uint64_t>((leftEdge - row / 2.0 - first) * one);
        for (QRgb& pixel : std::span(band.line(y), band.width)) {
            pixel = cells[static_cast<std::ptrdiff_t>(position >> 32U) * 6 +
                          parts[static_cast<std::uint32_t>(position) >> (32 - partBits)]];
            position += step;
        }
    }
}

} // namespace amoeboscope
