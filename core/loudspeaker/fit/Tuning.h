// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <cmath>

// Every number that the fit chooses. docs/fit-model.md has the equations.
// Each group names its origin. "Simulated" means set on core/loudspeaker/simulation and on image-source rooms around
// scanned loudspeakers, "wave rooms" on rooms solved from the wave equation, and "real" on measurements in real rooms.
// Levels are in nepers, times in seconds, and a name without a unit is a pure number.
namespace rahmonic::fit {

/// A positive quantity whose log is Gaussian.
struct LogNormal {
    double median = 1;
    double spread = 0; ///< the standard deviation of the log

    double at(double deviations) const { return median * std::exp(spread * deviations); }
};

struct Tuning {
    /// When the gate is used instead. From real files that are, and are not, loudspeakers.
    struct Refusal {
        double lowestRateHz = 8000;   ///< the cepstrum rows reach 2.5 kHz
        double shortestFileMs = 20;   ///< after the arrival; the rows reach 16 ms
        double shortestGateMs = 1;    ///< the first row lies at 0.6 ms
        double cutShare = 0.1;        ///< a first sample of this much of the peak lies inside the direct sound
        double loudestRoomDb = 9;     ///< over the direct sound; at 1 m even a small room stays under 6 dB
        double loudestNoise = 0.04;   ///< RMS of lead-in and tail, over the peak
        double leastRollOff = 0.7;    ///< the level below 8 Hz under the passband, or else...
        double leastEarlyFall = 0.25; ///< ...how far d(t) falls in its first rows
        double hopelessMisfit = 40;
    } refusal;

    /// The excerpt that is fitted. Simulated.
    struct Excerpt {
        double lengthS = 0.3; ///< the room rows' damping has then fallen by 65 dB
        double leadInS = 0.02;
        double marginMs = 0.8; ///< before the onset, for the converter's ringing
        double marginPerRise = 0.3;
        double fadeInShare = 0.6; ///< of that margin
        double longestFadeInMs = 0.5;
        double tailS = 0.04;    ///< the end of the file, which shows the noise
        double humFromS = 0.35; ///< room modes have decayed by then
        double shortestHumS = 0.2;
        double humContrast = 8;  ///< its power over that of the frequencies beside it
        double humChange = 0.15; ///< the most by which its phasor may differ between halves, as a share of its power
    } excerpt;

    /// Rumble and drift, as a Gaussian process that the lead-in is conditioned on. Real.
    struct Noise {
        double blockS = 0.0005;
        double rumbleCornerHz = 20; ///< it falls by 6 dB an octave above this
        double usualRumbleHz = 200; ///< where it commonly equals the hiss
        double rumbleStep = 3;      ///< between the powers that are tried
        double quieterCost = 1.5;   ///< -2 ln prior, per squared step
        double louderCost = 0.6;
        double driftS = 0.008; ///< its correlation time: it lies below about 40 Hz
        double driftCost = 2;
        double leastHiss = 1e-14; ///< of the squared peak, a sample: about that of 24 bits
    } noise;

    /// The cepstrum rows. Simulated.
    struct Cepstrum {
        double dampingPerS = 300;  ///< makes a living room minimum phase at 1 m
        double trebleHz = 3500;    ///< the level is faded out from here
        double detailHz = 1400;    ///< what lies above counts as treble detail
        double swampedSpread = 30; ///< a row with this much noise is no longer linear in it
        double shortestTweeterS = 0.002;
        double scatteredShare = 0.7;   ///< of the treble detail: what edges and small objects add...
        double scatterDecayS = 0.0003; ///< ...as a pulse without area,
        double scatterFromS = 0.002;   ///< which earlier is the loudspeaker's own
        double foldedShare = 0.15;     ///< of the treble detail: what aliases into the rows
        double leastFolded = 0.03;
        double leastSpread = 0.02;
        double crossoverSpread = 0.5; ///< the first rows hold the crossover, which the model leaves out
        double crossoverDecayRows = 1.5;
        double cutSpread = 0.002;      ///< of the passband: cutting the excerpt out disturbs its first sample...
        double offsetSpreadPerS = 0.5; ///< ...and its mean
    } cepstrum;

