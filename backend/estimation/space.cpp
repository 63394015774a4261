#include "estimation/space.h"

#include <algorithm>

namespace rpat::estimation {

using End = models::Coordinate::End;

Space::Space(std::vector<models::Coordinate> coordinates) : coordinates_(std::move(coordinates)) {
    for (std::size_t i = 0; i < size(); ++i) {
        box_.low[i] = position_on(i, coordinates_[i].low);
        box_.high[i] = position_on(i, coordinates_[i].high);
    }
}

double Space::position_on(std::size_t axis, double coordinate) const {
    const models::Coordinate& range = coordinates_[axis];
    return std::asinh(std::clamp(coordinate, range.low, range.high) / range.linear_width);
}

Position Space::start() const {
    Position position{};
    for (std::size_t i = 0; i < size(); ++i) {
        const std::vector<double>& grid = coordinates_[i].grid;
        position[i] = position_on(i, grid[grid.size() / 2]);
    }
    return position;
}

std::vector<double> Space::scan() const {
    if (size() == 0) {
        return {0};
    }
    std::vector<double> positions;
    for (const double grid_point : coordinates_[0].grid) {
        positions.push_back(position_on(0, grid_point));
    }
    if (coordinates_[0].high_end == End::Bound) {
        positions.push_back(box_.high[0]);
    }
    positions.erase(std::unique(positions.begin(), positions.end()), positions.end());
    return positions;
}

models::Point Space::point_at(const Position& position) const {
    models::Point point{};
    for (std::size_t i = 0; i < size(); ++i) {
        const models::Coordinate& range = coordinates_[i];
        if (position[i] <= box_.low[i]) {
            point[i] = range.low;
        } else if (position[i] >= box_.high[i]) {
            point[i] = range.high;
        } else {
            point[i] =
                std::clamp(range.linear_width * std::sinh(position[i]), range.low, range.high);
        }
    }
    return point;
}

Position Space::position_of(const models::Point& point) const {
    Position position{};
    for (std::size_t i = 0; i < size(); ++i) {
        position[i] = position_on(i, point[i]);
    }
    return position;
}

SecondOrderJet Space::by_position(SecondOrderJet x, const models::Point& point) const {
    Position jacobian{};
    for (std::size_t i = 0; i < size(); ++i) {
        jacobian[i] = std::sqrt(coordinates_[i].linear_width * coordinates_[i].linear_width +
                                point[i] * point[i]);
    }
    for (std::size_t k = 0; models::hessian_row[k] < size(); ++k) {
        const std::size_t row = models::hessian_row[k];
        const std::size_t column = models::hessian_column[k];
        x.hessian[k] *= jacobian[row] * jacobian[column];
        x.hessian[k] += row == column ? x.gradient[row] * point[row] : 0;
    }
    for (std::size_t i = 0; i < size(); ++i) {
        x.gradient[i] *= jacobian[i];
    }
    return x;
}

std::vector<Space::Bound> Space::bounds() const {
    std::vector<Bound> found;
    for (std::size_t i = 0; i < size(); ++i) {
        if (box_.is_free(i) && coordinates_[i].low_end == End::Bound) {
            found.push_back({i, box_.low[i]});
        }
        if (box_.is_free(i) && coordinates_[i].high_end == End::Bound) {
            found.push_back({i, box_.high[i]});
        }
    }
    return found;
}

bool Space::is_cut_off(const Position& position) const {
    constexpr double near = 0.5;
    for (std::size_t i = 0; i < size(); ++i) {
        if ((coordinates_[i].low_end == End::Cutoff && position[i] <= box_.low[i]) ||
            (coordinates_[i].high_end == End::Cutoff && position[i] > box_.high[i] - near)) {
            return true;
        }
    }
    return false;
}

Link::Link(const ParameterInfo& parameter, const models::Frame& frame) {
    if (parameter.kind == ParameterKind::Location) {
        logarithmic_ = false;
        unit_ = frame.unit;
    } else if (parameter.kind == ParameterKind::LogLocation) {
        logarithmic_ = false;
        origin_ = std::log(frame.unit);
    } else if (parameter.kind == ParameterKind::Bounded) {
        logarithmic_ = false;
        unit_ = 1 / frame.failures;
    } else if (parameter.kind == ParameterKind::FaultTotal && !parameter.proportional) {
        origin_ = frame.failures - 1;
    }
}

SecondOrderJet Link::of(const SecondOrderJet& value) const {
    if (logarithmic_) {
        return log(value - origin_);
    }
    const SecondOrderJet x = (value - origin_) / unit_;
    const double slope = 1 / std::sqrt(1 + x.value * x.value);
    return chain({std::asinh(x.value), slope, -x.value * slope * slope * slope}, x);
}

double Link::of(double value) const {
    return logarithmic_ ? std::log(value - origin_) : std::asinh((value - origin_) / unit_);
}

double Link::inverse(double linked) const {
    return origin_ + (logarithmic_ ? std::exp(linked) : unit_ * std::sinh(linked));
}

} // namespace rpat::estimation
