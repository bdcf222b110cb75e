#pragma once

#include "core/formats/saved_setup.h"

#include <QObject>

namespace amoeboscope {

class Document;

/// The window's RunSetup, with signals. Its selection is the document's.
class SetupModel : public QObject {
    Q_OBJECT

public:
    explicit SetupModel(const Document& document, QObject* parent = nullptr);

    const Algorithm& algorithm() const { return *m_setup.algorithm; }
    std::uint64_t seed() const { return m_setup.seed; }
    Heading heading() const { return m_setup.parameters.heading; }
    Phase until() const { return m_setup.parameters.until; }
    /// False if the regions are the whole result: the run then goes to its end, and earlier phases are rounds of it.
    bool takesUntil() const { return algorithm().decomposes && algorithm().result != Algorithm::Result::Regions; }
    std::optional<Cell> reference() const { return m_setup.reference; }
    /// A mute refers to one round of one particular run, so any other change to the setup drops the mutes.
    const SavedLosses& losses() const { return m_setup.losses; }
    /// All algorithms. The chosen one stays among them, even after it is removed.
    std::vector<AlgorithmRef> choices() const;

    void setAlgorithm(const Algorithm& algorithm) { choose(m_setup.algorithm, AlgorithmRef(&algorithm)); }
    void setSeed(std::uint64_t seed) { choose(m_setup.seed, seed); }
    void setHeading(Heading heading) { choose(m_setup.parameters.heading, heading); }
    void setUntil(Phase until) { choose(m_setup.parameters.until, until); }
    void setReference(std::optional<Cell> reference) { choose(m_setup.reference, reference); }
    /// See RunControl::setLosses(), which also forks the run.
    void setLosses(SavedLosses losses);

    /// Without a round or a view.
    RunSetup saved() const;
    /// The document must be settled.
    RunInput input() const;
    /// All but the selection.
    void restore(const RunSetup& setup);

signals:
    /// A run started now would differ from one started before.
    void changed();
    /// Emitted instead of changed(), since the run is forked rather than dropped.
    void lossesChanged();
    void catalogueChanged();

private:
    template <class T>
    void choose(T& choice, const T& value) {
        if (std::exchange(choice, value) != value)
            emit changed();
    }

    const Document& m_document;
    RunSetup m_setup;
    std::shared_ptr<void> m_watch;
};

} // namespace amoeboscope
