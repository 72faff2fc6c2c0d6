package org.wxosgi.generator;

import java.io.File;
import java.io.IOException;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.wxosgi.generator.compile.BuildException;
import org.wxosgi.generator.format.SpecLint;
import org.wxosgi.generator.spec.Spec;
import org.wxosgi.generator.spec.SpecException;

/** Fails unless each spec is formatted, and has the name and the folder of its Java type. It needs clang-format. */
@Mojo(name = "check-specs", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters
public final class CheckSpecsMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project.basedir}/src/main/specs", readonly = true, required = true)
    private File specs;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        try {
            List<String> problems = SpecLint.check(specs + "/", Folders.read(specs.toPath(), Spec.EXTENSION));
            if (!problems.isEmpty()) {
                throw new MojoFailureException("\n" + String.join("\n", problems));
            }
        } catch (SpecException | BuildException e) {
            throw new MojoFailureException(e.getMessage());
        } catch (IOException e) {
            throw new MojoExecutionException(e.toString(), e);
        }
    }
}
