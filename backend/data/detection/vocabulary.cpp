#include "data/detection/vocabulary.h"

#include "data/text/time_unit.h"
#include "data/text/unicode.h"

#include <algorithm>
#include <array>
#include <unordered_map>
#include <vector>

namespace rpat::data {
namespace {

struct HeaderGroup {
    std::string_view tracker;
    Role role;
    /// As `field_key` spells them. A "!" marks one that is typical of the tracker.
    std::string_view keys;
};

constexpr auto header_groups = std::to_array<HeaderGroup>({
    {"Jira", Role::Id, "!issuekey !key !vorgangsschlüssel !課題キー"},
    {"Jira", Role::Created, "created creationdate erstellt"},
    {"Jira", Role::Type, "!issuetype !vorgangstyp !課題タイプ"},
    {"Jira", Role::Component, "!components !komponenten コンポーネント"},
    {"Jira", Role::Labels, "labels"},
    {"Jira", Role::Priority, "priority priorität"},
    {"Jira", Role::Resolution, "resolution lösung 解決状況"},
    {"Jira", Role::Reporter, "reporter 報告者"},
    {"Jira", Role::Assignee, "assignee bearbeiter"},
    {"Jira", Role::Title, "summary zusammenfassung 要約"},
    {"Jira", Role::Other, "!fixversions !affectsversions !projectkey updated status"},

    {"Bugzilla", Role::Id, "!bugid"},
    {"Bugzilla", Role::Created, "opened !opendate !creationts !creationtime"},
    {"Bugzilla", Role::Type, "bugtype"},
    {"Bugzilla", Role::Component, "component componentid"},
    {"Bugzilla", Role::Severity, "severity !bugseverity"},
    {"Bugzilla", Role::Os, "os !opsys"},
    {"Bugzilla", Role::Status, "status !bugstatus"},
    {"Bugzilla", Role::Title, "summary !shortdesc"},
    {"Bugzilla", Role::Other, "product !changed !changeddate !lastchangetime resolution"},

    {"GitLab", Role::Id, "!iid !issueid"},
    {"GitLab", Role::Created, "createdat"},
    {"GitLab", Role::Reporter, "author !authorusername"},
    {"GitLab", Role::Other, "!weburl !confidential title state labels updatedat assignee"},

    {"GitHub", Role::Id, "!number"},
    {"GitHub", Role::Created, "createdat"},
    {"GitHub", Role::Reporter, "user author"},
    {"GitHub", Role::Assignee, "assignee assignees"},
    {"GitHub", Role::Resolution, "!statereason"},
    {"GitHub", Role::PullRequest,
     "!pullrequest !pullrequesturl pullrequesthtmlurl pullrequestdiffurl !ispullrequest ispr"},
    {"GitHub", Role::Other, "!htmlurl !nodeid title state labels updatedat"},

    {"Mantis", Role::Created, "!datesubmitted !登録日時"},
    {"Mantis", Role::Category, "category"},
    {"Mantis", Role::Assignee, "assignedto !handler"},
    {"Mantis", Role::Other,
     "!reproducibility !viewstatus id project reporter severity summary status resolution"},

    {"Redmine", Role::Id, "#"},
    {"Redmine", Role::Created, "created !createdon 作成日 angelegt créé creado создано 创建于"},
    {"Redmine", Role::Type, "!tracker !トラッカー !трекер !跟踪"},
    {"Redmine", Role::Category, "category カテゴリ カテゴリー kategorie catégorie categoría"},
    {"Redmine", Role::Status, "status ステータス statut estado статус 状态"},
    {"Redmine", Role::Priority, "priority 優先度 priorité prioridad приоритет 优先级"},
    {"Redmine", Role::Reporter, "author 作成者 autor auteur автор 作者"},
    {"Redmine", Role::Assignee, "assignee 担当者 zugewiesenan assignéà asignadoa назначена"},
    {"Redmine", Role::Title, "subject 題名 thema sujet asunto тема 主题"},

    {"Azure DevOps", Role::Created, "createddate"},
    {"Azure DevOps", Role::Type, "!workitemtype"},
    {"Azure DevOps", Role::Component, "!areapath"},
    {"Azure DevOps", Role::Labels, "tags"},
    {"Azure DevOps", Role::Resolution, "resolvedreason reason"},
    {"Azure DevOps", Role::Reporter, "createdby"},
    {"Azure DevOps", Role::Other, "!iterationpath !teamproject id title state assignedto"},

    {"", Role::Id, "id ticket ticketid defectid reportid issuenumber bugnumber identifier"},
    {"", Role::Created,
     "createdtime datecreated createdate createtime openedat openeddate dateopened reported "
     "reportedat reporteddate reportdate datereported submitted submitdate detected datedetected "
     "detecteddate found datefound founddate failuredate 作成日時 登録日 起票日 発生日 発生日時 "
     "発見日 検出日 報告日 创建时间 创建日期 erstelltam erstelldatum crééle датасоздания"},
    {"", Role::Date, "date dates datetime timestamp datum fecha дата 日付 日時 年月日 日期"},
    {"", Role::Type, "type kind tickettype typ tipo тип 種別 種類 类型 result outcome verdict"},
    {"", Role::Labels, "label labelnames ラベル"},
    {"", Role::Status, "state 状態"},
    {"", Role::Title, "title タイトル 件名"},
    {"", Role::Component, "module subsystem area komponente composant モジュール"},
    {"", Role::Severity, "重要度 重大度 schweregrad sévérité"},
    {"", Role::Os, "operatingsystem"},
    {"", Role::Reporter, "creator reportedby submitter 起票者 登録者"},
    {"", Role::Assignee, "owner"},

    {"", Role::FailureNumber, "fn failure failurenumber failureno failureid fault no index"},
    {"", Role::Intervals,
     "if interval intervals tbf timebetweenfailures timebetweenfailure betweenfailures "
     "interfailuretime interfailuretimes interfailure failureinterval failureintervals "
     "interarrivaltime interarrival timesincelastfailure sincelastfailure gap gaps 故障間隔 "
     "故障時間間隔 間隔"},
    {"", Role::Times,
     "ft failuretime failuretimes timeoffailure cumulativetime cumtime cumulativefailuretime "
     "timesincestart sincestart 故障時刻 故障発生時刻 累積時間"},
    {"", Role::Counts,
     "fc count counts failurecount failurecounts faultcount defectcount bugcount failures faults "
     "defects bugs errors numberoffailures numberoffaults numberofdefects numberofbugs "
     "numberoferrors nooffailures numfailures newfailures newfaults newdefects newbugs "
     "failuresfound faultsfound defectsfound bugsfound totalfailures totalfaults totaldefects "
     "totalbugs 件数 故障数 障害数 バグ数 フォールト数"},
    {"", Role::Cumulative,
     "cfc cumulative cum cumulativecount cumulativefailurecount cumulativefailures "
     "cumulativefaults cumulativedefects cumulativebugs cumulativeerrors cumfailures cumfaults "
     "cumulativenumberoffailures cumulativenumberoffaults runningtotal 累積 累計 累積件数 "
     "累積故障数 累積バグ数 累積フォールト数"},
    {"", Role::PeriodEnd,
     "periodend periodends endtime t period periodnumber testperiod testinterval intervalnumber "
     "day testday week testweek weeknumber weekending weekstarting weekof month year sprint "
     "iteration 期間 週 日"},
    {"", Role::PeriodLength, "periodlength intervallength testintervallength length"},
    {"", Role::Elapsed,
     "time times timetofailure ttf elapsed elapsedtime testtime executiontime cputime seconds "
     "minutes hours days weeks months cpuhours cpuseconds testhours 時間 時刻"},
});

std::string_view without_json_wrapping(std::string_view name) {
    for (const std::string_view prefix :
         {"node.", "fields.", "system.", "microsoft.vsts.common.", "microsoft.vsts.build."}) {
        name.remove_prefix(name.starts_with(prefix) ? prefix.size() : 0);
    }
    for (const std::string_view suffix : {".name", ".login", ".displayname", ".username", ".value",
                                          ".title", "[]", ".node", ".nodes", ".edges[]"}) {
        name.remove_suffix(name.ends_with(suffix) ? suffix.size() : 0);
    }
    return name;
}

/// "Created At (UTC)" is "Created At", and Jira's "Custom field (Severity)" is "Severity".
std::string_view without_brackets(std::string_view name) {
    const std::size_t open = name.find_first_of("([");
    if (open == 0 || open == std::string_view::npos || name.find("[]") == open ||
        name.find("(s)") == open || name.find("(n)") == open) {
        return name;
    }
    const bool qualifies = mentions(name.substr(open), "cum|total|累");
    return name.starts_with("custom field (") || qualifies ? name.substr(qualifies ? 0 : open)
                                                           : name.substr(0, open);
}

/// The known header that remains of "interval_hours", "days between failures" or "bugs per week",
/// or that "failures (cumulative)" amounts to.
std::optional<std::string> key_without_qualifiers(std::string_view name) {
    std::string key;
    bool summed = false;
    bool has_unit = false;
    for (const std::string_view word : split(name, " _-()[]/,.")) {
        if (is_one_of(word, "cumulative|cumulated|accumulated|cum|累積|累計")) {
            summed = true;
        } else if (time_unit_named(word)) {
            has_unit = true;
        } else if (!is_one_of(word, "in|per|utc|#|n|num|number|of|daily|weekly|monthly")) {
            key += letters_and_digits(word);
        }
    }
    const auto role = role_of(key);
    const bool timed = role == Role::Intervals || role == Role::Times || role == Role::Elapsed;
    if (summed && (timed || (key.empty() && has_unit))) {
        return "cumulativetime";
    }
    if (summed) {
        return role == Role::Counts || role == Role::Cumulative ? std::optional("cumulative")
                                                                : std::nullopt;
    }
    const bool known =
        timed || role == Role::Counts || role == Role::PeriodEnd || role == Role::PeriodLength;
    return known || (role == Role::Created && name.ends_with("utc")) ? std::optional(key)
                                                                     : std::nullopt;
}

} // namespace

std::string letters_and_digits(std::string_view name) {
    std::string key;
    std::copy_if(name.begin(), name.end(), std::back_inserter(key),
                 [](char c) { return is_letter(c) || is_digit(c) || !is_ascii(c); });
    return key;
}

std::string field_key(std::string_view header) {
    constexpr std::size_t longest_header = 200;
    std::string folded = fold(header.substr(0, longest_header));
    const std::string_view name = without_brackets(without_json_wrapping(folded));
    std::string key = letters_and_digits(name);
    if (key.empty()) {
        return folded;
    }
    return role_of(key) ? key : key_without_qualifiers(name).value_or(key);
}

std::span<const KnownHeader> known_headers() {
    static const std::vector<KnownHeader> headers = [] {
        std::vector<KnownHeader> all;
        for (const HeaderGroup& group : header_groups) {
            for (const std::string_view key : split(group.keys, " ")) {
                const bool telling = key.starts_with('!');
                all.push_back({key.substr(telling ? 1 : 0), group.role, group.tracker, telling});
            }
        }
        return all;
    }();
    return headers;
}

std::optional<Role> role_of(std::string_view key) {
    static const auto roles = [] {
        std::unordered_map<std::string_view, Role> all;
        for (const KnownHeader& header : known_headers()) {
            Role& role = all.try_emplace(header.key, header.role).first->second;
            role = role == Role::Other ? header.role : role;
        }
        return all;
    }();
    const auto found = roles.find(key);
    return found == roles.end() ? std::nullopt : std::optional(found->second);
}

bool holds_failures(Role role) {
    return role == Role::Created || role == Role::Date || role == Role::Intervals ||
           role == Role::Times || role == Role::Elapsed || role == Role::Counts ||
           role == Role::Cumulative;
}

bool names_later_date(std::string_view key) {
    return mentions(key, "updat|chang|modif|edit|resol|clos|fix|merg|verif|complet|finish|done|"
                         "due|deadline|target|start|enddate|last|delta|view|assign|reopen|releas|"
                         "export|activ|milestone|comment|更新|変更|修改|終了|完了|解決|期日|期限|"
                         "開始|修正|対応|änder|aktualis|erledigt|geschlossen|fällig|beginn|"
                         "misàjour|miseàjour|fermé|échéance|actualiz|atualiz|aggiorn|cerrad|"
                         "обновл|измен|закры|수정|변경");
}

bool names_opening_date(std::string_view key) {
    return !names_later_date(key) &&
           mentions(key,
                    "creat|fail|open|report|submit|found|detect|discover|occur|raised|logged|filed|"
                    "entered|作成|登録|起票|発生|発見|erstell|créa|cread|criad|созда|생성|등록");
}

} // namespace rpat::data
