package org.laddermc.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.laddermc.event.Event;
import org.laddermc.histo.Axis;
import org.laddermc.io.InputException;
import org.laddermc.io.InputFile;

/** The classes of one Java source file, compiled in memory. The file's name need not be that of its class. */
final class CompiledSource extends ClassLoader {
    private static final int MAX_BYTES = 16 << 20;

    private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();

    private CompiledSource() {
        super(Analysis.class.getClassLoader());
    }

    static CompiledSource of(Path file) {
        JavaFileObject source = source(file);
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new InputException(file + ": this Java has no compiler; use a JDK, or give the analysis as a jar");
        }
        CompiledSource compiled = new CompiledSource();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        List<String> options = List.of("-classpath", classPath(), "-sourcepath", "", "-proc:none");
        try (JavaFileManager files = compiled.collecting(compiler.getStandardFileManager(null, Locale.ROOT, UTF_8))) {
            compiler.getTask(Writer.nullWriter(), files, diagnostics, options, null, List.of(source))
                    .call();
        } catch (IOException failure) {
            throw new InputException(file + ": cannot be compiled: " + failure.getMessage(), failure);
        }
        for (Diagnostic<?> problem : diagnostics.getDiagnostics()) {
            if (problem.getKind() == Diagnostic.Kind.ERROR) {
                String cause = problem.getMessage(Locale.ROOT)
                        .replaceAll("\\s*\\R\\s*", "; ")
                        .replaceAll(" +", " ");
                throw InputException.at(file.toString(), Math.max(problem.getLineNumber(), 1), cause);
            }
        }
        return compiled;
    }

    Set<String> classNames() {
        return classes.keySet();
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        ByteArrayOutputStream code = classes.get(name);
        if (code == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, code.toByteArray(), 0, code.size());
    }

    private static JavaFileObject source(Path file) {
        String text;
        try (InputFile input = InputFile.open(file)) {
            text = input.readText(MAX_BYTES);
        }
        return new SimpleJavaFileObject(file.toUri(), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }

            @Override
            public boolean isNameCompatible(String simpleName, Kind kind) {
                return kind == Kind.SOURCE && !simpleName.endsWith("-info");
            }
        };
    }

    private JavaFileManager collecting(JavaFileManager standard) {
        return new ForwardingJavaFileManager<>(standard) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:/" + classes.size()), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classes.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
                    }
                };
            }
        };
    }

    /** The program's class path, and the homes of the analysis API, in case a framework loaded it from elsewhere. */
    private static String classPath() {
        Set<String> entries = new LinkedHashSet<>();
        for (Class<?> type : List.of(Analysis.class, Event.class, Axis.class)) {
            try {
                entries.add(Path.of(type.getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toURI())
                        .toString());
            } catch (URISyntaxException failure) {
                throw new IllegalStateException(failure);
            }
        }
        entries.add(System.getProperty("java.class.path", ""));
        return String.join(File.pathSeparator, entries);
    }
}
