// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/io/SoundFile.h"

#include "core/io/Files.h"
#include "core/io/ImpulseNote.h"
#include "core/io/IoCode.h"
#include "core/io/Limits.h"
#include "core/io/Sndfile.h"
#include "core/io/SoundStreams.h"
#include "core/io/Text.h"

#include <charconv>
#include <numeric>
#include <utility>

namespace rahmonic {
namespace {

/// Less than this after the last sample is padding or a tag.
constexpr std::int64_t bytesWorthAWarning = 4096;

/// One stream of a file, open in libsndfile.
class OpenStream {
public:
    OpenStream(const std::filesystem::path& file, const SoundStream& stream, bool wholeFile)
        : m_file(openForReading(file)), m_stream(stream) {
        const std::scoped_lock lock(sndfileOpening);
        handle = SndfileHandle(m_callbacks, this);
        // Only by its extension does libsndfile know an MP3 that starts with junk.
        if (handle.error() == SF_ERR_UNRECOGNISED_FORMAT && wholeFile && extensionOf(file) == ".mp3") {
            handle = SndfileHandle(file.c_str());
            m_position = stream.size;
        }
        error = handle.error();
        reason = handle.strError();
    }
    OpenStream(const OpenStream&) = delete;
    OpenStream& operator=(const OpenStream&) = delete;
    ~OpenStream() { handle = {}; }

    std::int64_t bytesUnread() const { return m_stream.size - m_position; }

    SndfileHandle handle;
    int error = SF_ERR_NO_ERROR;
    std::string reason;

private:
    static OpenStream& self(void* data) { return *static_cast<OpenStream*>(data); }

    std::int64_t statedSize() const {
        constexpr int widestRatioOfBitRates = 64;
        return m_stream.size * (m_stream.overstateSize ? widestRatioOfBitRates : 1);
    }

    sf_count_t seek(sf_count_t offset, int origin) {
        m_position = std::max<std::int64_t>(0, offset + (origin == SEEK_SET   ? 0
                                                         : origin == SEEK_CUR ? m_position
                                                                              : m_stream.size));
        m_file.clear();
        m_file.seekg(m_stream.offset + m_position);
        return origin == SEEK_END ? statedSize() + offset : m_position;
    }

    sf_count_t read(char* bytes, sf_count_t count) {
        if (m_position == 0)
            seek(0, SEEK_SET);
        count = m_file.read(bytes, std::clamp<std::int64_t>(bytesUnread(), 0, count)).gcount();
        // The largest length stands for "up to the end".
        for (int i = 0; m_stream.missingLengthOffset && i < 4; ++i) {
            if (const std::int64_t at = *m_stream.missingLengthOffset + i - m_position; at >= 0 && at < count)
                bytes[at] = '\xFF';
        }
        m_position += count;
        return count;
    }

