// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/messages/Wording.h"

#include <QLocale>

#include <cmath>

namespace rahmonic {
namespace {

QString spell(std::int64_t number) {
    return QString::number(number);
}

/// Four digits are enough to read, but a rate such as 44100 stays whole.
QString spell(double number) {
    QLocale locale;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    const bool large = std::abs(number) >= 1000 && std::abs(number) < 1e12;
    return large ? locale.toString(number, 'f', 0) : locale.toString(number, 'g', 4);
}

/// Text from a file must not break the line or steer a terminal.
QString spell(const std::string& text) {
    QString line = QString::fromStdString(text);
    for (QChar& letter : line) {
        const QChar::Category category = letter.category();
        if (category == QChar::Other_Control || category == QChar::Separator_Line ||
            category == QChar::Separator_Paragraph)
            letter = u' ';
    }
    return line;
}

/// The one entry of the folder that shows as `name`, or else that name.
std::filesystem::path entryShownAs(const std::filesystem::path& folder, const std::filesystem::path& name) {
    const QString shown = toQString(name);
    std::vector<std::filesystem::path> matches;
    std::error_code error;
    for (std::filesystem::directory_iterator entry(folder.empty() ? "." : folder, error), end; !error && entry != end;
         entry.increment(error)) {
        if (toQString(entry->path().filename()) == shown)
            matches.push_back(entry->path().filename());
    }
    return matches.size() == 1 ? matches.front() : name;
}

} // namespace

QString Wording::of(BaseCode code) {
    switch (code) {
    case BaseCode::OutOfRange:
        return tr("The setting %1 is %2, but must be between %3 and %4.");
    case BaseCode::OutOfMemory:
        return tr("There is not enough memory.");
    case BaseCode::Unexpected:
        return tr("Unexpected failure: %1");
    }
    return {};
}

QString describe(const Message& message) {
    const QString pattern = std::visit([](auto code) { return Wording::of(code); }, message.code);
    QString text = message.source.empty() ? QString() : spell(message.source) + QStringLiteral(": ");
    // One pass, so that a "%2" in a file's name stays text.
    for (qsizetype i = 0; i < pattern.size(); ++i) {
        const int number = pattern[i] == u'%' && i + 1 < pattern.size() ? pattern[i + 1].digitValue() : 0;
        if (number >= 1 && number <= std::ssize(message.arguments)) {
            text += std::visit([](const auto& value) { return spell(value); }, message.arguments[number - 1].value);
            ++i;
        } else {
            text += pattern[i];
        }
    }
    return text;
}

QString toQString(const std::filesystem::path& path) {
    return QString::fromStdString(toUtf8(path));
}

std::filesystem::path toPath(const QString& text) {
    // Qt replaces each byte of a name that is not UTF-8, so only the folder can tell what it was.
    const auto isDamaged = [](const QString& name) { return name.contains(QChar::ReplacementCharacter); };
    std::filesystem::path given = pathFromUtf8(text.toStdString());
    if (!isDamaged(text))
        return given;
    std::filesystem::path path;
    for (const std::filesystem::path& name : given)
        path /= isDamaged(toQString(name)) ? entryShownAs(path, name) : name;
    return path;
}

} // namespace rahmonic
