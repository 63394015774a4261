#pragma once

#include <string_view>

namespace rpat::data {

enum class ReportKind {
    Unknown,
    Defect,
    /// A feature request, a task, a question and the like.
    Request,
    /// A duplicate, or a report found to be no defect.
    Rejected,
    /// A test that passed.
    Passed,
};

/// What a type, label, severity or resolution says of a report: "Bug", "kind/feature", "DUPLICATE".
ReportKind kind_named(std::string_view value);

/// Whether a value is one that only a kind of report would have. "Task" is, but "Test" and "Crash"
/// may as well be a phase and a symptom.
bool only_names_a_kind(std::string_view value);

/// Ascending. Some scales have a grade above the critical ones, and none above the blocking.
enum class Gravity { Other, High, Critical, Blocking };

/// What a severity or priority says of a report: "Blocker", "2 - High", "P1".
Gravity gravity_named(std::string_view value);

/// The component that a label such as "area/libc" or "component::libc" names. May be empty.
std::string_view component_in_label(std::string_view label);

inline bool is_component_label(std::string_view label) {
    return !component_in_label(label).empty();
}

} // namespace rpat::data
