package lcpan.graph.internal.format.gbz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import lcpan.graph.internal.pipeline.haplotype.Carriers;
import lcpan.graph.internal.pipeline.haplotype.Walk;
import lcpan.graph.internal.pipeline.layout.Layout;
import lcpan.graph.internal.primitive.LongList;

/**
 * The paths through one region, in the order of their ids. A <em>full</em> path walks a whole component, and is known
 * by its column in {@link #carriers}; components share the columns. A <em>short</em> path takes one edit, and is known
 * by the complement ({@code ~}) of its index in {@link #shortPaths}, which is negative.
 */
final class RegionPaths {
    final Layout layout;
    final Carriers carriers;

    /** The id of the layout's segment 0. */
    final long firstId;

    /** In the order of their edits. */
    final List<Walk> shortPaths = new ArrayList<>();

    /** For each path: its component in the high half, and its column or short number in the low. */
    private final LongList paths = new LongList();

    /** For each component, the columns of its paths. */
    private final LongList[] columnsByComponent;

    /** For each path, the node at which it starts, and then that at which its reverse does. The sweeps fill it. */
    long[] firstNodes = {};

    RegionPaths(Layout layout, long firstId) {
        this.layout = layout;
        this.firstId = firstId;
        carriers = new Carriers(layout.edits().size(), 0);
        columnsByComponent = new LongList[layout.componentCount()];
        Arrays.setAll(columnsByComponent, component -> new LongList());
    }

    /** Adds a walk of a whole component. All of these come before the cover. */
    void addFull(Walk walk) {
        int component = layout.componentAt(walk.start());
        int column = fullPaths(component);
        carriers.add(column, walk);
        addColumn(column, component);
    }

    void addColumn(int column, int component) {
        columnsByComponent[component].add(column);
        paths.add(((long) component << 32) | column);
    }

    void addShort(Walk walk) {
        paths.add(((long) layout.componentAt(walk.start()) << 32) | Integer.toUnsignedLong(~shortPaths.size()));
        shortPaths.add(walk);
    }

    int count() {
        return paths.size();
    }

    /** The column or short number of the path with an index. */
    int path(int index) {
        return (int) paths.get(index);
    }

    /** The cut at which the path with an index starts. */
    int start(int index) {
        return path(index) < 0 ? shortPaths.get(~path(index)).start() : layout.componentStart(component(index));
    }

    int end(int index) {
        return path(index) < 0 ? shortPaths.get(~path(index)).end() : layout.componentEnd(component(index));
    }

    private int component(int index) {
        return (int) (paths.get(index) >>> 32);
    }

    int fullPaths(int component) {
        return columnsByComponent[component].size();
    }

    /** The columns of a component's full paths, in the order of their ids. */
    int[] columns(int component) {
        int[] columns = new int[fullPaths(component)];
        Arrays.setAll(columns, i -> (int) columnsByComponent[component].get(i));
        return columns;
    }

    /** The short paths among those with some indexes. */
    List<Walk> shortPathsAmong(LongList indexes) {
        List<Walk> walks = new ArrayList<>();
        for (int i = 0; i < indexes.size(); i++) {
            int path = path((int) indexes.get(i));
            if (path < 0) {
                walks.add(shortPaths.get(~path));
            }
        }
        return walks;
    }
}
