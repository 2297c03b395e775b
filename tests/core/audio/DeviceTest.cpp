// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/audio/Device.h"
#include "core/audio/AudioCode.h"
#include "core/dsp/Noise.h"
#include "tests/support/NullSink.h"
#include "tests/support/TestSupport.h"

#include <QScopeGuard>

#include <atomic>

using namespace rahmonic;
using namespace rahmonic::test;

class DeviceTest : public QObject {
    Q_OBJECT

private slots:
    void listsTheDefaultDevice() {
        REQUIRE_NULL_SINK();
        const auto devices = audioDevices();
        const auto found = std::ranges::find_if(devices, &AudioDevice::defaultOutput);
        QVERIFY(found != devices.end());
        VERIFY_AT_LEAST(found->outputChannels, 2);
        ONLY_ON_LINUX();
        QCOMPARE(found->name, "ALSA: default");
        QVERIFY(found->defaultInput && found->inputChannels >= 2);
    }

    void namesWhatIsMissing() {
        REQUIRE_NULL_SINK();
        VERIFY_ERROR(AudioCode::DeviceNotFound, AudioStream({.output = {"ALSA: absent", {0}}}));
        VERIFY_ERROR(AudioCode::NoSuchChannel, AudioStream({.output = {"", {999}}}));
        VERIFY_ERROR(AudioCode::NoSuchChannel, AudioStream({.input = {"", {-1}}}));
        VERIFY_ERROR(AudioCode::RateRefused, AudioStream({.output = {"", {0}}, .rateHz = 5e6}));
    }

    void aMachineWithoutDevicesSaysSo() {
        ONLY_ON_LINUX();
        REQUIRE_NULL_SINK();
        const Scratch folder;
        const AlsaConfiguration deadServer(
            QString("pcm.!default { type pulse server \"unix:%1\" }").arg(toUtf8(folder / "gone").c_str()));
        if (!audioDevices().empty())
            SKIP_TEST("a sound system other than ALSA has devices");
        VERIFY_ERROR(AudioCode::NoOutputDevice, AudioStream({.output = {"", {0}}}));
        VERIFY_ERROR(AudioCode::NoInputDevice, AudioStream({.input = {"", {0}}}));
    }

    void anAlsaWithoutADefaultDoesNotAbort() {
        ONLY_ON_LINUX();
        REQUIRE_NULL_SINK();
        for (const char* text : {"", "pcm.only { type pulse }"}) {
            const AlsaConfiguration configuration(text);
            const auto devices = audioDevices();
            QCOMPARE(std::ranges::count_if(devices, [](const AudioDevice& d) { return d.name.starts_with("ALSA"); }),
                     *text == 0 ? 0 : 1);
        }
    }

    void aMicrophoneWithOneChannelOpens() {
        ONLY_ON_LINUX();
        REQUIRE_NULL_SINK();
        const AlsaConfiguration configuration(
            "pcm.!default { type pulse }\n"
            "pcm.mono { type multi slaves.a { pcm { type plug slave.pcm default } channels 1 }\n"
            "           bindings.0 { slave a channel 0 } }");
        VERIFY_ERROR(AudioCode::NoSuchChannel, AudioStream({.input = {"ALSA: mono", {1}}}));
        std::vector<Message> warnings;
        const StreamSettings settings{{"ALSA: mono", {0}}, {"", {1}}, 96000};
        QCOMPARE(workableRateHz(settings, warnings), 96000);
        QVERIFY(warnings.at(0).is(AudioCode::SystemMayResample));
        QCOMPARE(AudioStream(settings).rateHz(), 96000);
    }

    void onlyDevicesOfOneSystemArePaired() {
        std::vector<AudioDevice> devices{{"MME: Speakers", 0, 2, 44100, false, true, 0, false, true},
                                         {"MME: Microphone", 2, 0, 44100, true, false, 0, true, false},
                                         {"MME: Microphone", 1, 0, 44100},
                                         {"WASAPI: Speakers", 0, 8, 44100, false, false, 1, false, true},
                                         {"WASAPI: UMIK", 1, 0, 48000, false, false, 1, true, false}};
        numberNamesakes(devices);
        QCOMPARE(findDevices(devices, "MME: Microphone (2)", "").input, 2U);
        QCOMPARE(findDevices(devices, "", "").output, 0U);
        QCOMPARE(findDevices(devices, "WASAPI: UMIK", "").output, 3U);
        QCOMPARE(findDevices(devices, "", "WASAPI: Speakers").input, 4U);
        VERIFY_ERROR(AudioCode::SystemsDiffer, findDevices(devices, "WASAPI: UMIK", "MME: Speakers"));
        QCOMPARE(inputsFor(devices, "").size(), 3U);
        QCOMPARE(inputsFor(devices, "WASAPI: Speakers").size(), 1U);
    }

