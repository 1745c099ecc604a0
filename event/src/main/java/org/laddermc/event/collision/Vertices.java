package org.laddermc.event.collision;

import java.util.Arrays;
import java.util.List;
import org.laddermc.event.Particle;

/**
 * The vertices of a record, numbered from 0 in the order of their first products. A particle ends in one vertex only,
 * so particles that share any parent come from the same vertex.
 */
public final class Vertices {
    /** Stands for the vertex of a particle that has no parents, or no products. */
    public static final int NONE = -1;

    private final int[] production;
    private final int[] end;
    private final int[] firstIncoming;
    private final int[] nextIncoming;
    private int count;

    /** Finds the vertices. Every parent must be a position in the list. */
    public Vertices(List<Particle> particles) {
        int size = particles.size();
        int[] group = joinParents(particles);
        int[] numbers = none(size);
        production = none(size);
        for (int i = 0; i < size; i++) {
            List<Integer> parents = particles.get(i).parents();
            if (!parents.isEmpty()) {
                int root = root(group, parents.get(0));
                if (numbers[root] == NONE) {
                    numbers[root] = count++;
                }
                production[i] = numbers[root];
            }
        }
        end = new int[size];
        nextIncoming = new int[size];
        firstIncoming = none(count);
        for (int i = size - 1; i >= 0; i--) {
            end[i] = numbers[root(group, i)];
            if (end[i] != NONE) {
                nextIncoming[i] = firstIncoming[end[i]];
                firstIncoming[end[i]] = i;
            }
        }
    }

    /** Returns the number of vertices. */
    public int count() {
        return count;
    }

    /** Returns the vertex that a particle comes from. */
    public int production(int particle) {
        return production[particle];
    }

    /** Returns the vertex that a particle goes into. */
    public int end(int particle) {
        return end[particle];
    }

    /** Returns the first particle that goes into a vertex. */
    public int firstIncoming(int vertex) {
        return firstIncoming[vertex];
    }

    /** Returns the next particle that goes into the same vertex as this one, or {@link #NONE}. */
    public int nextIncoming(int particle) {
        return nextIncoming[particle];
    }

    /** Returns whether every particle stands after all that go into its vertex. */
    public boolean isOrdered() {
        int started = 0;
        for (int i = 0; i < end.length; i++) {
            started = Math.max(started, production[i] + 1);
            if (end[i] != NONE && end[i] < started) {
                return false;
            }
        }
        return true;
    }

    /** Returns the particles in an order with parents first, leaving out those that lie on or after a cycle. */
    public int[] causalOrder() {
        int[] waiting = new int[count];
        int[] firstProduct = none(count);
        int[] nextProduct = new int[end.length];
        for (int i = end.length - 1; i >= 0; i--) {
            if (end[i] != NONE) {
                waiting[end[i]]++;
            }
            if (production[i] != NONE) {
                nextProduct[i] = firstProduct[production[i]];
                firstProduct[production[i]] = i;
            }
        }
        int[] order = new int[end.length];
        int placed = 0;
        for (int i = 0; i < end.length; i++) {
            if (production[i] == NONE) {
                order[placed++] = i;
            }
        }
        for (int done = 0; done < placed; done++) {
            int vertex = end[order[done]];
            if (vertex != NONE && --waiting[vertex] == 0) {
                for (int product = firstProduct[vertex]; product != NONE; product = nextProduct[product]) {
                    order[placed++] = product;
                }
            }
        }
        return Arrays.copyOf(order, placed);
    }

    /** Siblings mostly share one list, which is then walked once; the test for that is one of identity. */
    private static int[] joinParents(List<Particle> particles) {
        int[] group = none(particles.size());
        Object[] walked = new Object[particles.size()];
        for (Particle particle : particles) {
            List<Integer> parents = particle.parents();
            if (parents.size() > 1 && walked[parents.get(0)] != parents) {
                walked[parents.get(0)] = parents;
                int first = root(group, parents.get(0));
                for (int i = 1; i < parents.size(); i++) {
                    int other = root(group, parents.get(i));
                    if (other != first) {
                        group[other] = first;
                    }
                }
            }
        }
        return group;
    }

    private static int root(int[] group, int member) {
        int at = member;
        while (group[at] != NONE) {
            int above = group[at];
            if (group[above] != NONE) {
                group[at] = group[above];
            }
            at = above;
        }
        return at;
    }

    private static int[] none(int size) {
        int[] array = new int[size];
        Arrays.fill(array, NONE);
        return array;
    }
}
