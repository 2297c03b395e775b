// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/io/CaseFolding.h"

#include "core/base/Message.h"
#include "core/io/Text.h"

#ifdef _WIN32
#include <windows.h>
#endif

namespace rahmonic {

std::string caseFolded(std::string_view name) {
#ifdef _WIN32
    std::wstring letters = pathFromUtf8(name).native();
    CharUpperBuffW(letters.data(), static_cast<DWORD>(letters.size())); // as its file systems do
    return toUtf8(letters);
#else
    return lowerCase(name);
#endif
}

} // namespace rahmonic
