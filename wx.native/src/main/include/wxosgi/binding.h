// Everything that generated code and the custom code of a spec build on.
#pragma once

#include <wxosgi/activation.h>
#include <wxosgi/callback.h>
#include <wxosgi/export_port.h>
#include <wxosgi/frame.h>
#include <wxosgi/log_capture.h>
#include <wxosgi/overrides.h>

namespace wxosgi {

[[noreturn, gnu::noinline]] inline void fail(Fault fault, const wxString& message) {
    throw Failure{fault, message};
}

// Checks first <= index < end.
inline void checkIndex(const char* name, std::int64_t index, std::int64_t first, std::int64_t end) {
    if (index >= first && index < end) return;
    wxString message;
    message << name << " is " << index << ", but ";
    fail(Fault::Index,
         first < end ? message << "must be from " << first << " to " << end - 1 : message << "there is none");
}

template <class Enum, std::size_t count>
Enum enumAt(const Enum (&values)[count], int ordinal) {
    checkIndex("the enum's ordinal", ordinal, 0, count);
    return values[ordinal];
}

template <class Enum, std::size_t count, class Value>
int ordinalOf(const Enum (&values)[count], Value value, const char* name) {
    for (std::size_t i = 0; i < count; i++) {
        if (static_cast<long>(values[i]) == static_cast<long>(value)) return i;
    }
    fail(Fault::Other, wxString(name) << " has no constant for the value " << static_cast<long>(value));
}

template <class Declared, class Sent>
int eventType(const wxEventTypeTag<Sent>& type) {
    static_assert(std::is_base_of_v<Declared, Sent>, "wx sends this event type with another event class");
    return type;
}

// A header specialises this for a window class that is safe only as a subclass of its own. Whoever makes such a window
// makes a Guarded one.
template <class Window, class = void>
struct GuardOf {
    using Type = Window;
};

template <class Window>
using Guarded = typename GuardOf<Window>::Type;

// An object that is not yet created if a resource loader waits for one of this class, and otherwise null.
template <class T>
T* constructForLoader() {
    if constexpr (std::is_base_of_v<wxWindow, T> && std::is_default_constructible_v<T>) {
        TwoStepCreation& creation = *runtime->twoStepCreation;
        if (creation.awaited && wxCLASSINFO(T)->IsKindOf(creation.awaited)) {
            creation.awaited = nullptr;
            T* object = new Guarded<T>;
            creation.uncreated = object;
            return object;
        }
    }
    return nullptr;
}

// Programs pass -1, which is wx's "any", for "the usual style".
inline long styleOr(long style, long usual) {
    return static_cast<int>(style) == -1 ? usual : style;
}

template <class Container, class Items>
Container collect(const Items& items) {
    Container container;
    for (const auto& item : items) container.push_back(item);
    return container;
}

template <class T, class Root = RootOf<T>>
void deleteObject(Frame& call) {
    runtime->dispose(call.readAddress(), [](void* address) { delete static_cast<T*>(static_cast<Root*>(address)); });
}

inline void dropShare(Frame& call) {
    runtime->dispose(call.readAddress(), runtime->dropShare);
}

template <class T, class Root = RootOf<T>>
std::shared_ptr<T> readShared(Frame& call) {
    T* object = call.readObject<T, Root>();
    return object ? std::shared_ptr<T>(runtime->findShare(addressOf<Root>(object)), object) : nullptr;
}

template <class T, class Root = RootOf<T>>
void writeShared(Frame& call, const std::shared_ptr<T>& object) {
    if (object) runtime->share(addressOf<Root>(object.get()), object);
    call.writeObject<T, Root>(object.get());
}

// Takes over one reference to a wxRefCounter.
template <class T>
std::shared_ptr<T> adoptCounted(T* object) {
    return object ? std::shared_ptr<T>(object, [](T* counted) { counted->DecRef(); }) : nullptr;
}

template <class T>
std::shared_ptr<T> retainCounted(T* object) {
    if (object) object->IncRef();
    return adoptCounted(object);
}

// The body of wxosgi_library, through which wx.native introduces itself and gets the library's functions.
inline void openLibrary(Frame& call, const std::vector<Function>& functions, const std::vector<Permit>& permits = {}) {
    auto offered = static_cast<const Runtime*>(call.readAddress());
    if (offered->abiVersion < kAbiVersion) fail(Fault::Unavailable, "it was built for a newer wx.native; update that");
    runtime = offered;
    runtime->addPermits(permits);
    call.writeArray(functions);
}

}  // namespace wxosgi
