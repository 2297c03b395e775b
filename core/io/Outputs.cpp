// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/io/Outputs.h"

#include "core/io/CaseFolding.h"
#include "core/io/Files.h"
#include "core/io/IoCode.h"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <mutex>
#include <optional>
#include <random>
#include <utility>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace rahmonic {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view temporaryPrefix = ".rahmonic-";

struct Temporaries {
    std::recursive_mutex mutex;
    std::set<fs::path> files;
    std::set<fs::path> tidiedFolders;
};

/// Never destroyed: a signal may come while the program exits.
Temporaries& temporaries() {
    static auto& all = *new Temporaries;
    return all;
}

thread_local OutputSet* innermostSet = nullptr;

/// Through links, so that replacing a file leaves a link to it a link.
fs::path resolved(const fs::path& file) {
    std::error_code error;
    const fs::path result = fs::weakly_canonical(fs::absolute(file, error), error);
    return error ? file : result;
}

/// Equal for two paths that would be one file, even if it does not exist yet.
fs::path identityOf(const fs::path& file) {
    return fileNamesIgnoreCase ? pathFromUtf8(caseFolded(toUtf8(resolved(file)))) : resolved(file);
}

/// Without this, a power cut soon after the rename could leave an empty file under the old one's name.
void flushToDisk(const fs::path& file) {
#ifdef _WIN32
    std::FILE* stream = _wfopen(file.c_str(), L"r+b");
    const bool flushed = stream != nullptr && _commit(_fileno(stream)) == 0;
#else
    std::FILE* stream = std::fopen(file.c_str(), "r+b");
    const bool flushed = stream != nullptr && (fsync(fileno(stream)) == 0 || errno == EINVAL || errno == ENOTSUP);
#endif
    const int reason = errno;
    if (stream != nullptr)
        std::fclose(stream);
    errno = reason;
    if (!flushed)
        throwWriteFailure();
}

/// What a killed run left behind. A living one is done with its file well within this time.
void removeStaleTemporaries(const fs::path& folder) {
    constexpr std::chrono::hours staleAfter{1};
    std::error_code error;
    for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        const std::string name = toUtf8(entry->path().filename());
        if (!name.starts_with(temporaryPrefix) || !name.ends_with(".tmp"))
            continue;
        std::error_code ignored;
        if (entry->last_write_time(ignored) < fs::file_time_type::clock::now() - staleAfter && !ignored)
            fs::remove(entry->path(), ignored);
    }
}

std::optional<std::pair<std::uintmax_t, fs::file_time_type>> stampOf(const fs::path& file) {
    std::error_code error;
    const std::uintmax_t size = fs::file_size(file, error);
    return error ? std::nullopt : std::optional(std::pair(size, fs::last_write_time(file, error)));
}

} // namespace

/// An empty file beside the target, which is removed unless it takes the target's place.
class Replacement {
public:
    explicit Replacement(const fs::path& target) : m_name(toUtf8(target)), m_target(resolved(target)) {
        std::error_code error;
        // A rename would get round the old file's write protection, so ask for it.
        if (fs::exists(m_target, error) && !std::ofstream(m_target, std::ios::app))
            throwWriteFailure();
        const fs::path folder = m_target.parent_path();
        m_path = folder / (std::string(temporaryPrefix) + std::to_string(std::random_device()()) + ".tmp");
        const std::scoped_lock lock(temporaries().mutex);
        if (temporaries().tidiedFolders.insert(folder).second)
            removeStaleTemporaries(folder);
        if (!std::ofstream(m_path))
            throwWriteFailure();
        temporaries().files.insert(m_path);
    }
    Replacement(const Replacement&) = delete;
    Replacement& operator=(const Replacement&) = delete;
    ~Replacement() {
        const std::scoped_lock lock(temporaries().mutex);
        std::error_code ignored;
        fs::remove(m_path, ignored);
        temporaries().files.erase(m_path);
    }

    const fs::path& path() const { return m_path; }

    void flush() const {
        naming(m_name, [this] { flushToDisk(m_path); });
    }

    void takePlace() const {
        std::error_code error;
        if (const fs::file_status old = fs::status(m_target, error); fs::exists(old))
            fs::permissions(m_path, old.permissions(), error);
        fs::rename(m_path, m_target, error);
        if (error)
            throw Error({IoCode::CannotWrite, {error.message()}, m_name});
    }

private:
    std::string m_name;
    fs::path m_target;
    fs::path m_path;
};

OutputSet::OutputSet() : m_outer(std::exchange(innermostSet, this)) {}

OutputSet::~OutputSet() {
    innermostSet = m_outer;
}

fs::path OutputSet::stage(const fs::path& target) {
    return m_waiting.emplace_back(std::make_unique<Replacement>(target))->path();
}

void OutputSet::commit() {
    std::vector<std::unique_ptr<Replacement>> files = std::exchange(m_waiting, {});
    if (m_outer != nullptr) {
        std::ranges::move(files, std::back_inserter(m_outer->m_waiting));
        return;
    }
    std::ranges::for_each(files, &Replacement::flush);
    const std::scoped_lock lock(temporaries().mutex); // so that a signal does not come between two of them
    std::ranges::for_each(files, &Replacement::takePlace);
}

void abandonOutputs() {
    temporaries().mutex.lock();
    std::error_code ignored;
    for (const fs::path& file : temporaries().files)
        fs::remove(file, ignored);
}

ProtectedFiles::ProtectedFiles(const std::vector<fs::path>& files) {
    for (const fs::path& file : files)
        add(file);
}

void ProtectedFiles::add(const fs::path& file) {
    if (file.empty() || isSpecialFile(file) || !m_resolved.insert(identityOf(file)).second)
        return;
    if (const auto stamp = stampOf(file))
        m_byStamp.emplace(*stamp, file);
}

bool ProtectedFiles::contains(const fs::path& file) const {
    if (file.empty())
        return false;
    if (m_resolved.contains(identityOf(file)))
        return true;
    const auto stamp = stampOf(file);
    if (!stamp)
        return false;
    const auto [first, last] = m_byStamp.equal_range(*stamp);
    std::error_code error;
    return std::any_of(first, last, [&](const auto& other) { return fs::equivalent(file, other.second, error); });
}

void ProtectedFiles::checkOutput(const fs::path& output) const {
    if (output.empty() || isSpecialFile(output))
        return;
    naming(toUtf8(output), [&] {
        if (contains(output))
            throw Error(IoCode::OutputIsInput);
        const Replacement trial(output);
    });
}

bool isSpecialFile(const fs::path& file) {
    std::error_code error;
    return fs::is_other(file, error);
}

} // namespace rahmonic
