#pragma once

#include <cstddef>

namespace rpat::limits {

inline constexpr std::size_t megabyte = std::size_t{1} << 20U;

inline constexpr std::size_t spec_bytes = 4 * megabyte;
/// After unpacking.
inline constexpr std::size_t data_bytes = 1024 * megabyte;
inline constexpr std::size_t data_rows = 10'000'000;
inline constexpr std::size_t cell_bytes = 16 * megabyte;
inline constexpr std::size_t json_depth = 128;
inline constexpr std::size_t message_bytes = 64 * megabyte;

/// Above this many failures, NHPP models use grouped counts.
inline constexpr std::size_t nhpp_failure_times = 20'000;
/// Above this many failures, hazard-rate models do not apply.
inline constexpr std::size_t hazard_failures = 100'000;

} // namespace rpat::limits