    /// The in-room levels. Simulated.
    struct Levels {
        double stopbandDb = 22;               ///< under the passband
        double highestWooferStopbandHz = 105; ///< a midrange, a tweeter or a horn has its stopband higher
        double rippleFromHz = 110;
        double rippleSpanHz = 500;
        double rippleSmoothingHz = 50;    ///< finer ripple lies beyond the cepstrum rows
        double halfPresenceRipple = 0.01; ///< between an echo-free response and a room's 0.1
        double leak = 0.004;              ///< of the passband, from the excerpt's start...
        double endLeak = 0.3;             ///< ...and from its end, before the damping
        double noiseLift = 10;            ///< noise lifts a level that it comes near
        double fadeInSpread = 0.2;        ///< in the lowest row, since most sweeps fade in there
        double leastSpread = 0.02;
        double roomSpread = 0.08;
    } levels;

    /// The kinds of high-pass. After Small (1973) and Keele (1973), widened to hold scanned loudspeakers.
    struct Boxes {
        double couplingHz = 3; ///< amplifier and microphone each have a pole about here
        LogNormal tuningHz{48, 0.38};
        double knownTuningSpread = 0.03;
        LogNormal driverQ{0.4, 0.2};
        LogNormal tuningRatio{0.4, 0.18};          ///< times Q^-0.9: Keele's flat alignment, which designers miss
        LogNormal complianceRatio{1.0 / 15, 0.45}; ///< times Q^-2.87
        LogNormal leakageQ{7, 0.4};
        LogNormal radiatorNotch{0.48, 0.25}; ///< over the tuning
        double radiatorQ = 6;
        double portQ = 12;
        LogNormal sealedHz{65, 0.42};
        LogNormal sealedQ{0.78, 0.25};
        LogNormal dipoleHz{55, 0.6};
        LogNormal dipoleQ{0.8, 0.4};
        LogNormal dipoleRatio{1.5, 0.7}; ///< each ratio is a filter's corner over the box's
        LogNormal protectionRatio{0.75, 0.3};
        LogNormal protectionQ{0.8, 0.3};
        LogNormal steepRatio{0.8, 0.25};
        LogNormal steepQ{1.2, 0.3};
        LogNormal tweeterHz{250, 0.6}; ///< at least; else so many times its stopband:
        double tweeterPerStopband = 2.2;
        LogNormal tweeterQ{0.85, 0.4};
        LogNormal capacitorRatio{0.7, 0.7};
        LogNormal crossoverRatio{1.3, 0.5};
        LogNormal crossoverQ{0.75, 0.3};
        // The odds of each kind, with no protective filter, one, and so on.
        double vented = 0.28;
        double ventedOneFilter = 0.14;
        double ventedTwoFilters = 0.2;
        double ventedThreeFilters = 0.1;
        double rearPortShare = 0.5;
        double radiator = 0.07;
        double sealed = 0.12;
        double sealedOneFilter = 0.04;
        double sealedTwoFilters = 0.02;
        double dipole = 0.03;
        double tweeter = 0.05;
        double tweeterWithCapacitor = 0.01;
        double tweeterWithCrossover = 0.04;
    } boxes;

    /// Where the sound comes from. From the sizes of usual boxes, checked in wave rooms.
    struct Geometry {
        LogNormal frontOffsetM{0.2, 0.5}; ///< from the cone to a port beside it
        LogNormal rearPathM{0.5, 0.25};   ///< how much further a port at the back is
        LogNormal centreM{0.07, 0.35};    ///< the acoustic centre lies this far before the baffle in the bass...
        double centreCornerHz = 300;      ///< ...and in it above this
        double nearestCentreShare = 0.4;  ///< of the distance
        double usualDistanceM = 1;
        double shortestDistanceM = 0.25; ///< that is ever assumed
        double closeRipple = 0.02;       ///< rooms ripple more than this at the usual distance
        double distanceSpread = 0.2;     ///< unless it is given
        double givenDistanceSpread = 0.03;
        double levelFromHz = 700; ///< the direct sound's level here tells the ratio of two distances
        double levelToHz = 3000;
        double levelMs = 2;
    } geometry;

    /// The small resonances, as the RMS level that each family adds. From scanned loudspeakers.
    struct Resonances {
        double highestHz = 2600;
        double widestStep = 0.3; ///< in ln Hz
        double shelfDb = 1;      ///< the baffle step, and what the crossover does about it, in four octaves...
        double lowestShelfHz = 150;
        struct Family {
            double q;
            double fromHz;
            double spreadDb;
        };
        Family broadest{0.6, 30, 0.5};
        Family broad{1.4, 22, 1};
        Family narrow{4, 30, 1};
        Family narrowest{11, 130, 1.7};
        double reshapedBelowHz = 45; ///< equalisers and losses make broad ones common in the roll-off
        double standingWaveHz = 250; ///< narrow ones need half a wavelength inside the box
        // The narrow ones' variance is learnt from their neighbours.
        double priorCount = 0.7;     ///< the prior counts as this many well-measured resonances
        double neighbourhood = 0.15; ///< in ln Hz
        double distantShare = 0.1;   ///< a box that rings in one place is likelier to ring in others
        double mostGrowth = 100;
    } resonances;

