// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/loudspeaker/fit/Inference.h"

namespace rahmonic::fit {
namespace {

/// The rows of each position, one below the other, and last those of the near field.
Gaussian jointEvidence(std::span<const Position> positions, const std::optional<NearEvidence>& near,
                       const Tuning& tuning) {
    const Index count = std::ssize(positions);
    const Index nearRows = near ? near->view.size() : 0;
    const Index size = count * farRows + nearRows;
    Gaussian joint{Vector(size), Matrix::Zero(size, size)};

    // The late room is one and the same, and a position hears it as loudly as it hears the walls.
    Vector loudness(count);
    std::ranges::transform(positions, loudness.data(), [&](const Position& position) {
        return tuning.lateRoom.leastRoomGain + position.room().gainBetween(0, HUGE_VAL);
    });
    Index loudest = 0;
    loudness /= loudness.maxCoeff(&loudest);
    const Matrix shared = positions[static_cast<std::size_t>(loudest)].room().sharedCovariance();
    const double discount = 1 + tuning.inference.sharedWalls * static_cast<double>(count - 1);
    for (Index i = 0; i < count; ++i) {
        const Gaussian own = positions[static_cast<std::size_t>(i)].room().evidence();
        joint.mean.segment(i * farRows, farRows) = own.mean;
        joint.covariance.block(i * farRows, i * farRows, farRows, farRows) = discount * own.covariance;
        for (Index j = 0; j < count; ++j) {
            joint.covariance.block(i * farRows + cepstrumRows, j * farRows + cepstrumRows, roomRows, roomRows) +=
                loudness[i] * loudness[j] * shared;
        }
    }
    if (near) {
        joint.mean.tail(nearRows) = near->rows.mean;
        joint.covariance.bottomRightCorner(nearRows, nearRows) = near->rows.covariance;
    }
    return joint;
}

/// The prior of the loudspeaker's rows at one position, given all other evidence.
Gaussian cavityOf(Index position, const Gaussian& prior, const Gaussian& evidence) {
    const auto own = Eigen::seqN(position * farRows, farRows);
    std::vector<Index> others;
    for (Index row = 0; row < prior.mean.size(); ++row) {
        if (row / farRows != position)
            others.push_back(row);
    }
    const Cholesky covariance(prior.covariance(others, others) + evidence.covariance(others, others));
    const Matrix links = covariance.whitenColumns(prior.covariance(others, own)).transpose();
    return {prior.mean(own) + links * covariance.whiten(evidence.mean(others) - prior.mean(others)),
            prior.covariance(own, own) - covarianceOf(links)};
}

void alternate(Posterior& posterior, std::span<Position> positions, const std::optional<NearEvidence>& near, int passes,
               const Tuning& tuning) {
    Gaussian evidence = jointEvidence(positions, near, tuning);
    posterior.update(evidence);
    for (int pass = 0; pass < passes && std::isfinite(posterior.misfit()); ++pass) {
        posterior.learnRinging();
        const Gaussian prior = posterior.linearPrior();
        for (Index i = 0; Position & position : positions)
            position.learn(cavityOf(i++, prior, evidence));
        evidence = jointEvidence(positions, near, tuning);
        posterior.update(evidence);
    }
}

} // namespace

Inference infer(std::span<Position> positions, const std::optional<NearEvidence>& near, const FitSettings& settings,
                const Tuning& tuning) {
    Inference inference{distancesOf(positions, tuning), {}, {}};
    const auto& [firstM, ratios] = inference.distances;
    std::vector<Alignment> alignments = alignmentsFor(settings, positions.front().observation().stopbandHz, tuning);
    std::vector<View> views;
    for (std::size_t i = 0; i < positions.size(); ++i) {
        inference.alone.emplace_back(alignments, Setup{{firstM.median * ratios[i]}}, std::vector{View{}}, tuning);
        alternate(inference.alone.back(), positions.subspan(i, 1), std::nullopt, tuning.inference.passes, tuning);
        views.push_back({.distanceRatio = ratios[i]});
    }
    if (near)
        views.push_back(near->view);
    if (near && near->mayLackPort)
        allowConeAlone(alignments, tuning);
    if (views.size() > 1) {
        inference.joint.emplace(alignments, Setup{firstM, positions.size() > 1, near.has_value()}, views, tuning);
        alternate(*inference.joint, positions, near, tuning.inference.jointPasses, tuning);
    }
    return inference;
}

} // namespace rahmonic::fit
