/**
 * The commands and all their libraries as one module, since jlink cannot link a library that is no module, as htsjdk
 * is. An ahead-of-time cache of classes inside the runtime survives a copy. One of jars depends on their file times.
 */
open module lcpan {
    requires java.logging;
    requires java.xml;
    requires jdk.unsupported;
}
