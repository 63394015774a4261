#include "data/detection/trackers.h"

#include "core/text.h"
#include "data/detection/redmine_words.h"
#include "data/refusal.h"

#include <fmt/core.h>

#include <algorithm>

namespace rpat::data {
namespace {

Tracker no_tracker() {
    using enum Role;
    return {
        .headers =
            {
                {Id, "id|ticket|ticket id|issue id|defect id|report id|issue number|bug number|"
                     "identifier"},
                {Title, "title|タイトル|件名"},
                {Created,
                 "Date created|created time|create date|create time|opened at|opened date|"
                 "date opened|reported|reported at|reported date|report date|date reported|"
                 "submitted|submit date|detected|date detected|detected date|found|date found|"
                 "found date|failure date|作成日時|登録日|起票日|発生日|発生日時|発見日|検出日|"
                 "報告日|创建时间|erstellt am|Erstelldatum|créé le|дата создания"},
                {Closed,
                 "Closed at|closed on|closed date|close date|date closed|closed time|"
                 "close time|closed at UTC|closed|resolution date|resolved|resolved at|resolved on|"
                 "resolved date|date resolved|last resolved|last closed|fixed date|date fixed|"
                 "erledigt|geschlossen am|geschlossen|fermé|cerrada|закрыта|完了日|解決日|"
                 "クローズ日"},
                {Date, "date|dates|datetime|timestamp|Datum|fecha|дата|日付|日時|年月日|日期"},
                {Type, "Type|kind|ticket type|item type|report type|typ|tipo|тип|種別|種類|类型|"
                       "result|outcome|verdict"},
                {Labels, "label|label names"},
                {Status, "Status|state|状態"},
                {FoundIn,
                 "Affects versions|affects version|affected versions|affected version|found in|"
                 "found in version|found in release|found in build|detected in version|"
                 "detected in release|reported version|product version|発生バージョン|version|"
                 "バージョン|release"},
                {Component, "module|subsystem|area|Komponente|composant|モジュール"},
                {Severity, "importance|重要度|重大度|sévérité"},
                {Os, "operating system"},
                {Reporter, "creator|reported by|submitter|起票者|登録者"},
                {Assignee, "owner"},
            },
        .page_sizes = {100},
        .export_sizes = {1000, 10'000},
        .how_to_add = "Add {} to the export's columns",
        .how_to_mark_releases = "Export the version in which each report was found",
    };
}

// Jira's, YouTrack's and Mantis's translations are those of public exports and language files.

Tracker jira() {
    using enum Role;
    return {
        .name = "Jira",
        .headers =
            {
                {Id, "!Issue key|!Work item key|+key",
                 "Vorgangsschlüssel|Clave de incidencia|Chave da item|Chave do item|Clé de ticket|"
                 "Chiave di ticket|Issuecode|Klucz zgłoszenia|Ключ проблемы|課題キー|이슈 키|"
                 "问题关键字"},
                {Title, "Summary",
                 "Zusammenfassung|Resumen|Resumo|Résumé|Riepilogo|Samenvatting|Podsumowanie|Тема|"
                 "要約|요약|概要|摘要"},
                {Created, "Created|creationDate",
                 "Erstellt|Creada|Criado|Création|Creati|Aangemaakt|Utworzono|Utworzone|Создано|"
                 "作成日|만듦|创建日期"},
                {Closed, "Resolved|+resolutiondate",
                 "Erledigt|Gelöst|Resuelta|Resolvido|Résolu|Résolue|Rozwiązane|Дата решения|解決日|"
                 "해결됨|已解决"},
                {LaterDate, "Updated|+Last Viewed|+Status Category Changed",
                 "Zuletzt angezeigt|Fecha de vencimiento|Última visualização|Data limite|"
                 "Dernier affichage|Data di scadenza|Bijgewerkt|Последний просмотр|업데이트|"
                 "최근에 봄|기한|最近查看的|到期日"},
                {Type, "+Issue Type|+Work type|type",
                 "Vorgangstyp|Tipo de Incidencia|Tipo de item|Tipo do item|Type de ticket|"
                 "Tipo ticket|Typ zgłoszenia|Тип задачи|課題タイプ|이슈 유형|问题类型"},
                {Labels, "Labels", "Stichwörter|Etichette|ラベル|레이블|标签"},
                {Status, "Status", "Estado|État|Etat|Stato|Статус|ステータス|상태|状态"},
                {StatusCategory, "status.statusCategory.key|status.statusCategory|!Status Category",
                 "Statuskategorie|Categoría de estado|Categoria do status|Catégorie d'état|"
                 "ステータス カテゴリ|상태 범주"},
                {Resolution, "Resolution",
                 "Lösung|Resolución|Resolução|Résolution|Risoluzione|Решение|解決状況|해결|"
                 "解决结果"},
                {FoundIn, "!Affects versions|versions",
                 "Betrifft Versionen|Betrifft Version(en)|Versões afetadas|Versiones afectadas|"
                 "Затронуты версии|Затронутые версии|影響バージョン|影響するバージョン|影响版本"},
                {Component, "+Components",
                 "Komponenten|Componentes|Composants|Компоненты|コンポーネント|컴포넌트|模块"},
                {Priority, "Priority",
                 "Priorität|Prioridad|Prioridade|Priorité|Priorità|Prioriteit|Priorytet|Приоритет|"
                 "優先度|우선 순위|优先级"},
                {Reporter, "Reporter",
                 "Autor|Informador|Relator|Rapporteur|Richiedente|Melder|Автор|報告者|보고자|"
                 "报告人"},
                {Assignee, "Assignee",
                 "Zugewiesene Person|Bearbeiter|Persona asignada|Responsável|Personne assignée|"
                 "Assegnatario|Osoba przypisana|Исполнитель|担当者|담당자|经办人"},
                {Other, "+Fix versions|!Project key|Issue id|Project|Votes"},
            },
        .has_keys = true,
        .page_sizes = {50, 100, 1000},
        .export_sizes = {1000, 10'000},
        .how_to_add = "Add {} to the search's columns, and export again",
    };
}

Tracker bugzilla() {
    using enum Role;
    return {
        .name = "Bugzilla",
        .headers =
            {
                {Id, "+Bug ID"},
                {Title, "Summary|!short_desc"},
                {Created, "+Opened|!opendate|!creation_ts|!creation_time"},
                {Closed, "!cf_last_resolved|!cf_last_closed"},
                {LaterDate, "+Changed|+changeddate|!last_change_time|!delta_ts"},
                {Type, "bug_type"},
                {Status, "Status|!bug_status"},
                {StatusCategory, "+is_open"},
                {Resolution, "Resolution"},
                {FoundIn, "Version"},
                {Component, "Component|component_id"},
                {Severity, "Severity|!bug_severity"},
                {Os, "OS|!op_sys"},
                {Other, "+Product"},
            },
        .kinds_in = Severity,
        .page_sizes = {20, 100},
        .export_sizes = {500, 10'000},
        .how_to_add = "Add {} under Change Columns, and export again",
    };
}

Tracker gitlab() {
    using enum Role;
    return {
        .name = "GitLab",
        .headers =
            {
                {Id, "!IID|+Issue ID"},
                {Created, "+Created At"},
                {Closed, "Closed At"},
                {Labels, "Labels"},
                {Status, "State"},
                {Reporter, "Author|!Author Username"},
                {Other, "+web_url|+Confidential|Title|Updated At|Assignee"},
            },
        .kinds_in = Labels,
        .page_sizes = {20, 100},
        .how_to_add = "Export open and closed issues with {}",
        .how_to_mark_releases = R"(Label reports as in "affects::3.4")",
    };
}

Tracker github() {
    using enum Role;
    return {
        .name = "GitHub",
        .headers =
            {
                {Id, "+number"},
                {Created, "+createdAt"},
                {Closed, "closedAt"},
                {Type, "issueType|type"},
                {Labels, "labels"},
                {Status, "state"},
                {Resolution, "!stateReason"},
                {Reporter, "user|author"},
                {Assignee, "assignee|assignees"},
                {PullRequest, "+pull_request|+pull_request.url|pull_request.html_url|"
                              "pull_request.diff_url|!is_pull_request|is_pr"},
                {Other, "+html_url|!node_id|!author_association|title|updatedAt"},
            },
        .kinds_in = Labels,
        .lists_pull_requests = true,
        .page_sizes = {30, 100, 1000},
        .export_sizes = {30, 100, 1000},
        .how_to_add = "Export with --state all, and add {} to the fields after --json",
        .how_to_mark_releases = R"(Label reports as in "affects/3.4")",
    };
}

/// And Forgejo. Its API follows GitHub's.
Tracker gitea() {
    Tracker tracker = github();
    tracker.name = "Gitea";
    tracker.headers.push_back({Role::Other, "!is_locked|!original_author_id|!pin_order"});
    tracker.page_sizes = {30, 50};
    tracker.how_to_add = "Export with state=all, and keep {}";
    return tracker;
}

Tracker mantis() {
    using enum Role;
    return {
        .name = "Mantis",
        .headers =
            {
                {Created, "!Date Submitted|created_at",
                 "Meldungsdatum|Date de soumission|Fecha de envío|Создан|登録日時"},
                {Status, "Status", "État|Estado|Состояние"},
                {Resolution, "Resolution", "Lösung|Résolution|Resolución|Решение"},
                {FoundIn, "+Product Version|version",
                 "Produktversion|Version du produit|Versión del producto|Версия продукта"},
                {Category, "Category", "Kategorie|Catégorie|Categoría|Категория"},
                {Severity, "Severity", "Schweregrad|~Auswirkung|~Impact|Severidad|Серьезность"},
                {Assignee, "Assigned To|!handler"},
                {Other, "!Reproducibility|!View Status|!view_state|Id|Project|Reporter|Summary"},
            },
        .kinds_in = Severity,
        .category_is_component = true,
        .page_sizes = {50, 100},
        .how_to_add = "Add {} to the CSV columns, and export again",
    };
}

Tracker redmine_tracker() {
    using enum Role;
    return {
        .name = "Redmine",
        .headers =
            {
                {Id, "+#"},
                {Title, "+Subject", redmine::subject},
                {Created, "Created|created_on", redmine::created},
                {Closed, "Closed|closed_on", redmine::closed},
                {LaterDate, "Updated|updated_on", redmine::other_dates},
                {Type, "!Tracker", redmine::tracker},
                {Status, "Status", redmine::status},
                {StatusCategory, "!status.is_closed"},
                {Category, "Category|カテゴリー", redmine::category},
                {Priority, "Priority", redmine::priority},
                {Reporter, "Author", redmine::author},
                {Assignee, "Assignee|assigned_to", redmine::assignee},
            },
        .category_is_component = true,
        .resolved_is_open = true,
        .page_sizes = {25, 100},
        .export_sizes = {500},
        .how_to_add = "Add {} to the columns, or choose All Columns, and export again",
        .how_to_mark_releases = R"(Export a custom field such as "Affected version")",
    };
}

Tracker azure_devops() {
    using enum Role;
    return {
        .name = "Azure DevOps",
        .headers =
            {
                {Created, "Created Date"},
                {Closed, "Closed Date|Resolved Date"},
                {Type, "!Work Item Type"},
                {Labels, "Tags"},
                {Status, "State"},
                {Resolution, "+Resolved Reason"},
                {Reason, "Reason"},
                {FoundIn, "Found In"},
                {Component, "!Area Path"},
                {Reporter, "Created By"},
                {Other, "!Iteration Path|!Team Project|ID|Title|Assigned To"},
            },
        .resolved_is_open = true,
        .page_sizes = {200, 1000},
        .export_sizes = {20'000},
        .how_to_add = "Add {} under Column options, and export again",
    };
}

Tracker youtrack() {
    using enum Role;
    return {
        .name = "YouTrack",
        .headers =
            {
                {Id, "+Issue Id|!idReadable", "ID задачи"},
                {Title, "Summary", "Заголовок"},
                {Created, "Created", "Создана"},
                {Closed, "Resolved", "Завершенная"},
                {Type, "Type", "Тип"},
                {Labels, "Tags", "Теги"},
                {Status, "State", "Состояние"},
                {FoundIn, "Affected versions"},
                {Component, "Subsystem", "Компонент"},
                {Reporter, "Reporter", "Заявитель"},
                {Other, "+Votes|Project|Updated|Priority", "Голоса"},
            },
        .page_sizes = {42, 100},
        .export_sizes = {500},
        .how_to_add = "Add {} to the fields, and export again",
    };
}

Tracker linear() {
    using enum Role;
    return {
        .name = "Linear",
        .headers =
            {
                {Id, "identifier|ID"},
                {Created, "Created|createdAt"},
                {Closed, "~Completed|~completedAt"},
                {LaterDate, "+Canceled|+canceledAt|+Triaged|+Archived|Updated"},
                {Labels, "Labels"},
                {Status, "Status|state"},
                {StatusCategory, "+state.type"},
                {Priority, "!priorityLabel|Priority"},
                {Other, "!Cycle Number|+Cycle Name|Team|Title|Estimate"},
            },
        .kinds_in = Labels,
        .page_sizes = {50, 100, 250},
        .export_sizes = {250, 2000},
        .how_to_add = "Export the whole workspace, with {}",
        .how_to_mark_releases = R"(Label reports as in "affects/3.4")",
    };
}

Tracker bitbucket() {
    using enum Role;
    return {
        .name = "Bitbucket",
        .headers =
            {
                {Created, "+created_on"},
                {LaterDate, "updated_on|+edited_on|!content_updated_on"},
                {Type, "+kind"},
                {Status, "status|state"},
                {FoundIn, "version"},
                {Other, "id|title|priority|reporter|component"},
            },
        .page_sizes = {10, 50, 100},
        .how_to_add = "Export the whole tracker, with {}",
    };
}

Tracker sentry() {
    using enum Role;
    return {
        .name = "Sentry",
        .headers =
            {
                {Id, "+shortId"},
                {Created, "+firstSeen"},
                {LaterDate, "+lastSeen"},
                {Type, "+issueCategory|issueType"},
                {Status, "status"},
                {Severity, "~level"},
                {Other, "!culprit|+userCount|id|title|priority"},
            },
        .page_sizes = {25, 100},
        .how_to_add = "Export with an empty query, and keep {}",
        .how_to_mark_releases = "Export the release in which each issue was first seen",
    };
}

/// What the tracker calls its column in a role, if it has one.
std::string_view header_of(const Tracker& tracker, Role role) {
    const auto found = std::find_if(tracker.headers.begin(), tracker.headers.end(),
                                    [role](const auto& headers) { return headers.role == role; });
    if (found == tracker.headers.end()) {
        return {};
    }
    const std::size_t start = found->english.find_first_not_of("!+~");
    return found->english.substr(start, found->english.find('|') - start);
}

} // namespace

std::span<const Tracker> trackers() {
    // Of two that fit an export equally well, the earlier is taken.
    static const std::vector<Tracker> all{
        no_tracker(),      jira(),         bugzilla(), github(), gitlab(),    gitea(), mantis(),
        redmine_tracker(), azure_devops(), youtrack(), linear(), bitbucket(), sentry()};
    return all;
}

std::string how_to_export(const Tracker& tracker, const std::vector<Role>& roles) {
    if (roles == std::vector{Role::FoundIn} && !tracker.how_to_mark_releases.empty()) {
        return std::string(tracker.how_to_mark_releases);
    }
    std::vector<std::string> names;
    for (const Role role : roles) {
        const std::string_view own = header_of(tracker, role);
        names.push_back(in_quotes(own.empty() ? header_of(trackers().front(), role) : own));
    }
    return fmt::format(fmt::runtime(tracker.how_to_add), list_in_words(names));
}

} // namespace rpat::data
