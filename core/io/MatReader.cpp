// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/io/MatReader.h"

#include "core/io/Bytes.h"
#include "core/io/Limits.h"
#include "core/io/MatType.h"

#include <cmath>
#include <map>

namespace rahmonic {
namespace {

struct MatElement {
    MatType type = MatType::Double;
    std::string_view bytes;
};

/// An element is padded to 8 bytes. One of up to 4 bytes shares them with its tag.
MatElement readElement(ByteReader& reader) {
    const auto tag = reader.read<std::uint32_t>();
    if (const std::uint32_t shortSize = tag >> 16U; shortSize > 0)
        return {static_cast<MatType>(tag & 0xFFFFU), reader.take(4).substr(0, shortSize)};
    const std::string_view bytes = reader.take(reader.read<std::uint32_t>());
    reader.take(std::min((8 - bytes.size() % 8) % 8, reader.remaining()));
    return {static_cast<MatType>(tag), bytes};
}

template <class Number>
std::vector<double> readAll(std::string_view bytes, std::endian order) {
    limits::checkCount(static_cast<std::int64_t>(bytes.size() / sizeof(Number)), limits::impulseSamples);
    return ByteReader(bytes, order).readSamples<Number>(bytes.size() / sizeof(Number));
}

/// MATLAB stores whole numbers in the smallest type that holds them.
std::vector<double> numbersOf(const MatElement& element, std::endian order) {
    const std::map<MatType, decltype(&readAll<double>)> readers{
        {MatType::Int8, readAll<std::int8_t>},     {MatType::Uint8, readAll<std::uint8_t>},
        {MatType::Int16, readAll<std::int16_t>},   {MatType::Uint16, readAll<std::uint16_t>},
        {MatType::Int32, readAll<std::int32_t>},   {MatType::Uint32, readAll<std::uint32_t>},
        {MatType::Int64, readAll<std::int64_t>},   {MatType::Single, readAll<float>},
        {MatType::Uint64, readAll<std::uint64_t>}, {MatType::Double, readAll<double>}};
    const auto found = readers.find(element.type);
    return found == readers.end() ? std::vector<double>() : found->second(element.bytes, order);
}

struct MatArray {
    MatElement shape;
    MatElement real;
    MatElement imaginary;
};

/// The arrays of numbers, by name. Text, cells, structures and sparse arrays are left out.
std::map<std::string_view, MatArray> arraysIn(std::string_view bytes, std::endian order) {
    constexpr std::uint32_t firstNumericClass = 6;
    constexpr std::uint32_t lastNumericClass = 15;
    std::map<std::string_view, MatArray> arrays;
    for (ByteReader file(bytes, order); file.remaining() > 0;) {
        const MatElement variable = readElement(file);
        if (variable.type != MatType::Matrix)
            throw Error(IoCode::ForeignMat);
        ByteReader parts(variable.bytes, order);
        const std::uint32_t arrayClass = ByteReader(readElement(parts).bytes, order).read<std::uint32_t>() & 0xFFU;
        if (arrayClass < firstNumericClass || arrayClass > lastNumericClass)
            continue;
        const MatElement shape = readElement(parts);
        MatArray& array = arrays[readElement(parts).bytes] = {shape, {}, {}};
        for (MatElement* part : {&array.real, &array.imaginary}) {
            if (parts.remaining() > 0)
                *part = readElement(parts);
        }
    }
    return arrays;
}

/// Time runs along the longer side of a matrix.
std::vector<std::vector<double>> channelsOf(const MatArray& array, std::endian order) {
    std::vector<double> values = numbersOf(array.real, order);
    const auto largest = [](const std::vector<double>& numbers) {
        return numbers.empty() ? 0 : std::abs(std::ranges::max(numbers, {}, [](double x) { return std::abs(x); }));
    };
    constexpr double rounding = 1e-6; // what an inverse FFT in single precision leaves
    if (largest(numbersOf(array.imaginary, order)) > rounding * largest(values))
        throw Error(IoCode::MatIsComplex);
    std::vector<double> sides = numbersOf(array.shape, order);
    std::erase(sides, 1);
    if (sides.size() < 2 || values.empty())
        return {std::move(values)};
    if (sides.size() > 2 || sides[0] * sides[1] != static_cast<double>(values.size()) ||
        std::min(sides[0], sides[1]) < 2)
        throw Error(IoCode::ForeignMat);
    const auto rows = static_cast<std::size_t>(sides[0]);
    const std::size_t count = std::min(rows, values.size() / rows);
    if (count > limits::columns)
        throw Error(IoCode::TooManyColumns, {count, limits::columns});
    std::vector<std::vector<double>> channels(count);
    for (std::size_t i = 0; i < values.size(); ++i)
        channels[sides[0] >= sides[1] ? std::min(i / rows, count - 1) : i % count].push_back(values[i]);
    return channels;
}

} // namespace

bool isMat(std::string_view bytes) {
    return bytes.size() >= 128 && bytes.starts_with("MATLAB ") &&
           (bytes.substr(126, 2) == "IM" || bytes.substr(126, 2) == "MI");
}

Imported parseMat(std::string_view bytes) {
    if (!bytes.starts_with("MATLAB 5"))
        throw Error(IoCode::ForeignMat);
    const std::endian order = bytes[126] == 'I' ? std::endian::little : std::endian::big;
    std::map<std::string_view, MatArray> arrays = arraysIn(bytes.substr(128), order);
    const auto scalar = [&](std::string_view name) {
        const std::vector<double> values = numbersOf(arrays[name].real, order);
        return values.size() == 1 ? std::optional(values.front()) : std::nullopt;
    };
    if (!arrays.contains("impulse") || !scalar("sample_rate"))
        throw Error(IoCode::ForeignMat);
    const ImpulseResponse timing{{}, *scalar("sample_rate"), scalar("start_ms").value_or(0), scalar("spl_offset_db")};
    Imported result{.format = "mat"};
    for (std::vector<double>& samples : channelsOf(arrays["impulse"], order)) {
        result.impulses.push_back({.response = timing});
        result.impulses.back().response.samples = std::move(samples);
    }
    return result;
}

} // namespace rahmonic
