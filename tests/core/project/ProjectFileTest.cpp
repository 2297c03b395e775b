// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/project/ProjectFile.h"
#include "core/export/Redo.h"
#include "core/io/ImpulseExport.h"
#include "core/io/IoCode.h"
#include "core/io/SoundFile.h"
#include "core/project/Loading.h"
#include "core/project/Upgrade.h"
#include "tests/core/project/VariedSettings.h"
#include "tests/support/TestSupport.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QtEndian>

#include <sstream>

using namespace rahmonic;
using namespace rahmonic::test;

namespace {

constexpr std::size_t jsonOffset = 20;

std::string bytesOf(const SavedProject& saved) {
    std::ostringstream stream;
    writeProject(stream, saved);
    return stream.str();
}

SavedProject projectOf(const std::string& bytes) {
    std::istringstream stream(bytes);
    return readProject(stream);
}

std::string jsonOf(const std::string& bytes) {
    return bytes.substr(jsonOffset, qFromLittleEndian<quint32>(&bytes[jsonOffset - 4]));
}

/// With the first `from` in its JSON replaced.
std::string edited(std::string bytes, const std::string& from, const std::string& to) {
    qToLittleEndian(static_cast<quint32>(jsonOf(bytes).size() + to.size() - from.size()), &bytes[jsonOffset - 4]);
    return bytes.replace(bytes.find(from), from.size(), to);
}

/// The path of the first value of `old` that `now` lacks or holds differently, or nothing.
QString firstLoss(const QJsonValue& old, const QJsonValue& now, const QString& path) {
    QString loss = old.isObject() || old.isArray() || old == now ? QString() : path;
    for (const QString& key : old.toObject().keys())
        loss = loss.isEmpty() ? firstLoss(old[key], now[key], path + '/' + key) : loss;
    for (qsizetype i = 0; i < old.toArray().size() && loss.isEmpty(); ++i)
        loss = firstLoss(old[i], now[i], path + '/' + QString::number(i));
    return loss;
}

QJsonObject treeOf(const std::string& bytes) {
    return QJsonDocument::fromJson(jsonOf(bytes).c_str()).object();
}

/// A driver with an echo of half the level after 5 ms, and a short tone.
SavedProject plainProject() {
    ImpulseResponse response{std::vector<double>(2400), 48000};
    response.samples[48] = 1;
    response.samples[48 + 240] = 0.5;
    Driver driver{.id = 1, .name = "Woofer"};
    driver.clean.method = Method::Gate;
    driver.offsetDb = 3;
    driver.measurements = {{.id = 2, .name = "Woofer", .impulse = std::make_shared<const ImpulseResponse>(response)}};
    Sound tone{{std::vector<float>(8000)}, 16000};
    for (std::size_t i = 0; i < 8000; ++i)
        tone.channels[0][i] = 0.25F * std::sin(0.2F * static_cast<float>(i));
    SoundItem item{
        .id = 3, .name = "Tone", .sound = std::make_shared<const Sound>(tone), .effect = effectKindOf<StretchSettings>};
    item.settings<StretchSettings>().factor = 2;
    SavedProject saved;
    saved.project.drivers = {std::make_shared<const Driver>(driver)};
    saved.project.sounds = {std::make_shared<const SoundItem>(item)};
    saved.project.nextId = 4;
    return saved;
}

} // namespace

