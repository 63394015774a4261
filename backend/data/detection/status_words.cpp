#include "data/detection/status_words.h"

#include "data/detection/redmine_words.h"
#include "data/detection/report_kind.h"
#include "data/detection/word_index.h"

namespace rpat::data {
namespace {

const WordIndex<Standing>& status_words() {
    using enum Standing;
    static const WordIndex<Standing> words{
        {Open, "open|opened|new|reopened|reopen|unresolved|unconfirmed|confirmed|assigned|"
               "unassigned|acknowledged|accepted|feedback|active|proposed|approved|committed|to do|"
               "doing|backlog|selected for development|in progress|work in progress|wip|started|"
               "unstarted|submitted|triage|triaged|untriaged|investigating|blocked|on hold|"
               "deferred|postponed|review|code review|testing|qa|patch available|needinfo|"
               "to be discussed|"
               "offen|In Arbeit|Zu erledigen|erneut geöffnet|wiedereröffnet|nicht erledigt|"
               "Rückmeldung|anerkannt|bestätigt|zugewiesen|"
               "ouvert|réouvert|À faire|A faire|accepté|confirmé|affecté|"
               "nuevo|abierta|abierto|reabierta|Por hacer|Tareas por hacer|En progreso|aceptada|"
               "confirmada|asignada|se necesitan más datos|"
               "Tarefas pendentes|Itens pendentes|Aperto|Do zrobienia|"
               "открыта|повторно открыта|обратная связь|рассмотрена|подтверждена|назначена|"
               "해야 할 일|진행 중|オープン|再オープン|未対応|対応中|未解決"},
        {Open, redmine::open_statuses},
        {Closed, "closed|done|verified|complete|completed|released|shipped|removed|declined|"
                 "cancelled|canceled|obsolete|won't fix|won't do|not planned|not fixable|"
                 "works for me|cannot reproduce|can't reproduce|unable to reproduce|"
                 "unable to duplicate|unreproducible|"
                 "geschlossen|fertig|behoben|nicht reproduzierbar|wird nicht behoben|"
                 "Wird nicht erledigt|cerrado|Finalizada|Listo|corregida|Concluído|"
                 "Itens concluídos|Chiusa|выполнена|完成|完了|クローズ|対応しない|再現不可"},
        {Closed, redmine::closed_status},
        {Resolved, "resolved|fixed|resuelto|解決済み|解決済|対応済み"},
        {Resolved, redmine::resolved_status},
    };
    return words;
}

/// As in "Waiting for customer" and "Ready for QA".
constexpr std::string_view open_status_starts =
    "open|new|reopened|in|under|waiting|awaiting|pending|needs|ready";

} // namespace

Standing standing_named(std::string_view status) {
    constexpr std::size_t longest_status = 100;
    const std::string folded = fold(status.substr(0, longest_status));
    const std::string first = folded.substr(0, folded.find_first_of(" _-:(/"));
    if (const auto known = status_words()[folded]) {
        return *known;
    }
    if (is_one_of(first, open_status_starts)) {
        return Standing::Open;
    }
    if (kind_named(status) == ReportKind::Rejected) {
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

Standing standing_in_category(std::string_view key, std::string_view category) {
    const std::string folded = fold(category);
    if (folded == "true" || folded == "false") {
        return (folded == "true") == key.ends_with("open") ? Standing::Open : Standing::Closed;
    }
    const Standing named = folded == "indeterminate" ? Standing::Open : standing_named(category);
    return named == Standing::Resolved ? Standing::Closed : named;
}

} // namespace rpat::data
