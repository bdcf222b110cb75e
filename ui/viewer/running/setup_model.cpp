#include "ui/viewer/running/setup_model.h"

#include "core/programs/catalogue.h"
#include "ui/drawing/document/document.h"

namespace amoeboscope {

SetupModel::SetupModel(const Document& document, QObject* parent)
    : QObject(parent), m_document(document), m_watch(watchAlgorithms([this] { emit catalogueChanged(); })) {
    connect(&document, &Document::replaced, this, [this] { setReference({}); });
    connect(&document, &Document::edited, this, [this] {
        if (m_setup.reference && !m_document.contains(*m_setup.reference))
            setReference({});
    });
    connect(&document, &Document::selectionChanged, this, [this] {
        if (!algorithm().selectionName.empty())
            emit changed();
    });
    const auto dropMutes = [this] { setLosses({.rate = m_setup.losses.rate}); };
    connect(this, &SetupModel::changed, this, dropMutes);
    connect(&document, &Document::edited, this, dropMutes);
    connect(&document, &Document::replaced, this, [this] { setLosses({}); });
}

void SetupModel::setLosses(SavedLosses losses) {
    if (losses == m_setup.losses)
        return;
    m_setup.losses = std::move(losses);
    emit lossesChanged();
}

std::vector<AlgorithmRef> SetupModel::choices() const {
    std::vector<AlgorithmRef> all = algorithms();
    if (findAlgorithm(algorithm().id) != m_setup.algorithm)
        all.push_back(m_setup.algorithm);
    return all;
}

RunSetup SetupModel::saved() const {
    RunSetup setup = m_setup;
    if (!takesUntil())
        setup.parameters.until = Phase::Convex;
    if (!algorithm().selectionName.empty())
        setup.selection = *m_document.selection();
    return setup;
}

RunInput SetupModel::input() const {
    return runInputOf(saved(), m_document.structure());
}

void SetupModel::restore(const RunSetup& setup) {
    choose(m_setup, {setup.algorithm, setup.seed, setup.parameters, {}, setup.reference, {}, {}, losses()});
    setLosses(setup.losses);
}

} // namespace amoeboscope