class ProjectFileTest : public QObject {
    Q_OBJECT

private slots:
    void everySettingAndSampleComesBack() {
        Noise noise(11);
        const Vary vary(noise);
        for (int trial = 0; trial < 20; ++trial) {
            const ImpulseResponse response{{noise.gaussian(), 1e-300, -0.1}, 44100.25, noise.gaussian(), 93.1};
            const Curve curve{{noise.uniform(1, 2), 30}, {noise.gaussian(), 0}, {1, -720}};
            const Calibration calibration{"mic", {{20, 200}, {0.1, noise.gaussian()}}, 120.5};
            const Sound sound{{{0.1F, static_cast<float>(noise.gaussian())}, {-3, 0}}, 8000};
            SavedProject saved{{}, "{\"zoom\": [1, 2]}"};
            Driver driver;
            SoundItem item;
            vary("", saved.project);
            vary("", driver);
            vary("", item);
            driver.id = 101;
            driver.calibration = std::make_shared<const Calibration>(calibration);
            driver.measurements[0].id = 102;
            driver.measurements[0].role = Role::NearPort;
            driver.measurements[0].impulse = std::make_shared<const ImpulseResponse>(response);
            driver.measurements[1].id = 103;
            driver.measurements[1].curve = std::make_shared<const Curve>(curve);
            item.id = 104;
            item.sound = std::make_shared<const Sound>(sound);
            saved.project.nextId = 200;
            saved.project.drivers = {std::make_shared<const Driver>(driver)};
            saved.project.sounds = {std::make_shared<const SoundItem>(item)};

            SavedProject loaded = projectOf(bytesOf(saved));
            const Driver& newDriver = *loaded.project.drivers.at(0);
            const SoundItem& newItem = *loaded.project.sounds.at(0);
            QVERIFY(*newDriver.measurements.at(0).impulse == response && *newDriver.measurements.at(1).curve == curve);
            QVERIFY(*newDriver.calibration == calibration && *newItem.sound == sound);
            // Shared samples compare by their address.
            driver.calibration = newDriver.calibration;
            driver.measurements[0].impulse = newDriver.measurements[0].impulse;
            driver.measurements[1].curve = newDriver.measurements[1].curve;
            item.sound = newItem.sound;
            saved.project.drivers = loaded.project.drivers;
            saved.project.sounds = loaded.project.sounds;
            QVERIFY(newDriver == driver && newItem == item && loaded.project == saved.project);
            QCOMPARE(loaded.view, saved.view);
        }
    }

    /// The fixture is never written again. Its first driver and sound are simulated examples, and in its second ones
    /// every setting differs from its default.
    void versionOneStillOpens() {
        const std::string old = contentsOf(fixture("version1.rahmonic"));
        const SavedProject saved = loadProject(fixture("version1.rahmonic"));
        const std::string now = bytesOf(saved);
        QCOMPARE(treeOf(old)["drivers"].toArray().size(), 2);
        // The one time zero of version 1 is each driver's now.
        QJsonObject rest = treeOf(old);
        const QJsonValue timeZeroMs = rest.take("reference_delay_ms");
        QCOMPARE(saved.project.drivers.at(0)->timeZeroMs, timeZeroMs.toDouble(NAN));
        QCOMPARE(firstLoss(rest, treeOf(now), "."), QString());
        QVERIFY(now.ends_with(old.substr(jsonOffset + jsonOf(old).size())));

        const Driver& driver = *saved.project.drivers.at(0);
        QCOMPARE(driver.name, "Two-way (simulated)");
        QCOMPARE(driver.offsetDb, -1.5);
        QCOMPARE(driver.measurements.at(1).angleDeg, 30);
        QCOMPARE(driver.calibration->responseDb.values.back(), 2);
        QCOMPARE(saved.project.sounds.at(0)->settings<StretchSettings>().factor, 1.5);
        const Scratch scratch;
        QCOMPARE(saved.project.exports.size(), 3);
        QCOMPARE(runCli({"export", toUtf8(fixture("version1.rahmonic")), "--out-dir", toUtf8(scratch / "")}).status, 0);
        QCOMPARE(readResponse(scratch / "axis.frd").curve.hz.front(), 100);
        QCOMPARE(readSound(scratch / "voice.flac").frames(), 6000);
    }

    /// Nor is this one. It holds every key: its first items are simulated examples, and the others are varied.
    void versionTwoStillOpens() {
        const std::string old = contentsOf(fixture("version2.rahmonic"));
        const SavedProject saved = loadProject(fixture("version2.rahmonic"));
        const std::string now = bytesOf(saved);
        QCOMPARE(saved.version, 2U);
        QCOMPARE(firstLoss(treeOf(old), treeOf(now), "."), QString());
        QVERIFY(now.ends_with(old.substr(jsonOffset + jsonOf(old).size())));
        // The release of this version would drop a new key, so that needs a new version with a fixture of its own.
        if (projectFormatVersion == 2)
            QCOMPARE(firstLoss(treeOf(now), treeOf(old), "."), QString());

        const Driver& driver = *saved.project.drivers.at(0);
        QCOMPARE(driver.clean.fitLifters.size(), 1U);
        QCOMPARE(driver.measurements.at(0).note, "On the stand\nat 1 m");
        QCOMPARE(saved.project.drivers.at(1)->measurements.at(0).quality->harmonicsDb.size(), 4U);
        QCOMPARE(saved.project.exports.at(0).drivers.at(0)->offsetDb, driver.offsetDb - 3); // as it was at the time
        const Scratch scratch;
        QCOMPARE(runCli({"export", toUtf8(fixture("version2.rahmonic")), "--out-dir", toUtf8(scratch / "")}).status, 0);
        QCOMPARE(readResponse(scratch / "axis.frd").curve.hz.front(), 100);
        QCOMPARE(readSound(scratch / "passage.wav").frames(), 2000);
    }

