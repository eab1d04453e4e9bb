#pragma once

#include <QTimer>

#include <functional>

namespace pabellon {

/// Runs a function once from the event loop, however many signals ask for it before then.
class Deferred {
public:
    explicit Deferred(std::function<void()> work, int milliseconds = 0) {
        timer_.setSingleShot(true);
        timer_.setInterval(milliseconds);
        QObject::connect(&timer_, &QTimer::timeout, &timer_, std::move(work));
    }

    void request() {
        if (!timer_.isActive())
            timer_.start();
    }
    void cancel() { timer_.stop(); }
    bool isRequested() const { return timer_.isActive(); }

    template <class Sender, class... Changes>
    void follow(const Sender* sender, Changes... changes) {
        (QObject::connect(sender, changes, &timer_, [this] { request(); }), ...);
    }

private:
    QTimer timer_;
};

} // namespace pabellon
