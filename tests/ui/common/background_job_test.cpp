#include "ui/common/background_job.h"

#include "tests/support/registry.h"
#include "tests/ui/window/window_driver.h"

#include <QSemaphore>
#include <QThread>

#include <stdexcept>

namespace pabellon::test {

class BackgroundJobTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void onlyTheLatestWorkReports() {
        BackgroundJob job;
        std::vector<int> reports;
        for (int number = 1; number <= 50; ++number) {
            const auto work = [number, &reports](const JobContext& context) {
                context.post([number, &reports] { reports.push_back(-number); });
                return number;
            };
            job.start(work, [&reports](int result) { reports.push_back(result); });
        }
        QTRY_VERIFY_WITH_TIMEOUT(!job.isRunning(), patience);
        QCOMPARE(reports, (std::vector{-50, 50}));
    }

    void stoppedWorkStillDelivers() {
        BackgroundJob job;
        bool delivered = false;
        const auto work = [](const JobContext& context) {
            while (!context.stop.stop_requested())
                QThread::msleep(1);
            return true;
        };
        job.start(work, [&delivered](bool result) { delivered = result; });
        job.stop();
        QTRY_VERIFY_WITH_TIMEOUT(delivered, patience);
    }

    void anOwnerThatDiesNeitherWaitsNorHears() {
        QSemaphore gate;
        bool heard = false;
        auto job = std::make_unique<BackgroundJob>();
        job->start([&gate](const JobContext&) { return gate.tryAcquire(1, patience); },
                   [&heard](bool) { heard = true; });
        job.reset();
        gate.release();
        BackgroundJob::waitForAll();
        QCoreApplication::processEvents();
        QCOMPARE(gate.available(), 0);
        QVERIFY(!heard);
    }

    void badInputBecomesASignal() {
        BackgroundJob job;
        std::vector<Message> causes;
        connect(&job, &BackgroundJob::failed, this, [&causes](const auto& messages) { causes = messages; });
        job.start([](const JobContext&) -> int { throw InputError(Message{"cause"}); },
                  [](int) { QFAIL("delivered"); });
        QTRY_VERIFY_WITH_TIMEOUT(!job.isRunning(), patience);
        QCOMPARE(causes, std::vector{Message{"cause"}});
    }

    void anUnexpectedExceptionEndsTheJobWithAMessageAndKeepsTheWork() {
        WindowDriver user(bookedDay());
        user.dragCase("4", "OR1", 300);
        const Day edited = user.day();
        BackgroundJob job;
        job.start([](const JobContext&) -> int { throw std::out_of_range("no such room"); },
                  [](int) { QFAIL("delivered"); });
        QTRY_VERIFY_WITH_TIMEOUT(user.notices().contains("ended a calculation (no such room)"), patience);
        job.start([](const JobContext&) -> int { throw JobContext(); }, [](int) { QFAIL("delivered"); });
        QTRY_VERIFY_WITH_TIMEOUT(user.notices().contains("ended a calculation (?)"), patience);
        QVERIFY(!job.isRunning());
        QCOMPARE(user.day(), edited);
        user.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(user.day(), bookedDay());
    }
};

PABELLON_TEST(BackgroundJobTest)

} // namespace pabellon::test

#include "background_job_test.moc"
