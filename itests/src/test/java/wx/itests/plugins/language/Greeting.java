package wx.itests.plugins.language;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import wx.system.Translator;

/** Prints the user's language and a word in it, and ends the process. */
@Component(immediate = true)
public final class Greeting {
    @Activate
    public Greeting(@Reference Translator translator) {
        translator.addCatalog("wxstd-3.2");
        System.out.println(translator.getLanguage() + " " + translator.getTranslation("Cancel"));
        new Thread(() -> System.exit(0)).start();
    }
}