    std::ifstream m_file;
    SoundStream m_stream;
    std::int64_t m_position = 0;
    SF_VIRTUAL_IO m_callbacks{
        .get_filelen = [](void* data) -> sf_count_t { return self(data).statedSize(); },
        .seek = [](sf_count_t offset, int origin, void* data) { return self(data).seek(offset, origin); },
        .read = [](void* bytes, sf_count_t count,
                   void* data) { return self(data).read(static_cast<char*>(bytes), count); },
        .write = nullptr,
        .tell = [](void* data) -> sf_count_t { return self(data).m_position; }};
};

bool isMpeg(const SndfileHandle& handle) {
    return (handle.format() & SF_FORMAT_TYPEMASK) == SF_FORMAT_MPEG;
}

std::string containerName(int format) {
    switch (format & SF_FORMAT_TYPEMASK) {
    case SF_FORMAT_OGG:
        return "ogg";
    case SF_FORMAT_MPEG:
        return "mp3";
    default:
        SF_FORMAT_INFO info{.format = format & SF_FORMAT_TYPEMASK};
        return sf_command(nullptr, SFC_GET_FORMAT_INFO, &info, sizeof info) == 0 ? info.extension : "sound";
    }
}

/// libsndfile reads what is left of a file that was cut short, and says so only in its log: "data : 96 (should be 8)".
std::vector<Message> checkComplete(SndfileHandle& handle, std::uintmax_t fileBytes) {
    std::string log(16384, '\0');
    handle.command(SFC_GET_LOG_INFO, log.data(), static_cast<int>(log.size()) - 1);
    if (contains(log, "does not match value from 'ds64'"))
        throw Error(IoCode::EndsEarly, {fileBytes});
    for (const std::string_view chunk : {"\ndata : ", " SSND : ", "Data Size   : ", "riff : "}) { // WAV, AIFF, AU, W64
        const std::size_t at = log.find(chunk);
        if (at == std::string::npos)
            continue;
        constexpr std::string_view correction = " (should be ";
        const char* const end = log.data() + log.size();
        std::int64_t claimed = 0;
        std::int64_t held = 0;
        const char* const next = std::from_chars(log.data() + at + chunk.size(), end, claimed).ptr;
        if (!std::string_view(next, end).starts_with(correction))
            continue;
        std::from_chars(next + correction.size(), end, held);
        if (held <= 0 || handle.frames() == 0)
            throw Error(IoCode::NoSamples);
        // A program that writes to a pipe cannot know the length, and states about the largest there is.
        if (claimed >= 0x7FFF0000)
            return {{IoCode::LengthNotStated, {handle.frames()}}};
        if (claimed > held + 1)
            throw Error(IoCode::CutShort,
                        {claimed / std::max<std::int64_t>(held / handle.frames(), 1), handle.frames()});
    }
    return {};
}

/// Appends to `channels` those from `first` on, up to `limit` frames, for files that do not state their length too.
template <class Sample>
void appendChannels(SndfileHandle& handle, std::size_t first, std::int64_t limit,
                    std::vector<std::vector<Sample>>& channels) {
    const auto stride = static_cast<std::size_t>(handle.channels());
    const bool lengthKnown = handle.frames() != SF_COUNT_MAX && !isMpeg(handle);
    const std::size_t before = channels.front().size();
    if (lengthKnown)
        limits::checkCount(handle.frames(), limit);
    for (std::vector<Sample>& channel : channels)
        channel.reserve(lengthKnown ? static_cast<std::size_t>(handle.frames()) : 0);
    std::vector<Sample> block(samplesAtOnce);
    std::size_t done = before;
    while (const auto frames =
               static_cast<std::size_t>(handle.readf(block.data(), static_cast<sf_count_t>(samplesAtOnce / stride)))) {
        limits::checkCount(static_cast<std::int64_t>(done + frames), limit);
        for (std::size_t c = 0; c < channels.size(); ++c) {
            channels[c].resize(done + frames);
            for (std::size_t i = 0; i < frames; ++i)
                channels[c][done + i] = block[i * stride + first + c];
        }
        done += frames;
    }
    if (lengthKnown && static_cast<std::int64_t>(done - before) < handle.frames())
        throw Error(IoCode::CutShort, {handle.frames(), done - before});
}

/// All streams of a file, one after another.
class SoundReader {
public:
    explicit SoundReader(const std::filesystem::path& file) : m_file(file) {
        std::ifstream bytes = openForReading(file);
        m_streams = streamsOf(bytes);
    }

    OpenStream open(std::size_t index = 0) const { return {m_file, m_streams[index], m_streams.size() == 1}; }

    template <class Sample>
    std::vector<std::vector<Sample>> channels(std::size_t first, std::size_t count, std::int64_t limit) {
        std::vector<std::vector<Sample>> channels(count);
        std::pair<int, int> layout;
        for (std::size_t i = 0; i < m_streams.size(); ++i) {
            OpenStream stream = open(i);
            if (stream.error != SF_ERR_NO_ERROR)
                throw Error(IoCode::DamagedSound, {stream.reason});
            const std::pair own(stream.handle.channels(), stream.handle.samplerate());
            if (own != std::exchange(layout, own) && i > 0)
                throw Error(IoCode::StreamsDiffer, {i + 1});
            appendChannels(stream.handle, first, limit, channels);
            m_bytesIgnored = isMpeg(stream.handle) ? stream.bytesUnread() : m_streams[i].bytesBeyondEnd;
            const bool statesLength = isMpeg(stream.handle) && !m_streams[i].overstateSize;
            m_breaksOff =
                m_streams[i].breaksOff || (statesLength && std::ssize(channels.front()) < stream.handle.frames());
        }
        return channels;
    }

