#pragma once

#include "estimation/newton.h"
#include "models/model_info.h"

namespace rpat::estimation {

/// A model's coordinates as a search sees them: x = linear_width sinh(y), within a box of y.
class Space {
public:
    explicit Space(std::vector<models::Coordinate> coordinates);

    [[nodiscard]] std::size_t size() const {
        return coordinates_.size();
    }

    [[nodiscard]] const models::Coordinate& operator[](std::size_t i) const {
        return coordinates_[i];
    }

    [[nodiscard]] const Box& box() const {
        return box_;
    }

    /// Where each coordinate but the first starts.
    [[nodiscard]] Position start() const;
    /// The first coordinate's grid points within the box, and the box's bounds.
    [[nodiscard]] std::vector<double> scan() const;

    /// The ends of the box map exactly to the ends of the coordinates, and back.
    [[nodiscard]] models::Point point_at(const Position& position) const;
    [[nodiscard]] Position position_of(const models::Point& point) const;

    /// Turns derivatives by the coordinates at `point` into derivatives by the position.
    [[nodiscard]] SecondOrderJet by_position(SecondOrderJet x, const models::Point& point) const;

    struct Bound {
        std::size_t axis = 0;
        double position = 0;
    };

    /// The bounds of the coordinates that are free to move.
    [[nodiscard]] std::vector<Bound> bounds() const;
    [[nodiscard]] bool is_cut_off(const Position& position) const;

private:
    [[nodiscard]] double position_on(std::size_t axis, double coordinate) const;

    std::vector<models::Coordinate> coordinates_;
    Box box_;
};

/// The scale on which a published parameter's likelihood is closest to a parabola.
class Link {
public:
    Link(const ParameterInfo& parameter, const models::Frame& frame);

    [[nodiscard]] SecondOrderJet of(const SecondOrderJet& value) const;
    [[nodiscard]] double of(double value) const;
    [[nodiscard]] double inverse(double linked) const;

private:
    /// Either log(value - origin), or asinh((value - origin) / unit).
    bool logarithmic_ = true;
    double origin_ = 0;
    double unit_ = 1;
};

} // namespace rpat::estimation
