package org.wxosgi.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.wxosgi.generator.compile.BuildException;
import org.wxosgi.generator.format.SpecFormatter;
import org.wxosgi.generator.spec.Spec;
import org.wxosgi.generator.spec.SpecException;

/**
 * Formats the specs in the folders that it is given. It is a program, since Maven finds a goal of a plug-in that is
 * not installed only while it builds all the modules.
 */
public final class FormatSpecs {
    private FormatSpecs() {}

    public static void main(String[] folders) throws IOException {
        try {
            for (String folder : folders) {
                format(Path.of(folder));
            }
        } catch (SpecException | BuildException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }

    static void format(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new SpecException(folder + ": there is no such folder");
        }
        Map<String, String> texts = Folders.read(folder, Spec.EXTENSION);
        for (var spec : new SpecFormatter().format(folder + "/", texts).entrySet()) {
            if (!spec.getValue().equals(texts.get(spec.getKey()))) {
                // A full disk must not leave half a spec.
                Path partial = Files.writeString(folder.resolve(spec.getKey() + ".partial"), spec.getValue());
                Files.move(partial, folder.resolve(spec.getKey()), StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }
}
