// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/audio/SoundThread.h"

#include "core/audio/AudioCode.h"

#include <condition_variable>
#include <deque>
#include <exception>
#include <future>
#include <mutex>
#include <optional>
#include <thread>

namespace rahmonic::soundThread {
namespace {

using Clock = std::chrono::steady_clock;

struct Queue {
    std::mutex mutex;
    std::condition_variable changed;
    std::deque<std::function<void()>> tasks;
    std::optional<Clock::time_point> busySince;

    [[noreturn]] void serve() {
        std::unique_lock lock(mutex);
        for (;;) {
            changed.wait(lock, [this] { return !tasks.empty(); });
            std::function<void()> task = std::move(tasks.front());
            tasks.pop_front();
            busySince = Clock::now();
            lock.unlock();
            task();
            task = nullptr; // what it held may post tasks as it goes
            lock.lock();
            busySince.reset();
            changed.notify_all();
        }
    }
};

/// As the program ends, devices that are closing get a moment to do so.
struct Farewell {
    Queue& queue;

    ~Farewell() {
        constexpr std::chrono::milliseconds longestClosing{1500};
        std::unique_lock lock(queue.mutex);
        queue.changed.wait_until(lock, queue.busySince.value_or(Clock::now()) + longestClosing,
                                 [this] { return queue.tasks.empty() && !queue.busySince; });
    }
};

/// Never destroyed, and its thread never joined: that may be stuck for good.
Queue& theQueue() {
    static Queue* const queue = [] {
        auto* made = new Queue;
        std::thread(&Queue::serve, made).detach();
        return made;
    }();
    static const Farewell farewell{*queue};
    return *queue;
}

} // namespace

void post(std::function<void()> task) {
    Queue& queue = theQueue();
    const std::scoped_lock lock(queue.mutex);
    queue.tasks.push_back(std::move(task));
    queue.changed.notify_all();
}

void run(std::function<void()> task) {
    // As a value, the error goes to the caller alone. TSan cannot see the count by which two threads would share it.
    const auto wanted = std::make_shared<std::packaged_task<std::exception_ptr()>>([task = std::move(task)] {
        try {
            task();
        } catch (...) {
            return std::current_exception();
        }
        return std::exception_ptr();
    });
    std::future<std::exception_ptr> done = wanted->get_future();
    post([unlessGivenUp = std::weak_ptr(wanted)] {
        if (const auto stillWanted = unlessGivenUp.lock())
            (*stillWanted)();
    });
    if (done.wait_for(longestStall) != std::future_status::ready)
        throw Error(AudioCode::SoundSystemStalled);
    if (const std::exception_ptr error = done.get())
        std::rethrow_exception(error);
}

} // namespace rahmonic::soundThread
