package org.wxosgi.generator.compile;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compiles and links against one system's wx. Each product is named by a hash of its inputs, and so made once. */
public final class NativeBuild {
    // wx/wx.h alone takes seconds to parse, in every file.
    private static final String PRECOMPILED = """
            #include <wx/wx.h>
            #include <algorithm>
            #include <memory>
            #include <optional>
            #include <vector>
            """;

    private static final Pattern INCLUDE = Pattern.compile("#\\s*include\\s*[<\"]([^>\"]+)[>\"]");

    private final Toolchain toolchain;
    private final Path products;
    private final Path sharedCache;
    private final List<String> options = new ArrayList<>(List.of(
            "-std=c++17",
            "-O2",
            // As wx is built; a frame's bytes are read as several types.
            "-fno-strict-aliasing",
            "-fPIC",
            // Hidden symbols keep an updated library from being bound to the code of its earlier copy.
            "-fvisibility=hidden",
            "-fvisibility-inlines-hidden",
            "-Wall",
            "-Wno-sign-compare",
            "-Wno-unused-function",
            "-Wno-unused-variable",
            "-Wno-unused-local-typedefs",
            "-Wno-deprecated-declarations",
            "-Werror=return-type",
            "-Werror=delete-incomplete"));
    private final List<String> includeOptions;
    private final String toolchainHash;
    private final List<Path> includeFolders;
    private final Consumer<String> log;
    private final Set<Path> current = ConcurrentHashMap.newKeySet();

    /**
     * Asks wx and the compiler for their versions and options.
     *
     * @param products a folder of this build's own
     * @param sharedCache where modules share the precompiled header
     */
    public NativeBuild(
            Toolchain toolchain,
            Path products,
            Path sharedCache,
            List<Path> includeFolders,
            List<String> extraOptions,
            Consumer<String> log)
            throws IOException {
        this.toolchain = toolchain;
        String wxConfig = toolchain.wxConfig();
        this.products = Files.createDirectories(products);
        this.sharedCache = sharedCache;
        this.log = log;
        String version = Tools.run(List.of(wxConfig, "--version-full")).strip();
        if (!version.startsWith("3.2.")) {
            throw new BuildException(
                    wxConfig + " is for wxWidgets " + version + ", but 3.2 is needed. Set WX_CONFIG to the right one.");
        }
        options.addAll(words(Tools.run(List.of(wxConfig, "--cxxflags"))));
        options.addAll(toolchain.compileOptions());
        options.addAll(extraOptions);
        includeOptions = includeFolders.stream().map(folder -> "-I" + folder).toList();
        toolchainHash =
                Tools.hash(version + options + Tools.run(List.of(toolchain.compiler(), "--version")) + PRECOMPILED);
        this.includeFolders = includeFolders;
    }

    /** Builds and runs a program, and returns what it prints. */
    public String outputOf(Path source) throws IOException {
        Path program = link(List.of(compile(source)), List.of());
        return Tools.run(List.of(program.toString()));
    }

    /** Builds a shared library, and forgets the products that are out of date. */
    public Path library(List<Path> sources, List<String> linkOptions) throws IOException {
        var failures = new ConcurrentLinkedQueue<String>();
        List<Path> objects = sources.parallelStream()
                .flatMap(source -> {
                    try {
                        return Stream.of(compile(source));
                    } catch (BuildException | IOException e) {
                        failures.add(String.valueOf(e.getMessage()));
                        return Stream.empty();
                    }
                })
                .toList();
        if (!failures.isEmpty()) {
            throw new BuildException(String.join("\n", failures));
        }
        List<String> shared = new ArrayList<>(toolchain.libraryOptions());
        shared.addAll(linkOptions);
        Path library = link(objects, shared);
        try (Stream<Path> files = Files.list(products)) {
            for (Path stale : files.filter(file -> !current.contains(file)).toList()) {
                Files.delete(stale);
            }
        }
        return library;
    }

    /** Returns the object file. */
    public Path compile(Path source) throws IOException {
        Path object = products.resolve(Tools.hash(toolchainHash + withOwnHeaders(source, new HashSet<>())) + ".o");
        if (!Files.exists(object)) {
            log.accept("Compiling " + source.getFileName());
            make(
                    object,
                    List.of(
                            includeOptions,
                            List.of("-include", precompiledHeader().toString(), "-c", source.toString())));
        }
        current.add(object);
        return object;
    }

    private Path link(List<Path> objects, List<String> linkOptions) throws IOException {
        List<String> inputs = objects.stream().map(Path::toString).toList();
        Path product = products.resolve(Tools.hash(inputs.toString() + linkOptions));
        if (!Files.exists(product)) {
            List<String> wx = words(Tools.run(List.of(toolchain.wxConfig(), "--libs", "std,aui,stc,ribbon,richtext")));
            make(product, List.of(inputs, List.of("-Wl,--as-needed"), linkOptions, wx));
        }
        current.add(product);
        return product;
    }

    private synchronized Path precompiledHeader() throws IOException {
        Path header =
                Files.createDirectories(sharedCache.resolve(toolchainHash)).resolve("wx.h");
        Path compiled = header.resolveSibling("wx.h.gch");
        if (!Files.exists(compiled)) {
            if (!Files.exists(header)) {
                Files.writeString(header, PRECOMPILED);
            }
            make(compiled, List.of(List.of("-x", "c++-header", header.toString())));
        }
        return header;
    }

    /** An interrupted build leaves no half-written product under its final name. */
    private void make(Path product, List<List<String>> arguments) throws IOException {
        Path partial = product.resolveSibling(UUID.randomUUID() + ".partial");
        List<String> command = new ArrayList<>(List.of(toolchain.compiler(), "-o", partial.toString()));
        command.addAll(options);
        arguments.forEach(command::addAll);
        String warnings = Tools.run(command);
        if (!warnings.isBlank()) {
            log.accept(warnings);
        }
        Files.move(partial, product, StandardCopyOption.ATOMIC_MOVE);
    }

    /** A file's text, then that of the headers it reaches in the include folders or beside itself. */
    private String withOwnHeaders(Path file, Set<Path> seen) throws IOException {
        String text = new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1);
        var all = new StringBuilder(text);
        for (Matcher include = INCLUDE.matcher(text); include.find(); ) {
            String name = include.group(1);
            List<Path> places = new ArrayList<>(List.of(file.resolveSibling(name)));
            includeFolders.forEach(folder -> places.add(folder.resolve(name)));
            for (Path header : places) {
                if (Files.isRegularFile(header) && seen.add(header.normalize())) {
                    all.append(withOwnHeaders(header, seen));
                }
            }
        }
        return all.toString();
    }

    private static List<String> words(String line) {
        return Arrays.asList(line.strip().split("\\s+", -1));
    }
}