    /// Reflections inside the cepstrum rows. Simulated; `bassLeadMs` and the narrow ringing from wave rooms and real.
    struct EarlyRoom {
        double earliestHiddenMs = 2.2; ///< of a wall that the treble does not show
        double latestFirstMs = 7;      ///< a room has a wall by then, seen or not...
        double plainPresence = 0.3;    ///< ...if it is plainly a room
        double leastPresence = 0.1;
        double bassLeadMs = 0.5;      ///< a woofer or port may be nearer to a wall than the tweeter
        double sharpDecayS = 0.00012; ///< sound that leaves the box forwards keeps its treble...
        double dullDecayS = 0.0004;   ///< ...and sound that leaves it backwards does not
        double wallGain = 0.35;       ///< times distance over path; a few pulses share one wall
        double faintShare = 0.002;    ///< of that, where there is no wall
        double chanceInSpan = 0.5;
        double chanceEarly = 0.01;
        double chanceAtFirst = 0.05;
        double chanceAt10Ms = 0.3; ///< images grow denser with the square of their distance
        double usualMostChance = 0.6;
        double mostChance = 0.85;
        double usualFirstMs = 4.5; ///< an earlier first wall speaks for a more crowded room
        double mostCrowding = 2;
        // Not all of a room is positive pulses.
        double slowDecayS = 0.001;
        double slowSpread = 0.05;
        double slowSpreadPerMs = 0.02;
        double activityDecayS = 0.00075;
        double slowPerActivity = 0.4; ///< at 10 ms
        double ringingPerActivity = 0.18;
        // A port or a box rings differently towards a wall than towards the microphone.
        double narrowFromHz = 450;
        double narrowToHz = 2400;
        double narrowFloorToHz = 1800;
        double narrowContrast = 2; ///< over the median power
        double narrowVariance = 2; ///< times the power that exceeds it
        double narrowRiseRows = 4;
        // Expectation propagation moves all pulses at once, so each goes only part of the way.
        int rounds = 6;
        double meanStep = 0.7;
        double leastPrecision = 0.9; ///< over the squared gain
        double farthestMean = 2;     ///< times the gain
    } earlyRoom;

    /// An echo that no gate can exclude. Simulated, and checked on real desks.
    struct EarlyEcho {
        double dampingPerS = 600; ///< only its first milliseconds matter, and it may be loud
        double binHz = 60;
        double topHz = 20000;
        double fromMs = 0.2; ///< earlier quefrencies are the loudspeaker's alone
        double untilMs = 2.6;
        double snapMs = 0.12; ///< a hand is some 0.05 ms off
        double delaySpreadMs = 0.03;
        double gainSpread = 0.5;
        LogNormal cornerHz{500, 1};      ///< a small object reflects no bass
        double ownFlatBelowHz = 300;     ///< the loudspeaker's own d(t) is pink noise above this...
        double ownFlatAboveHz = 6000;    ///< ...and white above this,
        double ownTrend = 30;            ///< on the slope of its roll-off, of so many times that spread
        double leastShapeSpread = 0.001; ///< of each tap of what gain, delay and corner leave; four steps are tried
        double shapeSpreadStep = 4;
        double wooferShare = 2;      ///< of that variance, for a pulse...
        double wooferWidthMs = 0.07; ///< ...as broad as a crossover at 2.5 kHz makes it
        int steps = 10;
        double settled = 0.02;
        double deepestNotch = 0.1;  ///< that is filled
        double loudGain = 0.5;      ///< no cabinet's edge is so loud, so such an echo goes unasked
        double foundLengthMs = 0.5; ///< of a new lifter: a desk returns a woofer some 0.2 ms apart from its tweeter
        double gainDoubt = 0.1;     ///< what is left of the echo, as a share of it...
        double shapeDoubt = 0.5;    ///< ...and of its taps
    } earlyEcho;

