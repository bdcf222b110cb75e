#include "core/programs/catalogue.h"

#include "core/programs/programs.h"

#include <algorithm>
#include <mutex>

namespace amoeboscope {
namespace {

struct Catalogue {
    std::mutex mutex;
    std::vector<AlgorithmRef> added;
    std::vector<std::weak_ptr<std::function<void()>>> watchers;
};

Catalogue& catalogue() {
    static Catalogue instance;
    return instance;
}

void replaceAlgorithm(std::string_view id, const AlgorithmRef& replacement) {
    std::unique_lock lock(catalogue().mutex);
    // `id` is copied, since it may point into the algorithm that is removed.
    std::erase_if(catalogue().added, [id = std::string(id)](const Algorithm* added) { return added->id == id; });
    if (replacement != nullptr)
        catalogue().added.push_back(replacement);
    const auto watchers = catalogue().watchers;
    lock.unlock();
    for (const auto& watcher : watchers)
        if (const auto changed = watcher.lock())
            (*changed)();
}

} // namespace

std::span<const Algorithm* const> builtInAlgorithms() {
    static const std::array all{
        &decompositionAlgorithm(), &globalMaximaAlgorithm(),   &globalMaximaLog2Algorithm(),
        &spanningTreeAlgorithm(),  &leaderElectionAlgorithm(), &boundaryTestAlgorithm(),
        &pascAlgorithm(),          &rootAndPruneAlgorithm(),   &shortestPathTreeAlgorithm(),
        &regionTreesAlgorithm(),
    };
    return all;
}

std::vector<AlgorithmRef> algorithms() {
    std::vector<AlgorithmRef> all(builtInAlgorithms().begin(), builtInAlgorithms().end());
    const std::scoped_lock lock(catalogue().mutex);
    all.insert(all.end(), catalogue().added.begin(), catalogue().added.end());
    return all;
}

AlgorithmRef findAlgorithm(std::string_view id) {
    for (const AlgorithmRef& algorithm : algorithms())
        if (algorithm->id == id)
            return algorithm;
    return {};
}

void addAlgorithm(const std::shared_ptr<Algorithm>& algorithm) {
    const std::string id(algorithm->id);
    // Ids stand in file names, JSON and commands without being escaped.
    if (id.empty() || id.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-") != std::string::npos)
        throw std::invalid_argument("An algorithm's id may hold only a-z, 0-9 and hyphens, unlike \"" + id + "\".");
    if (std::ranges::count(builtInAlgorithms(), id, &Algorithm::id) > 0)
        throw std::invalid_argument("A built-in algorithm has the id \"" + id + "\" already.");
    algorithm->owner = algorithm;
    replaceAlgorithm(id, algorithm.get());
}

void removeAlgorithm(std::string_view id) {
    replaceAlgorithm(id, {});
}

std::shared_ptr<void> watchAlgorithms(std::function<void()> changed) {
    auto watcher = std::make_shared<std::function<void()>>(std::move(changed));
    const std::scoped_lock lock(catalogue().mutex);
    std::erase_if(catalogue().watchers, [](const auto& old) { return old.expired(); });
    catalogue().watchers.push_back(watcher);
    return watcher;
}

} // namespace amoeboscope
