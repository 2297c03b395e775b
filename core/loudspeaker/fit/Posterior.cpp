// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/Posterior.h"

namespace rahmonic::fit {
namespace {

/// The derivatives of `valuesAt` by each unknown.
Matrix slopesOf(Vector unknowns, const Vector& values, auto valuesAt) {
    constexpr double step = 1e-4;
    Matrix slopes(values.size(), unknowns.size());
    for (Index i = 0; i < unknowns.size(); ++i) {
        unknowns[i] += step;
        slopes.col(i) = (valuesAt(unknowns) - values) / step;
        unknowns[i] -= step;
    }
    return slopes;
}

} // namespace

Posterior::Posterior(const std::vector<Alignment>& alignments, const Setup& setup, std::vector<View> views,
                     const Tuning& tuning)
    : m_tuning(tuning), m_setup(setup), m_views(std::move(views)), m_resonances(priorResonances(tuning.resonances)),
      m_variances(std::ssize(m_resonances)) {
    for (const Alignment& alignment : alignments)
        m_members.push_back({alignment});
    for (const View& view : m_views) {
        m_resonanceRows.conservativeResize(m_resonanceRows.rows() + view.size(), m_variances.size());
        m_resonanceRows.bottomRows(view.size()) = rowsOf(m_resonances, view);
    }
    std::ranges::transform(m_resonances, m_variances.data(), &Resonance::variance);
    m_resonanceCovariance = covarianceOf(m_resonanceRows * m_variances.cwiseSqrt().asDiagonal());
}

Box Posterior::boxAt(const Alignment& alignment, const Vector& unknowns) const {
    return {alignment, m_setup, std::span(unknowns.data(), static_cast<std::size_t>(unknowns.size())), m_tuning};
}

Vector Posterior::residualAt(Member& member) const {
    member.rows = rowsOf(boxOf(member), m_views);
    return m_covariance.whiten(m_observed - member.rows);
}

void Posterior::findCorner(Member& member) const {
    const Tuning::Inference& tuning = m_tuning.inference;
    member.unknowns = Vector::Zero(static_cast<Index>(boxOf(member).unknownCount()));
    double best = 0;
    double leastCost = HUGE_VAL;
    for (int i = -tuning.cornerSteps; i <= tuning.cornerSteps; ++i) {
        member.unknowns[0] = tuning.cornerStep * i;
        if (const double cost = residualAt(member).squaredNorm() + member.unknowns.squaredNorm(); cost < leastCost) {
            leastCost = cost;
            best = member.unknowns[0];
        }
    }
    member.unknowns[0] = best;
}

// The unknowns' prior is the unit Gaussian, so the cost is |residual|^2 + |unknowns|^2.
void Posterior::refine(Member& member, int steps) const {
    constexpr int attempts = 4;
    const Tuning::Inference& tuning = m_tuning.inference;
    Vector residual = residualAt(member);
    double cost = residual.squaredNorm() + member.unknowns.squaredNorm();
    for (int step = 0; step < steps; ++step) {
        member.slopes = slopesOf(member.unknowns, member.rows,
                                 [&](const Vector& at) { return rowsOf(boxAt(member.alignment, at), m_views); });
        const Matrix slopes = m_covariance.whitenColumns(member.slopes);
        member.precision = Cholesky(covarianceOf(slopes.transpose()) + Matrix::Identity(slopes.cols(), slopes.cols()));
        const Vector downhill = slopes.transpose() * residual - member.unknowns;
        Vector move = member.precision.solve(downhill);
        if (!(move.dot(downhill) > tuning.settledCost))
            break;
        move *= std::min(1.0, tuning.longestStep / move.norm());
        for (int attempt = 0; attempt < attempts; ++attempt, move /= 3) {
            Member moved{member.alignment, member.unknowns + move};
            Vector left = residualAt(moved);
            if (const double lower = left.squaredNorm() + moved.unknowns.squaredNorm(); lower < cost) {
                cost = lower;
                member.unknowns = std::move(moved.unknowns);
                member.rows = std::move(moved.rows);
                residual = std::move(left);
                break;
            }
        }
    }
    member.cost = cost + member.precision.logDeterminant() - 2 * std::log(member.alignment.odds);
}

void Posterior::update(const Gaussian& evidence) {
    const Tuning::Inference& tuning = m_tuning.inference;
    m_observed = evidence.mean;
    m_covariance = Cholesky(evidence.covariance + m_resonanceCovariance);
    const auto leastCost = [&] { return std::ranges::min_element(m_members, {}, &Member::cost)->cost; };
    if (m_members.front().unknowns.size() == 0) {
        for (Member& member : m_members) {
            findCorner(member);
            refine(member, tuning.firstSteps);
        }
    } else {
        const double hopeless = leastCost() + tuning.promisingCost;
        std::erase_if(m_members, [&](const Member& member) { return member.cost > hopeless; });
        for (Member& member : m_members)
            refine(member, tuning.laterSteps);
    }

    double total = 0;
    for (const double least = leastCost(); Member & member : m_members) {
        const double odds = std::exp(tuning.temper * (least - member.cost));
        total += member.probability = odds > tuning.negligibleOdds ? odds : 0;
    }
    Vector residual = m_observed;
    for (Member& member : m_members) {
        member.probability /= total;
        if (member.probability != 0)
            residual -= member.probability * member.rows;
    }
    const Vector solved = m_covariance.solve(residual);
    m_misfit = residual.dot(solved) / static_cast<double>(residual.size());
    m_heights = m_variances.cwiseProduct(m_resonanceRows.transpose() * solved);
}

// MacKay's update (1992), pooled over neighbours and held towards the prior.
void Posterior::learnRinging() {
    const Tuning::Resonances& tuning = m_tuning.resonances;
    const Index first = std::ranges::find(m_resonances, true, &Resonance::narrow) - m_resonances.begin();
    const Index count = m_variances.size() - first;
    const auto narrow = std::span(m_resonances).last(static_cast<std::size_t>(count));
    Eigen::ArrayXd prior(count);
    Eigen::ArrayXd logHz(count);
    std::ranges::transform(narrow, prior.data(), &Resonance::variance);
    std::ranges::transform(narrow, logHz.data(), [](const Resonance& one) { return std::log(std::abs(one.pole)); });

    const Vector information = m_covariance.whitenColumns(m_resonanceRows.rightCols(count)).colwise().squaredNorm();
    const Eigen::ArrayXd determined = m_variances.tail(count).cwiseProduct(information);
    const Eigen::ArrayXd squares = m_heights.tail(count).array().square() / prior;
    for (Index i = 0; i < count; ++i) {
        const Eigen::ArrayXd nearness =
            tuning.distantShare +
            (1 - tuning.distantShare) / (1 + ((logHz - logHz[i]) / tuning.neighbourhood).square());
        const double growth =
            (tuning.priorCount + (nearness * squares).sum()) / (tuning.priorCount + (nearness * determined).sum());
        m_variances[first + i] = prior[i] * std::min(growth, tuning.mostGrowth);
    }
    m_resonanceCovariance = covarianceOf(m_resonanceRows * m_variances.cwiseSqrt().asDiagonal());
}

Gaussian Posterior::linearPrior() const {
    const auto centreOf = [](const Member& member) -> Vector { return member.rows - member.slopes * member.unknowns; };
    Vector mean = Vector::Zero(m_observed.size());
    for (const Member* member : likelyMembers())
        mean += member->probability * centreOf(*member);
    Matrix spread(mean.size(), 0);
    for (const Member* member : likelyMembers()) {
        const Index more = member->slopes.cols() + 1;
        spread.conservativeResize(Eigen::NoChange, spread.cols() + more);
        spread.rightCols(more) << member->slopes, centreOf(*member) - mean;
        spread.rightCols(more) *= std::sqrt(member->probability);
    }
    return {mean, m_resonanceCovariance + covarianceOf(spread)};
}

Vector Posterior::meanRows() const {
    Vector rows = m_resonanceRows * m_heights;
    for (const Member* member : likelyMembers())
        rows += member->probability * member->rows;
    return rows;
}

Posterior::Levels Posterior::levelsAt(const std::vector<Probe>& probes, double distanceRatio) const {
    const View view{0, probes};
    const Matrix shapes = rowsOf(m_resonances, view);
    const Matrix weighted = m_variances.asDiagonal() * shapes.transpose();
    // How the resonances' sum at each probe follows the whitened residual.
    const Matrix gains = m_covariance.whitenColumns(m_resonanceRows * weighted).transpose();
    Vector mean = Vector::Zero(view.size());
    Vector meanSquare = shapes.cwiseAbs2() * m_variances - gains.rowwise().squaredNorm();
    for (const Member* member : likelyMembers()) {
        const auto boxLevels = [&](const Vector& at) {
            return rowsOf(boxAt(member->alignment, at).farField(distanceRatio), view);
        };
        Vector levels = boxLevels(member->unknowns);
        const Matrix slopes =
            slopesOf(member->unknowns, levels, boxLevels) - gains * m_covariance.whitenColumns(member->slopes);
        levels += gains * m_covariance.whiten(m_observed - member->rows);
        const Vector variance = member->precision.whitenColumns(slopes.transpose()).colwise().squaredNorm();
        mean += member->probability * levels;
        meanSquare += member->probability * (levels.cwiseAbs2() + variance);
    }
    return {mean, (meanSquare - mean.cwiseAbs2()).cwiseMax(0)};
}

std::vector<const Posterior::Member*> Posterior::likelyMembers() const {
    std::vector<const Member*> likely;
    for (const Member& member : m_members) {
        if (member.probability > 0)
            likely.push_back(&member);
    }
    return likely;
}

} // namespace rahmonic::fit
