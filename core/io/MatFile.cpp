// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/io/MatFile.h"

#include "core/io/Bytes.h"
#include "core/io/Files.h"
#include "core/io/MatType.h"

#include <cerrno>
#include <limits>

// After MathWorks' "MAT-File Format", level 5. libmatio would bring HDF5 and curl for these few lines, reports no
// failed write, and under MinGW cannot open a path with an umlaut.
namespace rahmonic {
namespace {

void appendElement(std::string& bytes, MatType type, std::string_view body) {
    if (body.size() > std::size_t{std::numeric_limits<std::int32_t>::max()}) {
        errno = EFBIG;
        throwWriteFailure();
    }
    appendLittleEndian(bytes, type);
    appendLittleEndian(bytes, static_cast<std::uint32_t>(body.size()));
    bytes.append(body).append((8 - body.size() % 8) % 8, '\0');
}

template <class Number>
std::string bytesOf(const std::vector<Number>& numbers) {
    std::string bytes;
    bytes.reserve(sizeof(Number) * numbers.size());
    for (const Number number : numbers)
        appendLittleEndian(bytes, number);
    return bytes;
}

std::string matrixOf(std::string_view name, const std::vector<double>& real,
                     const std::vector<double>& imaginary = {}) {
    constexpr std::uint32_t doubleClass = 6;
    constexpr std::uint32_t complexFlag = 0x800;
    std::string body;
    appendElement(body, MatType::Uint32,
                  bytesOf<std::uint32_t>({imaginary.empty() ? doubleClass : doubleClass | complexFlag, 0}));
    appendElement(body, MatType::Int32, bytesOf<std::int32_t>({static_cast<std::int32_t>(real.size()), 1}));
    appendElement(body, MatType::Int8, name);
    appendElement(body, MatType::Double, bytesOf(real));
    if (!imaginary.empty())
        appendElement(body, MatType::Double, bytesOf(imaginary));
    std::string matrix;
    appendElement(matrix, MatType::Matrix, body);
    return matrix;
}

std::string fileHeader() {
    std::string bytes = "MATLAB 5.0 MAT-file, written by Rahmonic";
    bytes.resize(116, ' ');
    bytes.append(8, '\0');                            // no subsystem data
    appendLittleEndian(bytes, std::uint16_t{0x0100}); // the version
    return bytes + "IM";                              // the byte order
}

} // namespace

void writeMat(const std::filesystem::path& file, const ImpulseResponse& response,
              const std::vector<MatVariable>& more) {
    writeStream(file, [&](std::ostream& stream) {
        stream << fileHeader() << matrixOf("impulse", response.samples) << matrixOf("sample_rate", {response.rateHz})
               << matrixOf("start_ms", {response.startMs});
        if (response.splOffsetDb)
            stream << matrixOf("spl_offset_db", {*response.splOffsetDb});
        for (const MatVariable& variable : more)
            stream << matrixOf(variable.name, variable.real, variable.imaginary);
    });
}

} // namespace rahmonic
