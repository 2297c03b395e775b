// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Message.h"

#include <QDir>
#include <QStringList>
#include <QTemporaryDir>
#include <QTest>

#include <cmath>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace rahmonic::test {

using TestFactory = std::function<std::unique_ptr<QObject>()>;
bool addTest(const char* name, TestFactory make);
/// Runs the class named by the first argument, or all of them. Further arguments go to Qt Test.
/// Returns 1 if a test failed, and otherwise 77 if one was skipped, which CTest reports.
int runTests(const QStringList& arguments);
/// False if RAHMONIC_NO_SKIPS forbids it.
bool countSkip();

/// A file under RAHMONIC_TEST_DATA, or nothing if that is not set.
std::optional<std::filesystem::path> dataFile(const std::string& name);
/// A file under tests/fixtures.
std::filesystem::path fixture(const std::string& name);

/// A folder that goes away with its contents. Its name has letters of several scripts, so every test tries such paths.
class Scratch {
public:
    std::filesystem::path operator/(std::string_view name) const;
    std::filesystem::path write(std::string_view name, std::string_view bytes) const;

private:
    QTemporaryDir m_folder{QDir::temp().filePath(QStringLiteral("Größe 音 Ж XXXXXX"))};
};

std::string contentsOf(const std::filesystem::path& file);
/// The rows of numbers in a file that we wrote, without its comment and title lines.
std::vector<std::vector<double>> numberRows(const std::filesystem::path& file);

struct CliResult {
    int status = -1;
    QString out;
    QString err;
};

/// Runs the rahmonic-cli that was built beside the test program.
CliResult runCli(const std::vector<std::string>& arguments);

/// The message that `work` throws, if it does.
std::optional<Message> errorOf(const std::function<void()>& work);

double largestDifference(std::span<const double> first, std::span<const double> second);
double rms(std::span<const double> values);

} // namespace rahmonic::test

#define RAHMONIC_TEST(Class)                                                                                           \
    const bool added##Class = rahmonic::test::addTest(#Class, [] { return std::make_unique<Class>(); });

/// For QSKIP, which would leave the class counted as passed.
#define SKIP_TEST(reason)                                                                                              \
    do {                                                                                                               \
        QVERIFY2(rahmonic::test::countSkip(), reason);                                                                 \
        QSKIP(reason);                                                                                                 \
    } while (false)

/// For a test that needs a shell, ALSA or another of Linux's tools to set its scene.
#ifdef Q_OS_LINUX
#define ONLY_ON_LINUX() static_cast<void>(0)
#else
#define ONLY_ON_LINUX() QSKIP("only on Linux")
#endif

/// Declares `variable` as the path of a data file, or skips the test.
#define REQUIRE_DATA(variable, name)                                                                                   \
    if (!rahmonic::test::dataFile(name))                                                                               \
        SKIP_TEST("RAHMONIC_TEST_DATA is not set");                                                                    \
    const std::filesystem::path variable = *rahmonic::test::dataFile(name)

/// Fails, showing the value, unless it is between the limits. NaN fails.
#define VERIFY_BETWEEN(actual, lowest, highest)                                                                        \
    do {                                                                                                               \
        const double value_ = static_cast<double>(actual);                                                             \
        const double lowest_ = (lowest);                                                                               \
        const double highest_ = (highest);                                                                             \
        QVERIFY2(                                                                                                      \
            value_ >= lowest_ && value_ <= highest_,                                                                   \
            qPrintable(QString::asprintf("%s is %.9g, outside %.9g to %.9g", #actual, value_, lowest_, highest_)));    \
    } while (false)
#define VERIFY_NEAR(actual, expected, tolerance)                                                                       \
    VERIFY_BETWEEN(actual, (expected) - (tolerance), (expected) + (tolerance))
#define VERIFY_AT_MOST(actual, highest) VERIFY_BETWEEN(actual, -HUGE_VAL, highest)
#define VERIFY_AT_LEAST(actual, lowest) VERIFY_BETWEEN(actual, lowest, HUGE_VAL)

/// Fails unless the statement throws a rahmonic::Error with this code.
#define VERIFY_ERROR(code, ...)                                                                                        \
    do {                                                                                                               \
        const auto message_ = rahmonic::test::errorOf([&] { __VA_ARGS__; });                                           \
        QVERIFY2(message_ && message_->is(code), "expected the error " #code);                                         \
    } while (false)