    /// Call it after `channels`.
    void addWarnings(std::int64_t frames, std::vector<Message>& warnings) const {
        if (m_streams.front().missingLengthOffset || m_breaksOff)
            warnings = {{IoCode::LengthNotStated, {frames}}};
        if (m_bytesIgnored >= bytesWorthAWarning)
            warnings.push_back({IoCode::BytesIgnored, {m_bytesIgnored}});
    }

private:
    std::filesystem::path m_file;
    std::vector<SoundStream> m_streams;
    std::int64_t m_bytesIgnored = 0;
    bool m_breaksOff = false;
};

} // namespace

std::optional<Imported> importSoundFile(const std::filesystem::path& file, const ImportOptions& options) {
    SoundReader reader(file);
    OpenStream opened = reader.open();
    // Any file that starts with a set byte or two is tried as MP3, which then fails with a misleading reason.
    if (opened.error == SF_ERR_UNRECOGNISED_FORMAT ||
        (opened.error != SF_ERR_NO_ERROR && openForReading(file).get() == 0xFF))
        return std::nullopt;
    if (opened.error != SF_ERR_NO_ERROR)
        throw Error(IoCode::DamagedSound, {opened.reason});
    SndfileHandle& handle = opened.handle;
    Imported result;
    result.format = containerName(handle.format());
    result.warnings = checkComplete(handle, std::filesystem::file_size(file));
    const double rateHz = handle.samplerate();
    limits::checkRate(rateHz, options.kind == FileKind::Sound ? limits::rateHz : limits::impulseRateHz);
    if (options.channel && (*options.channel < 1 || *options.channel > handle.channels()))
        throw Error(IoCode::NoSuchChannel, {*options.channel, handle.channels()});
    const auto first = static_cast<std::size_t>(options.channel.value_or(1) - 1);
    const int count = options.channel ? 1 : handle.channels();
    const char* const comment = handle.getString(SF_STR_COMMENT);
    const std::string note = comment != nullptr ? decodeText(comment) : std::string();

    if (options.kind != FileKind::Impulse &&
        (options.kind || (!isImpulseNote(note) && limits::rateHz.contains(rateHz)))) {
        result.kind = FileKind::Sound;
        result.sound = {reader.channels<float>(first, count, limits::soundSamples / count), rateHz};
        const std::vector<Message> ofHeader = result.warnings;
        reader.addWarnings(result.sound.frames(), result.warnings);
        const auto isSilent = [](const std::vector<float>& samples) {
            return std::ranges::all_of(samples, std::logical_not());
        };
        if (!options.kind && std::ranges::all_of(result.sound.channels, isSilent)) {
            result.warnings.push_back({IoCode::Silent});
            return result;
        }
        if (options.kind || !looksLikeImpulse(result.sound))
            return result;
        // Read it again, since a float would round 32-bit and 64-bit samples.
        result.sound = {};
        result.warnings = ofHeader;
    }
    result.kind = FileKind::Impulse;
    std::size_t number = first;
    const std::int64_t limit = std::min(limits::impulseSamples, limits::soundSamples / 2 / count);
    for (std::vector<double>& samples : reader.channels<double>(first, count, limit)) {
        ImportedImpulse impulse{.name = toUtf8(file.stem()), .response = {std::move(samples), rateHz}};
        if (handle.channels() > 1)
            impulse.name.append(" ").append(std::to_string(++number));
        applyNote(note, impulse);
        result.impulses.push_back(std::move(impulse));
    }
    reader.addWarnings(std::ssize(result.impulses.front().response.samples), result.warnings);
    return result;
}

bool looksLikeImpulse(const Sound& sound) {
    constexpr double longestSeconds = 120;
    if (sound.frames() == 0 || sound.frames() > limits::impulseSamples || sound.seconds() > longestSeconds)
        return false;
    const auto isImpulse = [&](const std::vector<float>& samples) {
        const auto size = [](float x) { return std::abs(x); };
        const auto peak = std::ranges::max_element(samples, {}, size) - samples.begin();
        const auto at = [&](double ms) {
            const double index = static_cast<double>(peak) + ms * sound.rateHz / 1000;
            return samples.begin() +
                   static_cast<std::ptrdiff_t>(std::clamp(index, 0.0, static_cast<double>(samples.size())));
        };
        const auto energy = [&](double fromMs, double toMs) {
            return std::accumulate(at(fromMs), at(toMs), 0.0, [](double sum, double x) { return sum + x * x; });
        };
        // The peak may be a late echo of a weaker spike.
        const double directMs =
            1000 * static_cast<double>(std::ranges::max_element(at(-200), at(-20), {}, size) - at(0)) / sound.rateHz;
        const double before = energy(-HUGE_VAL, -20);
        const bool followsSpike = energy(directMs - 1, directMs + 1) > 0.5 * before;
        // A drum stroke has under half of its energy in the first 50 ms. A response in a live room may too, but then
        // its direct sound stands out as a spike, and nothing comes before it.
        const double all = energy(-HUGE_VAL, HUGE_VAL);
        const double early = energy(-20, 50);
        const bool spike = energy(-1, 1) > 0.1 * all && energy(-1, 1) > 0.5 * early;
        const bool decays = energy(-20, 5) + energy(5, 15) >= 0.45 * early;
        return all == 0 || (followsSpike && spike) || (before < 0.1 * all && (spike || (early > 0.65 * all && decays)));
    };
    return std::ranges::all_of(sound.channels, isImpulse);
}

} // namespace rahmonic
