// wx's own IPC, as the other end of a test: ipc_peer client|server SOCKET
#include <wx/app.h>
#include <wx/ipc.h>

#include <cstdio>

namespace {

class Echo : public wxConnection {
    const void* OnRequest(const wxString&, const wxString& item, size_t* size, wxIPCFormat) override {
        answer_ = ("value of " + item).utf8_string();
        *size = answer_.size() + 1;
        return answer_.c_str();
    }

    bool OnPoke(const wxString&, const wxString& item, const void* data, size_t size, wxIPCFormat format) override {
        return Advise(item, size ? GetTextFromData(data, size, format) : "nothing");
    }

    bool OnDisconnect() override {
        wxTheApp->ExitMainLoop();
        return true;
    }

    std::string answer_;
};

class Listener : public wxConnection {
    bool OnAdvise(const wxString&, const wxString&, const void*, size_t size, wxIPCFormat) override {
        std::printf("advised of %zu bytes\n", size);
        Execute(L"from wx");
        Disconnect();
        wxTheApp->ExitMainLoop();
        return true;
    }
};

class ListeningClient : public wxClient {
    wxConnectionBase* OnMakeConnection() override { return new Listener; }
};

class EchoServer : public wxServer {
    wxConnectionBase* OnAcceptConnection(const wxString&) override { return new Echo; }
};

class Peer : public wxAppConsole {
    bool OnInit() override { return argc == 3; }

    int OnRun() override { return argv[1] == "server" ? serve() : ask(); }

    int serve() {
        EchoServer server;
        CallAfter([&] {
            std::puts(server.Create(argv[2]) ? "listening" : "failed");
            std::fflush(stdout);
        });
        return MainLoop();
    }

    int ask() {
        CallAfter([this] {
            if (wxConnectionBase* connection = ListeningClient().MakeConnection("", argv[2], "test")) {
                for (wxIPCFormat format : {wxIPC_UTF8TEXT, wxIPC_UNICODETEXT}) {
                    size_t size = 0;
                    const void* data = connection->Request("name", &size, format);
                    std::puts(wxConnection::GetTextFromData(data, size, format).utf8_str());
                }
                std::puts(connection->StartAdvise("name") ? "agreed" : "refused");
            } else {
                ExitMainLoop();
            }
        });
        return MainLoop();
    }
};

}  // namespace

wxIMPLEMENT_APP_CONSOLE(Peer);
