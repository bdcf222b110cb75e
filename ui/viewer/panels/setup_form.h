#pragma once

#include "ui/viewer/running/setup_model.h"

#include <QWidget>

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace amoeboscope {

enum class Pick { Selection, Reference };

/// The algorithm and the seed, and whatever else that algorithm takes.
class SetupForm : public QWidget {
    Q_OBJECT

public:
    SetupForm(Document& document, SetupModel& setup, QAction* anotherSeed, QAction* takeBackLosses,
              QWidget* parent = nullptr);

signals:
    void pickWanted(amoeboscope::Pick pick);

private:
    struct PickRow {
        QLabel* name;
        QLabel* value;
        QWidget* field;
    };

    void addUntilRow();
    void addSeedRow(QAction* anotherSeed);
    void addLossRow(QAction* takeBack);
    PickRow addPickRow(Pick pick, const std::function<void()>& clear);
    void refresh();

    Document& m_document;
    SetupModel& m_setup;
    QFormLayout* m_form;
    QComboBox* m_algorithm;
    QComboBox* m_heading;
    QComboBox* m_until = nullptr;
    QLineEdit* m_seed;
    PickRow m_selection = {};
    PickRow m_reference = {};
};

} // namespace amoeboscope
