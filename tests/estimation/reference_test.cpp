// The best values known for Musa's, Tohma's and the NTDS data.
#include "estimation/fit.h"
#include "support/files.h"

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

#include <sstream>

namespace rpat {
namespace {

/// The last column of a CSV file, below its header.
std::vector<double> last_column(const std::string& path) {
    std::istringstream lines(testing::file_text(path));
    std::string line;
    std::getline(lines, line);
    std::vector<double> values;
    while (std::getline(lines, line)) {
        values.push_back(std::stod(line.substr(line.find(',') + 1)));
    }
    return values;
}

History reference_data(const std::string& path, const nlohmann::json& facts) {
    const std::vector<double> values = last_column(path);
    History data = facts.at("kind") == "counts" ? testing::from_counts(values)
                                                : testing::from_intervals(values);
    data.end = facts.at("end");
    return data;
}

} // namespace

TEST_CASE("every reference maximum and least-squares minimum is reached", "[reference]") {
    const std::string folder = testing::reference_folder();
    const std::string failures = folder + "/failures/";
    const auto reference = nlohmann::json::parse(testing::file_text(failures + "reference.json"));
    REQUIRE_FALSE(reference.empty());

    for (const auto& entry : reference.items()) {
        const nlohmann::json& facts = entry.value();
        const History data = reference_data(failures + entry.key() + ".csv", facts);
        for (const auto& best : facts.at("log_likelihood").items()) {
            INFO(entry.key() << ", " << best.key());
            const Fit fit = fit_model(*find_model(best.key()), data);
            // The reference stops short of a few limits at infinity, but lists their own maxima.
            const double expected = std::max(
                best.value().get<double>(), facts.at("log_likelihood").value(fit.limit, -HUGE_VAL));
            CHECK(fit.log_likelihood.value_or(0) == Approx(expected).epsilon(0).margin(0.01));
        }
        const auto least_squares = facts.value("least_squares_mse", nlohmann::json::object());
        for (const auto& best : least_squares.items()) {
            INFO(entry.key() << ", " << best.key() << " by least squares");
            const Fit fit =
                fit_model(*find_model(best.key()), data, {.method = Method::LeastSquares});
            CHECK(fit.mse.value_or(0) == Approx(best.value().get<double>()).epsilon(0.001));
        }
    }
}

} // namespace rpat
