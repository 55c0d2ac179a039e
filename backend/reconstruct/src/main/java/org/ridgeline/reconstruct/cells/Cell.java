package org.ridgeline.reconstruct.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.roof.Cut;
import org.ridgeline.reconstruct.faces.Faces;

/** A convex part of the plane: under one roof of the catalogue, or divided in two. */
sealed interface Cell extends Faces.Roofing {
    /** The misfit, and the price of the faces and divisions, in square metres. */
    double cost();

    /** The lines between its faces, borders of cells before ridges. */
    List<Cut> cuts();

    /**
     * A cell under one roof.
     *
     * @param segments for each slot that the form needs
     * @param planes of all segments
     */
    record Roofed(Form form, int[] segments, List<Plane> planes, double cost) implements Cell {
        @Override
        public int segmentAt(double x, double y) {
            double[] heights = new double[Form.SLOTS];
            for (int slot : slots()) {
                heights[slot] = planes.get(segments[slot]).heightAt(x, y);
            }
            return segments[form.slotAt(heights)];
        }

        @Override
        public List<Cut> cuts() {
            List<Cut> cuts = new ArrayList<>();
            for (int a : slots()) {
                for (int b : slots()) {
                    Cut ridge = a < b ? Cut.where(planes.get(segments[a]), planes.get(segments[b])) : null;
                    if (ridge != null) {
                        cuts.add(ridge);
                    }
                }
            }
            return cuts;
        }

        private int[] slots() {
            return IntStream.range(0, Form.SLOTS)
                    .filter(slot -> (form.slots() >> slot & 1) != 0)
                    .toArray();
        }
    }

    /** Two cells, on the positive and the negative side of a line. */
    record Divided(Cut line, Cell positive, Cell negative, double cost) implements Cell {
        @Override
        public int segmentAt(double x, double y) {
            return (line.side(x, y) > 0 ? positive : negative).segmentAt(x, y);
        }

        @Override
        public List<Cut> cuts() {
            List<Cut> cuts = new ArrayList<>(List.of(line));
            positive.cuts().forEach(cut -> cuts.add(cut.within(line)));
            negative.cuts().forEach(cut -> cuts.add(cut.within(line.flipped())));
            cuts.removeIf(cut -> cut.from() >= cut.to());
            return cuts;
        }
    }
}
