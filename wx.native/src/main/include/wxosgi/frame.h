// Arguments and results as they cross the door: 8-byte slots in order, with text and arrays in line.
#pragma once

#include <wxosgi/runtime.h>

#include <algorithm>
#include <climits>
#include <cstdlib>
#include <cstring>
#include <new>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace wxosgi {

// Java holds an object by the address of its root class, so that every wrapper agrees on it.
template <class T>
using RootOf = std::conditional_t<std::is_base_of_v<wxObject, T>, wxObject, T>;

template <class Root, class T>
void* addressOf(const T* object) {
    return const_cast<Root*>(static_cast<const Root*>(object));
}

// Whether a failed assertion may end a call early, and whether that can then return or lacks its result.
enum class Unwinding : std::uint8_t { Never, Returns, Throws };

// Results overwrite arguments, so read all of one before writing the other.
class Frame {
public:
    static constexpr int kMaxUsed = 6;

    explicit Frame(Buffer& buffer) : buffer_(buffer) { rewind(); }
    Frame(const Frame&) = delete;
    Frame& operator=(const Frame&) = delete;

    // Makes what was written the input, and empties the output.
    void rewind() {
        position_ = 0;
        end_ = std::exchange(buffer_.size, 0);
    }

    Buffer& buffer() { return buffer_; }

    // False once the caller's arguments are used up, and defaults take over.
    bool more() const { return position_ < end_; }

    std::int64_t readLong() { return readSlot<std::int64_t>(); }
    int readInt() { return static_cast<int>(readLong()); }
    bool readBool() { return readLong() != 0; }
    double readDouble() { return readSlot<double>(); }
    void* readAddress() { return readSlot<void*>(); }

    [[gnu::noinline]] unsigned readUnsigned(const char* name) {
        int value = readInt();
        if (value < 0) throw Failure{Fault::Argument, wxString(name) << " must not be negative, but is " << value};
        return value;
    }

    // Half a surrogate pair becomes U+FFFD: GTK cannot take it.
    [[gnu::noinline]] wxString readString() {
        std::int64_t length = readLong();
        auto units = reinterpret_cast<const char16_t*>(take(length * 2));
        if (wchar_t plain[kShortText]; length <= kShortText && widen(units, plain, length)) {
            return wxString(plain, length);
        }
        std::wstring text(length, L'\0');
        std::size_t count = 0;
        for (std::int64_t i = 0; i < length; i++) {
            char32_t unit = units[i];
            if ((unit & 0xF800) == 0xD800) {
                bool paired = unit < 0xDC00 && i + 1 < length && (units[i + 1] & 0xFC00) == 0xDC00;
                if (!paired) {
                    unit = 0xFFFD;
                } else if (sizeof(wchar_t) == sizeof(char16_t)) {
                    text[count++] = std::exchange(unit, units[++i]);
                } else {
                    unit = 0x10000 + ((unit - 0xD800) << 10) + (units[++i] - 0xDC00);
                }
            }
            text[count++] = static_cast<wchar_t>(unit);
        }
        return wxString(text.data(), count);
    }

    template <class T>
    std::vector<T> readArray() {
        std::int64_t length = readLong();
        auto first = reinterpret_cast<const T*>(take(length * sizeof(T)));
        return std::vector<T>(first, first + length);
    }

    template <class Read>
    auto readList(Read readItem) {
        std::vector<std::decay_t<decltype(readItem())>> items;
        for (int left = readInt(); left > 0; left--) items.push_back(readItem());
        return items;
    }

    template <class Read>
    auto readOptional(Read readValue) {
        return readBool() ? std::optional(readValue()) : std::nullopt;
    }

    // Java has checked class and liveness.
    template <class T, class Root = RootOf<T>>
    T* readObject() {
        void* address = readAddress();
        use(address);
        return static_cast<T*>(static_cast<Root*>(address));
    }

    void writeLong(std::int64_t value) { writeSlot(value); }
    void writeInt(int value) { writeLong(value); }
    void writeBool(bool value) { writeLong(value); }
    void writeDouble(double value) { writeSlot(value); }
    void writeAddress(const void* value) { writeSlot(value); }

    [[gnu::noinline]] void writeString(const wxString& value) {
        const wchar_t* text = value.wc_str();
        std::size_t length = value.length();
        std::int64_t start = buffer_.size;
        writeLong(length);
        if (narrow(text, reinterpret_cast<char16_t*>(extend(length * 2)), length)) return;
        buffer_.size = start;
        std::size_t count = length + std::count_if(text, text + length, [](wchar_t c) { return c > 0xFFFF; });
        writeLong(count);
        auto units = reinterpret_cast<char16_t*>(extend(count * 2));
        for (std::size_t i = 0; i < length; i++) {
            if (text[i] > 0xFFFF) {
                *units++ = 0xD800 + ((text[i] - 0x10000) >> 10);
                *units++ = 0xDC00 + (text[i] & 0x3FF);
            } else {
                *units++ = text[i];
            }
        }
    }

