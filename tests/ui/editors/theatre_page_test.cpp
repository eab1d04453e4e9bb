#include "engine/io/language.h"
#include "tests/support/registry.h"
#include "tests/ui/editors/editor_driver.h"
#include "ui/editors/cases_page.h"
#include "ui/editors/theatre_page.h"

#include <QAbstractButton>
#include <QMessageBox>
#include <QScopeGuard>
#include <QScrollBar>

namespace pabellon::test {
namespace {

using OpenTheatre = OpenPage<TheatrePage>;

/// Deletes a row, gives the question this answer, and returns the question.
QString deleteRow(ItemGrid& grid, int row, QMessageBox::ButtonRole answer) {
    QString question;
    QTimer reply;
    QObject::connect(&reply, &QTimer::timeout, [&] {
        if (const auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
            question = box->text();
            for (QAbstractButton* button : box->buttons())
                if (box->buttonRole(button) == answer)
                    button->click();
        }
    });
    reply.start(1);
    grid.activateWindow();
    if (!QTest::qWaitForWindowActive(grid.window()))
        return "inactive";
    clickCell(grid, row, "id");
    QTest::keyClick(&grid, Qt::Key_Delete);
    return question;
}

} // namespace

class TheatrePageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void renamingReachesCasesPinsAndTheTable() {
        OpenTheatre open;
        typeInCell(open.find<ItemGrid>("rooms"), 1, "id", "Hybrid");
        typeInCell(open.find<ItemGrid>("beds"), 0, "id", "Window");
        typeInCell(open.find<ItemGrid>("surgeons"), 0, "id", "Dr B");
        typeInCell(open.find<ItemGrid>("resources"), 0, "id", "X-ray");
        QVERIFY(open.document.isValid());
        QCOMPARE(open.day().cases[2].pin, Pin{.room = "Hybrid"});
        QCOMPARE(open.day().cases[0].surgeon, "Dr B");
        QCOMPARE(open.table(),
                 (Table{{{"1", "OR1", 0, "Window", {{"X-ray", 2}}}, {"2", "OR1", 100}, {"3", "Hybrid", 0}}}));
    }

    void deletingWarnsOnlyOfWhatIsInUse() {
        OpenTheatre open;
        auto& rooms = open.find<ItemGrid>("rooms");
        QVERIFY(deleteRow(rooms, 0, QMessageBox::RejectRole).contains("1 and 2"));
        QVERIFY(!open.document.isModified());
        QVERIFY(deleteRow(rooms, 1, QMessageBox::AcceptRole).startsWith("Delete OR2?"));
        QVERIFY(open.document.isValid() && !open.day().cases[2].pin.any());
        QCOMPARE(open.table().postponed, std::vector<std::string>{"3"});
        QCOMPARE(deleteRow(open.find<ItemGrid>("resources"), 1, QMessageBox::RejectRole), "");
        QCOMPARE(columnText(open.find<ItemGrid>("resources"), "id"), "C-arm");
    }

    void roomHoursAreClockTimes() {
        OpenTheatre open;
        auto& rooms = open.find<ItemGrid>("rooms");
        typeInCell(rooms, 0, "opens", "7:30");
        typeInCell(rooms, 1, "regular", "2:00");
        QCOMPARE(columnText(rooms, "regular"), "16:00|02:00 +1");
        QCOMPARE(open.day().rooms[0].regular, 510);
        typeInCell(rooms, 0, "regular", "7:00");
        QCOMPARE(rooms.findChild<QLabel*>("objection")->text(),
                 "The room would close at 07:00, before it opens at 07:30.");
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Escape);

        QTest::keyClick(&rooms, Qt::Key_Insert);
        QCOMPARE(columnText(rooms, "id"), "OR1|OR2|OR3");
        clickCell(rooms, 2, "emergencies");
        QTest::keyClick(&rooms, Qt::Key_Space);
        QVERIFY(!open.day().rooms[2].emergencies);
    }

    void anEarlierDayMovesRoomsButNotPeople() {
        OpenTheatre open;
        typeInCell(open.find<ItemGrid>("surgeons"), 0, "from", "10");
        open.typeInForm("opens_at", "7:15");
        QCOMPARE(columnText(open.find<ItemGrid>("rooms"), "opens"), "07:15|07:15");
        QCOMPARE(columnText(open.find<ItemGrid>("surgeons"), "from"), "10:00");
    }

    void settingsAreTypedAsChileWritesThem() {
        const auto restore = qScopeGuard([] { useLanguage("en"); });
        useLanguage("es_CL");
        OpenTheatre open;
        open.typeInForm("date", "6/9/26");
        open.typeInForm("minute_price", "1.500");
        open.typeInForm("overtime_cost", "2,25");
        open.typeInForm("waiting_cost", "0.75");
        open.typeInForm("duration_limits.high", "3");
        open.typeInForm("scenarios", "2,5");
        const Settings& settings = open.day().settings;
        QCOMPARE(open.day().date, "2026-09-06");
        QCOMPARE(settings.minutePrice, 1500);
        QCOMPARE(settings.overtimeCost, 2.25);
        QCOMPARE(settings.waitingCost, 0.75);
        QCOMPARE(settings.durationLimits, (DurationLimits{0.5, 3}));
        QCOMPARE(settings.scenarios, 1000);
        QVERIFY(!open.remark("scenarios").isEmpty());
    }

    void bothPagesFitTheScreenInEveryLanguage() {
        const auto restore = qScopeGuard([] { useLanguage("en"); });
        for (const char* language : {"en", "es", "es_CL"}) {
            useLanguage(language);
            const OpenTheatre theatre;
            QCOMPARE(theatre.page.size(), editorSize);
            const OpenPage<CasesPage> cases;
            QCOMPARE(cases.page.size(), editorSize);
            QCOMPARE(cases.find<ItemGrid>("cases").horizontalScrollBar()->maximum(), 0);
        }
    }
};

PABELLON_TEST(TheatrePageTest)

} // namespace pabellon::test

#include "theatre_page_test.moc"