    /// When the pulses overrule the reflection finder, which goes by the treble. Simulated and real.
    struct Revision {
        double searchedMs = 20;
        double longestGateMs = 200;
        double echoFreeRipple = 0.0008; ///< 0.25 dB RMS, which a gate may leave in
        double sureEchoDb = -15;
        double sureAfterMs = 12;
        double latestAddedMs = 14;
        double fullRipple = 0.0156; ///< in a drier room the gains below are scaled down
        double keptGain = 0.08;
        double addedGain = 0.1;
        double leastAddedGain = 0.05;
        double doubtShare = 0.8;  ///< of that gain, either way: in between, a wall is partly believed
        double postponedMs = 0.3; ///< at even odds
        double firstPulseShare = 0.25;
        double wallLengthMs = 0.9; ///< over which the pulses of one wall lie
        double sharpRiseMs = 0.15; ///< a span opens early by any slower rise, which the cepstrum does not show
    } revision;

    /// The room beyond the cepstrum rows. From the statistics of rooms; the spreads are simulated.
    struct LateRoom {
        double reverberationPerS = 15; ///< a reverberation time of 0.45 s
        double modalVariance = 0.12;   ///< furnishings quieten the range in which the ripple is measured...
        double modalBelowHz = 120;     ///< ...but not the modes below it
        double broadSpread = 0.08;
        double broadOctaves = 0.7;
        double growthPerS2 = 11000; ///< of the pressure gain, 4 pi c^2 distance / volume, per summed wall gain
        double pressureDecayPerS = 20;
        double usualWallGain = 1.8;
        double mostWallGain = 5;
        double leakSpread = 0.35; ///< of the pressure gain
        double volumeRatio = 1.5;
        double volumeSpread = 0.7; ///< of what that ratio changes
        double commonSpread = 0.08;
        double commonRoomSpread = 0.1;
        double sharedShare = 0.85; ///< of the variance: it stays when the microphone moves less than a wavelength
        double leastRoomGain = 0.1;
    } lateRoom;

    /// A near field as evidence. After Keele (1974); the spreads are from wave rooms.
    struct NearField {
        double lowestHz = 18;
        double highestHz = 1000;
        double rowsPerOctave = 14; ///< enough for a box's narrow resonances, which near and far field share
        double pistonHz = 520;     ///< few cones are still small against the wavelength above this
        double leadMs = 50;        ///< a sweep's fade-in spreads the bass into the lead-in
        double lengthMs = 300;
        double leastPeriods = 2;
        double usualWidthMm = 220;
        double usualHeightMm = 500;
        double baffleRatio = 1.5;
        double unknownBaffleSpread = 0.7; ///< of what that ratio changes
        double knownBaffleSpread = 0.2;
        double spreadDb = 0.28;
        double topSpreadDb = 1.5; ///< at the piston's limit: a smooth change...
        double topOctaves = 0.7;
        double topFineDb = 0.1;      ///< ...and a fine one
        double slopeSpreadDb = 0.25; ///< it grows down the slope, where cone and port nearly cancel...
        double slopeGrowth = 0.8;    ///< ...by this share of the depth
        double ownShare = 0.2;       ///< of the variance, that no neighbouring row shares
        double allowedDb = 1.2;      ///< between near and far field, beyond the far field's own band
        double allowedWithoutBaffleDb = 2.7;
        double portScaleSpread = 0.1;   ///< a port's effective diameter is known to about a tenth
        double coneAloneOdds = 0.25;    ///< that a single file of a vented box lacks the port
        LogNormal crosstalk{0.06, 0.7}; ///< the share of the port that a microphone at the cone still hears
    } nearField;

    /// Gauss-Newton, and the weighing of the kinds. Simulated.
    struct Inference {
        int passes = 2;           ///< between the loudspeaker and the room
        int jointPasses = 1;      ///< the same, once each measurement has had its own
        double cornerStep = 0.55; ///< of the search that starts it, in standard deviations
        int cornerSteps = 4;
        int firstSteps = 2;
        int laterSteps = 6;
        double longestStep = 2;
        double settledCost = 0.02;
        double promisingCost = 30; ///< kinds that lie further behind the best are dropped
        double temper = 0.3;       ///< 1/2 by Bayes's rule; the rows' noise is neither Gaussian nor exactly known
        double negligibleOdds = 0.002;
        double sharedWalls = 0.3; ///< positions see the same walls, so each further one counts for less
        double strainedMisfit = 4;
        double disagreement = 3.5; ///< in standard deviations
        double leastDisagreementDb = 1.5;
    } inference;

