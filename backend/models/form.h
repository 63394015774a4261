// What `estimation` sees of a model.
//
// Every model is a scale, which has a closed-form estimate, times a shape with up to three
// coordinates. These are not the published parameters: they are chosen so that each limit at
// infinity, such as weibull turning into power-law, is a bound of a box, where the formulas still
// hold. A search then lands on a limit exactly instead of crawling towards it.
#pragma once

#include "models/boundary.h"
#include "models/curve.h"
#include "models/math/jet.h"
#include "models/sample.h"

#include <memory>
#include <string_view>

namespace rpat::models {

inline constexpr std::size_t max_coordinates = 3;
inline constexpr std::size_t max_parameters = max_coordinates + 1;

template <class T>
using Coordinates = std::array<T, max_coordinates>;
using Point = Coordinates<double>;

/// In the order of ModelInfo::parameters, and in the data's own unit.
template <class T>
using Parameters = std::array<T, max_parameters>;

/// A value with its derivatives by the coordinates, and room for one more variable.
using SecondOrderJet = Jet<max_parameters>;

/// What coordinates are relative to. It makes them independent of the data's unit.
struct Frame {
    /// The model's unit of time, in the data's: the mean failure time, or the mean interval.
    double unit = 1;
    /// The end of the data, in the model's unit.
    double end = 1;
    double failures = 1;
    /// Whether the Laplace statistic is positive.
    bool worsening = false;
};

struct Coordinate {
    /// What lies at an end of the range.
    enum class End {
        /// A model in its own right, often a simpler one.
        Bound,
        /// Nothing useful: the range is cut off where the curve has collapsed to a step.
        Cutoff,
    };

    double low = 0;
    double high = 0;
    End low_end = End::Bound;
    End high_end = End::Cutoff;
    /// It is searched linearly below this size and logarithmically above.
    double linear_width = 1;
    /// Ascending. The first coordinate is tried at each of these values, so choose as first the one
    /// that leaves a single maximum in the others. These start from their only value.
    std::vector<double> grid;
    /// The parameter that this coordinate alone determines, if there is one.
    std::string_view parameter;
};

/// The distribution of the wait for a failure, by its hazard x after the last one.
enum class WaitingTime {
    /// z
    Exponential,
    /// z x
    Rayleigh,
    /// z / (1 + frailty z x): an exponential wait whose rate is gamma-distributed.
    Lomax,
};

/// All that an objective needs of the data, at scale 1.
template <class T>
struct Sums {
    /// Likelihood: the sum of the log rates at the failures.
    /// Least squares: the log of the sum of observed times predicted.
    T data_term;
    /// Likelihood: the log of the failures expected.
    /// Least squares: the log of the sum of predicted squared.
    T log_normaliser;
    /// The part of the scale that WaitingTime::Lomax takes away from the mean interval.
    double frailty = 0;
};

/// For each term of one sample, a costly factor that depends on the first coordinate alone. A scan
/// holds that coordinate still for many evaluations.
struct TermCache {
    std::optional<double> coordinate;
    std::vector<Jet<1>> factors;
};

class ModelForm {
public:
    virtual ~ModelForm() = default;

    [[nodiscard]] virtual std::vector<Coordinate> coordinates(const Frame& frame) const = 0;
    [[nodiscard]] virtual WaitingTime wait() const = 0;

    [[nodiscard]] virtual Sums<double> sums(const Point& point, const Frame& frame,
                                            const Sample& sample) const = 0;
    [[nodiscard]] virtual Sums<SecondOrderJet> jet_sums(const Point& point, const Frame& frame,
                                                        const Sample& sample,
                                                        TermCache& cache) const = 0;

    /// At scale 1. At a bound a parameter may be 0 or infinite, and is NaN if any value would do.
    [[nodiscard]] virtual Parameters<SecondOrderJet> parameters(const Point& point,
                                                                const Frame& frame) const = 0;
    /// The inverse of `parameters`, whatever the scale.
    [[nodiscard]] virtual Point locate(const Parameters<double>& parameters,
                                       const Frame& frame) const = 0;
    [[nodiscard]] virtual BoundaryCase boundary_case(const Point& point,
                                                     const Frame& frame) const = 0;
};

/// A whole model: a shape in its frame, and a scale.
struct Solution {
    Frame frame;
    Point point{};
    double log_scale = 0;
};

class NhppForm : public ModelForm {
public:
    [[nodiscard]] WaitingTime wait() const final {
        return WaitingTime::Exponential;
    }

    /// The log of the failures expected after the data's end, at scale 1.
    [[nodiscard]] virtual SecondOrderJet log_remaining(const Point& point,
                                                       const Frame& frame) const = 0;
    [[nodiscard]] virtual std::shared_ptr<const NhppCurve>
    curve(const Solution& solution, std::optional<double> total_faults) const = 0;
};

class HazardForm : public ModelForm {
public:
    [[nodiscard]] virtual std::shared_ptr<const HazardCurve>
    curve(const Solution& solution, std::optional<double> total_faults) const = 0;
};

} // namespace rpat::models
