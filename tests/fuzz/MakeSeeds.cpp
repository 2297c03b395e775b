// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/io/Files.h"
#include "core/io/PirFile.h"
#include "core/loudspeaker/driver/Driver.h"
#include "core/project/ProjectFile.h"
#include "core/project/SoundItem.h"
#include "tests/core/io/MadeFiles.h"

#include <sstream>

using namespace rahmonic;
using namespace rahmonic::test;
using namespace std::string_literals;

namespace {

std::string smallProject() {
    const Curve curve{{20, 2000}, {1, 2}};
    Driver driver{.id = 1, .calibration = std::make_shared<const Calibration>(Calibration{"mic", curve})};
    driver.measurements = {
        {.id = 2, .impulse = std::make_shared<const ImpulseResponse>(ImpulseResponse{{0, 1}, 48000})},
        {.id = 3, .role = Role::Response, .curve = std::make_shared<const Curve>(curve)}};
    SavedProject saved;
    saved.project.drivers = {std::make_shared<const Driver>(driver)};
    saved.project.sounds = {std::make_shared<const SoundItem>(
        SoundItem{.id = 4, .sound = std::make_shared<const Sound>(Sound{{{0.5}}, 8000})})};
    saved.project.exports = {{2, "a.frd"}};
    std::ostringstream stream;
    writeProject(stream, saved);
    return stream.str();
}

} // namespace

/// Writes the inputs that each fuzzer starts from into its folder under the one that is named.
int main(int argc, char** argv) {
    if (argc != 2)
        return 2;
    const std::vector<float> samples{0, 1, -0.5, 0.25};
    const std::vector<std::pair<std::string, std::string>> seeds{
        {"Pir", madePir(0x0101, samples, 1, 3, "Caf\xE9")},
        {"Pir", formatPir({{0, 1}, 48000.5, -1, 94})},
        {"Project", smallProject()},
        {"Melody", "MThd\0\0\0\6\0\1\0\2\0\x60MTrk\0\0\0\x0B\x60\xFF\x51\3\3\xD0\x90\0\xFF\x2F\0"
                   "MTrk\0\0\0\x18\0\x90\x39\x64\x60\x39\0\0\xF0\2\1\xF7\0\xE0\0\x41\0\xB0\x40\x7F\0\xFF\x2F\0"s},
        {"Melody",
         "File type = \"ooTextFile\"\nObject class = \"PitchTier\"\n\n0\n2\n2 ! points\n0.25\n110.5\n1\n220\n"},
        {"Melody", "Frame;F0 (kHz);Time_ms\n1;0,11;0\n2;--undefined--;10\n3;NaN;20\n"},
        {"Melody", "* Notes\n* Start (s)\tPitch (Hz)\tEnd (s)\tMIDI number\n0\t440\t0.5\t69\n"},
        {"Tim", madeTim(0.02F, samples)},
        {"Mat", madeMat(samples)},
        {"Mdat", madeMdat({"Woofer", "none", "Tweeter"})},
        {"Mdat", madeMdat({"curve", "ohms", "sub"})},
        {"Mat", madeMat(samples, 2, {0, 0, 0, 0})},
        {"Streams", std::string("RIFF\x24\0\0\0WAVEdata\0\0\0\0\1\2\3\4", 24)},
        {"Streams", std::string("OggS\0\2", 6) + std::string(21, '\0') + "OggS" + std::string(23, '\0')},
        {"Streams", std::string("ID3\3\0\0\0\0\0\0\xFF\xFB Xing", 17)},
        {"Streams", std::string(126, '\0') + "\x80\x3F"},
        {"Names", "w 1m 0deg\nw 1m m15° up (2)\nw-hor--7_5d\n01 w On Axis\n"},
        {"Names", "a/ver/drv deg 750.wav\tJul 5\nx H30 V0\nx Phi90Theta5\nx 9000 500\nIR000015\nw 30L left\n"},
        {"Text", "f,p (Pa),phase\n20 Hz,0.5 Pa,NA\n1.5 kHz,200 mPa,3°\n1 kHz,1 Pa,4°\n"},
        {"Text", "0\n1\n-0,5\n\n# remark\n0,25\nend\n"},
        {"Text", "Numpoints, 3\r\nSamplingRate(Hz), 48000\r\nTime(s), V\r\n0, 0\r\n2.083E-05, 1\r\n4.167E-05, 0\r\n"},
        {"Text", "* IR is normalised\n0.5 // Peak value before normalisation\n2E-5 // Sample interval (seconds)\n"
                 "-1 // Start time (seconds)\n90 // Data offset (dB)\n0\n1\n"},
        {"Text", "# First sample number in file: -1\n# Samplerate: 44,1 kHz\n## sample;a;b\n-1;0;0\n0;1;2\n1;0;1\n"},
        {"Text", "\"On\"\t\t\"Off\"\t\nHz\tdB SPL\tHz\tdB\n20.5\t80\t20.5\t70\n19,999.5\t81\t19,999.5\t60\n"},
        {"Text", "\"Sens Factor =-.8dB\"\n10 -3.5 1\n1000 0 2\n20000 1.5 3\n"},
        {"Text", "Freq;Ohm;Phase\nkHz;\u03A9;rad\n0,02;6,5;0,1\n1;\u22127;1\n20;1 000,5;NaN\n"},
        {"Text", std::string("\xFF\xFE"
                             "1\0,\0"
                             "5\0\n\0"
                             "2\0",
                             12)},
    };
    int number = 0;
    for (const auto& [target, bytes] : seeds) {
        const std::filesystem::path folder = std::filesystem::path(argv[1]) / target;
        std::filesystem::create_directories(folder);
        writeFile(folder / std::to_string(++number).append(".seed"), bytes);
    }
}
