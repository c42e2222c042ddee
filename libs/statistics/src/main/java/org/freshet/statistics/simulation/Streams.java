package org.freshet.statistics.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/**
 * Random streams named by the seed, a purpose, a station or year, and a block of repetitions. A change at one station
 * leaves the draws of all others as they were, so two revisions differ by their data and hardly by chance.
 *
 * <p>The names form a tree: each step hashes a name or a number into the seed, and the same path always gives the same
 * numbers. They are not fit for cryptography.
 */
public record Streams(long seed) {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    /** The streams below a name. */
    public Streams of(String name) {
        long state = mix(seed + GOLDEN_GAMMA * name.length());
        for (int i = 0; i < name.length(); i++) {
            state = mix(state + GOLDEN_GAMMA + name.charAt(i));
        }
        return new Streams(state);
    }

    /** The streams below a number. */
    public Streams of(int number) {
        return new Streams(mix(mix(seed) + GOLDEN_GAMMA * (number + 1L)));
    }

    /** A new xoshiro256++ generator (Blackman and Vigna 2021) at the start of this stream. It serves one thread. */
    public UniformRandomProvider open() {
        return new XoShiRo256PlusPlus(of(0).seed, of(1).seed, of(2).seed, of(3).seed);
    }

    /** The finaliser of SplitMix64 (Steele, Lea and Flood 2014). */
    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
