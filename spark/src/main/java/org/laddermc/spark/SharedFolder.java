package org.laddermc.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileSystem;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.apache.spark.util.SerializableConfiguration;
import org.laddermc.io.InputException;

/**
 * The folder of a job's outputs, on any file system that Hadoop knows. A file gets its name only when it is whole.
 * Every attempt at a shard makes the same bytes, so a repeated or speculative task can neither lose nor double events.
 */
final class SharedFolder implements Serializable, AutoCloseable {
    /** Holds files on their way in, and those that only the driver needs. Closing removes it. */
    static final Path WORK = Path.of("_work");

    private static final long serialVersionUID = 1;

    private final org.apache.hadoop.fs.Path root;
    private final SerializableConfiguration hadoop;

    private SharedFolder(org.apache.hadoop.fs.Path root, Configuration hadoop) {
        this.root = root;
        this.hadoop = new SerializableConfiguration(hadoop);
    }

    /** Makes the folder, which must be new or empty. */
    static SharedFolder create(String name, SparkConf conf) throws IOException {
        Configuration hadoop = SparkHadoopUtil.get().newConfiguration(conf);
        SharedFolder folder;
        try {
            var given = new org.apache.hadoop.fs.Path(name);
            folder = new SharedFolder(given.getFileSystem(hadoop).makeQualified(given), hadoop);
        } catch (IllegalArgumentException e) {
            throw new InputException("--dir: '" + name + "' is neither a path nor a URI", e);
        }
        FileSystem system = folder.system();
        if (system.exists(folder.root) && system.listStatus(folder.root).length > 0) {
            throw new InputException(name + ": is not empty; give a new folder, so that two runs cannot mix");
        }
        if (!system.mkdirs(folder.inside(WORK))) {
            throw new InputException(name + ": cannot make this folder");
        }
        return folder;
    }

    /** Refuses a machine on which the folder's name means another place than it does to the driver. */
    void requireVisible() throws IOException {
        if (!system().exists(inside(WORK))) {
            throw new InputException("an executor cannot see " + root + "; --dir must be on a shared file system");
        }
    }

    void put(Path local, Path name) throws IOException {
        FileSystem system = system();
        var partial = inside(WORK.resolve(UUID.randomUUID().toString()));
        try (OutputStream out = system.create(partial)) {
            Files.copy(local, out);
        }
        if (!system.rename(partial, inside(name)) && !system.exists(inside(name))) {
            throw new IOException("cannot write " + inside(name));
        }
    }

    void get(Path name, Path local) throws IOException {
        try (InputStream in = system().open(inside(name))) {
            Files.copy(in, local, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    long size(Path name) throws IOException {
        return system().getFileStatus(inside(name)).getLen();
    }

    @Override
    public void close() throws IOException {
        system().delete(inside(WORK), true);
    }

    @Override
    public String toString() {
        return root.toString();
    }

    private org.apache.hadoop.fs.Path inside(Path name) {
        // A name with a colon would otherwise be taken for a URI.
        return new org.apache.hadoop.fs.Path(root, new org.apache.hadoop.fs.Path(null, null, name.toString()));
    }

    /** Hadoop's local file system would put a checksum file beside each of ours. */
    private FileSystem system() throws IOException {
        FileSystem system = root.getFileSystem(hadoop.value());
        return system instanceof ChecksumFileSystem summed ? summed.getRawFileSystem() : system;
    }
}
