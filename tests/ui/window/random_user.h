#pragma once

#include "core/support/random.h"
#include "tests/ui/driver.h"

#include <QTemporaryDir>

namespace amoeboscope::testing {

/// Uses the whole window at random: every command, tool, panel and dialog, with files in a folder of its own. It finds
/// the commands in the menus, so a new one joins by itself. It only never closes the window or opens a second one.
class RandomUser : public QObject {
public:
    RandomUser(Driver& driver, std::uint64_t seed);
    ~RandomUser() override;

    /// One event: a command, a click, a drag or a wait.
    void act();
    void startAfresh();

    /// The texts of the commands that it has not yet found enabled.
    QStringList untriedCommands() const;

private:
    template <class T>
    T pick(const QList<T>& list) {
        return list[m_random.below(static_cast<int>(list.size()))];
    }
    bool oneIn(int count) { return m_random.below(count) == 0; }
    QPoint inside(const QWidget& widget);
    QPoint onCanvas();

    void use(QAction* command);
    void useUntriedCommand();
    void useCanvas();
    void useControlOf(QWidget& window);
    void readTour();
    void answer(QDialog& dialog);
    void waitForWorkers();
    void closeExtras();

    Driver& m_driver;
    Random m_random;
    QTemporaryDir m_folder;
    /// Cancels work that takes long, such as a whole film.
    QTimer m_impatience;
    /// Those that open a dialog or restyle the window are slow.
    QList<QAction*> m_slow;
    QList<QAction*> m_quick;
    QList<QAction*> m_untried;
};

} // namespace amoeboscope::testing
