// Sends wx's assertions and log messages to Java, where wx would open a dialog or abort.
#include <wx/log.h>
#include <wx/thread.h>

#include "internal.h"

namespace wxosgi {
namespace {

thread_local LogSink* logSink = nullptr;

class JavaLog : public wxLog {
    void DoLogRecord(wxLogLevel level, const wxString& message, const wxLogRecordInfo&) override {
        if (logSink) return logSink->accept(level, message);
        Upcall call;
        call.writeInt(level);
        call.writeString(message);
        call.send(Channel::Log);
    }
};

void onAssertion(const wxString& file, int line, const wxString& function, const wxString& condition,
                 const wxString& message) {
    wxString text = message.empty() ? wxString("wx assertion failed") : message;
    text << " [" << condition << " in " << function << ", " << file.AfterLast('/') << ":" << line << "]";
    Frame* frame = innermostFrame();
    if (logSink) {
        logSink->accept(wxLOG_Error, text);
    } else if (frame && !frame->upward && !frame->runsEventLoop) {
        // Later assertions of the same call tend to follow from the first.
        if (!frame->assertion) frame->assertion = std::make_unique<wxString>(text);
    } else {
        Upcall call;
        call.writeString(text);
        call.send(Channel::Assertion);
    }
    // Whoever collects the log carries on after a problem, as the loader of resources does.
    if (!logSink) unwindIfSound(file, condition);
}

}  // namespace

// Runs again after wx has started, since starting deletes the log target.
void installDiagnostics() {
    wxLog::SetActiveTarget(new JavaLog);
    wxSetAssertHandler(onAssertion);
}

// wx would hold back the messages of other threads until the UI thread is idle. Before the UI starts, it takes every
// thread for the main one.
bool routeThreadLog() {
    if (wxThread::IsMain()) return false;
    static auto threadLog = new JavaLog;
    wxLog::SetThreadActiveTarget(threadLog);
    return true;
}

LogSink* swapLogSink(LogSink* sink) {
    return std::exchange(logSink, sink);
}

}  // namespace wxosgi
