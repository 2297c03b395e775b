// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/Console.h"
#include "core/io/Files.h"

#include "app/messages/Wording.h"

#include <fmt/format.h>

#include <atomic>
#include <iostream>
#include <memory>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace rahmonic::cli {
namespace {

class PercentLine {
public:
    ~PercentLine() { std::fputs("\r     \r", stderr); }

    void show(double shareDone) {
        const int percent = static_cast<int>(100 * shareDone);
        if (m_shown.exchange(percent) != percent)
            fmt::print(stderr, "{:3} %\r", percent); // so that a warning overwrites it
    }

private:
    std::atomic<int> m_shown = -1;
};

} // namespace

void printError(const Message& message) {
    fmt::print(stderr, "error: {}\n", describe(message).toStdString());
}

void printWarnings(std::span<const Message> warnings, std::string_view source) {
    for (Message warning : warnings) {
        if (warning.source.empty())
            warning.source = source;
        fmt::print(stderr, "warning: {}\n", describe(warning).toStdString());
    }
}

void warnOfNoEffect(std::string_view options, std::string_view needed) {
    fmt::print(stderr, "warning: {} had no effect; that needs {}\n", options, needed);
}

void flushStandardOutput() {
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0 || !std::cout.flush())
        naming("stdout", throwWriteFailure);
}

Progress terminalProgress() {
    if (isatty(fileno(stderr)) == 0)
        return {};
    return {.report = [line = std::make_shared<PercentLine>()](double shareDone) { line->show(shareDone); }};
}

} // namespace rahmonic::cli
