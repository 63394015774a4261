#include "server/session.h"

#include "core/platform_io.h"
#include "core/uri.h"
#include "core/version.h"
#include "server/methods.h"
#include "server/params.h"

#include <nlohmann/json.hpp>

#include <limits>

namespace rpat::server {
namespace {

std::vector<std::string> paths_of_folders(const Json& folders) {
    std::vector<std::string> paths;
    for (const Json& folder : folders) {
        if (const auto path = path_of_uri(folder.at("uri").get<std::string>())) {
            paths.push_back(*path);
        }
    }
    return paths;
}

Json initial_folders(const Json& params) {
    if (Json folders = params.value("workspaceFolders", Json()); !folders.empty()) {
        return folders;
    }
    const Json root = params.value("rootUri", Json());
    return root.is_null() ? Json::array() : Json::array({Json{{"uri", root}}});
}

} // namespace

/// One lock guards all of it. Only analyses and background tasks run without.
class Session::Implementation {
public:
    Implementation(Send send, const SessionOptions& options)
        : endpoint_(std::move(send), [this](const std::string& method) { admit(method); }),
          publisher_(endpoint_, client_),
          documents_(lock_, files_, publisher_, disposal_, options.queue),
          services_{endpoint_, documents_,  files_,
                    client_,   background_, options.served_folder.value_or("")},
          background_(options.queue), disposal_(options.queue), poller_(options.queue) {
        if (options.served_folder) {
            files_.set_folders({*options.served_folder});
            files_.confine("is outside the served folder");
        }
        bind_lifecycle();
        bind_synchronisation();
        bind_language_features(services_);
        bind_analysis_requests(services_);
        if (poller_.has_thread()) {
            poller_.post({[this] { poll_until_closed(); }});
        }
    }

    bool receive(std::string_view message) {
        const std::lock_guard lock(lock_);
        return endpoint_.receive(message);
    }

    void reject(std::string_view reason) const {
        endpoint_.reject(RpcCode::InvalidRequest, reason);
    }

    void poll() {
        const std::lock_guard lock(lock_);
        documents_.poll();
    }

    void close() {
        const std::lock_guard lock(lock_);
        stop_work();
    }

    void watch_client(int process) {
        if (client_process == 0 && process > 0 && is_process_running(process)) {
            client_process = process;
        }
    }

    /// 0 if none is watched.
    std::atomic<int> client_process = 0;
    std::atomic<bool> exited = false;
    std::atomic<bool> shut_down = false;

private:
    [[nodiscard]] bool is_served() const {
        return !services_.served_folder.empty();
    }

    void admit(const std::string& method) const {
        if (method == "exit") {
            return;
        }
        if (closed_) {
            throw RpcError(RpcCode::InvalidRequest, "The server has been shut down.");
        }
        if (method == "initialize" && initialized_) {
            throw RpcError(RpcCode::InvalidRequest, "The server is initialized already.");
        }
        if (method != "initialize" && !initialized_ && !is_served()) {
            throw RpcError(RpcCode::NotInitialized, "The first request must be initialize.");
        }
    }

    void bind_lifecycle() {
        endpoint_.on_request("initialize", [this](const Json& params, const Reply& reply) {
            reply.answer([&] { return initialize(params); });
        });
        endpoint_.on_request("shutdown", [this](const Json&, const Reply& reply) {
            stop_work();
            shut_down = true;
            reply.answer([] { return Json(); });
        });
        endpoint_.on_notification("exit", [this](const Json&) { exited = true; });
    }

    void bind_synchronisation() {
        const auto bind = [this](const char* method, void (Documents::*handler)(const Json&)) {
            endpoint_.on_notification(method, std::bind_front(handler, &documents_));
        };
        bind("textDocument/didOpen", &Documents::open);
        bind("textDocument/didChange", &Documents::change);
        bind("textDocument/didSave", &Documents::save);
        bind("textDocument/didClose", &Documents::close);
        endpoint_.on_notification("workspace/didChangeWatchedFiles",
                                  [this](const Json&) { documents_.refresh(); });
        endpoint_.on_notification(
            "workspace/didChangeWorkspaceFolders",
            [this](const Json& params) { change_folders(params.at("event")); });
    }

    Json initialize(const Json& params) {
        if (!is_served()) {
            files_.set_folders(paths_of_folders(initial_folders(params)));
            services_.restricted = flag_param(params, "/initializationOptions/restricted");
            if (const Json process = optional_param(params, "/processId");
                process.is_number_unsigned() && process <= std::numeric_limits<int>::max()) {
                watch_client(process.get<int>());
            }
        }
        if (services_.restricted) {
            files_.confine("is outside the workspace, and Restricted Mode reads only inside it");
        }
        client_ = abilities_in(params);
        initialized_ = true;
        return {{"capabilities", server_capabilities(client_)},
                {"serverInfo", {{"name", "rpat"}, {"version", program_version()}}}};
    }

    void change_folders(const Json& event) {
        if (is_served()) {
            return;
        }
        std::vector<std::string> folders = files_.folders();
        for (const std::string& removed : paths_of_folders(event.at("removed"))) {
            std::erase(folders, resolve_path(removed));
        }
        for (std::string& added : paths_of_folders(event.at("added"))) {
            folders.push_back(std::move(added));
        }
        files_.set_folders(folders);
        documents_.refresh();
    }

    /// Clients need not watch files, and those that do miss the ones outside their workspace.
    void poll_until_closed() {
        constexpr std::chrono::milliseconds interval{300};
        std::unique_lock lock(lock_);
        while (!closing_.wait_for(lock, interval, [this] { return closed_; })) {
            documents_.poll();
        }
    }

    void stop_work() {
        closed_ = true;
        closing_.notify_all();
        endpoint_.cancel_all();
        documents_.close_all();
    }

    std::mutex lock_;
    std::condition_variable closing_;
    bool initialized_ = false;
    bool closed_ = false;

    ClientAbilities client_ = assumed_abilities();
    WorkspaceFiles files_;
    Endpoint endpoint_;
    Publisher publisher_;
    Documents documents_;
    Services services_;

    // Last, so that they have ended before anything they use is destroyed.
    TaskThread background_;
    TaskThread disposal_;
    TaskThread poller_;
};

Session::Session(Send send, const SessionOptions& options)
    : implementation_(std::make_unique<Implementation>(std::move(send), options)) {}

Session::~Session() {
    close();
}

bool Session::receive(std::string_view message) {
    return implementation_->receive(message);
}

void Session::reject(std::string_view reason) {
    implementation_->reject(reason);
}

void Session::poll() {
    implementation_->poll();
}

void Session::close() {
    implementation_->close();
}

void Session::watch_client(int process) {
    implementation_->watch_client(process);
}

bool Session::has_exited() const {
    const int process = implementation_->client_process;
    return implementation_->exited || (process != 0 && !is_process_running(process));
}

int Session::exit_status() const {
    return implementation_->shut_down ? 0 : 1;
}

} // namespace rpat::server
