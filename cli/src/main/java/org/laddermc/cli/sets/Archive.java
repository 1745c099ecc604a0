package org.laddermc.cli.sets;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.laddermc.io.Failures;
import org.laddermc.io.InputException;

/**
 * The archive of a set, open for reading.
 *
 * @param name what messages call it
 * @param bytes its size, or −1 if that is not known
 */
public record Archive(String name, InputStream stream, long bytes) {
    private static final int PATIENCE_MILLIS = 60_000;
    private static final int MOST_REDIRECTS = 10;

    /** Opens a file. */
    public static Archive of(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException(
                        file + ": is a folder, and a set's folder needs no installing: give it as the card's pdf");
            }
            return new Archive(
                    file.toString(), Files.newInputStream(file), Files.isRegularFile(file) ? Files.size(file) : -1);
        } catch (IOException e) {
            throw new InputException(file + ": " + Failures.reason(e), e);
        }
    }

    /** Opens {@code SET.tar.gz} at a source, which is an address of http or https, or a folder. */
    public static Archive of(String set, String source, Map<String, String> environment) {
        String file = set + ".tar.gz";
        if (!source.contains("://") || source.startsWith("file://")) {
            return of(Path.of(source.replaceFirst("^file://", ""), file));
        }
        URI first = address(source.replaceFirst("/*$", "/") + file);
        Proxies proxies = new Proxies(environment);
        URI address = first;
        try {
            for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
                HttpURLConnection connection = proxies.connection(address);
                connection.setInstanceFollowRedirects(false);
                connection.setConnectTimeout(PATIENCE_MILLIS);
                connection.setReadTimeout(PATIENCE_MILLIS);
                connection.setRequestProperty("Accept", "*/*");
                int status = connection.getResponseCode();
                if (status == HttpURLConnection.HTTP_OK) {
                    return new Archive(
                            first.toString(), connection.getInputStream(), connection.getContentLengthLong());
                }
                String location = connection.getHeaderField("Location");
                connection.disconnect();
                if (status / 100 != 3 || location == null) {
                    throw new InputException(address + ": "
                            + (status == HttpURLConnection.HTTP_NOT_FOUND
                                    ? "the source has no set " + set + "; the letter case of a name matters"
                                    : "the answer" + proxies.describe(address) + " was HTTP status " + status));
                }
                address = redirected(address, location);
            }
            throw new InputException(first + ": is redirected more than " + MOST_REDIRECTS + " times");
        } catch (IOException e) {
            String cause = e instanceof UnknownHostException ? "the host is unknown" : Failures.reason(e);
            throw new InputException(
                    address + ": cannot download" + proxies.describe(address) + ": " + cause
                            + ". An archive that was fetched elsewhere installs with 'laddermc pdf install " + file
                            + "'",
                    e);
        }
    }

    static URI redirected(URI from, String location) {
        try {
            URI to = address(from.resolve(new URI(location)).toString());
            if (from.getScheme().equalsIgnoreCase("https") && !to.getScheme().equalsIgnoreCase("https")) {
                throw new InputException(from + ": is redirected to " + to + ", which is not encrypted");
            }
            return to;
        } catch (URISyntaxException e) {
            throw new InputException(
                    from + ": is redirected to " + Failures.quote(location) + ", which is no address", e);
        }
    }

    private static URI address(String text) {
        String wrong = Failures.quote(text.replaceFirst("//.*@", "//"))
                + " is not an address of http or https without a password";
        try {
            URI address = new URI(text);
            if (address.getHost() == null
                    || address.getPort() > 0xffff
                    || address.getUserInfo() != null
                    || !String.valueOf(address.getScheme()).matches("(?i)https?")) {
                throw new InputException(wrong);
            }
            return address;
        } catch (URISyntaxException mayShowThePassword) {
            throw new InputException(wrong);
        }
    }
}
