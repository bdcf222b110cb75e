#include "core/grid/regions.h"

#include "core/grid/label_union.h"

#include <algorithm>

namespace amoeboscope {
namespace {

using SectorLabels = std::array<int, 6>;

/// Labels every sector in one sweep, and returns the piece (a connected set of copies) of each label.
std::vector<int> labelSectors(const Structure& structure, const Cuts& cuts, std::vector<SectorLabels>& labels) {
    constexpr int none = Structure::none;
    LabelUnion pieces;
    labels.reserve(structure.size());
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
        const auto& copies = copyTable[cuts[amoebot].bits()];
        SectorLabels own{none, none, none, none, none, none};
        const auto join = [&](int sector, int label) {
            int& known = own[copies[sector].first()];
            known = known == none || known == label ? label : pieces.unite(known, label);
        };
        // These three neighbours come earlier in (x, y) order.
        for (const Direction direction : {nnw, west, ssw}) {
            if (const int other = structure.neighbour(amoebot, direction); other != none) {
                join(direction, labels[other][turned(direction, 2)]);
                join(direction - 1, labels[other][opposite(direction)]);
            }
        }
        if (cuts[amoebot].none()) {
            labels.emplace_back().fill(own[0] == none ? pieces.fresh() : own[0]);
            continue;
        }
        for (int sector = 0; sector < 6; ++sector) {
            const int known = own[copies[sector].first()];
            own[sector] = known == none ? pieces.fresh() : known;
        }
        labels.push_back(own);
    }
    return std::move(pieces).numbered();
}

/// One sector for each different label.
Sectors distinctSectors(const SectorLabels& labels, Rays cuts) {
    if (cuts.none())
        return Sectors::only(0);
    unsigned repeated = 0;
    for (int sector = 1; sector < 6; ++sector)
        for (int earlier = 0; earlier < sector; ++earlier)
            repeated |= static_cast<unsigned>(labels[sector] == labels[earlier]) << sector;
    return ~Sectors::fromBits(repeated);
}

struct Piece {
    int firstAmoebot = 0;
    int size = 0;
    /// The other pieces that hold all its amoebots, as sectors of the first.
    Sectors within;
};

std::vector<Piece> measurePieces(const std::vector<SectorLabels>& pieceOf, const std::vector<Sectors>& distinct,
                                 int count) {
    std::vector<Piece> pieces(count);
    for (int amoebot = 0; amoebot < std::ssize(pieceOf); ++amoebot) {
        const SectorLabels& here = pieceOf[amoebot];
        for (const int sector : distinct[amoebot]) {
            Piece& piece = pieces[here[sector]];
            if (piece.size++ == 0) {
                piece.firstAmoebot = amoebot;
                piece.within = distinct[amoebot] - Sectors::only(sector);
                continue;
            }
            for (const int other : piece.within)
                if (std::ranges::find(here, pieceOf[piece.firstAmoebot][other]) == here.end())
                    piece.within -= Sectors::only(other);
        }
    }
    return pieces;
}

/// For each piece the largest that holds all its amoebots, of equal ones the first. Such a host is its own host.
std::vector<int> findHosts(const std::vector<Piece>& pieces, const std::vector<SectorLabels>& pieceOf) {
    std::vector<int> hosts(pieces.size());
    for (int piece = 0; piece < std::ssize(pieces); ++piece) {
        int host = piece;
        for (const int sector : pieces[piece].within) {
            const int other = pieceOf[pieces[piece].firstAmoebot][sector];
            if (std::pair(pieces[other].size, host) > std::pair(pieces[host].size, other))
                host = other;
        }
        hosts[piece] = host;
    }
    return hosts;
}

void relabel(SectorLabels& labels, Rays cuts, const std::vector<int>& replacement) {
    if (cuts.none()) {
        labels.fill(int{replacement[labels[0]]});
        return;
    }
    for (int& label : labels)
        label = replacement[label];
}

struct Pieces {
    /// Of each sector of each amoebot.
    std::vector<SectorLabels> ofSector;
    /// Of each amoebot, one sector per piece that it lies in.
    std::vector<Sectors> distinct;
    std::vector<Piece> all;
    std::vector<int> hosts;
};

Pieces findPieces(const Structure& structure, const Cuts& cuts) {
    Pieces pieces;
    if (structure.empty())
        return pieces;
    const std::vector<int> pieceOfLabel = labelSectors(structure, cuts, pieces.ofSector);
    pieces.distinct.resize(structure.size());
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot) {
        relabel(pieces.ofSector[amoebot], cuts[amoebot], pieceOfLabel);
        pieces.distinct[amoebot] = distinctSectors(pieces.ofSector[amoebot], cuts[amoebot]);
    }
    pieces.all = measurePieces(pieces.ofSector, pieces.distinct, std::ranges::max(pieceOfLabel) + 1);
    pieces.hosts = findHosts(pieces.all, pieces.ofSector);
    return pieces;
}

} // namespace

std::vector<Sectors> findSlivers(const Structure& structure, const Cuts& cuts) {
    const Pieces pieces = findPieces(structure, cuts);
    std::vector<Sectors> slivers(structure.size());
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot)
        for (const int sector : Sectors::all())
            if (const int piece = pieces.ofSector[amoebot][sector]; pieces.hosts[piece] != piece)
                slivers[amoebot].add(sector);
    return slivers;
}

Regions findRegions(const Structure& structure, const Cuts& cuts) {
    auto [pieceOf, distinct, pieces, hosts] = findPieces(structure, cuts);
    Regions regions{std::move(pieceOf), {}};

    std::vector<int> reported;
    std::vector<std::vector<int>> members(pieces.size());
    for (int piece = 0; piece < std::ssize(pieces); ++piece) {
        if (hosts[piece] == piece) {
            reported.push_back(piece);
            members[piece].reserve(pieces[piece].size);
        }
    }
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot)
        for (const int sector : distinct[amoebot])
            if (const int piece = regions.ofSector[amoebot][sector]; hosts[piece] == piece)
                members[piece].push_back(amoebot);

    // The pieces are in the order of their first amoebots already, so none moves by more than five places.
    for (auto next = reported.begin(); next != reported.end(); ++next)
        for (auto at = next; at != reported.begin() && members[*at] < members[*(at - 1)]; --at)
            std::iter_swap(at, at - 1);

    std::vector<int> regionOfPiece(pieces.size());
    regions.amoebots.reserve(reported.size());
    for (const int piece : reported) {
        regionOfPiece[piece] = regions.count();
        regions.amoebots.push_back(std::move(members[piece]));
    }
    for (int piece = 0; piece < std::ssize(pieces); ++piece)
        regionOfPiece[piece] = regionOfPiece[hosts[piece]];
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot)
        relabel(regions.ofSector[amoebot], cuts[amoebot], regionOfPiece);
    return regions;
}

int countGates(const Structure& structure, const Cuts& cuts) {
    // Count SSW ends. Both sides of a cut portal end where it does, and each node cut makes one more end.
    int gates = 0;
    for (int amoebot = 0; amoebot < structure.size(); ++amoebot)
        if (cuts[amoebot].any())
            gates += cuts[amoebot].count() - (structure.neighbours(amoebot).has(ssw) ? 2 : 0);
    return gates;
}

} // namespace amoeboscope
