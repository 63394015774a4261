#pragma once

#include "estimation/constraints.h"
#include "estimation/profile.h"

namespace rpat::estimation {

struct IntervalEnd {
    /// May be infinite.
    double value = 0;
    /// The search stopped short, so `value` is only a point inside the interval.
    bool stalled = false;
};

struct Interval {
    IntervalEnd low;
    IntervalEnd high;
};

/// The solutions whose log-likelihood is within `drop` of a fit's. A profile-likelihood interval is
/// the range that a quantity takes over this region.
///
/// A position's last variable is the log of the scale, relative to the best scale for its shape.
class LikelihoodRegion {
public:
    LikelihoodRegion(const ModelInfo& model, const Objective& objective,
                     const Constraints& constraints, const models::Solution& best, double drop);

    [[nodiscard]] Interval range_of_parameter(std::size_t parameter) const;
    /// For an NHPP model.
    [[nodiscard]] Interval range_of_remaining_faults() const;

private:
    /// A position known to lie in the region.
    struct InnerPoint {
        Position position;
        double log_scale = 0;
    };

    /// A quantity through its link, given the coordinates and the log of the scale.
    using Quantity =
        std::function<SecondOrderJet(const models::Point&, const SecondOrderJet& log_scale)>;

    struct Evaluation {
        models::Point point;
        SecondOrderJet log_likelihood;
        SecondOrderJet log_scale;
    };

    [[nodiscard]] Evaluation evaluate(const Position& position) const;
    [[nodiscard]] SecondOrderJet linked_parameter(std::size_t parameter, const models::Point& point,
                                                  const SecondOrderJet& log_scale) const;
    [[nodiscard]] SecondOrderJet settings_penalty(const models::Point& point,
                                                  const SecondOrderJet& log_scale) const;
    [[nodiscard]] ObjectiveFunction log_likelihood() const;

    void add_inner_point(const Position& position);
    void explore(const Box& box, const Position& from, bool along_bounds);
    [[nodiscard]] Position profile_coordinate(const Box& box, const Iterate& from, std::size_t axis,
                                              double direction) const;
    [[nodiscard]] IntervalEnd extreme_of(const Quantity& quantity, double direction,
                                         double end) const;
    [[nodiscard]] IntervalEnd profile_quantity(const Quantity& quantity, double direction,
                                               double end, const ProfilePoint& from,
                                               double span) const;

    const ModelInfo* model_;
    const Objective* objective_;
    const Constraints* constraints_;
    models::Frame frame_;
    Space space_;
    Box box_;
    double drop_;
    double maximum_ = 0;
    std::vector<InnerPoint> inner_points_;
};

} // namespace rpat::estimation
