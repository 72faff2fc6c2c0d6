// Decides whether a control can take a change while native code that uses it waits further down the stack.
#include <cstring>
#include <mutex>
#include <unordered_map>

#include "internal.h"

namespace wxosgi {
namespace {

using Kind = Activation::Kind;

constexpr Allowance kUnmarked{Effect::Sets, ""};
constexpr Allowance kAnything{Effect::Reshapes, ""};

// Libraries are opened on any thread.
std::mutex mutex;
auto& permitsByType = *new std::unordered_map<wxEventType, std::vector<Permit>>;

// Of two for one class, the later counts: that of an updated library, or a class's own after that of its mixin.
template <class Test>
std::optional<Permit> findPermit(wxEventType type, Test isWanted) {
    std::lock_guard lock(mutex);
    std::optional<Permit> best;
    if (auto found = permitsByType.find(type); found != permitsByType.end()) {
        for (const Permit& permit : found->second) {
            if ((!best || permit.depth >= best->depth) && isWanted(permit)) best = permit;
        }
    }
    return best;
}

std::optional<Permit> ownPermit(const wxObject* control, wxEventType type) {
    return findPermit(type, [=](const Permit& permit) { return control && !permit.neutral && permit.covers(control); });
}

// No spec declares the types that programs make, and no control sends them.
bool isNeutral(wxEventType type) {
    return !findPermit(type, [](const Permit& permit) { return permit.binder && !permit.neutral; }) ||
           findPermit(type, [](const Permit& permit) { return permit.neutral; });
}

// What one activation of a control allows, given the upcall that it waits for. An upcall waits for itself.
Allowance allowanceOf(const Activation& running, const Activation& upcall, const wxObject* control, bool isOwnUpcall) {
    if (running.neutral) return kAnything;
    if (running.allowance) return *running.allowance;
    if (upcall.kind == Kind::Override && isOwnUpcall && !upcall.neutral) {
        return upcall.allowance ? *upcall.allowance : kUnmarked;
    }
    if (upcall.kind == Kind::Event) {
        if (auto permit = ownPermit(control, upcall.type)) return permit->allowance;
        // A handler of wx that sends an event like its own passes it on from a part, before it acts on it.
        if (running.type == upcall.type && isNeutral(upcall.type)) return kAnything;
    }
    auto others = ownPermit(control, Permit::kOthers);
    return others ? others->allowance : kUnmarked;
}

bool allows(const Allowance& allowance, const Change& change) {
    if (change.effect <= allowance.most) return true;
    std::size_t length = std::strlen(change.name);
    for (const char* at = allowance.methods; (at = std::strstr(at, change.name)); at += length) {
        if (at[-1] == ',' && at[length] == ',') return true;
    }
    return false;
}

wxString describeEvent(wxEventType type, const wxObject* control) {
    auto permit = findPermit(type, [=](const Permit& next) { return next.binder && control && next.covers(control); });
    if (!permit) permit = findPermit(type, [](const Permit& next) { return next.binder; });
    return permit ? wxString("a handler of ") << permit->binder : wxString("an event handler");
}

wxString describe(const Activation* upcall, const wxObject* control) {
    if (upcall && upcall->kind == Kind::Event) return describeEvent(upcall->type, control);
    if (!upcall || upcall->kind != Kind::Override) return "the task or callback that is running";
    return "the override of " + wxString(upcall->name);
}

[[noreturn]] void refuseFor(const wxString& waitedFor) {
    fail(Fault::Reentry, "wx is still using the control while it waits for " + waitedFor +
                             "; post a task with the control's whenSettled");
}

}  // namespace

void addPermits(const std::vector<Permit>& permits) {
    std::lock_guard lock(mutex);
    for (const Permit& permit : permits) permitsByType[permit.type].push_back(permit);
}

void admit(Control control, const std::vector<Control>& sharers, const Change& change) {
    auto find = [&](const Activation& running) -> const Control* {
        auto isHeld = [&](const Control& next) {
            return next.address && (next.address == running.object || next.address == running.owner);
        };
        auto sharer = std::find_if(sharers.begin(), sharers.end(), isHeld);
        return isHeld(control) ? &control : sharer == sharers.end() ? nullptr : &*sharer;
    };
    // The innermost is the change itself.
    const Activation* caller = innermostActivation->outer;
    bool isSuperCall =
        caller->kind == Kind::Override && caller->object == control.address && !std::strcmp(caller->name, change.name);
    if (isSuperCall) return;
    const Activation* upcall = nullptr;
    for (const Activation* running = caller; running; running = running->outer) {
        if (running->isUpcall()) upcall = running;
        const Control* held = upcall ? find(*running) : nullptr;
        if (!held) continue;
        const wxObject* object = held->object ? held->object : control.object;
        if (!allows(allowanceOf(*running, *upcall, object, find(*upcall)), change)) refuseFor(describe(upcall, object));
    }
}

void refuse(wxEventType type) {
    const Activation* upcall = innermostActivation;
    while (upcall && !(upcall->isUpcall() && upcall->type == type)) upcall = upcall->outer;
    refuseFor(describe(upcall, nullptr));
}

}  // namespace wxosgi
