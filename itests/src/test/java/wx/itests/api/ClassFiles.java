package wx.itests.api;

import static java.util.stream.Collectors.joining;

import aQute.bnd.header.Parameters;
import aQute.bnd.osgi.EmbeddedResource;
import aQute.bnd.osgi.Jar;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/** Reads an {@link Api} from built bundles, and turns one back into classes without code, which bnd can compare. */
final class ClassFiles {
    /** Exported for our own bundles alone. */
    private static final Set<String> NOT_API = Set.of("wx.ffi", "wx.core.support");

    private static final String PROVIDER_TYPE = "Lorg/osgi/annotation/versioning/ProviderType;";
    private static final Map<String, Integer> FLAGS = Map.of(
            "public", Opcodes.ACC_PUBLIC,
            "protected", Opcodes.ACC_PROTECTED,
            "static", Opcodes.ACC_STATIC,
            "final", Opcodes.ACC_FINAL,
            "abstract", Opcodes.ACC_ABSTRACT,
            "interface", Opcodes.ACC_INTERFACE,
            "annotation", Opcodes.ACC_ANNOTATION,
            "enum", Opcodes.ACC_ENUM);

    private ClassFiles() {}

    /** Each folder holds a bundle's classes and manifest. */
    static Api read(List<Path> bundles) throws IOException {
        Api api = Api.empty();
        Map<String, Api.Type> all = new HashMap<>();
        for (Path bundle : bundles) {
            try (InputStream manifest = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
                new Parameters(new Manifest(manifest).getMainAttributes().getValue("Export-Package"))
                        .forEach((name, attributes) -> api.versions().put(name, attributes.getVersion()));
            }
            try (Stream<Path> files = Files.walk(bundle)) {
                for (Path file :
                        files.filter(path -> path.toString().endsWith(".class")).toList()) {
                    Api.Type type = describe(Files.readAllBytes(file));
                    all.put(type.name(), type);
                }
            }
        }
        api.versions().keySet().removeAll(NOT_API);
        all.values().stream()
                .filter(type ->
                        type.modifiers().contains("public") && api.versions().containsKey(type.packageName()))
                .forEach(type -> addWithSupertypes(type.name(), all, api));
        return api;
    }

    /** A supertype that is hidden still passes on its members. */
    private static void addWithSupertypes(String name, Map<String, Api.Type> all, Api api) {
        Api.Type type = all.get(name);
        if (type != null && api.types().put(name, type) == null) {
            type.supertypes().forEach(supertype -> addWithSupertypes(supertype, all, api));
        }
    }

    private static Api.Type describe(byte[] classFile) {
        var node = new ClassNode();
        new ClassReader(classFile).accept(node, ClassReader.SKIP_CODE);
        Set<String> modifiers = modifiers(node.access);
        if (!isVisible(node.access)) {
            modifiers.add("hidden");
        }
        if (node.permittedSubclasses != null) {
            modifiers.add("sealed");
        }
        if (node.invisibleAnnotations != null
                && node.invisibleAnnotations.stream().anyMatch(annotation -> annotation.desc.equals(PROVIDER_TYPE))) {
            modifiers.add("provider");
        }
        List<String> supertypes = new ArrayList<>(node.interfaces);
        supertypes.add(0, node.superName);
        List<Api.Member> members = Stream.concat(
                        node.fields.stream()
                                .filter(field -> isVisible(field.access))
                                .map(field -> member(field.name, field.access, field.desc, field.signature)),
                        node.methods.stream()
                                .filter(method -> isVisible(method.access))
                                .map(method -> member(method.name, method.access, method.desc, method.signature)))
                .toList();
        return new Api.Type(node.name, modifiers, supertypes, members);
    }

    private static Api.Member member(String name, int access, String descriptor, String signature) {
        return new Api.Member(name, modifiers(access), descriptor, Objects.requireNonNullElse(signature, ""));
    }

    private static boolean isVisible(int access) {
        return (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0 && (access & Opcodes.ACC_SYNTHETIC) == 0;
    }

    private static Set<String> modifiers(int access) {
        Set<String> modifiers = new TreeSet<>(FLAGS.keySet());
        modifiers.removeIf(modifier -> (access & FLAGS.get(modifier)) == 0);
        return modifiers;
    }

    /** One bundle for all packages, so that bnd follows inheritance from one to another. */
    static Jar asBundle(Api api) {
        var jar = new Jar("api");
        var manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Bundle-SymbolicName", "api");
        manifest.getMainAttributes()
                .putValue(
                        "Export-Package",
                        api.versions().entrySet().stream()
                                .map(version -> version.getKey() + ";version=" + version.getValue())
                                .collect(joining(",")));
        jar.setManifest(manifest);
        api.types().forEach((name, type) -> jar.putResource(name + ".class", new EmbeddedResource(write(type), 0)));
        return jar;
    }

    private static byte[] write(Api.Type type) {
        var writer = new ClassWriter(0);
        String[] interfaces = type.supertypes().stream().skip(1).toArray(String[]::new);
        writer.visit(
                Opcodes.V17,
                access(type.modifiers()),
                type.name(),
                null,
                type.supertypes().get(0),
                interfaces);
        if (type.modifiers().contains("provider")) {
            writer.visitAnnotation(PROVIDER_TYPE, false).visitEnd();
        }
        for (Api.Member member : type.members()) {
            String signature = member.signature().isEmpty() ? null : member.signature();
            if (member.isMethod()) {
                writer.visitMethod(access(member.modifiers()), member.name(), member.descriptor(), signature, null);
            } else {
                writer.visitField(access(member.modifiers()), member.name(), member.descriptor(), signature, null);
            }
        }
        return writer.toByteArray();
    }

    private static int access(Set<String> modifiers) {
        return modifiers.stream()
                .mapToInt(modifier -> FLAGS.getOrDefault(modifier, 0))
                .sum();
    }
}
