package org.wxosgi.generator.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.wxosgi.generator.spec.Spec.ClassType;
import org.wxosgi.generator.spec.Spec.Constant;
import org.wxosgi.generator.spec.Spec.Declaration;
import org.wxosgi.generator.spec.Spec.Heading;
import org.wxosgi.generator.spec.Spec.Kind;

/** Parses a spec file. */
public final class SpecParser {
    private static final Set<String> LIFETIMES =
            new TreeSet<>(Set.of("owned", "collected", "container", "parent", "borrowed", "shared", "counted"));
    private static final Set<String> TEMPLATES = new TreeSet<>(
            Set.of("java", "cpp", "put", "read", "cppRead", "cppWrite", "toVia", "fromVia", "cppToVia", "cppFromVia"));

    private final Scanner in;
    private final MethodParser methods;
    private String javaPackage = "";

    private SpecParser(Scanner in) {
        this.in = in;
        this.methods = new MethodParser(in);
    }

    public static Spec parse(String path, String text) {
        return parse("", path, text);
    }

    /** The folder is for messages. It is empty, or ends with a slash. */
    public static Spec parse(String folder, String path, String text) {
        return new SpecParser(new Scanner(folder + path, text)).spec(path.substring(0, path.lastIndexOf('.')));
    }

    /** The whole text as the parser divides it. The file's name is for messages. */
    public static List<Token> tokens(String file, String text) {
        var in = new Scanner(file, text);
        new SpecParser(in).spec(file);
        return in.tokens();
    }

    private Spec spec(String name) {
        Code host = null;
        List<String> headers = new ArrayList<>();
        List<Code> cpp = new ArrayList<>();
        List<Declaration> declarations = new ArrayList<>();
        while (!in.atEnd()) {
            String doc = in.doc();
            if (in.accept("package")) {
                javaPackage = in.word("a package name");
                in.expect(";");
            } else if (in.accept("compile")) {
                Location at = in.here();
                if (host != null) {
                    throw at.error("the spec is already compiled with " + host.text());
                }
                in.expect("with");
                host = new Code(in.word("the name of a spec"), at);
                in.expect(";");
            } else if (in.accept("header")) {
                headers.add(in.expression(";\n"));
                in.expect(";");
            } else if (in.accept("cpp")) {
                cpp.add(in.block());
            } else {
                declarations.add(declaration(doc));
            }
        }
        return new Spec(name, host, headers, cpp, declarations);
    }

    private Declaration declaration(String doc) {
        if (in.accept("type")) {
            return typeMap();
        } else if (in.accept("record")) {
            return recordType(heading(doc));
        } else if (in.accept("enum")) {
            Heading heading = heading(doc);
            in.expect("{");
            return new Spec.EnumType(heading, constants("", "}"));
        } else if (in.accept("class")) {
            return classType(heading(doc), Kind.CLASS);
        } else if (in.accept("mixin")) {
            return classType(heading(doc), Kind.MIXIN);
        } else if (in.accept("functions")) {
            return classType(heading(doc), Kind.FUNCTIONS);
        }
        throw in.unexpected("package, header, compile, cpp, type, record, enum, class, mixin or functions");
    }

    private Heading heading(String doc) {
        Location at = in.here();
        if (javaPackage.isEmpty()) {
            throw at.error("a package line must come first");
        }
        String name = in.word("a name");
        return new Heading(name, javaPackage, in.accept("as") ? in.word("a Java name") : Names.type(name), doc, at);
    }

    private Declaration typeMap() {
        Location at = in.here();
        var heading = new Heading(methods.typeName(), "", "", "", at);
        Map<String, String> templates = new HashMap<>();
        TypeRef via = null;
        in.expect("{");
        while (!in.accept("}")) {
            if (in.accept("via")) {
                via = methods.type();
                in.expect(";");
            } else if (TEMPLATES.contains(in.peek())) {
                templates.put(in.word("a template"), in.block().text().strip());
            } else {
                throw in.unexpected("via, or one of " + TEMPLATES);
            }
        }
        return new Spec.TypeMap(heading, templates, via);
    }

