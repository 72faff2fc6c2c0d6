// Starts child processes from any thread, with no event loop and no signal handler. wxExecute needs both, and in a JVM
// it misses the end of children.
#pragma once

#include <wx/arrstr.h>
#include <wx/string.h>
#include <wx/utils.h>

#include <optional>
#include <vector>

namespace children {

// A descriptor of -1 leaves the child that of this process.
int spawn(const std::vector<wxString>& arguments, int input, int output, int errors);
// What a port does for that, with arguments that have been checked.
int start(const std::vector<wxString>& arguments, int input, int output, int errors);
// Starts a child that has nothing to read.
int spawnWithoutInput(const std::vector<wxString>& arguments, int output = -1, int errors = -1);

// Both give the exit code or minus the signal, and only the first waits for it.
int reap(int pid);
std::optional<int> reapIfEnded(int pid);

// False if there is no such process.
bool signal(int pid, wxSignal signal);
// From 0 to 100, where 50 is normal.
void setPriority(int pid, unsigned priority);
bool isThisProcess(int pid);
// By the system's rules of quoting.
wxArrayString split(const wxString& command);

// The end that this process keeps never blocks.
class Pipe {
public:
    enum class Direction { FromChild, ToChild };

    explicit Pipe(Direction direction = Direction::FromChild);
    Pipe(const Pipe&) = delete;
    ~Pipe();

    int ownEnd() const { return own_; }
    int childsEnd() const { return childs_; }
    void closeOwnEnd();
    void closeChildsEnd();

    // Appends what has arrived.
    void drainInto(std::vector<unsigned char>& bytes);
    // Returns how much the pipe took.
    int write(const std::vector<unsigned char>& bytes);

private:
    // A port defines these, and the constructor. Reading gives nothing once the child's end is closed.
    static void close(int descriptor);
    std::optional<std::size_t> readSome(unsigned char* bytes, std::size_t most);
    std::size_t writeSome(const unsigned char* bytes, std::size_t size);

    int own_;
    int childs_;
};

// Returns early if there is output, and may if the child has ended.
void awaitActivity(int pid, const Pipe& output, const Pipe& errors, int milliseconds);

}  // namespace children

// A child whose output is collected. It is killed if it still runs when this ends.
class CapturedChild {
public:
    explicit CapturedChild(const std::vector<wxString>& arguments);
    ~CapturedChild();

    // Waits for output for at most that long. True once the child has ended.
    bool pump(int milliseconds);

    std::vector<unsigned char> output;
    std::vector<unsigned char> errors;
    std::optional<int> exitCode;

private:
    children::Pipe outputPipe_;
    children::Pipe errorPipe_;
    int pid_;
};
