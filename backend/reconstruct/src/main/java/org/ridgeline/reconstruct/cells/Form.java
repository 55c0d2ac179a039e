package org.ridgeline.reconstruct.cells;

import java.util.ArrayList;
import java.util.List;

/**
 * A roof of the catalogue: the highest of some convex roofs, each the lowest of some planes. Planes are named by slots:
 * one for each of a cell's four sides, a second for each side, and a level one. Slopes and heights are free, so every
 * form may be asymmetric.
 *
 * @param bodies for each convex roof, a bit per slot
 */
record Form(int... bodies) {
    static final int SIDES = 4;
    static final int LEVEL = 2 * SIDES;
    static final int SLOTS = LEVEL + 1;

    /** Each in every turn, the simplest first. */
    static final List<Form> CATALOGUE = catalogue();

    /** A bit for each slot that it needs. */
    int slots() {
        int all = 0;
        for (int body : bodies) {
            all |= body;
        }
        return all;
    }

    /** The slot whose plane is the roof, at a place where the slots' planes have these heights. */
    int slotAt(double[] heights) {
        int highest = -1;
        for (int body : bodies) {
            int lowest = Integer.numberOfTrailingZeros(body);
            for (int rest = body & (body - 1); rest != 0; rest &= rest - 1) {
                int slot = Integer.numberOfTrailingZeros(rest);
                lowest = heights[slot] < heights[lowest] ? slot : lowest;
            }
            highest = highest < 0 || heights[lowest] > heights[highest] ? lowest : highest;
        }
        return highest;
    }

    private static List<Form> catalogue() {
        int flat = 1 << LEVEL;
        int hip = 0b1111;
        List<Form> forms = new ArrayList<>(List.of(new Form(flat), new Form(hip), new Form(hip | flat)));
        forms.add(new Form(hip | hip << SIDES)); // mansard on all sides
        forms.add(new Form(0b0101, 0b1010)); // cross
        for (int side = 0; side < SIDES; side++) {
            int front = 1 << side;
            int right = 1 << (side + 1) % SIDES;
            int back = 1 << (side + 2) % SIDES;
            int left = 1 << (side + 3) % SIDES;
            int gable = front | back;
            forms.add(new Form(front)); // shed
            forms.add(new Form(front | flat));
            forms.add(new Form(front | right)); // a shed's corner
            forms.add(new Form(gable | right)); // hipped at one end
            forms.add(new Form(gable | front << SIDES)); // mansard on one side
            forms.add(new Form(gable | right, front | right | left)); // corner
            forms.add(new Form(gable, right | left | back)); // T
            if (side < 2) {
                forms.add(new Form(gable));
                forms.add(new Form(gable | flat));
                forms.add(new Form(gable | gable << SIDES)); // mansard
            }
        }
        forms.sort((a, b) -> Integer.bitCount(a.slots()) - Integer.bitCount(b.slots()));
        return List.copyOf(forms);
    }
}