    private Declaration recordType(Heading heading) {
        List<Method.Parameter> fields = methods.parameters();
        Code make = null;
        List<Code> java = new ArrayList<>();
        if (!in.accept(";")) {
            in.expect("{");
            while (!in.accept("}")) {
                if (in.accept("make")) {
                    make = in.block();
                } else if (in.accept("java")) {
                    java.add(in.block());
                } else {
                    throw in.unexpected("make or java");
                }
            }
        }
        return new Spec.RecordType(heading, fields, make, java);
    }

    private Declaration classType(Heading heading, Kind kind) {
        String base = in.accept(":") ? in.word("a base class") : null;
        List<String> mixins = new ArrayList<>();
        for (boolean more = in.accept("with"); more; more = in.accept(",")) {
            mixins.add(in.word("a mixin"));
        }
        String lifetime = null;
        boolean anyThread = false;
        boolean declaredAbstract = false;
        Code remove = null;
        Method.Check usable = null;
        boolean neutral = false;
        List<Spec.Permit> permits = new ArrayList<>();
        Code sharers = null;
        Method.Check reshapable = null;
        List<Method> members = new ArrayList<>();
        List<Spec.Event> events = new ArrayList<>();
        List<Constant> constants = new ArrayList<>();
        List<Code> java = new ArrayList<>();
        in.expect("{");
        while (!in.accept("}")) {
            String doc = in.doc();
            if (in.accept("lifetime")) {
                if (!LIFETIMES.contains(in.peek())) {
                    throw in.unexpected("one of " + LIFETIMES);
                }
                lifetime = in.word("a lifetime");
                in.expect(";");
            } else if (in.accept("thread")) {
                in.expect("any");
                in.expect(";");
                anyThread = true;
            } else if (in.peek().equals("usable")) {
                usable = methods.check();
                in.expect(";");
            } else if (in.accept("neutral")) {
                in.expect(";");
                neutral = true;
            } else if (in.accept("during")) {
                permits.add(permit());
            } else if (in.accept("shares")) {
                sharers = in.block();
            } else if (in.peek().equals("reshapable")) {
                reshapable = methods.check();
                in.expect(";");
            } else if (in.accept("abstract")) {
                in.expect(";");
                declaredAbstract = true;
            } else if (in.accept("remove")) {
                remove = in.block();
            } else if (in.accept("java")) {
                java.add(in.block());
            } else if (in.accept("event")) {
                events.add(event(doc));
            } else if (in.accept("constants")) {
                constants.addAll(constants(doc, ";"));
            } else {
                members.add(methods.method(doc));
            }
        }
        return new ClassType(
                heading,
                kind,
                base,
                mixins,
                lifetime,
                anyThread,
                declaredAbstract,
                remove,
                usable,
                new Spec.ReentryRules(neutral, permits, sharers, reshapable),
                members,
                events,
                constants,
                java);
    }

    private Spec.Event event(String doc) {
        Location at = in.here();
        String method = in.word("the name of the binding method");
        in.expect("=");
        String type = in.word("an event type");
        in.expect("(");
        TypeRef eventClass = methods.type();
        in.expect(")");
        boolean byId = in.accept("byId");
        Allowance allowance = in.peek().equals("allows") ? methods.allowance() : null;
        in.expect(";");
        return new Spec.Event(method, type, eventClass, byId, allowance, doc, at);
    }

    private Spec.Permit permit() {
        List<String> types = new ArrayList<>();
        do {
            types.add(in.word("an event type, or others"));
        } while (in.accept(","));
        var permit = new Spec.Permit(types, methods.allowance());
        in.expect(";");
        return permit;
    }

    private List<Constant> constants(String sharedDoc, String end) {
        List<Constant> constants = new ArrayList<>();
        while (!in.accept(end)) {
            String doc = in.doc();
            Location at = in.here();
            String name = in.word("a constant");
            String value = in.accept("=") ? in.expression("," + end) : name;
            constants.add(new Constant(Names.withoutPrefix(name), value, doc.isEmpty() ? sharedDoc : doc, at));
            if (!in.accept(",")) {
                in.expect(end);
                break;
            }
        }
        return constants;
    }
}
