#include "data/detection/status_words.h"

#include "data/detection/report_kind.h"
#include "data/detection/vocabulary.h"
#include "data/text/unicode.h"

namespace rpat::data {
namespace {

constexpr std::string_view open_status_words =
    "open|opened|new|reopened|reopen|unresolved|unconfirmed|confirmed|assigned|unassigned|"
    "acknowledged|accepted|feedback|active|proposed|approved|committed|todo|doing|backlog|"
    "selectedfordevelopment|inprogress|workinprogress|wip|started|submitted|triage|triaged|"
    "untriaged|investigating|blocked|onhold|deferred|postponed|review|codereview|testing|qa|"
    "patchavailable|needinfo|"
    "neu|offen|inarbeit|inbearbeitung|zuerledigen|erneutgeöffnet|nichterledigt|"
    "nouveau|ouvert|encours|commentaire|nueva|nuevo|abierta|abierto|encurso|comentarios|"
    "новая|открыта|вработе|обратнаясвязь|新建|进行中|反馈|"
    "新規|進行中|フィードバック|オープン|再オープン|未対応|対応中|未解決";

/// As in "Waiting for customer" and "Ready for QA".
constexpr std::string_view open_status_starts =
    "open|new|reopened|in|under|waiting|awaiting|pending|needs|ready";

constexpr std::string_view resolved_status_words =
    "resolved|fixed|gelöst|résolu|resuelta|resuelto|решена|已解决|解決|解決済み|解決済|対応済み";

constexpr std::string_view closed_status_words =
    "closed|done|verified|complete|completed|released|shipped|removed|rejected|declined|cancelled|"
    "canceled|obsolete|wontfix|wontdo|notplanned|notfixable|worksforme|cannotreproduce|"
    "cantreproduce|unabletoreproduce|unabletoduplicate|unreproducible|"
    "erledigt|geschlossen|fertig|abgewiesen|behoben|fermé|rejeté|cerrada|cerrado|rechazada|"
    "закрыта|отклонена|已关闭|已拒绝|終了|却下|完了|クローズ";

} // namespace

Standing standing_named(std::string_view status) {
    constexpr std::size_t longest_status = 100;
    const std::string folded = fold(status.substr(0, longest_status));
    const std::string whole = letters_and_digits(folded);
    const std::string first = folded.substr(0, folded.find_first_of(" _-:(/"));
    if (is_one_of(whole, open_status_words) || is_one_of(first, open_status_starts)) {
        return Standing::Open;
    }
    if (is_one_of(whole, resolved_status_words)) {
        return Standing::Resolved;
    }
    // In a test log, "passed" is the result of a test and says nothing of a report.
    const bool rejected = kind_named(status) == ReportKind::Rejected && !whole.starts_with("pass");
    if (rejected || is_one_of(whole, closed_status_words)) {
        return Standing::Closed;
    }
    if (!is_one_of(first, "resolved|closed|verified")) {
        return Standing::Unknown;
    }

    // "Closed - Fixed" is closed, and "Closed - Reopened" is not.
    const std::size_t more = folded.find_first_not_of(" _-:(/", first.size());
    const Standing rest =
        more == std::string::npos ? Standing::Closed : standing_named(folded.substr(more));
    if (rest == Standing::Open || rest == Standing::Unknown) {
        return rest;
    }
    return first == "resolved" ? Standing::Resolved : Standing::Closed;
}

} // namespace rpat::data
