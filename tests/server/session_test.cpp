// These set the session's threads against each other, and mean most under ThreadSanitizer.
#include "server/session.h"

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

#include <condition_variable>
#include <future>
#include <thread>

using namespace rpat;
using namespace rpat::server;

namespace {

constexpr const char* spec_uri = "file:///nowhere/a.rpat";
constexpr const char* data_uri = "file:///nowhere/a.csv";

class SessionClient {
public:
    explicit SessionClient(TaskQueue* queue = nullptr)
        : session_([this](const std::string& text, Outgoing) { record(text); }, {.queue = queue}) {
        send("initialize", Json::object(), 0);
    }

    void send(const char* method, const Json& params, std::optional<int> id = {}) {
        Json message{{"jsonrpc", "2.0"}, {"method", method}, {"params", params}};
        if (id) {
            message["id"] = *id;
        }
        session_.receive(message.dump());
    }

    void open(const char* uri, const std::string& text) {
        send("textDocument/didOpen",
             {{"textDocument", {{"uri", uri}, {"version", 0}, {"text", text}}}});
    }

    void change(const char* uri, int version, const std::string& text) {
        send("textDocument/didChange", {{"textDocument", {{"uri", uri}, {"version", version}}},
                                        {"contentChanges", Json::array({Json{{"text", text}}})}});
    }

    Json reply_to(int id) {
        std::unique_lock lock(mutex_);
        arrived_.wait(lock, [&] { return replies_.contains(id); });
        return replies_.find(id)->second;
    }

    std::size_t reply_count(int id) {
        const std::lock_guard lock(mutex_);
        return replies_.count(id);
    }

    /// The versions of the results that have come since the last call.
    std::vector<int> take_versions() {
        const std::lock_guard lock(mutex_);
        return std::exchange(versions_, {});
    }

private:
    void record(const std::string& text) {
        const Json message = Json::parse(text);
        const std::lock_guard lock(mutex_);
        if (!message.contains("method")) {
            replies_.emplace(message.at("id").get<int>(), message);
        } else if (message.at("method") == "rpat/result") {
            versions_.push_back(message.at("params").at("version").get<int>());
        }
        arrived_.notify_all();
    }

    std::mutex mutex_;
    std::condition_variable arrived_;
    std::multimap<int, Json> replies_;
    std::vector<int> versions_;
    Session session_;
};

std::string spec_ending_at(int end) {
    return "model.use = ['exponential', 'moranda']\n[data]\nfile = 'a.csv'\nend = " +
           std::to_string(end);
}

std::string csv_of(int failures) {
    std::string text = "interval\n";
    for (int i = 1; i <= failures; ++i) {
        text += std::to_string(i + i % 3) + "\n";
    }
    return text;
}

void pause_for(int step) {
    std::this_thread::sleep_for(std::chrono::microseconds(step % 10 * 700));
}

} // namespace

TEST_CASE("no result follows the edit that made it stale") {
    SessionClient client;
    client.open(data_uri, csv_of(20));
    client.open(spec_uri, spec_ending_at(1000));
    for (int version = 1; version <= 60; ++version) {
        client.change(spec_uri, version, spec_ending_at(1000 + version));
        client.take_versions();
        pause_for(version);
        for (const int seen : client.take_versions()) {
            CHECK(seen == version);
        }
    }
    client.send("rpat/analyze", {{"uri", spec_uri}}, 1);
    CHECK(client.reply_to(1)["result"]["data"]["end"] == 1060);
}

TEST_CASE("an answer reflects every data edit before its request") {
    SessionClient client;
    client.open(spec_uri, spec_ending_at(5000));
    client.open(data_uri, csv_of(10));
    for (int failures = 11; failures <= 40; ++failures) {
        pause_for(failures);
        client.change(data_uri, failures, csv_of(failures));
        if (failures % 10 == 0) {
            client.send("rpat/analyze", {{"uri", spec_uri}}, failures);
            CHECK(client.reply_to(failures)["result"]["data"]["failures"] == failures);
        }
    }
}

TEST_CASE("each request gets one reply, whether it finishes, is cancelled or loses its document") {
    constexpr int requests = 45;
    SessionClient client;
    client.open(data_uri, csv_of(20));
    for (int id = 1; id <= requests; ++id) {
        client.open(spec_uri, spec_ending_at(1000 + id));
        client.send("rpat/analyze", {{"uri", spec_uri}}, id);
        pause_for(id);
        if (id % 3 == 0) {
            client.send("$/cancelRequest", {{"id", id}});
        } else if (id % 3 == 1) {
            client.send("textDocument/didClose", {{"textDocument", {{"uri", spec_uri}}}});
        }
    }
    client.send("shutdown", nullptr, requests + 1);
    for (int id = 1; id <= requests + 1; ++id) {
        client.reply_to(id);
        CHECK(client.reply_count(id) == 1);
    }
}

TEST_CASE("sessions run side by side, and may end in the middle of an analysis") {
    const auto work = [](int failures) {
        SessionClient client;
        client.open(data_uri, csv_of(failures));
        client.open(spec_uri, spec_ending_at(1000));
        client.send("rpat/analyze", {{"uri", spec_uri}}, 1);
        const Json reply = client.reply_to(1);
        client.change(spec_uri, 1, spec_ending_at(2000));
        return reply.at("result").at("data").at("failures").get<int>();
    };
    auto first = std::async(std::launch::async, work, 15);
    auto second = std::async(std::launch::async, work, 16);
    CHECK(first.get() == 15);
    CHECK(second.get() == 16);
}

TEST_CASE("without threads, each task publishes one stage, and an edit cancels the next") {
    TaskQueue queue;
    SessionClient client(&queue);
    client.open(data_uri, csv_of(20));
    client.open(spec_uri, spec_ending_at(1000));
    CHECK(client.take_versions().empty());

    REQUIRE(queue.has_work());
    queue.run_next();
    CHECK(client.take_versions() == std::vector{0});
    CHECK_FALSE(queue.is_next_cancelled());

    client.change(spec_uri, 1, spec_ending_at(2000));
    CHECK(queue.is_next_cancelled());
    client.send("rpat/analyze", {{"uri", spec_uri}}, 1);
    while (queue.has_work()) {
        queue.run_next();
    }
    CHECK(client.take_versions() == std::vector{1, 1, 1, 1});
    CHECK(client.reply_to(1)["result"]["data"]["end"] == 2000);
}

TEST_CASE("without threads, a closed document leaves no task") {
    TaskQueue queue;
    SessionClient client(&queue);
    client.open(spec_uri, spec_ending_at(1000));
    client.send("textDocument/didClose", {{"textDocument", {{"uri", spec_uri}}}});
    CHECK_FALSE(queue.has_work());
}
