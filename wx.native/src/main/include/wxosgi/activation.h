// Which controls are in the middle of their own native code, and what a handler may do to them meanwhile.
#pragma once

#include <wx/event.h>
#include <wxosgi/frame.h>

namespace wxosgi {

// What a method does to its control, from least to most.
enum class Effect : std::uint8_t { Reads, Sets, Reshapes };

// What may be done to a control whose code waits for Java.
struct Allowance {
    Effect most;
    // Methods beyond that, by their Java names, as in ",appendItem,insertItem,".
    const char* methods;
};

// A window, or another object that wx calls and keeps state for, such as a model.
struct Control {
    template <class T>
    Control(const T* control) : address(addressOf<RootOf<T>>(control)) {
        if constexpr (std::is_base_of_v<wxObject, T>) object = control;
    }

    const void* address;
    const wxObject* object = nullptr;
};

// What a spec says of one event type, for the objects of one class.
struct Permit {
    // Stands for whatever has no permit of its own.
    static constexpr wxEventType kOthers = -1;

    bool (*covers)(const wxObject*);
    // The number of the class's bases. The permit of the most derived class counts.
    int depth;
    wxEventType type;
    // The Java method that binds the event, if this class declares it.
    const char* binder;
    // The event comes before the control's own code has begun on it.
    bool neutral;
    Allowance allowance;
};

template <class T>
bool isInstance(const wxObject* object) {
    return dynamic_cast<const T*>(object);
}

// One entry of the UI thread's stack of running native code. Addresses in it are compared, never followed.
struct Activation {
    enum class Kind : std::uint8_t {
        // Native code that runs: a method that Java has called, or one of wx's own event handlers.
        Call,
        Handler,
        // Java code that runs, for which all native code below it waits.
        Event,
        Override,
        OtherUpcall
    };

    Activation(Kind kind, const void* object, const char* name = nullptr, const Allowance* allowance = nullptr)
        : kind(kind), object(object), owner(object), name(name), allowance(allowance) {
        outer = std::exchange(*runtime->activations, this);
    }
    Activation(const Activation&) = delete;

    ~Activation() {
        *runtime->activations = outer;
        if (awaited) runtime->announceSettling();
    }

    bool isUpcall() const { return kind >= Kind::Event; }

    Activation* outer;
    Kind kind;
    // It knows nothing of what the control holds, so it forbids nothing.
    bool neutral = false;
    // A task waits for its end.
    bool awaited = false;
    wxEventType type = wxEVT_NULL;
    const void* object;
    // The control of which the object is a part, or the object itself.
    const void* owner;
    const char* name;
    const Allowance* allowance;
    // The frame that it runs in, or for an upcall the one that it sends.
    const Frame* frame = nullptr;
};

// A method of a control, as its spec declares it.
struct Change {
    const char* name;
    Effect effect;
    bool neutral;
    // Null where the permits of the class decide.
    const Allowance* allowance;
};

// Refuses the change if the control's code is in the middle of something, and otherwise marks it as running.
class Changing {
public:
    Changing(Control self, const Change& change) : Changing(self, change, [] { return std::vector<Control>(); }) {}

    template <class Sharers>
    Changing(Control self, const Change& change, Sharers sharers)
        : call_(Activation::Kind::Call, self.address, change.name, change.allowance) {
        call_.neutral = change.neutral;
        if (call_.outer) runtime->admit(self, sharers(), change);
    }

private:
    Activation call_;
};

// Marks an override as running.
class Overriding {
public:
    Overriding(const Upcall& call, const Change& method) {
        // An object of a "thread any" class has no activations.
        if (!runtime->isUiThread()) return;
        override_.emplace(Activation::Kind::Override, call.used[0], method.name, method.allowance);
        override_->neutral = method.neutral;
        override_->frame = &call;
    }

private:
    std::optional<Activation> override_;
};

}  // namespace wxosgi
