#include "ui/viewer/running/run_setup.h"

#include "ui/drawing/document/document.h"

namespace amoeboscope {

RunSetup::RunSetup(const Document& document, QObject* parent) : QObject(parent), m_document(document) {
    connect(&document, &Document::replaced, this, [this] { setReference({}); });
    connect(&document, &Document::edited, this, [this] {
        if (m_reference && !m_document.contains(*m_reference))
            setReference({});
    });
    connect(&document, &Document::selectionChanged, this, [this] {
        if (!m_algorithm->selectionName.empty())
            emit changed();
    });
    const auto dropMutes = [this] { setLosses({.rate = m_losses.rate}); };
    connect(this, &RunSetup::changed, this, dropMutes);
    connect(&document, &Document::edited, this, dropMutes);
    connect(&document, &Document::replaced, this, [this] { setLosses({}); });
}

void RunSetup::setLosses(SavedLosses losses) {
    if (losses == m_losses)
        return;
    m_losses = std::move(losses);
    emit lossesChanged();
}

Parameters RunSetup::parameters() const {
    return {takesUntil() ? m_until : Phase::Convex, m_heading};
}

RunInput RunSetup::input() const {
    RunInput input{m_document.structure(), m_seed, parameters()};
    const Structure& structure = *input.structure;
    if (!m_algorithm->selectionName.empty()) {
        // Both lists ascend, and a search per amoebot would stall the window on a large selection.
        auto selected = m_document.selection()->begin();
        for (int amoebot = 0; amoebot < structure.size() && selected != m_document.selection()->end(); ++amoebot) {
            if (structure.cell(amoebot) == *selected) {
                input.selection.push_back(amoebot);
                ++selected;
            }
        }
    }
    if (!m_algorithm->referenceName.empty() && m_reference)
        input.reference = structure.find(*m_reference);
    input.losses = m_losses.on(structure);
    return input;
}

SavedSetup RunSetup::saved() const {
    SavedSetup setup{m_algorithm, m_seed};
    setup.parameters = parameters();
    if (!m_algorithm->selectionName.empty())
        setup.selection = *m_document.selection();
    setup.reference = m_reference;
    setup.losses = m_losses;
    return setup;
}

void RunSetup::restore(const SavedSetup& setup) {
    setAlgorithm(*setup.algorithm);
    setSeed(setup.seed);
    setHeading(setup.parameters.heading);
    setUntil(takesUntil() ? setup.parameters.until : Phase::Convex);
    setReference(setup.reference);
    setLosses(setup.losses);
}

} // namespace amoeboscope