    template <class T>
    void writeArray(const std::vector<T>& values) {
        writeLong(values.size());
        if (!values.empty()) std::memcpy(extend(values.size() * sizeof(T)), values.data(), values.size() * sizeof(T));
    }

    template <class Items, class Write>
    void writeList(const Items& items, Write writeItem) {
        writeLong(items.size());
        for (const auto& item : items) writeItem(item);
    }

    template <class T, class Write>
    void writeOptional(const std::optional<T>& value, Write writeValue) {
        writeBool(value.has_value());
        if (value) writeValue(*value);
    }

    // The class info lets Java choose the most derived wrapper.
    template <class T, class Root = RootOf<T>>
    void writeObject(const T* object) {
        writeAddress(addressOf<Root>(object));
        if constexpr (std::is_base_of_v<wxObject, T>) {
            writeAddress(object ? object->GetClassInfo() : nullptr);
        } else {
            writeAddress(nullptr);
        }
    }

    // Keeps the object from being deleted while this frame runs.
    void use(const void* address) {
        if (address && usedCount < kMaxUsed) used[usedCount++] = address;
    }

    // The door's bookkeeping.
    Frame* outer = nullptr;
    bool upward = false;
    bool runsEventLoop = false;
    // Here, where older libraries have padding.
    Unwinding unwinding = Unwinding::Never;
    int usedCount = 0;
    const void* used[kMaxUsed];
    std::uint32_t superCall = 0;
    std::unique_ptr<wxString> assertion;

private:
    static constexpr int kShortText = 256;

    // These two copy text without looking, which vectorises, and tell whether it had no surrogate pairs.
    [[gnu::optimize("tree-vectorize", "vect-cost-model=dynamic")]] static bool widen(const char16_t* __restrict from,
                                                                                     wchar_t* __restrict to,
                                                                                     std::size_t length) {
        unsigned surrogates = 0;
        for (std::size_t i = 0; i < length; i++) surrogates |= ((to[i] = from[i]) & 0xF800) == 0xD800;
        return !surrogates;
    }

    [[gnu::optimize("tree-vectorize", "vect-cost-model=dynamic")]] static bool narrow(const wchar_t* __restrict from,
                                                                                      char16_t* __restrict to,
                                                                                      std::size_t length) {
        unsigned bits = 0;
        for (std::size_t i = 0; i < length; i++) {
            bits |= from[i];
            to[i] = from[i];
        }
        return bits <= 0xFFFF;
    }

    static std::int64_t padded(std::int64_t bytes) { return (bytes + 7) & ~std::int64_t{7}; }

    template <class T>
    T readSlot() {
        T value;
        std::memcpy(&value, take(8), 8);
        return value;
    }

    template <class T>
    void writeSlot(T value) {
        std::memcpy(extend(8), &value, 8);
    }

    [[gnu::always_inline]] const char* take(std::int64_t bytes) {
        if (bytes < 0 || bytes > end_ - position_) overrun();
        return buffer_.data + std::exchange(position_, position_ + padded(bytes));
    }

    [[gnu::always_inline]] char* extend(std::int64_t bytes) {
        std::int64_t size = buffer_.size + padded(bytes);
        if (size > buffer_.capacity) grow(size);
        return buffer_.data + std::exchange(buffer_.size, size);
    }

    [[noreturn, gnu::noinline]] static void overrun() {
        throw Failure{Fault::Other, "Java sent fewer values than the native code reads"};
    }

    [[gnu::noinline]] void grow(std::int64_t size) {
        if (size > INT_MAX) throw Failure{Fault::Other, "more than 2 GB cannot cross in one call"};
        std::int64_t capacity = std::min<std::int64_t>(INT_MAX, std::max(size, 2 * buffer_.capacity));
        auto data = static_cast<char*>(std::realloc(buffer_.data, capacity));
        if (!data) throw std::bad_alloc();
        buffer_.data = data;
        buffer_.capacity = capacity;
    }

    Buffer& buffer_;
    std::int64_t position_;
    std::int64_t end_;
};

// A call up into Java: write the arguments, send, read the answer.
class Upcall : public Frame {
public:
    Upcall() : Frame(runtime->takeBuffer()) { upward = true; }
    ~Upcall() { runtime->returnBuffer(); }

    bool send(Channel channel) { return runtime->callUp(*this, channel); }
};

}  // namespace wxosgi
