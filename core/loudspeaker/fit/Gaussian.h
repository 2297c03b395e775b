// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <Eigen/Core>

#include <span>
#include <vector>

namespace rahmonic::fit {

using Eigen::Index;
using Matrix = Eigen::MatrixXd;
using Vector = Eigen::VectorXd;

struct Gaussian {
    Vector mean;
    Matrix covariance;
};

inline Eigen::Map<const Vector> vectorOf(std::span<const double> values) {
    return {values.data(), std::ssize(values)};
}

inline std::vector<double> valuesOf(const Vector& vector) {
    return {vector.begin(), vector.end()};
}

/// A A': the covariance of the columns' sum, if each has a random factor of variance 1.
Matrix covarianceOf(const Matrix& columns);

/// A covariance C = L L'. Eigen's solvers are slow to compile, so they are instantiated here alone.
/// If C is not positive definite, every result is NaN.
class Cholesky {
public:
    Cholesky() = default;
    explicit Cholesky(Matrix covariance);

    /// L^-1 x, which turns noise of this covariance into noise of variance 1.
    Vector whiten(Vector x) const;
    Matrix whitenColumns(Matrix columns) const;
    /// C^-1 x.
    Vector solve(Vector x) const;
    Vector inverseDiagonal() const;
    double logDeterminant() const;

private:
    Matrix m_lower;
};

} // namespace rahmonic::fit
