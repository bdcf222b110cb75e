#pragma once

#include "core/programs/algorithm.h"

namespace amoeboscope {

const Algorithm& globalMaximaAlgorithm();
const Algorithm& globalMaximaLog2Algorithm();
const Algorithm& spanningTreeAlgorithm();
const Algorithm& leaderElectionAlgorithm();
const Algorithm& boundaryTestAlgorithm();
const Algorithm& pascAlgorithm();
const Algorithm& rootAndPruneAlgorithm();
const Algorithm& shortestPathTreeAlgorithm();
const Algorithm& regionTreesAlgorithm();

} // namespace amoeboscope
