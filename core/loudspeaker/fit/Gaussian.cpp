// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/Gaussian.h"

#include <Eigen/Cholesky>

namespace rahmonic::fit {

Matrix covarianceOf(const Matrix& columns) {
    Matrix covariance = Matrix::Zero(columns.rows(), columns.rows());
    if (columns.size() > 0)
        covariance.selfadjointView<Eigen::Lower>().rankUpdate(columns);
    covariance.triangularView<Eigen::StrictlyUpper>() = covariance.transpose();
    return covariance;
}

Cholesky::Cholesky(Matrix covariance) : m_lower(std::move(covariance)) {
    if (Eigen::LLT<Eigen::Ref<Matrix>>(m_lower).info() != Eigen::Success)
        m_lower.setConstant(NAN);
}

Vector Cholesky::whiten(Vector x) const {
    m_lower.triangularView<Eigen::Lower>().solveInPlace(x);
    return x;
}

Matrix Cholesky::whitenColumns(Matrix columns) const {
    if (columns.size() > 0)
        m_lower.triangularView<Eigen::Lower>().solveInPlace(columns);
    return columns;
}

Vector Cholesky::solve(Vector x) const {
    x = whiten(std::move(x));
    m_lower.triangularView<Eigen::Lower>().transpose().solveInPlace(x);
    return x;
}

// The columns of L^-1 begin with zeros, so solving for a few at a time saves two thirds of the work.
Vector Cholesky::inverseDiagonal() const {
    constexpr Index blockColumns = 16;
    Vector diagonal(m_lower.rows());
    for (Index first = 0; first < m_lower.rows(); first += blockColumns) {
        const Index rest = m_lower.rows() - first;
        Matrix columns = Matrix::Identity(rest, std::min(blockColumns, rest));
        m_lower.bottomRightCorner(rest, rest).triangularView<Eigen::Lower>().solveInPlace(columns);
        diagonal.segment(first, columns.cols()) = columns.colwise().squaredNorm();
    }
    return diagonal;
}

double Cholesky::logDeterminant() const {
    return 2 * m_lower.diagonal().array().log().sum();
}

} // namespace rahmonic::fit
