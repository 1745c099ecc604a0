package org.laddermc.io.root;

import java.util.List;

/** One step in the storing of an object: a base class or a data member. */
sealed interface Member {
    String name();

    /** Returns the C++ type as ROOT spells it. */
    String typeName();

    /** The number types, with ROOT's code for each and their size in bytes. */
    enum Type {
        BOOL("bool", 18, 1),
        UNSIGNED_CHAR("unsigned char", 11, 1),
        SHORT("short", 2, 2),
        UNSIGNED_SHORT("unsigned short", 12, 2),
        INT("int", 3, 4),
        COUNTER("int", 6, 4),
        UNSIGNED_INT("unsigned int", 13, 4),
        BITS("unsigned int", 15, 4),
        LONG("Long64_t", 16, 8),
        FLOAT("float", 5, 4),
        DOUBLE("double", 8, 8);

        final String spelling;
        final int code;
        final int size;

        Type(String spelling, int code, int size) {
            this.spelling = spelling;
            this.code = code;
            this.size = size;
        }

        /** Returns a member that is zero unless an object sets it. */
        Scalar named(String name) {
            return named(name, 0);
        }

        Scalar named(String name, Number usual) {
            return new Scalar(name, this, spelling, usual);
        }

        /** Returns an array whose length is the member {@code counter}. */
        Counted array(String name, String counter) {
            return new Counted(name, this, counter);
        }
    }

    /** A base class. */
    record Base(RootClass type) implements Member {
        @Override
        public String name() {
            return type.name();
        }

        @Override
        public String typeName() {
            return "BASE";
        }
    }

    /** A number, with the value that it has unless an object sets it. */
    record Scalar(String name, Type type, String typeName, Number usual) implements Member {
        static Scalar enumeration(String name, String typeName, int usual) {
            return new Scalar(name, Type.INT, typeName, usual);
        }

        boolean isEnumeration() {
            return !typeName.equals(type.spelling);
        }
    }

    /** An array of numbers whose length another member holds. */
    record Counted(String name, Type type, String counter) implements Member {
        @Override
        public String typeName() {
            return type.spelling + "*";
        }
    }

    /** A string, empty unless an object sets it. */
    record Text(String name) implements Member {
        @Override
        public String typeName() {
            return "TString";
        }
    }

    /** An object that is stored in place; {@code size} is its size in ROOT's memory. */
    record Inner(String name, RootClass type, int size) implements Member {
        @Override
        public String typeName() {
            return type.name();
        }
    }

    /** A pointer that is never null, so that its object is stored in place. */
    record Owned(String name, RootClass type) implements Member {
        @Override
        public String typeName() {
            return type.name() + "*";
        }
    }

    /** A pointer, null unless an object sets it. */
    record Pointer(String name, String target) implements Member {
        @Override
        public String typeName() {
            return target + "*";
        }
    }

    /** Returns the classes that a reader must know to read this member. */
    default List<RootClass> needs() {
        if (this instanceof Base base) {
            return List.of(base.type());
        }
        if (this instanceof Inner inner) {
            return List.of(inner.type());
        }
        return this instanceof Owned owned ? List.of(owned.type()) : List.of();
    }
}
