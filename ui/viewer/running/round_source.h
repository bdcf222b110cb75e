#pragma once

#include "ui/pictures/scene/round_scenes.h"
#include "ui/viewer/running/moment.h"

#include <mutex>

namespace amoeboscope {

/// Something to play. Safe on any thread, but only lastRound() and info() are quick.
class RoundSource {
public:
    virtual ~RoundSource() = default;

    virtual int lastRound() const = 0;
    virtual RoundInfo info(int round) const = 0;
    /// The result does not depend on which rounds were asked for before.
    virtual Moment at(int round, const Job& job) = 0;
};

/// Every round of a recording, which may still be growing.
class RecordedRounds : public RoundSource {
public:
    explicit RecordedRounds(std::shared_ptr<const Recording> recording);

    int lastRound() const override { return m_recording->lastRound(); }
    RoundInfo info(int round) const override { return m_recording->info(round); }
    Moment at(int round, const Job& job) override;

    /// See Player::outcome().
    Moment outcomeOf(int round, const Job& job);
    Frame frameAt(int round);
    /// See Player::find().
    std::optional<int> find(const Watch& watch, int round, bool forwards, const Job& job) const;
    std::shared_ptr<const RegionView> regionsAt(int round, const Job& job);

private:
    std::shared_ptr<const Recording> m_recording;
    std::mutex m_mutex;
    RoundScenes m_scenes;
    std::optional<Frame> m_latest;
};

/// A few finished pictures, for a run too large to record. Their `round` is only their number.
class ResultStills : public RoundSource {
public:
    explicit ResultStills(std::vector<Moment> stills);

    int lastRound() const override { return static_cast<int>(m_stills.size()) - 1; }
    RoundInfo info(int round) const override { return m_stills[round].info; }
    Moment at(int round, const Job&) override { return m_stills[round]; }

private:
    std::vector<Moment> m_stills;
};

} // namespace amoeboscope
