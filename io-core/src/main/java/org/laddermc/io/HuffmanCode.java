package org.laddermc.io;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/** A canonical Huffman code as deflate defines it (RFC 1951, section 3.2.2), in which every symbol has a word. */
final class HuffmanCode {
    private static final int MAX_LENGTH = 15;

    /** The length of each symbol's word in bits. */
    final int[] lengths;

    /** Each word, with its first bit lowest. */
    final int[] words;

    /** Makes the code for symbols that occur about this often. */
    HuffmanCode(int[] counts) {
        int[] depths = depths(counts, 1);
        // Raising the rarest counts shortens the longest words.
        for (int least = 2; Arrays.stream(depths).anyMatch(depth -> depth > MAX_LENGTH); least *= 2) {
            depths = depths(counts, least);
        }
        lengths = depths;
        words = new int[counts.length];
        int next = 0;
        for (int length = 1; length <= MAX_LENGTH; length++, next <<= 1) {
            for (int symbol = 0; symbol < words.length; symbol++) {
                if (lengths[symbol] == length) {
                    words[symbol] = Integer.reverse(next++) >>> Integer.SIZE - length;
                }
            }
        }
    }

    private static int[] depths(int[] counts, int least) {
        int nodes = 2 * counts.length - 1;
        int[] weights = new int[nodes];
        int[] parents = new int[nodes];
        PriorityQueue<Integer> roots = new PriorityQueue<>(Comparator.comparingInt(node -> weights[node]));
        for (int node = 0; node < nodes; node++) {
            if (node < counts.length) {
                weights[node] = Math.max(counts[node], least);
            } else {
                int first = roots.remove();
                int second = roots.remove();
                weights[node] = weights[first] + weights[second];
                parents[first] = node;
                parents[second] = node;
            }
            roots.add(node);
        }
        int[] depths = new int[nodes];
        for (int node = nodes - 2; node >= 0; node--) {
            depths[node] = depths[parents[node]] + 1;
        }
        return Arrays.copyOf(depths, counts.length);
    }
}
