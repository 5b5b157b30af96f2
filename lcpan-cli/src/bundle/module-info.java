/**
 * The commands and all their libraries as one module, since jlink cannot link a library that is no module, as htsjdk
 * is. Classes inside the runtime keep their ahead-of-time cache when they are copied. Jars lose it with their file times.
 */
open module lcpan {
    requires java.logging;
    requires java.xml;
    requires jdk.unsupported;
}
