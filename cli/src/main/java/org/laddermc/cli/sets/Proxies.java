package org.laddermc.cli.sets;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laddermc.io.InputException;

/** Opens connections through the proxy that the environment names as for curl, or else as Java's own settings say. */
record Proxies(Map<String, String> environment) {
    private static final int SOCKS_PORT = 1080;

    /** Returns a connection that has not been made yet. */
    HttpURLConnection connection(URI address) throws IOException {
        URI proxy = proxyFor(address);
        if (proxy == null) {
            return (HttpURLConnection)
                    (isExempt(address)
                            ? address.toURL().openConnection(Proxy.NO_PROXY)
                            : address.toURL().openConnection());
        }
        boolean socks = proxy.getScheme().startsWith("socks");
        int port = proxy.getPort() >= 0
                ? proxy.getPort()
                : socks ? SOCKS_PORT : proxy.toURL().getDefaultPort();
        String user = proxy.getUserInfo();
        if (user != null) {
            // Java otherwise keeps a proxy's password from it when the address is of https.
            System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
        }
        HttpURLConnection connection = (HttpURLConnection) address.toURL()
                .openConnection(new Proxy(
                        socks ? Proxy.Type.SOCKS : Proxy.Type.HTTP,
                        InetSocketAddress.createUnresolved(proxy.getHost(), port)));
        if (user != null) {
            connection.setAuthenticator(new Password(user));
        }
        return connection;
    }

    /** Returns words such as " through the proxy host:3128", which hold no password, or nothing. */
    String describe(URI address) {
        URI proxy = proxyFor(address);
        return proxy == null
                ? ""
                : " through the proxy " + proxy.getHost() + (proxy.getPort() < 0 ? "" : ":" + proxy.getPort());
    }

    private @Nullable URI proxyFor(URI address) {
        String own = address.getScheme().toLowerCase(Locale.ROOT) + "_proxy";
        String name = variable(own).isEmpty() ? "all_proxy" : own;
        String text = variable(name);
        if (text.isEmpty() || isExempt(address)) {
            return null;
        }
        String wrong = name + ": expected a proxy such as http://host:3128";
        try {
            URI proxy = new URI(text.contains("://") ? text : "http://" + text);
            if (proxy.getHost() == null
                    || proxy.getPort() > 0xffff
                    || !String.valueOf(proxy.getScheme()).matches("http|socks5?h?")) {
                throw new InputException(wrong);
            }
            return proxy;
        } catch (URISyntaxException mayShowThePassword) {
            throw new InputException(wrong);
        }
    }

    private boolean isExempt(URI address) {
        String host = "." + address.getHost().toLowerCase(Locale.ROOT);
        return Stream.of(variable("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
                .map(entry -> entry.replaceFirst("^(\\*?\\.)?", "."))
                .anyMatch(entry ->
                        entry.equals(".*") || host.endsWith(entry) || (host + ":" + address.getPort()).endsWith(entry));
    }

    private String variable(String name) {
        return environment
                .getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
                .strip();
    }

    /** Answers the proxy once, and no server. */
    private static final class Password extends Authenticator {
        private final String[] parts;
        private boolean given;

        Password(String userAndPassword) {
            parts = userAndPassword.split(":", 2);
        }

        @Override
        protected @Nullable PasswordAuthentication getPasswordAuthentication() {
            if (given || getRequestorType() != RequestorType.PROXY) {
                return null;
            }
            given = true;
            return new PasswordAuthentication(parts[0], (parts.length > 1 ? parts[1] : "").toCharArray());
        }
    }
}