    void aMicrophoneWithOneRateSetsTheRate() {
        const std::vector<AudioDevice> devices{
            {.name = "out", .outputChannels = 2, .defaultRateHz = 44100, .mixer = Mixer::AtDefaultRate},
            {.name = "in", .inputChannels = 1, .defaultRateHz = 32000}};
        std::vector<Message> warnings;
        QCOMPARE(chooseRateHz(
                     devices, {1, 0}, 96000, [](double hz) { return hz == 32000; }, warnings),
                 32000);
        QVERIFY(warnings == std::vector<Message>({{AudioCode::RateChanged, {96000.0, 32000.0}},
                                                  {AudioCode::SystemResamples, {"out", 44100.0, 32000.0}}}));
        VERIFY_ERROR(AudioCode::NoCommonRate, chooseRateHz(
                                                  devices, {1, 0}, 96000, [](double) { return false; }, warnings));
    }

    void aStalledServerIsReportedAndSurvived() {
        ONLY_ON_LINUX();
        REQUIRE_NULL_SINK();
        {
            std::atomic<bool> running = false;
            std::optional<AudioStream> stream(StreamSettings{.output = {"", {0}}});
            stream->start([&](const AudioBlock& /*block*/) { running = true; });
            QTRY_VERIFY(running);
            const StalledServer stalled;
            QTRY_VERIFY_WITH_TIMEOUT(errorOf([&] { stream->checkAlive(); }).has_value(), 20000);
            stream.reset();
            VERIFY_ERROR(AudioCode::SoundSystemStalled, audioDevices());
        }
        QTRY_VERIFY_WITH_TIMEOUT(!errorOf([] { AudioStream({.output = {"", {0}}}); }), 20000);
    }

    void theChosenChannelComesBackExactly() {
        REQUIRE_NULL_SINK();
        std::vector<float> played(4800);
        Noise noise(1);
        std::ranges::generate(played, [&] { return static_cast<float>(noise.uniform(-0.5, 0.5)); });
        constexpr std::size_t lead = 24000;
        std::vector<float> right(96000);
        std::vector<float> left(right.size());
        std::atomic<std::size_t> done = 0;
        {
            AudioStream stream({.input = {"", {1, 0}}, .output = {"", {1}}, .rateHz = 48000, .latencyMs = 250});
            VERIFY_BETWEEN(stream.latencyMs(), 100, 1000);
            stream.start([&](const AudioBlock& block) {
                for (std::size_t i = 0; i < block.frames && done < right.size(); ++i, ++done) {
                    if (done >= lead && done < lead + played.size())
                        block.output[0][i] = played[done - lead];
                    right[done] = block.input[0][i];
                    left[done] = block.input[1][i];
                }
            });
            QTRY_COMPARE_WITH_TIMEOUT(done.load(), right.size(), 20000);
            stream.checkAlive();
        }
#ifdef Q_OS_WIN
        constexpr float step = 0x1p-14F; // MME takes 16 bits, so the loop rounds twice
#else
        constexpr float step = 0;
#endif
        const auto isSame = [](float heard, float sent) { return std::abs(heard - sent) <= step; };
        QVERIFY(!std::ranges::search(right, played, isSame).empty());
        QVERIFY(std::ranges::all_of(left, [](float sample) { return sample == 0; }));
    }

    void anUnpluggedDeviceIsReported() {
        ONLY_ON_LINUX();
        REQUIRE_NULL_SINK();
        std::optional<RemovableDevice> device(std::in_place);
        const StreamSettings settings{.output = {RemovableDevice::name, {0, 1}}};
        {
            std::atomic<bool> running = false;
            AudioStream stream(settings);
            stream.start([&](const AudioBlock& /*block*/) { running = true; });
            QTRY_VERIFY(running);
            device.reset();
            QTRY_VERIFY_WITH_TIMEOUT(errorOf([&] { stream.checkAlive(); }).has_value(), 20000);
            VERIFY_ERROR(AudioCode::DeviceLost, stream.checkAlive());
        }
        VERIFY_ERROR(AudioCode::DeviceNotFound, AudioStream{settings});
    }
};

RAHMONIC_TEST(DeviceTest)
#include "DeviceTest.moc"
