package org.slabcheck.cli;

/**
 * Switches on the Vector API in a running JVM. A manifest cannot ask for that module, and {@code --add-modules} makes the
 * JVM print a warning. The JDK's own way to load a module late does neither; the manifest exports it to us.
 */
final class VectorModule {
    private VectorModule() {}

    static void load() {
        if ("false".equals(System.getProperty("slabcheck.vector"))) {
            return;
        }
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, "jdk.incubator.vector");
        } catch (ReflectiveOperationException notInThisJvm) {
            // The solver then uses its plain code, which is slower and gives the same bits.
        }
    }
}
