package org.freshet.formats.gathering;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.freshet.formats.Account;

/** The account of one reading as it grows, in bounded space however bad the files are. */
final class Findings {
    private static final int MAX_SENTENCES = 100;

    private final List<Account.FileAccount> files = new ArrayList<>();
    private final Set<String> assumed = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final List<Account.LeftOut> leftOut = new ArrayList<>();
    private long leftOutTotal;

    void read(String file, String format) {
        files.add(new Account.FileAccount(file, format));
    }

    void assume(String sentence) {
        add(assumed, sentence);
    }

    void warn(String sentence) {
        add(warnings, sentence);
    }

    void leaveOut(Account.LeftOut left) {
        if (leftOutTotal++ < Account.MAX_LISTED) {
            leftOut.add(left);
        }
    }

    Account account() {
        return new Account(
                List.copyOf(files), List.copyOf(assumed), List.copyOf(warnings), List.copyOf(leftOut), leftOutTotal);
    }

    private static void add(Set<String> sentences, String sentence) {
        sentences.add(
                sentences.size() < MAX_SENTENCES || sentences.contains(sentence) ? sentence : "and more of the kind");
    }
}
