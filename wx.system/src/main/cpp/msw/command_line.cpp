#include "command_line.h"

#include <wx/cmdline.h>
#include <wx/filename.h>
#include <wx/utils.h>
#include <wxosgi/binding.h>

#include "children.h"

namespace children {
namespace {

// By the rules of the C library, under which backslashes are special only before a quote.
wxString quoted(const wxString& argument) {
    if (!argument.empty() && argument.find_first_of(" \t\n\v\"") == wxString::npos) return argument;
    wxString text = "\"";
    std::size_t backslashes = 0;
    for (wxUniChar next : argument) {
        if (next == '"') text.append(backslashes + 1, '\\');
        backslashes = next == '\\' ? backslashes + 1 : 0;
        text += next;
    }
    return text.append(backslashes, '\\') + "\"";
}

// Windows ignores dots and spaces at the end of a name.
bool isBatchFile(wxString program) {
    program.erase(program.find_last_not_of(". ") + 1).MakeLower();
    return program.EndsWith(".bat") || program.EndsWith(".cmd");
}

// The shell runs a batch file, and has no quoting that keeps all text from being a command.
wxString quotedForBatchFile(const wxString& argument) {
    if (argument.find_first_of("\"%!\r\n") != wxString::npos) {
        wxosgi::fail(wxosgi::Fault::Argument, "arguments of a batch file must not have a quote, %, ! or a line break");
    }
    return "\"" + argument + "\"";
}

std::vector<wxString> shellArguments(const wxString& command) {
    wxString shell;
    if (!wxGetEnv("ComSpec", &shell)) shell = "cmd.exe";
    return {shell, "/d", "/s", "/c", command};
}

}  // namespace

wxArrayString split(const wxString& command) {
    return wxCmdLineParser::ConvertStringToArgs(command, wxCMD_LINE_SPLIT_DOS);
}

wxString commandLineOf(const std::vector<wxString>& arguments) {
    // The shell takes all between the outer quotes as it is.
    if (arguments == shellArguments(arguments.back())) {
        return quoted(arguments.front()) + " /d /s /c \"" + arguments.back() + "\"";
    }
    auto quote = isBatchFile(arguments.front()) ? quotedForBatchFile : quoted;
    wxString line;
    for (const wxString& argument : arguments) line << (line.empty() ? "" : " ") << quote(argument);
    return quote == quoted ? line : commandLineOf(shellArguments(line));
}

}  // namespace children