    void versionOneKeepsItsEarliestArrivalAndItsSplicedExports() {
        SavedProject saved = plainProject();
        saved.version = 1;
        Driver late = *saved.project.drivers[0];
        ImpulseResponse response = *late.measurements[0].impulse;
        response.startMs = 20;
        late.id = 4;
        late.measurements = {{.id = 5, .impulse = std::make_shared<const ImpulseResponse>(response)}};
        late.measurements.push_back({.id = 6, .angleDeg = 30, .impulse = late.measurements[0].impulse});
        saved.project.drivers.push_back(std::make_shared<const Driver>(late));
        saved.project.exports = {{4, "merged.frd"}, {4, "Woofer hor 30.frd"}, {6, "plain hor 30.frd"}};

        const Project project = upgraded(saved).project;
        VERIFY_NEAR(project.drivers[1]->timeZeroMs.value_or(NAN), 1, 1e-6);
        QCOMPARE(Results().timeZeroMs(*project.drivers[0]), project.drivers[1]->timeZeroMs);
        const auto meaning = [&](std::size_t i) {
            return std::pair(project.exports[i].item, project.exports[i].product);
        };
        QCOMPARE(meaning(0), std::pair(Id{5}, Product::Spliced));
        QCOMPARE(meaning(1), std::pair(Id{6}, Product::Spliced));
        QCOMPARE(meaning(2), std::pair(Id{6}, Product::Result));
    }

    void anExportIsRedoneWithTheSettingsOfItsTime() {
        const Scratch scratch;
        SavedProject saved = plainProject();
        Project& project = saved.project;
        recordExport(project, withCurrentItems(project, {2, "before.frd"}));
        recordExport(project, withCurrentItems(project, {3, "before.wav"}));
        changeById(project.drivers, 1, [](Driver& driver) { driver.offsetDb = 9; });
        changeById(project.sounds, 3, [](SoundItem& item) { item.settings<StretchSettings>().factor = 3; });
        recordExport(project, withCurrentItems(project, {3, "after.wav"}));
        saveProject(scratch / "a.rahmonic", saved);
        VERIFY_AT_MOST(file_size(scratch / "a.rahmonic"), 1.8 * static_cast<double>(bytesOf(plainProject()).size()));

        for (const bool current : {false, true}) {
            std::vector<std::string> words{"export", toUtf8(scratch / "a.rahmonic"), "--out-dir", toUtf8(scratch / "")};
            if (current)
                words.emplace_back("--current");
            QCOMPARE(runCli(words).status, 0);
            VERIFY_NEAR(numberRows(scratch / "before.frd").at(300)[1], current ? 9 : 3, 0.01);
            QCOMPARE(readSound(scratch / "before.wav").frames(), current ? 24000 : 16000);
            QCOMPARE(readSound(scratch / "after.wav").frames(), 24000);
        }
    }

    void sharedSamplesAreStoredOnce() {
        SavedProject saved = plainProject();
        SoundItem copy = *saved.project.sounds[0];
        copy.id = 9;
        saved.project.sounds.push_back(std::make_shared<const SoundItem>(copy));
        const Project loaded = projectOf(bytesOf(saved)).project;
        QCOMPARE(loaded.sounds.at(0)->sound, loaded.sounds.at(1)->sound);
        QCOMPARE(loaded.nextId, 10);
    }

    void missingKeysTakeTheirDefaults() {
        const Driver driver =
            *projectOf(edited(bytesOf(plainProject()), "\"offset_db\"", "\"unknown\"")).project.drivers.at(0);
        QCOMPARE(driver.offsetDb, 0);
        QCOMPARE(driver.clean.method, Method::Gate);
    }

