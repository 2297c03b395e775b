// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/vocoder/ftt/FttExport.h"

#include "core/io/Files.h"
#include "core/vocoder/ftt/Ftt.h"
#include "core/vocoder/ftt/FttPicture.h"
#include "core/vocoder/ftt/PartTones.h"

#include <fmt/format.h>

namespace rahmonic {
namespace {

/// Collects rows, and writes them out a few at a time.
class RowWriter {
public:
    RowWriter(std::ostream& stream, Table layout, const TableStyle& style)
        : m_stream(stream), m_table(std::move(layout)), m_style(style) {}

    void add(std::span<const double> row) {
        for (std::size_t i = 0; i < row.size(); ++i)
            m_table.columns[i].values.push_back(row[i]);
        if (m_table.rows() == 1024)
            flush();
    }

    void flush() {
        if (!(m_stream << formatTable(m_table, m_style)))
            throwWriteFailure();
        m_style.header = false;
        for (Column& column : m_table.columns)
            column.values.clear();
    }

private:
    std::ostream& m_stream;
    Table m_table;
    TableStyle m_style;
};

/// `fill` returns false if it was cancelled.
bool writeRows(const std::filesystem::path& file, const TableStyle& style, const Table& layout,
               const std::function<bool(RowWriter&)>& fill) {
    bool cancelled = false;
    try {
        writeStream(file, [&](std::ostream& stream) {
            RowWriter rows(stream, layout, style);
            cancelled = !fill(rows);
            if (cancelled)
                throw std::runtime_error("cancelled"); // so that the half-written file is dropped
            rows.flush();
        });
    } catch (...) {
        if (!cancelled)
            throw;
    }
    return !cancelled;
}

std::string describeBank(const FttBank& bank) {
    const FttAnalysisSettings& settings = bank.settings;
    return fmt::format("FTT of order {}: {} channels {} Bark apart; bandwidth {} critical bands; smoothing {} "
                       "bandwidths; hop {} samples at {} Hz",
                       settings.order, bank.channels.size(), settings.stepBark, settings.bandwidthOrPreset(),
                       settings.smoothing, bank.hop, bank.rateHz);
}

Table partToneLayout(const FttBank& bank, const FttSettings& settings) {
    Table table{{fmt::format("Part tones for the {} synthesis: prominence {} dB; floor {} dB re full scale",
                             nameOf(settings.synthesis), settings.analysis.prominenceDb, settings.analysis.floorDb),
                 describeBank(bank)},
                {{"Time (ms)", {}, 3},
                 {"Frequency (Hz)", {}, 2},
                 {"Level (dB)", {}, 2},
                 {"Band (Bark)", {}, 3},
                 {"Band centre (Hz)", {}, 2},
                 {"Sound channel", {}, 0}}};
    // Only frames that are read at the window peak give the sum a meaning.
    if (settings.synthesis != FttSynthesis::Classic)
        table.columns.insert(table.columns.end(), {{"Summed level (dB)", {}, 2}, {"Phase (deg)", {}, 1}});
    if (const auto& region = settings.region; settings.usesRegion()) {
        table.comments.push_back(fmt::format("Region ({}): {} to {} s; {} to {} Hz", nameOf(settings.regionMode),
                                             region->startSeconds, region->endSeconds, region->lowHz, region->highHz));
    }
    return table;
}

} // namespace

bool writePartTones(const std::filesystem::path& file, const TableStyle& style, const Sound& sound,
                    const FttSettings& settings, const Progress& progress) {
    const FttBank bank(sound.rateHz, settings.analysis);
    const Table layout = partToneLayout(bank, settings);
    return writeRows(file, style, layout, [&](RowWriter& rows) {
        std::size_t channel = 0;
        const auto addTones = [&](std::int64_t sample, std::span<const PartTone> tones) {
            if (sample < 0 || sample >= sound.frames())
                return;
            for (const PartTone& tone : tones) {
                const std::array row{1000 * static_cast<double>(sample) / bank.rateHz,
                                     tone.omega * bank.rateHz / twoPi,
                                     toDb(tone.amplitude),
                                     bank.bark(tone.channel),
                                     bank.channels[tone.channel].hz,
                                     static_cast<double>(channel + 1),
                                     toDb(std::abs(tone.sum)),
                                     std::arg(tone.sum) * degreesPerRadian};
                rows.add(std::span(row).first(layout.columns.size()));
            }
        };
        for (; channel < sound.channels.size(); ++channel) {
            const Progress part = partOfProgress(progress, channel, sound.channels.size());
            if (!streamHeardTones(bank, settings, sound.channels[channel], addTones, part))
                return false;
        }
        return true;
    });
}

bool writeAuditorySpectrogram(const std::filesystem::path& file, const TableStyle& style, const FttPicture& picture,
                              Range seconds, double offsetMs, const Progress& progress) {
    const FttBank& bank = picture.bank();
    Table layout{{fmt::format("Auditory spectrogram in dB; delay compensation {}",
                              bank.settings.compensatesDelay() ? "on" : "off"),
                  describeBank(bank)},
                 {{"Time (ms)", {}, 3}}};
    for (const FttChannel& channel : bank.channels)
        layout.columns.push_back({fmt::format("{:.2f} Hz", channel.hz), {}, 2});
    const std::int64_t first = std::llround(std::ceil(seconds.lowest / bank.seconds(1)));
    const std::int64_t end = std::llround(std::ceil(seconds.highest / bank.seconds(1)));
    return writeRows(file, style, layout, [&](RowWriter& rows) {
        constexpr std::int64_t framesAtOnce = 2048;
        std::vector<double> row(layout.columns.size());
        for (std::int64_t start = first; start < end; start += framesAtOnce) {
            const std::int64_t last = std::min(start + framesAtOnce, end) - 1;
            const auto image = picture.image({bank.seconds(start), bank.seconds(last)}, framesAtOnce, {progress.stop});
            if (!image || !progress.advance(static_cast<double>(start - first) / static_cast<double>(end - first)))
                return false;
            for (std::size_t column = 0; column < image->columns; ++column) {
                row[0] = 1000 * bank.seconds(start + static_cast<std::int64_t>(column)) + offsetMs;
                std::copy_n(&image->levelDb[column * image->rows], image->rows, row.begin() + 1);
                rows.add(row);
            }
        }
        return true;
    });
}

} // namespace rahmonic
