// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/Command.h"

#include "app/cli/Console.h"
#include "core/base/Version.h"
#include "core/io/Outputs.h"
#include "core/io/TextRow.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <QDir>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>
#include <map>

namespace rahmonic::cli {
namespace {

constexpr int badInputStatus = 1;
constexpr int wrongUsageStatus = 2;

std::map<std::string, CommandEntry>& commandTable() {
    static std::map<std::string, CommandEntry> table;
    return table;
}

/// Windows' shells leave * and ? to the program, and no name there holds one.
std::vector<std::filesystem::path> pathsMeantBy(const std::string& text) {
    const std::filesystem::path path = pathFromUtf8(text);
#ifdef _WIN32
    if (QString pattern = QString::fromStdWString(path.filename()); pattern.contains('*') || pattern.contains('?')) {
        pattern.replace('[', "[[]"); // which is a letter like any other there
        std::vector<std::filesystem::path> matches;
        for (const QString& name :
             QDir(path.parent_path()).entryList({pattern}, QDir::AllEntries | QDir::NoDotAndDotDot))
            matches.push_back(path.parent_path() / name.toStdWString());
        if (matches.empty())
            throw UsageError("nothing matches " + text);
        return matches;
    }
#endif
    return {path};
}

CLI::Option* addParsed(CLI::App& app, const std::string& name, std::function<void(const std::string&)> parse,
                       const std::string& help) {
    const auto parseAll = [name, parse = std::move(parse)](const CLI::results_t& values) {
        try {
            std::ranges::for_each(values, parse);
        } catch (const UsageError& error) {
            throw UsageError(name + ": " + error.what());
        }
        return true;
    };
    return app.add_option(name, parseAll, help)->required(!name.starts_with('-'));
}

CLI::Option* addPath(CLI::App& app, const std::string& name, std::filesystem::path& target, const std::string& help) {
    const auto assign = [&target](const std::string& text) { target = pathFromUtf8(text); };
    return addParsed(app, name, assign, help)->type_name("FILE");
}

int runWhole(Command& command) {
    std::optional<OutputSet> outputs;
    if (!command.keepsEachOutput())
        outputs.emplace();
    const int status = command.run();
    flushStandardOutput();
    if (outputs && status == 0)
        outputs->commit();
    return status;
}

} // namespace

std::pair<std::string, std::string> sidesOf(const std::string& text, char separator, std::string_view form) {
    const std::size_t position = text.rfind(separator);
    if (position == std::string::npos)
        throw UsageError(fmt::format("\"{}\" is not of the form {}", text, form));
    return {text.substr(0, position), text.substr(position + 1)};
}

double parseNumber(const std::string& text, Range range) {
    const std::optional<double> value = parsePlainNumber(text.substr(text.starts_with('+') ? 1 : 0));
    if (!value)
        throw UsageError(fmt::format("\"{}\" is not a number", text));
    if (!range.contains(*value))
        throw UsageError(fmt::format("{} is not between {} and {}", text, range.lowest, range.highest));
    return *value;
}

std::pair<double, double> parsePair(const std::string& text, std::string_view form, Range first, Range second) {
    const auto [left, right] = sidesOf(text, ':', form);
    return {parseNumber(left, first), parseNumber(right, second)};
}

bool parseOnOrOff(const std::string& text) {
    if (text != "on" && text != "off")
        throw UsageError("it is either on or off");
    return text == "on";
}

void Arguments::path(const std::string& name, std::filesystem::path& target, const std::string& help) {
    addPath(m_app, name, target, help);
}

void Arguments::requiredPath(const std::string& name, std::filesystem::path& target, const std::string& help) {
    addPath(m_app, name, target, help)->required();
}

void Arguments::paths(const std::string& name, std::vector<std::filesystem::path>& target, const std::string& help) {
    const auto append = [&target](const std::string& text) {
        std::ranges::copy(pathsMeantBy(text), std::back_inserter(target));
    };
    CLI::Option* option = addParsed(m_app, name, append, help)->type_name("FILE")->take_all();
    if (!name.starts_with('-'))
        option->expected(1, -1)->allow_extra_args();
}

void Arguments::flag(const std::string& name, bool& target, const std::string& help) {
    m_app.add_flag(name, target, help);
}

void Arguments::onOrOff(const std::string& name, bool& target, const std::string& help) {
    oneOf(name, {"on", "off"}, withDefault(help, target ? "on" : "off"), [&target](int index) { target = index == 0; });
}

void Arguments::custom(const std::string& name, const std::string& valueName,
                       std::function<void(const std::string&)> parse, const std::string& help) {
    addParsed(m_app, name, std::move(parse), help)->type_name(valueName)->take_all();
}

std::string Arguments::withDefault(const std::string& help, std::string_view value) {
    return fmt::format("{} (default: {})", help, value);
}

void Arguments::numeric(const std::string& name, Range range, bool whole, std::optional<double> usual,
                        const std::string& help, const std::function<void(double)>& assign) {
    const auto parse = [=](const std::string& text) {
        const double value = parseNumber(text, range);
        if (whole && value != std::round(value))
            throw UsageError(fmt::format("{} is not a whole number", text));
        assign(value);
    };
    // A value outside the range stands for "not given".
    const bool hasDefault = usual && range.contains(*usual);
    addParsed(m_app, name, parse, hasDefault ? withDefault(help, fmt::format("{:g}", *usual)) : help)
        ->type_name(whole ? "N" : "X");
}

void Arguments::oneOf(const std::string& name, const std::vector<std::string>& names, const std::string& help,
                      const std::function<void(int)>& assign) {
    const std::string all = fmt::format("{}", fmt::join(names, "|"));
    const auto parse = [=](const std::string& text) {
        const auto found = std::ranges::find(names, text);
        if (found == names.end())
            throw UsageError(fmt::format("\"{}\" is not one of {}", text, all));
        assign(static_cast<int>(found - names.begin()));
    };
    addParsed(m_app, name, parse, help)->type_name(all);
}

bool addCommand(const std::string& name, CommandEntry entry) {
    return commandTable().emplace(name, std::move(entry)).second;
}

int runCommandLine(std::vector<std::string> words) {
    CLI::App app("Cepstral loudspeaker analysis and vocoders", "rahmonic-cli");
    app.allow_windows_style_options(false); // on Windows too, /room.wav is a file
    app.set_version_flag("--version", "rahmonic-cli " + std::string(version()));
    app.require_subcommand(0, 1);
    std::map<std::string, std::unique_ptr<Command>> commands;
    for (const auto& [name, entry] : commandTable()) {
        Arguments arguments(*app.add_subcommand(name, entry.summary));
        (commands[name] = entry.make())->declare(arguments);
    }
    try {
        std::ranges::reverse(words); // CLI11 takes them from the back
        try {
            app.parse(words);
        } catch (const CLI::Success& request) {
            app.exit(request);
            flushStandardOutput();
            return 0;
        }
        if (app.get_subcommands().empty())
            throw UsageError("name a command");

        const CLI::App& named = *app.get_subcommands().front();
        Command& command = *commands.at(named.get_name());
        for (const CLI::Option* option : named.parse_order())
            command.noteGiven(option->get_name());
        return runWhole(command);
    } catch (const CLI::ParseError& error) {
        fmt::print(stderr, "error: {} (see --help)\n", error.what());
        return wrongUsageStatus;
    } catch (const UsageError& error) {
        fmt::print(stderr, "error: {} (see --help)\n", error.what());
        return wrongUsageStatus;
    } catch (...) {
        printError(currentError(std::ferror(stdout) != 0 ? "stdout" : ""));
        return badInputStatus;
    }
}

} // namespace rahmonic::cli