    void aNewerVersionIsRefused() {
        std::string bytes = bytesOf(plainProject());
        ++bytes[12];
        VERIFY_ERROR(IoCode::NewerProject, projectOf(bytes));
    }

    void damageIsRefused() {
        const std::string bytes = bytesOf(plainProject());
        VERIFY_ERROR(IoCode::NotAProject, projectOf("20 80\n"));
        VERIFY_ERROR(IoCode::EndsEarly, projectOf(bytes.substr(0, 100)));
        VERIFY_ERROR(IoCode::CutShort, projectOf(bytes.substr(0, bytes.size() - 1)));
        VERIFY_ERROR(IoCode::TooManySamples, projectOf(edited(bytes, "\"length\": 2400", "\"length\": 99999999999")));
        VERIFY_ERROR(BaseCode::OutOfRange, projectOf(edited(bytes, "\"offset_db\": 3.0", "\"offset_db\": 1e9")));
        VERIFY_ERROR(IoCode::UnknownProjectValue, projectOf(edited(bytes, "\"gate\"", "\"magic\"")));
        const std::vector<std::pair<std::string, std::string>> faults{
            {"{", "["},
            {"\"offset_db\": 3.0", "\"offset_db\": \"3\""},
            {"\"id\": 2", "\"id\": 1"},
            {"\"impulse\": 0", "\"impulse\": 1"},
            {"\"impulse\": 0", "\"other\": 0"},
            {"\"colour\": 0", "\"colour\": 4294967296"},
            {"\"drivers\": [", "\"drivers\": [" + std::string(50000, '[') + std::string(50000, ']') + ","}};
        for (const auto& fault : faults)
            VERIFY_ERROR(IoCode::DamagedProject, projectOf(edited(bytes, fault.first, fault.second)));
    }

    void theCommandLineRedoesExports() {
        const Scratch scratch;
        SavedProject saved = plainProject();
        ExportRecord curve{.item = 2, .file = "/somewhere/curve.csv", .style = {Separator::Comma}};
        recordExport(saved.project, curve);
        curve.settings.pointsPerOctave = 1;
        curve.settings.fromHz = 1000;
        recordExport(saved.project, curve);
        recordExport(saved.project, {.item = 99, .file = "closed.frd"});
        saved.project.exports.push_back({.item = 3, .file = "../long.flac", .sampleFormat = SampleFormat::Pcm16});
        saveProject(scratch / "a.rahmonic", saved);

        const CliResult result =
            runCli({"export", toUtf8(scratch / "a.rahmonic"), "--out-dir", toUtf8(scratch / "out")});
        QVERIFY2(result.status == 0, qPrintable(result.err));
        const QStringList written = result.out.split('\n', Qt::SkipEmptyParts);
        QCOMPARE(written.size(), 2);
        const auto rows = numberRows(scratch / "out/curve.csv");
        QCOMPARE(rows.size(), 5);
        VERIFY_NEAR(rows[1][1], 3, 0.01);
        VERIFY_NEAR(rows[1][2], 0, 0.1);
        const std::filesystem::path sound = pathFromUtf8(written[1].toStdString());
        QCOMPARE(sound.parent_path(), scratch / "out");
        QCOMPARE(readSound(sound).frames(), 16000);

        QCOMPARE(
            runCli({"export", toUtf8(scratch / "a.rahmonic"), "--all", "--out-dir", toUtf8(scratch / "all")}).status,
            0);
        QVERIFY(exists(scratch / "all/Woofer.frd") && exists(scratch / "all/Tone stretch.wav"));
        VERIFY_ERROR(IoCode::IsProject, importFile(scratch / "a.rahmonic"));
    }

    void anglesInNamesMakeOneDriver() {
        Loaded items;
        for (const char* name : {"horn hor 0", "woofer", "horn hor 30", "dome hor 10"})
            items.add("a.pir", {.impulses = {{name, {{1}, 48000}}}});
        items.drivers = joinPolarSets(items.drivers, items.warnings);
        QCOMPARE(items.drivers.size(), 3);
        QCOMPARE(items.drivers[0].name, "horn");
        QCOMPARE(items.drivers[0].measurements.at(1).angleDeg, 30);
        QCOMPARE(items.drivers[2].name, "dome hor 10");
    }
};

RAHMONIC_TEST(ProjectFileTest)
#include "ProjectFileTest.moc"
