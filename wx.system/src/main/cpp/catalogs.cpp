#include "catalogs.h"

#include <wxosgi/binding.h>

#include <list>

namespace {

class MemoryLoader : public wxTranslationsLoader {
public:
    explicit MemoryLoader(const wxString& language, const std::vector<unsigned char>* catalog = nullptr)
        : language_(language), catalog_(catalog) {}

    wxMsgCatalog* LoadCatalog(const wxString& domain, const wxString&) override {
        auto bytes = std::exchange(catalog_, nullptr);
        if (!bytes) return nullptr;
        auto data = wxScopedCharBuffer::CreateNonOwned(reinterpret_cast<const char*>(bytes->data()), bytes->size());
        wxMsgCatalog* catalog = wxMsgCatalog::CreateFromData(data, domain);
        loaded = catalog;
        return catalog;
    }

    wxArrayString GetAvailableTranslations(const wxString&) const override { return wxArrayString(1, &language_); }

    bool loaded = false;

private:
    wxString language_;
    const std::vector<unsigned char>* catalog_;
};

// wxTranslations::Set deletes the previous object, which another thread may be reading to word an error. The function
// that does not is private to wxLocale, whose Init would change the C locale of the whole process.
void lendToWx(wxTranslations* translations);

template <void (*setNonOwned)(wxTranslations*)>
struct Lender {
    friend void lendToWx(wxTranslations* translations) { setNonOwned(translations); }
};
template struct Lender<&wxTranslations::SetNonOwned>;

auto& uiLanguages = *new std::list<wxTranslations*>;

}  // namespace

namespace catalogs {

std::unique_lock<std::mutex> lockLanguages() {
    static std::mutex lock;
    return std::unique_lock(lock);
}

std::optional<std::vector<wxString>> decode(const wxString& charset,
                                            const std::vector<std::vector<unsigned char>>& texts) {
    auto lock = lockLanguages();
    wxosgi::LogCapture quiet;
    wxCSConv converter(charset);
    if (!converter.IsOk()) return std::nullopt;
    std::vector<wxString> decoded;
    for (const auto& text : texts) {
        decoded.emplace_back(reinterpret_cast<const char*>(text.data()), converter, text.size());
    }
    return decoded;
}

}  // namespace catalogs

CatalogLanguage::CatalogLanguage(const wxString& language) : name(language) {
    bool wellFormed = !language.empty() && wxIsalpha(language[0]);
    for (wxUniChar c : language) wellFormed &= c.IsAscii() && (wxIsalnum(c) || wxString("_-.@").Contains(c));
    if (!wellFormed) {
        wxosgi::fail(wxosgi::Fault::Argument, "language must be like de or pt_BR, but is \"" + language + "\"");
    }
}

UiLanguage::UiLanguage(const wxString& name) : language(name), translations(new wxTranslations) {
    translations->SetLanguage(name);
    translations->SetLoader(new MemoryLoader(name));
    uiLanguages.push_back(translations.get());
    lendToWx(uiLanguages.back());
}

void UiLanguage::add(const wxString& domain, const std::vector<unsigned char>& catalog) {
    auto lock = catalogs::lockLanguages();
    wxosgi::LogCapture log;
    auto loader = new MemoryLoader(language.name, &catalog);
    translations->SetLoader(loader);
    translations->AddCatalog(domain);
    if (!loader->loaded) log.fail("Cannot read the catalog " + domain);
}

UiLanguage::~UiLanguage() {
    uiLanguages.remove(translations.get());
    lendToWx(uiLanguages.empty() ? nullptr : uiLanguages.back());
    // Kept until the next one ends, for a thread that is still reading it.
    static auto& retired = *new std::unique_ptr<wxTranslations>;
    retired = std::move(translations);
}
