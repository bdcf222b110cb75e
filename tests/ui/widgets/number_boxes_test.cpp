#include "tests/support/suite.h"
#include "tests/ui/driver.h"
#include "ui/widgets/parts/number_boxes.h"

#include <QDialog>
#include <QMenuBar>

using namespace amoeboscope;

class NumberBoxesTest : public QObject {
    Q_OBJECT

    static double typed(QAbstractSpinBox& box, const QString& text) {
        box.selectAll();
        QTest::keyClicks(&box, text);
        box.interpretText();
        return box.property("value").toDouble();
    }

private slots:
    void aWholeNumberTakesBothMarks() {
        const testing::Driver driver;
        for (const char* suffix : {"", " pixels"}) {
            WholeNumberBox box;
            box.setRange(1, 4'000'000);
            box.setSuffix(suffix);
            for (const auto& [text, value] : {std::pair{"1,500", 1500},
                                              {"1.500", 1500},
                                              {"1.000.000", 1'000'000},
                                              {"2,500,000", 2'500'000},
                                              {"8,4", 8},
                                              {"29.97", 30},
                                              {"1200,5", 1201},
                                              {"12", 12}})
                QCOMPARE(typed(box, text), value);
        }
    }

    void everyFieldOfEveryDialogTakesBothMarks() {
        QLocale::setDefault(QLocale::German);
        testing::Driver driver;
        QStringList tried;
        const auto examine = [&](QDialog& dialog) {
            for (QAbstractSpinBox* box : dialog.findChildren<QAbstractSpinBox*>()) {
                const bool decimal = qobject_cast<QDoubleSpinBox*>(box) != nullptr;
                box->setEnabled(true);
                tried << box->objectName();
                if (!decimal && box->property("maximum").toInt() < 20)
                    continue;
                for (const QChar mark : {u',', u'.'}) {
                    box->stepUp();
                    QCOMPARE(typed(*box, QString(decimal ? "0#05" : "20#2").replace(u'#', mark)), decimal ? 0.05 : 20);
                }
            }
            dialog.reject();
        };
        driver.otherwise = examine;
        driver.type({"End"});
        QTRY_VERIFY_WITH_TIMEOUT(driver.label("runStatus").contains("Verified"), 60'000);
        for (QAction* action : testing::actionsBelow(driver.window.menuBar()->actions()))
            if (action->text().endsWith(u'…'))
                action->trigger();
        for (QDialog* dialog : driver.window.findChildren<QDialog*>())
            examine(*dialog);
        for (const char* name : {"paperWidth", "width", "density", "count", "seeds"})
            QVERIFY2(tried.contains(name), name);
    }

    void aListKeepsTheCommasThatSeparate() {
        for (const auto& [text, meant] : {std::pair{"0,05", "0.05"},
                                          {",5", ".5"},
                                          {"0,1, 0,25", "0.1, 0.25"},
                                          {"0,1;0,2", "0.1;0.2"},
                                          {"1,5e-3 1", "1.5e-3 1"},
                                          {"0,0.1,1", "0,0.1,1"},
                                          {"0.1,1", "0.1,1"},
                                          {"0, 1", "0, 1"},
                                          {"1e-3,1", "1e-3,1"}})
            QCOMPARE(withDecimalPoints(text), meant);
    }
};

AMOEBOSCOPE_SUITE(NumberBoxesTest);
#include "number_boxes_test.moc"
