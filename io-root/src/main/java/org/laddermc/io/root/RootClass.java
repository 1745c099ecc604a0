package org.laddermc.io.root;

import java.util.ArrayList;
import java.util.List;
import org.laddermc.io.root.Member.Base;
import org.laddermc.io.root.Member.Counted;
import org.laddermc.io.root.Member.Scalar;

/**
 * The description of one of ROOT's classes. Both an object's bytes and the file's StreamerInfo record follow from it,
 * so the two cannot disagree.
 *
 * @param checksum what ROOT compares with its own class of that name and version
 */
record RootClass(String name, int version, int checksum, Layout layout, List<Member> members) {
    /** How an object is stored. */
    enum Layout {
        /** Byte count, version, members. */
        PLAIN,
        /** Version and members, without a byte count. */
        UNCOUNTED,
        /** Byte count, version 0, checksum, members: a class that declares no version. */
        FOREIGN,
        /** Length and numbers. Readers know these classes without a description. */
        ARRAY,
        /** A {@code TList}. */
        LIST,
        /** A {@code TObjArray}. */
        OBJECT_ARRAY
    }

    static RootClass of(String name, int version, Member... members) {
        return of(name, version, Layout.PLAIN, members);
    }

    static RootClass of(String name, int version, Layout layout, Member... members) {
        return new RootClass(name, version, checksum(name, members), layout, List.of(members));
    }

    Base base() {
        return new Base(this);
    }

    /** Returns a new object with the usual value for every member. */
    RootObject create() {
        return new RootObject(this);
    }

    /** Returns this class and all its bases, this one first. */
    List<RootClass> lineage() {
        List<RootClass> lineage = new ArrayList<>(List.of(this));
        for (Member member : members) {
            if (member instanceof Base base) {
                lineage.addAll(base.type().lineage());
            }
        }
        return lineage;
    }

    boolean declares(String member) {
        for (Member own : members) {
            if (own.name().equals(member)) {
                return true;
            }
        }
        return false;
    }

    private static int checksum(String name, Member[] members) {
        int sum = hash(0, name);
        for (Member member : members) {
            if (member instanceof Base base) {
                sum = 3 * hash(sum, base.name()) + base.type().checksum();
                continue;
            }
            if (member instanceof Scalar scalar && scalar.isEnumeration()) {
                sum = 3 * sum + 1;
            }
            sum = hash(sum, member.name() + member.typeName());
            if (member instanceof Counted counted) {
                sum = hash(sum, counted.counter());
            }
        }
        return sum;
    }

    private static int hash(int start, String text) {
        int sum = start;
        for (int i = 0; i < text.length(); i++) {
            sum = 3 * sum + text.charAt(i);
        }
        return sum;
    }
}
