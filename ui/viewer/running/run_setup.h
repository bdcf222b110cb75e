#pragma once

#include "core/formats/saved_setup.h"

#include <QObject>

namespace amoeboscope {

class Document;

/// What the user has chosen for the next run. Selected or marked amoebots are the document's selection.
class RunSetup : public QObject {
    Q_OBJECT

public:
    explicit RunSetup(const Document& document, QObject* parent = nullptr);

    const Algorithm& algorithm() const { return *m_algorithm; }
    std::uint64_t seed() const { return m_seed; }
    Heading heading() const { return m_heading; }
    Phase until() const { return m_until; }
    /// The decomposition alone always runs to its end here, since each phase's result is a round to look at.
    bool takesUntil() const { return m_algorithm->decomposes && m_algorithm != &decompositionAlgorithm(); }
    std::optional<Cell> reference() const { return m_reference; }
    /// A mute means one beep of one run, so any other change drops the mutes.
    const SavedLosses& losses() const { return m_losses; }

    void setAlgorithm(const Algorithm& algorithm) { choose(m_algorithm, &algorithm); }
    void setSeed(std::uint64_t seed) { choose(m_seed, seed); }
    void setHeading(Heading heading) { choose(m_heading, heading); }
    void setUntil(Phase until) { choose(m_until, until); }
    void setReference(std::optional<Cell> reference) { choose(m_reference, reference); }

    /// See RunControl::setLosses(), which also forks the run.
    void setLosses(SavedLosses losses);

    /// Holds only what the algorithm takes. The document must be settled.
    RunInput input() const;
    /// Without a round or a view.
    SavedSetup saved() const;
    /// All but the selection, which is the document's.
    void restore(const SavedSetup& setup);

signals:
    /// A run started now would differ from one started before.
    void changed();
    /// Comes instead of changed(), since the run goes on.
    void lossesChanged();

private:
    Parameters parameters() const;

    template <class T>
    void choose(T& choice, const T& value) {
        if (std::exchange(choice, value) != value)
            emit changed();
    }

    const Document& m_document;
    const Algorithm* m_algorithm = &decompositionAlgorithm();
    std::uint64_t m_seed = 1;
    Heading m_heading = Parameters().heading;
    Phase m_until = Phase::Convex;
    std::optional<Cell> m_reference;
    SavedLosses m_losses;
};

} // namespace amoeboscope
