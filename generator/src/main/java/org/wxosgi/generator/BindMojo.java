package org.wxosgi.generator;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.wxosgi.generator.compile.BuildException;
import org.wxosgi.generator.compile.NativeBuild;
import org.wxosgi.generator.compile.Toolchain;
import org.wxosgi.generator.emit.Bindings;
import org.wxosgi.generator.spec.Spec;
import org.wxosgi.generator.spec.SpecException;
import org.wxosgi.generator.spec.Units;

/**
 * Generates Java and C++ from {@code src/main/specs}, and builds the bundle's native library from that C++ and {@code
 * src/main/cpp}. The specs and {@code src/main/include} are packed too, for the bundles that build on this one.
 */
@Mojo(
        name = "bind",
        defaultPhase = LifecyclePhase.GENERATE_SOURCES,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters
public final class BindMojo extends AbstractMojo {
    private static final String PACKED = "META-INF/wxosgi/";

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private MavenProject project;

    /** The private package for the class that holds the library. */
    @Parameter(defaultValue = "${project.artifactId}.internal")
    private String internalPackage;

    /** More options for compiling and linking, such as an include folder or a sanitizer. */
    @Parameter(property = "wxosgi.compilerOptions")
    private List<String> compilerOptions = new ArrayList<>();

    /** More options for linking, such as further libraries. */
    @Parameter
    private List<String> linkOptions = new ArrayList<>();

    /** Where the modules of a build share wx's precompiled header. */
    @Parameter(property = "wxosgi.headerCache", defaultValue = "${maven.multiModuleProjectDirectory}/target/pch")
    private File headerCache;

    /** The folder of a cross-compiled wxMSW. With it, the bundle gets a library for Windows too. */
    @Parameter(property = "wxosgi.windowsWx")
    private @Nullable File windowsWx;

    /** For wx.native, which brings wx to the systems that have none. */
    @Parameter
    private boolean carriesWx;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        try {
            bind(
                    project.getBasedir().toPath().resolve("src/main"),
                    Path.of(project.getBuild().getDirectory()));
        } catch (SpecException | BuildException e) {
            throw new MojoFailureException(e.getMessage());
        } catch (IOException | DependencyResolutionRequiredException e) {
            throw new MojoExecutionException(e.toString(), e);
        }
    }

    private void bind(Path main, Path target) throws IOException, DependencyResolutionRequiredException {
        Path classes = Path.of(project.getBuild().getOutputDirectory());
        Path work = target.resolve("native");
        List<Spec> dependencies = new ArrayList<>();
        Map<String, String> headers = new HashMap<>();
        for (String element : project.getCompileClasspathElements()) {
            Path entry = Path.of(element);
            if (!entry.equals(classes)) {
                dependencies.addAll(Units.parse("", Folders.read(entry, PACKED + "specs", Spec.EXTENSION)));
                headers.putAll(Folders.read(entry, PACKED + "include", ".h"));
            }
        }
        Map<String, String> specTexts = Folders.read(main.resolve("specs"), Spec.EXTENSION);
        var bindings = new Bindings(Units.parse(main.resolve("specs") + "/", specTexts), dependencies);
        if (!bindings.uncheckedControls().isEmpty()) {
            getLog().warn("No spec has a mark such as \"reads\" or \"sets\", so nothing keeps a handler from changing "
                    + String.join(", ", bindings.uncheckedControls()) + " in the middle of its own code");
        }

        Folders.mirror(work.resolve("include"), headers);
        Folders.mirror(work.resolve("cpp"), bindings.cppSources());
        var packed = new PackedLibraries(classes);
        Map<String, Long> constants = buildFor(Toolchain.ofHost(), bindings, main, work, "products", packed);
        if (windowsWx != null) {
            Toolchain windows = Toolchain.forWindows(windowsWx.toPath());
            requireSame(constants, buildFor(windows, bindings, main, work, windows.platform(), packed));
            if (carriesWx) {
                packed.addFolder(windows.platform(), windowsWx.toPath().resolve("runtime"));
            }
        }
        packed.removeOthers();

        Path java = target.resolve("generated-sources/wxosgi");
        Folders.mirror(
                java, bindings.javaSources(project.getArtifactId(), internalPackage.replace('-', '_'), constants));
        project.addCompileSourceRoot(java.toString());
        Folders.mirror(classes.resolve(PACKED + "specs"), specTexts);
        Folders.mirror(classes.resolve(PACKED + "include"), Folders.read(main.resolve("include"), ".h"));
        Folders.write(classes.resolve(PACKED + "classes"), bindings.classIndex().getBytes(StandardCharsets.UTF_8));
    }

    /** Builds and packs the library for one system, and returns the values that its constants have in Java. */
    private Map<String, Long> buildFor(
            Toolchain toolchain, Bindings bindings, Path main, Path work, String products, PackedLibraries packed)
            throws IOException {
        Path own = main.resolve("cpp");
        var build = new NativeBuild(
                toolchain,
                work.resolve(products),
                headerCache.toPath(),
                List.of(work.resolve("include"), main.resolve("include"), own),
                compilerOptions,
                getLog()::info);
        Map<String, Long> constants = new ConstantValues(bindings.constants(), build, work.resolve("constants.cpp"))
                .find(main.resolve("specs"));
        List<Path> sources = new ArrayList<>(Folders.files(work.resolve("cpp"), ".cpp"));
        Folders.files(own, ".cpp").stream()
                .filter(source -> toolchain.compiles(own.relativize(source)))
                .forEach(sources::add);
        packed.addLibrary(
                toolchain.platform(), toolchain.fileOf(project.getArtifactId()), build.library(sources, linkOptions));
        return constants;
    }

    private static void requireSame(Map<String, Long> constants, Map<String, Long> onWindows) {
        constants.forEach((expression, value) -> {
            if (!value.equals(onWindows.get(expression))) {
                throw new SpecException(expression + " is " + value + " here and " + onWindows.get(expression)
                        + " on Windows, but Java has one value for all. List both in constants.txt, or bind a method.");
            }
        });
    }
}
