// Turns a model's formulas into a ModelForm. A model is a class template `Shape<T>`, where `T` is
// double or a Jet, with:
//
//     static constexpr std::size_t dimensions;
//     static std::vector<Coordinate> coordinates(const Frame&);
//     static Point locate(const Parameters<double>&, const Frame&);
//     Shape(const Coordinates<T>&, const Frame&);
//     Parameters<T> parameters(const Frame&) const;
//     BoundaryCase boundary_case() const;
//
// and the formulas of its family: see nhpp_model.h and hazard_model.h. Where most of a jet's
// entries are known to be 0, a shape may save time by giving the likelihood's sums itself:
//
//     static Sums<Jet<dimensions>> likelihood_jets(point, frame, sample, TermCache&);
#pragma once

#include "models/form.h"
#include "models/math/special.h"
#include "models/model_info.h"
#include "models/vocabulary.h"

namespace rpat::models {

/// `Summation::of(shape, sample)` gives the family's sums.
template <template <class> class Shape, class Form, class Summation>
class ShapeForm : public Form {
public:
    [[nodiscard]] std::vector<Coordinate> coordinates(const Frame& frame) const final {
        return Shape<double>::coordinates(frame);
    }

    [[nodiscard]] Sums<double> sums(const Point& point, const Frame& frame,
                                    const Sample& sample) const final {
        return Summation::template of<double>(Shape<double>(point, frame), sample);
    }

    [[nodiscard]] Sums<SecondOrderJet> jet_sums(const Point& point, const Frame& frame,
                                                const Sample& sample,
                                                TermCache& cache) const final {
        const Sums<Number> narrow = narrow_sums(point, frame, sample, cache);
        return {widen<max_parameters>(narrow.data_term),
                widen<max_parameters>(narrow.log_normaliser), narrow.frailty};
    }

    [[nodiscard]] Parameters<SecondOrderJet> parameters(const Point& point,
                                                        const Frame& frame) const final {
        const Parameters<Number> narrow = jet_shape(point, frame).parameters(frame);
        Parameters<SecondOrderJet> wide;
        for (std::size_t i = 0; i < max_parameters; ++i) {
            wide[i] = widen<max_parameters>(narrow[i]);
        }
        return wide;
    }

    [[nodiscard]] Point locate(const Parameters<double>& values, const Frame& frame) const final {
        return Shape<double>::locate(values, frame);
    }

    [[nodiscard]] BoundaryCase boundary_case(const Point& point, const Frame& frame) const final {
        return Shape<double>(point, frame).boundary_case();
    }

protected:
    static constexpr std::size_t dimensions = Shape<double>::dimensions;
    using Number = Jet<dimensions == 0 ? 1 : dimensions>;

    static Shape<Number> jet_shape(const Point& point, const Frame& frame) {
        Coordinates<Number> variables;
        for (std::size_t i = 0; i < variables[0].gradient.size(); ++i) {
            variables[i].value = point[i];
            variables[i].gradient[i] = 1;
        }
        return Shape<Number>(variables, frame);
    }

private:
    static Sums<Number> narrow_sums(const Point& point, const Frame& frame, const Sample& sample,
                                    [[maybe_unused]] TermCache& cache) {
        if constexpr (requires { Shape<double>::likelihood_jets(point, frame, sample, cache); }) {
            if (!sample.least_squares) {
                return Shape<double>::likelihood_jets(point, frame, sample, cache);
            }
        }
        return Summation::template of<Number>(jet_shape(point, frame), sample);
    }
};

} // namespace rpat::models
