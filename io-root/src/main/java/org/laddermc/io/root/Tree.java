package org.laddermc.io.root;

import java.util.ArrayList;
import java.util.List;

/** A flat {@code TTree} in a file's top directory. Each batch of entries becomes one basket of every branch. */
final class Tree<T> {
    private final RootFile file;
    private final String name;
    private final List<Branch<T>> branches;
    private long entries;

    Tree(RootFile file, String name, List<Column<T>> columns) {
        this.file = file;
        this.name = name;
        branches = columns.stream().map(column -> new Branch<>(column, name)).toList();
    }

    /** Packs and compresses a batch without changing the tree. Safe to call from several threads. */
    List<Branch.Basket> pack(List<T> batch) {
        return batch.isEmpty()
                ? List.of()
                : branches.stream().map(branch -> branch.pack(batch)).toList();
    }

    void append(List<Branch.Basket> baskets) {
        for (int i = 0; i < baskets.size(); i++) {
            branches.get(i).append(baskets.get(i), file.records());
        }
        entries += baskets.isEmpty() ? 0 : baskets.get(0).entries();
    }

    /** Puts the tree's description into the file. */
    void finish(String title) {
        List<RootObject> leaves = leaves();
        List<RootObject> described = new ArrayList<>();
        for (int i = 0; i < branches.size(); i++) {
            described.add(branches.get(i).describe(leaves.get(i)));
        }
        file.put(
                name,
                TreeClasses.TREE
                        .create()
                        .set("fTitle", title)
                        .set("fEntries", entries)
                        .set(
                                "fTotBytes",
                                branches.stream().mapToLong(Branch::plainBytes).sum())
                        .set(
                                "fZipBytes",
                                branches.stream().mapToLong(Branch::storedBytes).sum())
                        .set("fBranches", CoreClasses.objectArray(described))
                        .set("fLeaves", CoreClasses.objectArray(leaves)));
    }

    private List<RootObject> leaves() {
        List<RootObject> leaves = new ArrayList<>();
        int counter = -1;
        for (Branch<T> branch : branches) {
            Column<T> column = branch.column();
            RootObject leaf = TreeClasses.leaf(column.type()).named(column.name(), column.name());
            if (column.shape() == Column.Shape.COUNTER) {
                // ROOT sizes its buffers for the arrays by the counter's maximum.
                int longest =
                        branches.stream().mapToInt(Branch::longestArray).max().orElse(0);
                leaf.set("fIsRange", 1).set("fMaximum", longest);
                counter = leaves.size();
            } else if (column.shape() == Column.Shape.ARRAY) {
                String length = branches.get(counter).column().name();
                leaf.set("fTitle", column.name() + "[" + length + "]").set("fLeafCount", leaves.get(counter));
            }
            leaves.add(leaf);
        }
        return leaves;
    }
}
