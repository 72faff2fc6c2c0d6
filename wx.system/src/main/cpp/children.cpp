#include "children.h"

#include <wxosgi/binding.h>

namespace children {
namespace {

constexpr std::size_t kMostOutput = 256 << 20;
// As much as a pipe can hold, so that a child that never pauses cannot keep one call busy.
constexpr std::size_t kMostPerDrain = 1 << 20;

}  // namespace

int spawn(const std::vector<wxString>& arguments, int input, int output, int errors) {
    if (arguments.empty()) wxosgi::fail(wxosgi::Fault::Argument, "there is no program to run");
    for (const wxString& argument : arguments) {
        if (argument.find(wxUniChar(0)) != wxString::npos) {
            wxosgi::fail(wxosgi::Fault::Argument, "arguments must not have a zero character");
        }
    }
    return start(arguments, input, output, errors);
}

int spawnWithoutInput(const std::vector<wxString>& arguments, int output, int errors) {
    Pipe empty(Pipe::Direction::ToChild);
    return spawn(arguments, empty.childsEnd(), output, errors);
}

Pipe::~Pipe() {
    closeOwnEnd();
    closeChildsEnd();
}

void Pipe::closeOwnEnd() {
    if (own_ >= 0) close(std::exchange(own_, -1));
}

void Pipe::closeChildsEnd() {
    if (childs_ >= 0) close(std::exchange(childs_, -1));
}

void Pipe::drainInto(std::vector<unsigned char>& bytes) {
    unsigned char chunk[1 << 14];
    for (std::size_t limit = bytes.size() + kMostPerDrain; own_ >= 0 && bytes.size() < limit;) {
        std::optional<std::size_t> count = readSome(chunk, sizeof chunk);
        if (!count) closeOwnEnd();
        if (count.value_or(0) == 0) break;
        bytes.insert(bytes.end(), chunk, chunk + *count);
    }
    if (bytes.size() > kMostOutput) wxosgi::fail(wxosgi::Fault::Io, "The program wrote more than 256 MB");
}

int Pipe::write(const std::vector<unsigned char>& bytes) {
    if (own_ < 0) wxosgi::fail(wxosgi::Fault::State, "the child's input is closed");
    return writeSome(bytes.data(), bytes.size());
}

}  // namespace children

CapturedChild::CapturedChild(const std::vector<wxString>& arguments)
    : pid_(children::spawnWithoutInput(arguments, outputPipe_.childsEnd(), errorPipe_.childsEnd())) {
    outputPipe_.closeChildsEnd();
    errorPipe_.closeChildsEnd();
}

CapturedChild::~CapturedChild() {
    if (exitCode) return;
    try {
        children::signal(pid_, wxSIGKILL);
        children::reap(pid_);
    } catch (const wxosgi::Failure&) {
        // It has become another user's, and runs on.
    }
}

bool CapturedChild::pump(int milliseconds) {
    if (exitCode) return true;
    children::awaitActivity(pid_, outputPipe_, errorPipe_, milliseconds);
    // The end of the child counts, not that of its pipes, which a grandchild may hold open.
    exitCode = children::reapIfEnded(pid_);
    outputPipe_.drainInto(output);
    errorPipe_.drainInto(errors);
    return exitCode.has_value();
}
