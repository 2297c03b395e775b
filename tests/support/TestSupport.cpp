// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/TestSupport.h"

#include "app/messages/Wording.h"

#include <QProcess>

#include <fstream>
#include <map>
#include <numeric>
#include <sstream>

namespace rahmonic::test {
namespace {

std::map<QString, TestFactory>& testTable() {
    static std::map<QString, TestFactory> table;
    return table;
}

int skips = 0;

} // namespace

bool addTest(const char* name, TestFactory make) {
    return testTable().emplace(name, std::move(make)).second;
}

int runTests(const QStringList& arguments) {
    QLocale::setDefault(QLocale::c());
    const QString wanted = arguments.value(1);
    if (!wanted.isEmpty() && !testTable().contains(wanted)) {
        qCritical("No test class is called %s", qPrintable(wanted));
        return 1;
    }
    int failures = 0;
    for (const auto& [name, make] : testTable()) {
        if (wanted.isEmpty() || wanted == name)
            failures += QTest::qExec(make().get(), arguments.mid(0, 1) + arguments.mid(2));
    }
    constexpr int skippedStatus = 77;
    return failures > 0 ? 1 : skips > 0 ? skippedStatus : 0;
}

bool countSkip() {
    ++skips;
    return qEnvironmentVariableIsEmpty("RAHMONIC_NO_SKIPS");
}

std::optional<std::filesystem::path> dataFile(const std::string& name) {
    const QString folder = qEnvironmentVariable("RAHMONIC_TEST_DATA");
    return folder.isEmpty() ? std::nullopt : std::optional(toPath(folder) / name);
}

std::filesystem::path fixture(const std::string& name) {
    return toPath(QCoreApplication::applicationDirPath()).parent_path() / "fixtures" / name;
}

std::filesystem::path Scratch::operator/(std::string_view name) const {
    return toPath(m_folder.path()) / pathFromUtf8(name);
}

std::filesystem::path Scratch::write(std::string_view name, std::string_view bytes) const {
    std::ofstream(*this / name, std::ios::binary) << bytes;
    return *this / name;
}

std::string contentsOf(const std::filesystem::path& file) {
    std::ostringstream text;
    text << std::ifstream(file, std::ios::binary).rdbuf();
    return text.str();
}

std::vector<std::vector<double>> numberRows(const std::filesystem::path& file) {
    std::vector<std::vector<double>> rows;
    std::ifstream stream(file);
    for (std::string line; std::getline(stream, line);) {
        std::ranges::replace(line, ',', ' ');
        std::istringstream fields(line);
        std::vector<double> row{std::istream_iterator<double>(fields), {}};
        if (!row.empty())
            rows.push_back(std::move(row));
    }
    return rows;
}

CliResult runCli(const std::vector<std::string>& arguments) {
    QStringList words;
    for (const std::string& argument : arguments)
        words << QString::fromStdString(argument);
    QProcess process;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("LC_ALL", "C.UTF-8");
    environment.remove("LANGUAGE");
    process.setProcessEnvironment(environment);
    process.start(QCoreApplication::applicationDirPath() + "/rahmonic-cli", words,
                  QIODevice::ReadWrite | QIODevice::Text);
    const bool ended = process.waitForFinished(600000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

std::optional<Message> errorOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& error) {
        return error.message();
    }
    return std::nullopt;
}

double largestDifference(std::span<const double> first, std::span<const double> second) {
    if (first.size() != second.size())
        return HUGE_VAL;
    double largest = 0;
    for (std::size_t i = 0; i < first.size(); ++i) {
        const double difference = std::abs(first[i] - second[i]);
        largest = std::isnan(difference) ? HUGE_VAL : std::max(largest, difference);
    }
    return largest;
}

double rms(std::span<const double> values) {
    return std::sqrt(std::inner_product(values.begin(), values.end(), values.begin(), 0.0) /
                     static_cast<double>(values.size()));
}

} // namespace rahmonic::test
