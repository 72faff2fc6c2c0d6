// Gives wxTranslations its catalogs from memory, and lends one to wx for its own texts.
#pragma once

#include <wx/translation.h>

#include <memory>
#include <mutex>
#include <optional>
#include <vector>

namespace catalogs {

// wx builds its tables of languages and charsets on first use, with no lock of its own.
std::unique_lock<std::mutex> lockLanguages();

std::optional<std::vector<wxString>> decode(const wxString& charset,
                                            const std::vector<std::vector<unsigned char>>& texts);

}  // namespace catalogs

// The name of a language, checked to be safe as that of a folder.
struct CatalogLanguage {
    explicit CatalogLanguage(const wxString& language);

    const wxString name;
};

// While it lives, wx translates with the newest of these.
class UiLanguage {
public:
    explicit UiLanguage(const wxString& name);
    ~UiLanguage();

    void add(const wxString& domain, const std::vector<unsigned char>& catalog);

    const CatalogLanguage language;
    std::unique_ptr<wxTranslations> translations;
};
