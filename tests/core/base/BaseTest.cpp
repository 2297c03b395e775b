// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/Parallel.h"
#include "core/base/Progress.h"
#include "core/loudspeaker/driver/Driver.h"
#include "tests/support/TestSupport.h"

#include <atomic>

using namespace rahmonic;
using namespace rahmonic::test;

class BaseTest : public QObject {
    Q_OBJECT

private slots:
    void parallelForVisitsEachIndexOnce() {
        for (const unsigned threads : {0U, 1U, 5U}) {
            std::vector<std::atomic<int>> visits(1000);
            parallelFor(
                visits.size(), [&](std::size_t i) { ++visits[i]; }, threads);
            QVERIFY(std::ranges::all_of(visits, [](const auto& count) { return count == 1; }));
        }
    }

    void parallelForRethrowsOnTheCallersThread() {
        const auto work = [](std::size_t i) {
            if (i == 7)
                throw Error(BaseCode::OutOfMemory);
        };
        VERIFY_ERROR(BaseCode::OutOfMemory, parallelFor(100, work, 3));
    }

    void progressReportsAndHearsAStop() {
        std::stop_source source;
        double reported = 0;
        const Progress progress{source.get_token(), [&](double share) { reported = share; }};
        QVERIFY(progress.advance(0.25));
        QCOMPARE(reported, 0.25);
        source.request_stop();
        QVERIFY(!progress.advance(0.5));
    }

    void theInnermostSourceIsNamed() {
        const auto fail = [] { throw std::runtime_error("odd"); };
        const Message message = errorOf([&] { naming("outer", [&] { naming("inner", fail); }); }).value_or(Message{});
        QVERIFY(message == (Message{BaseCode::Unexpected, {"odd"}, "inner"}));
        VERIFY_ERROR(BaseCode::OutOfMemory, naming("file", [] { throw std::bad_alloc(); }));
    }

    void pathsKeepTheirLetters() { QCOMPARE(toUtf8(pathFromUtf8("Hochtöner 30°.wav")), "Hochtöner 30°.wav"); }

    void enumsAreFoundByTheirNames() {
        QVERIFY(nameOf(LifterKind::Bridge) == "bridge");
        QVERIFY(enumNamed<LifterKind>("polynomial") == LifterKind::Polynomial);
        QVERIFY(!enumNamed<LifterKind>("Bridge"));
    }

    void rangesAreCheckedAtAnyDepth() {
        Driver driver;
        QVERIFY(!errorOf([&] { checkRanges(driver); }));
        driver.clean.lifters = {Lifter{}, Lifter{.positionMs = -1}};
        const Message message = errorOf([&] { checkRanges(driver); }).value_or(Message{});
        QVERIFY(message == (Message{BaseCode::OutOfRange, {"position_ms", -1.0, 0.01, 1000.0}}));
        VERIFY_ERROR(BaseCode::OutOfRange, checkRanges(CleanSettings{.stopMs = NAN}));
    }
};

RAHMONIC_TEST(BaseTest)
#include "BaseTest.moc"
