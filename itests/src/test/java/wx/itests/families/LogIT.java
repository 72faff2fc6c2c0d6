package wx.itests.families;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;
import static org.ops4j.pax.exam.CoreOptions.options;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.inject.Inject;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.BundleContext;
import org.osgi.service.log.LogReaderService;
import wx.core.WxAssertionException;
import wx.itests.support.Containers;
import wx.log.Checks;
import wx.log.Log;

/** wx.log with a Log Service. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class LogIT {
    @Inject
    BundleContext context;

    @Inject
    Log log;

    @Inject
    LogReaderService reader;

    @Configuration
    public Option[] configuration() {
        return options(
                Containers.with("org.apache.felix.log", "wx.log"),
                Containers.logHistory(),
                Callers.plugin(),
                frameworkProperty("wx.debug").value("true"),
                frameworkProperty("org.osgi.service.log.admin.loglevel").value("DEBUG"),
                frameworkProperty("org.apache.felix.log.storeDebug").value("true"));
    }

    @Test
    public void textReachesTheLogServiceUnchangedUnderTheCallersName() throws Exception {
        String text = "100% a%20b %s %n {} \\{}";
        try (var caller = new CallerBundle(context)) {
            Log own = caller.service(Log.class);
            own.setVerbose(true);
            own.error(text);
            own.warning(text);
            own.message(text);
            own.status(text);
            own.verbose(text);
            own.debug(text);
            own.trace(text);
            assertThatThrownBy(caller.service(Checks.class)::fail).isInstanceOf(WxAssertionException.class);
        }
        assertThat(Collections.list(reader.getLog()).stream()
                        .filter(entry -> text.equals(entry.getMessage()))
                        .filter(entry -> entry.getBundle().getSymbolicName().equals(CallerBundle.NAME))
                        .map(entry -> entry.getLogLevel().name()))
                .containsExactlyInAnyOrder("ERROR", "WARN", "INFO", "INFO", "INFO", "DEBUG", "DEBUG");
    }

    @Test
    public void aTargetGoesWithItsBundle() throws Exception {
        List<String> seen = new ArrayList<>();
        try (var caller = new CallerBundle(context)) {
            caller.service(Log.class).addTarget(record -> seen.add(record.message()));
            log.message("before");
        }
        log.message("after");
        assertThat(seen).containsExactly("before");
    }
}
