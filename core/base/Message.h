// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <concepts>
#include <cstdint>
#include <exception>
#include <filesystem>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace rahmonic {

/// %1... in a comment name a code's arguments.
enum class BaseCode {
    OutOfRange, ///< %1 setting, %2 value, %3 lowest, %4 highest
    OutOfMemory,
    Unexpected, ///< %1 the text of a foreign exception
};

// Each part of core lists its own codes, so that a new one rebuilds only that part.
enum class IoCode;
enum class LoudspeakerCode;
enum class FitCode;
enum class DriverCode;
enum class MeasureCode;
enum class ChannelCode;
enum class PhaseCode;
enum class FttCode;
enum class LifterCode;
enum class AudioCode;

using Code = std::variant<BaseCode, IoCode, LoudspeakerCode, FitCode, DriverCode, MeasureCode, ChannelCode, PhaseCode,
                          FttCode, LifterCode, AudioCode>;

/// A number, or text in UTF-8.
struct Argument {
    template <std::integral Integer>
    Argument(Integer number) : value(static_cast<std::int64_t>(number)) {}
    Argument(double number) : value(number) {}
    Argument(std::string text) : value(std::move(text)) {}
    Argument(std::string_view text) : value(std::string(text)) {}
    Argument(const char* text) : value(std::string(text)) {}
    bool operator==(const Argument&) const = default;

    std::variant<std::int64_t, double, std::string> value;
};

/// An error, warning or reason. Core never words it: the programs do, in the user's language.
struct Message {
    Code code;
    std::vector<Argument> arguments = {};
    std::string source = {}; ///< the file or measurement that it is about, if known

    bool is(Code other) const { return code == other; }
    bool operator==(const Message&) const = default;
};

/// What core throws for bad input.
class Error : public std::exception {
public:
    explicit Error(Message message) : m_message(std::move(message)) {}
    explicit Error(Code code, std::vector<Argument> arguments = {}) : m_message{code, std::move(arguments)} {}

    const Message& message() const { return m_message; }
    const char* what() const noexcept override { return "rahmonic::Error"; }

private:
    Message m_message;
};

/// The exception being handled, of whatever type. `source` is used if the message names none.
Message currentError(std::string_view source = {});

/// Runs `work`, and names `source` in whatever it throws.
template <class Work>
decltype(auto) naming(std::string_view source, Work&& work) {
    try {
        return std::forward<Work>(work)();
    } catch (...) {
        throw Error(currentError(source));
    }
}

std::string toUtf8(const std::filesystem::path& path);
std::filesystem::path pathFromUtf8(std::string_view text);

} // namespace rahmonic
