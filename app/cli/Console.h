// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/Message.h"
#include "core/base/Progress.h"

#include <span>
#include <string_view>

namespace rahmonic::cli {

void printError(const Message& message);

/// `source` is named in those that name none.
void printWarnings(std::span<const Message> warnings, std::string_view source = {});

/// Warns that `options` were given in vain, and says what they need.
void warnOfNoEffect(std::string_view options, std::string_view needed);

/// Throws if anything that was printed to stdout could not be written.
void flushStandardOutput();

/// Shows a percentage on stderr, if that is a terminal, for as long as the result or a copy of it lives.
Progress terminalProgress();

} // namespace rahmonic::cli
