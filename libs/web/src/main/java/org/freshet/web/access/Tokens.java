package org.freshet.web.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.runtime.configuration.ConfigurationException;
import java.security.MessageDigest;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The named tokens of the configuration. No message quotes any part of it, since any part may be a misplaced secret. */
final class Tokens {
    private static final Pattern ENTRY = Pattern.compile("([\\w.@-]{1,64}):([a-z+]+):([!-~]{16,})");

    private final Map<String, Identity> bySecret = new LinkedHashMap<>();

    /** The single token has every role. The list has entries {@code name:role+role:secret}, divided by commas or white space. */
    Tokens(String single, String list) {
        if (!single.isBlank()) {
            bySecret.put(single.strip(), new Identity("admin", EnumSet.allOf(Role.class)));
        }
        List<String> entries = Stream.of(list.split("[,\\s]+", -1))
                .filter(entry -> !entry.isEmpty())
                .toList();
        for (int i = 0; i < entries.size(); i++) {
            String place = "Entry " + (i + 1) + " of FRESHET_TOKENS ";
            Matcher entry = ENTRY.matcher(entries.get(i));
            if (!entry.matches()) {
                throw new ConfigurationException(
                        place + "must be NAME:ROLE+ROLE:SECRET, with a secret of at least 16 characters.");
            }
            Set<Role> roles = EnumSet.of(Role.READ);
            for (String label : entry.group(2).split("\\+", -1)) {
                roles.add(Role.named(label)
                        .orElseThrow(() -> new ConfigurationException(
                                place + "has a role other than read, submit, edit and approve.")));
            }
            if (bySecret.put(entry.group(3), new Identity(entry.group(1), roles)) != null) {
                throw new ConfigurationException(place + "has the secret of another token.");
            }
        }
    }

    boolean isEmpty() {
        return bySecret.isEmpty();
    }

    /** Compares with all of them, each in constant time. */
    Optional<Identity> find(String secret) {
        byte[] given = secret.getBytes(UTF_8);
        return bySecret.entrySet().stream()
                .filter(token -> MessageDigest.isEqual(given, token.getKey().getBytes(UTF_8)))
                .map(Map.Entry::getValue)
                .toList()
                .stream()
                .findFirst();
    }
}
