#include "children.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>
#include <wx/cmdline.h>
#include <wx/filefn.h>
#include <wx/log.h>
#include <wxosgi/binding.h>

#include <cerrno>
#include <fstream>
#include <sstream>

namespace {

[[noreturn]] void failWith(int code, const wxString& what) {
    wxosgi::fail(wxosgi::Fault::Io, what + ": " + wxSysErrorMsgStr(code));
}

int exitCodeOf(int status) {
    return WIFSIGNALED(status) ? -WTERMSIG(status) : WEXITSTATUS(status);
}

std::vector<std::string> inUtf8(const std::vector<wxString>& arguments) {
    std::vector<std::string> texts;
    for (const wxString& argument : arguments) texts.push_back(argument.utf8_string());
    return texts;
}

// The file that posix_spawnp runs for a name.
std::string findProgram(const std::string& name) {
    if (name.find('/') != std::string::npos) return name;
    const char* path = getenv("PATH");
    std::istringstream folders(std::string(path ? path : "/bin:/usr/bin") + ":");
    for (std::string folder; std::getline(folders, folder, ':');) {
        std::string file = (folder.empty() ? "." : folder) + "/" + name;
        struct stat status;
        if (stat(file.c_str(), &status) == 0 && S_ISREG(status.st_mode) && access(file.c_str(), X_OK) == 0) return file;
    }
    return name;
}

// Shells judge by the first line too, since a script may carry data at its end.
bool isScript(const std::string& file) {
    std::ifstream in(file, std::ios::binary);
    char start[256];
    std::string_view text(start, in.read(start, sizeof start).gcount());
    return in.is_open() && text.substr(0, text.find('\n')).find('\0') == text.npos;
}

// As execvp does for wxExecute, and posix_spawnp does not, this gives a script without "#!" to the shell.
int startProgram(pid_t& pid, std::vector<std::string> arguments, const posix_spawn_file_actions_t& files,
                 const posix_spawnattr_t& attributes) {
    auto attempt = [&] {
        std::vector<char*> argv;
        for (std::string& argument : arguments) argv.push_back(argument.data());
        argv.push_back(nullptr);
        return posix_spawnp(&pid, argv[0], &files, &attributes, argv.data(), environ);
    };
    int error = attempt();
    if (error != ENOEXEC) return error;
    arguments[0] = findProgram(arguments[0]);
    if (!isScript(arguments[0])) return error;
    arguments.insert(arguments.begin(), {"/bin/sh", "--"});
    return attempt();
}

}  // namespace

namespace children {

pid_t start(const std::vector<wxString>& arguments, int input, int output, int errors) {
    std::vector<std::string> texts = inUtf8(arguments);

    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    if (input >= 0) posix_spawn_file_actions_adddup2(&files, input, STDIN_FILENO);
    if (output >= 0) posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO);
    if (errors >= 0) posix_spawn_file_actions_adddup2(&files, errors, STDERR_FILENO);
#if __GLIBC_PREREQ(2, 34)
    // The JVM opens its files without close-on-exec.
    posix_spawn_file_actions_addclosefrom_np(&files, STDERR_FILENO + 1);
#endif

    // The JVM's threads block some signals.
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    sigset_t none;
    sigemptyset(&none);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);

    pid_t pid;
    int error = startProgram(pid, std::move(texts), files, attributes);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    if (error) failWith(error, "Cannot run \"" + arguments[0] + "\"");
    return pid;
}

int reap(pid_t pid) {
    int status = 0;
    while (waitpid(pid, &status, 0) < 0) {
        if (errno != EINTR) return -1;
    }
    return exitCodeOf(status);
}

std::optional<int> reapIfEnded(pid_t pid) {
    int status = 0;
    pid_t ended = waitpid(pid, &status, WNOHANG);
    if (!ended) return std::nullopt;
    return ended < 0 ? -1 : exitCodeOf(status);
}

Pipe::Pipe(Direction direction) {
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0) failWith(errno, "Cannot make a pipe");
    own_ = ends[direction == Direction::ToChild];
    childs_ = ends[direction != Direction::ToChild];
    fcntl(own_, F_SETFL, O_NONBLOCK);
}

void Pipe::close(int descriptor) {
    ::close(descriptor);
}

std::optional<std::size_t> Pipe::readSome(unsigned char* bytes, std::size_t most) {
    ssize_t count = read(own_, bytes, most);
    if (count == 0) return std::nullopt;
    return std::max<ssize_t>(count, 0);
}

std::size_t Pipe::writeSome(const unsigned char* bytes, std::size_t size) {
    ssize_t count = ::write(own_, bytes, size);
    if (count < 0 && errno != EAGAIN) failWith(errno, "Cannot write to the child");
    return std::max<ssize_t>(count, 0);
}

void awaitActivity(pid_t, const Pipe& output, const Pipe& errors, int milliseconds) {
    pollfd pipes[] = {{output.ownEnd(), POLLIN, 0}, {errors.ownEnd(), POLLIN, 0}};
    // With both pipes closed, the end is usually a moment away.
    poll(pipes, 2, pipes[0].fd < 0 && pipes[1].fd < 0 ? 1 : milliseconds);
}

bool signal(pid_t pid, wxSignal signal) {
    wxKillError error = wxKILL_OK;
    wxKill(pid, signal, &error);
    if (error != wxKILL_OK && error != wxKILL_NO_PROCESS) failWith(EPERM, wxString("Cannot signal process ") << pid);
    return error == wxKILL_OK;
}

void setPriority(pid_t pid, unsigned priority) {
    int niceness = 20 - static_cast<int>(priority) * 2 / 5;
    setpriority(PRIO_PROCESS, pid, niceness);
}

// A signal to any of its threads goes to the whole process.
bool isThisProcess(pid_t pid) {
    return pid == getpid() || wxDirExists(wxString("/proc/self/task/") << pid);
}

wxArrayString split(const wxString& command) {
    return wxCmdLineParser::ConvertStringToArgs(command, wxCMD_LINE_SPLIT_UNIX);
}

}  // namespace children