    /// From the model back to an impulse response. Simulated.
    struct Tail {
        double lengthS = 0.34;
        double longestHeadMs = 4; ///< division by a high-pass makes noise grow, so only this much goes through it
        double shortestHeadMs = 1;
        double resolvingPeriods = 0.7; ///< of the stopband's edge: a gate this long resolves the whole slope
        double headFadeFrom = 0.3;
        double gateFadeFrom = 0.85;
        int slowShapes = 3;            ///< so many polynomials over the gate are left to the model
        double omniBelowPeriods = 0.6; ///< off the axis, the bass joins the axis's below so many periods in the gate
        double weakestBoxBass = 0.2;   ///< of the axis's; less, or inverted, is a dipole's
    } tail;

    /// The terms of the band. Set so that it holds 95 % in simulated and wave rooms.
    struct Band {
        double deviations = 2;
        double toleranceDb = 2; ///< of the trusted range
        double widestDb = 40;
        double lateRatePerGate = 6;    ///< the probes weigh the quefrencies that the gate leaves to the model
        double modelFromPeriods = 1.5; ///< in the gate; below this the model takes over...
        double modelToPeriods = 0.5;
        double severalVariance = 1.15; ///< times the posterior's, since the errors of several distances are much alike
        double modelTopHz = 3000;
        double usualMisfit = 0.9;
        double mostMisfitScale = 4;
        double steeper = 0.38; ///< no real slope is quite an alignment's: spreads, as shares of the depth
        double shallower = 0.28;
        double nearSlopeShare = 0.2; ///< of both, once a near field has measured the slope
        double floorDb = 0.07;
        double resonanceDb = 0.17;     ///< narrow resonances are rarer, and larger, than a Gaussian prior has them...
        double resonanceFromHz = 200;  ///< ...between here and the model's top
        double unseenShare = 0.35;     ///< of what still rings as the gate closes...
        double ringingFromShare = 0.4; ///< ...from this share of it on
        double ringingFromHz = 500;    ///< lower down, the model accounts for it
        double mirrored = 4;           ///< what precedes the arrival has a twin after it, and both have parts unseen
        double earlyMs = 3;
        double earlyFromHz = 150; ///< lower down it is drift, which the posterior has allowed for
        double earlyToHz = 400;
        double harmlessEarlyShare = 0.002; ///< of the power, which moves the level by 0.4 dB
        double wallVariance = 1;           ///< times the squared gain of a reflection that stays in
        double openedVariance = 0.5;       ///< of what lifters let in: it is the loudspeaker's detail, or the room's
        double echoVariance = 0.35;        ///< the same for an early echo, whose gain is known better
        double weakWallsShare = 0.5;       ///< of the ripple: a long gate lets in reflections too weak to be found...
        double weakWallsFromMs = 7;
        double weakWallsToMs = 11;
        double tuningDeviations = 2.7; ///< of a tuning or Q: more than 2, since a wrong kind of box has long tails
        double kneeDepth = 0.95;       ///< where the corner's spread is read
        double leastFallPerOctave = 1;
        double mostShiftOctaves = 0.625;
        double closeM = 0.6; ///< from nearer than this, the band holds the curve...
        double farM = 3;     ///< ...at this distance too
        double unlikely = 0.025;
        double betweenAnglesDb = 1.5;
        double widestExceptionOctaves = 0.67;
        double shortestRunOctaves = 0.25;
        double narrowestTrustedOctaves = 1;
        double trustedTopHz = 16000;
        double highestBassHz = 400;
        double midrangeHz = 1000;
    } band;

    /// Where the measurement holds nothing. Real.
    struct Unmeasured {
        double leakPower = 1e-4; ///< of the loudest: further down the lower slope a file shows its own edges
        double faintestPower = 1e-9;
        double roomNoiseMargin = 1.6;
        double gateNoiseMargin = 3;
        double leadInNoiseMargin = 4; ///< the tail may still hold reverberation
        double unsweptShare = 0.05;   ///< of the result's power, in the room
        double edgeDb = 2;
        double perOctaveDb = 20;
        double leastCapDb = 6;
        double lateSweepFromHz = 30;   ///< a sweep began late if it did so above this,
        double lateSweepPower = 0.003; ///< where the loudspeaker still plays,
        double lateSweepShare = 0.1;   ///< and the room is as much quieter
        double fadeInDb = 20;          ///< its fade-in is taken for the loudspeaker's slope
        double fadeInPower = 2.5;
    } unmeasured;
};

inline constexpr Tuning usualTuning;

} // namespace rahmonic::fit
