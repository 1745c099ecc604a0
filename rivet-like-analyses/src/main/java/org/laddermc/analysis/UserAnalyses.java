package org.laddermc.analysis;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipException;
import org.laddermc.io.Failures;
import org.laddermc.io.InputException;

/** Loads the user's analyses: every concrete class of a jar or a source file that implements {@link Analysis}. */
final class UserAnalyses {
    private static final String CLASS = ".class";

    private UserAnalyses() {}

    static List<Supplier<Analysis>> inSource(Path file) {
        CompiledSource compiled = CompiledSource.of(file);
        return among(compiled.classNames(), compiled, file);
    }

    static List<Supplier<Analysis>> inJar(Path file) {
        try (JarFile jar = new JarFile(file.toFile())) {
            List<String> names = jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.endsWith(CLASS) && !name.contains("-"))
                    .map(name ->
                            name.substring(0, name.length() - CLASS.length()).replace('/', '.'))
                    .toList();
            // The loader stays open, since the analyses load their other classes as they run.
            return among(
                    names, new URLClassLoader(new URL[] {file.toUri().toURL()}, Analysis.class.getClassLoader()), file);
        } catch (ZipException failure) {
            throw new InputException(file + ": is not a jar file", failure);
        } catch (IOException failure) {
            throw new InputException(file + ": " + Failures.reason(failure), failure);
        }
    }

    private static List<Supplier<Analysis>> among(Collection<String> names, ClassLoader loader, Path file) {
        List<Supplier<Analysis>> makers = new ArrayList<>();
        String unloadable = "";
        for (String name : names.stream().sorted().toList()) {
            try {
                Class<?> type = Class.forName(name, false, loader);
                if (type.getClassLoader() == loader
                        && Analysis.class.isAssignableFrom(type)
                        && !Modifier.isAbstract(type.getModifiers())) {
                    makers.add(() -> create(type.asSubclass(Analysis.class), file));
                }
            } catch (ClassNotFoundException | LinkageError failure) {
                // A bundled library may hold classes that cannot be loaded and are never used.
                unloadable = "; " + name + " cannot be loaded: " + failure;
            }
        }
        if (makers.isEmpty()) {
            throw new InputException(
                    file + ": holds no class that implements " + Analysis.class.getName() + unloadable);
        }
        return makers;
    }

    private static Analysis create(Class<? extends Analysis> type, Path file) {
        try {
            Constructor<? extends Analysis> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (NoSuchMethodException failure) {
            throw new InputException(file + ": " + type.getName() + " needs a constructor without arguments", failure);
        } catch (ReflectiveOperationException | LinkageError failure) {
            boolean wrapped =
                    failure instanceof InvocationTargetException || failure instanceof ExceptionInInitializerError;
            throw new InputException(
                    file + ": " + type.getName() + " cannot be created: " + (wrapped ? failure.getCause() : failure),
                    failure);
        }
    }
}
