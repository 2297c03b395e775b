// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/dsp/Noise.h"
#include "core/io/Files.h"
#include "core/io/ImpulseExport.h"
#include "core/io/Outputs.h"
#include "core/loudspeaker/simulation/ExampleLoudspeakers.h"
#include "tests/support/TestSupport.h"

#include <QProcess>

using namespace rahmonic;
using namespace rahmonic::test;
namespace fs = std::filesystem;

namespace {

std::ptrdiff_t filesIn(const Scratch& scratch) {
    return std::ranges::distance(fs::directory_iterator(scratch / ""));
}

void writeNoise(const fs::path& file, std::size_t count) {
    Noise noise(1);
    ImpulseResponse response{std::vector<double>(count), 48000};
    std::ranges::generate(response.samples, [&] { return 1e-4 * noise.gaussian(); });
    response.samples[480] = 1;
    writeImpulse(file, response);
}

/// In the script, "$0" is the program.
void startInShell(QProcess& shell, const Scratch& scratch, const QString& script) {
    shell.setWorkingDirectory(QString::fromStdString(toUtf8(scratch / "")));
    shell.start("sh", {"-c", script, QCoreApplication::applicationDirPath() + "/rahmonic-cli"});
}

CliResult runInShell(const Scratch& scratch, const QString& script) {
    QProcess shell;
    startInShell(shell, scratch, script);
    shell.waitForFinished(-1);
    return {shell.exitStatus() == QProcess::NormalExit ? shell.exitCode() : -1, shell.readAllStandardOutput(),
            shell.readAllStandardError()};
}

} // namespace

class FailedRunTest : public QObject {
    Q_OBJECT

private slots:
    void init() {
        if (QByteArray(QTest::currentTestFunction()).endsWith("OnLinux"))
            ONLY_ON_LINUX();
    }

    void aSetOfOutputsIsWholeOrAbsent() {
        const Scratch scratch;
        const fs::path first = scratch.write("a", "old");
        for (const bool committed : {false, true}) {
            OutputSet outputs;
            writeFile(first, "new");
            writeFile(scratch / "b", "new");
            QCOMPARE(contentsOf(first), "old");
            QCOMPARE(filesIn(scratch), 3);
            if (committed)
                outputs.commit();
        }
        QCOMPARE(contentsOf(first) + contentsOf(scratch / "b"), "newnew");
    }

    void sideFilesStayWhenTheRunFails() {
        const Scratch scratch;
        writeImpulse(scratch / "in.wav", twoWayExample().measured);
        const CliResult run =
            runCli({"clean", toUtf8(scratch / "in.wav"), "-o", toUtf8(scratch / "o.frd"), "--band",
                    toUtf8(scratch.write("band.txt", "old")), "--method", "gate", "--curve", "fitted-cepstrum"});
        QCOMPARE(run.status, 1);
        QCOMPARE(contentsOf(scratch / "band.txt"), "old");
        QCOMPARE(filesIn(scratch), 2);
    }

    void whatAKilledRunLeftIsRemovedLater() {
        const Scratch scratch;
        const fs::path stale = scratch.write(".rahmonic-1.tmp", "x");
        const fs::path living = scratch.write(".rahmonic-2.tmp", "x");
        fs::last_write_time(stale, fs::last_write_time(stale) - std::chrono::hours(2));
        writeFile(scratch / "a", "");
        QVERIFY(!fs::exists(stale) && fs::exists(living));
    }

    void aBatchIntoItsOwnFolderCanBeRepeated() {
        const Scratch scratch;
        for (const int angle : {0, 15})
            writeImpulse(scratch / ("w " + std::to_string(angle) + "deg (1).wav"), twoWayExample(angle).measured);
        const std::vector<std::string> arguments{
            "batch", toUtf8(scratch / ""), "--out-dir", toUtf8(scratch / ""), "--method", "gate"};
        QCOMPARE(runCli(arguments).status, 0);
        const std::string first = contentsOf(scratch / "w hor 15.frd");
        QCOMPARE(runCli(arguments).status, 0);
        QCOMPARE(contentsOf(scratch / "w hor 15.frd"), first);
        // Without their sources, they are measurements like any other.
        for (const char* name : {"w 0deg (1).wav", "w 15deg (1).wav"})
            fs::remove(scratch / name);
        QVERIFY(runCli(arguments).err.contains("is an input"));
    }

    void anyNameGivesAFileName() {
        QCOMPARE(safeFileName(".."), "_");
        QCOMPARE(safeFileName("Aux"), "_Aux");
    }

    void aFullStandardOutputIsAnErrorOnLinux() {
        const Scratch scratch;
        writeNoise(scratch / "in.wav", 1000);
        for (const char* script : {R"("$0" info in.wav >/dev/full)", R"("$0" --help >/dev/full)"}) {
            const CliResult run = runInShell(scratch, script);
            QVERIFY2(run.status == 1 && run.err.contains("stdout"), qPrintable(run.err));
        }
    }

    void aNameNeedNotBeUtf8OnLinux() {
        const Scratch scratch;
        writeNoise(scratch / "Tieft\xF6ner.wav", 1000);
        QCOMPARE(runInShell(scratch, R"("$0" info Tieft*.wav)").status, 0);
        fs::remove(scratch / "Tieft\xF6ner.wav"); // Qt cannot
    }

    void anInterruptedRunLeavesNothingOnLinux() {
        const Scratch scratch;
        writeNoise(scratch / "in.wav", 20000);
        // Nobody reads the pipe, so the run stops there with its band written.
        QProcess shell;
        startInShell(shell, scratch, R"(mkfifo o.frd; exec "$0" clean in.wav --method gate --band b.txt -o o.frd)");
        QTRY_VERIFY_WITH_TIMEOUT(std::ranges::any_of(fs::directory_iterator(scratch / ""),
                                                     [](const fs::directory_entry& entry) {
                                                         std::error_code gone;
                                                         return entry.path().extension() == ".tmp" &&
                                                                entry.file_size(gone) > 0 && !gone;
                                                     }),
                                 60000);
        shell.terminate();
        QVERIFY(shell.waitForFinished());
        QCOMPARE(shell.exitStatus(), QProcess::CrashExit);
        QCOMPARE(filesIn(scratch), 2);
    }

    void tooLittleMemoryIsAMessageOnLinux() {
        const Scratch scratch;
        writeNoise(scratch / "in.wav", 500000);
        int refusals = 0;
        for (int mebibytes = 250; mebibytes < 1000; mebibytes += 20) {
            const CliResult run = runInShell(
                scratch,
                QStringLiteral(R"(ulimit -v %1; "$0" clean in.wav --method none --curve excess-phase -o o.txt)")
                    .arg(1024 * mebibytes));
            if (run.status == 0)
                break;
            QVERIFY2(run.status == 1 && run.err.contains("not enough memory"), qPrintable(run.err));
            ++refusals;
        }
        VERIFY_AT_LEAST(refusals, 3);
        QVERIFY(fs::exists(scratch / "o.txt"));
    }
};

RAHMONIC_TEST(FailedRunTest)
#include "FailedRunTest.moc"
