package org.ridgeline.reconstruct.faces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.geometry.DisjointSets;
import org.ridgeline.model.roof.Arrangement;
import org.ridgeline.reconstruct.evidence.Evidence;

/**
 * Makes each face pay for itself. A face earns by the area that it explains and by the error that it takes off the
 * building; the poorest is given to a neighbour until all that are left earn enough.
 */
final class FacePruner {
    /** A face narrower than these metres earns less. */
    private static final double THIN = 0.25;
    /** Few points show a face by chance: one of so many points earns half. */
    private static final double FEW = 8;
    /** That chance is this much smaller for a face that meets its neighbours without a step. */
    private static final double RIDGED = 0.3;
    /** Points far off a roof are no chance: doubt in a small face counts only to this power against its error. */
    private static final double DOUBT = 0.25;

    /** The shares that a face is credited with, of the misfit and of the squared error that it saves. */
    private record Trust(double misfit, double error) {}

    private static final class Face {
        final int label;
        int[] cells = new int[0];
        /** Half-edges, with the face on their left. */
        int[] border = new int[0];

        boolean stale = true;
        double squares;
        double earning;

        @Nullable
        Face heir;

        Face(int label) {
            this.label = label;
        }
    }

    private final Evidence evidence;
    private final Arrangement cells;
    private final CellCosts costs;
    private final int[] labels;
    private final @Nullable Face[] faceOf;
    private final List<Face> faces = new ArrayList<>();
    private final double[] areas;

    private final FacePrice price;

    private FacePruner(Evidence evidence, Arrangement cells, CellCosts costs, int[] labels, FacePrice price) {
        this.evidence = evidence;
        this.cells = cells;
        this.costs = costs;
        this.labels = labels;
        faceOf = new Face[cells.cellCount()];
        areas = new double[cells.cellCount()];
        this.price = price;
    }

    static void prune(Evidence evidence, Arrangement cells, CellCosts costs, int[] labels, FacePrice price) {
        FacePruner pruner = new FacePruner(evidence, cells, costs, labels, price);
        pruner.findFaces();
        for (Face poorest = pruner.poorest(); poorest != null; poorest = pruner.poorest()) {
            pruner.dissolve(poorest);
        }
    }

    private void findFaces() {
        DisjointSets joined = new DisjointSets(cells.cellCount());
        int[] ends = costs.ends();
        for (int i = 0; i < ends.length; i += 2) {
            if (labels[ends[i]] == labels[ends[i + 1]]) {
                joined.join(ends[i], ends[i + 1]);
            }
        }
        int[] sizes = new int[cells.cellCount()];
        for (int cell = 0; cell < sizes.length; cell++) {
            sizes[joined.find(cell)]++;
        }
        for (int cell = 0; cell < sizes.length; cell++) {
            if (cells.isInside(cell)) {
                int root = joined.find(cell);
                Face face = faceOf[root];
                if (face == null) {
                    face = new Face(labels[cell]);
                    face.cells = new int[sizes[root]];
                    faces.add(face);
                }
                faceOf[cell] = face;
                areas[cell] = cells.area(cell);
                face.cells[--sizes[root]] = cell;
            }
        }
        for (Face face : faces) {
            findBorder(face);
            face.squares = faces.size() > 1 ? squares(face, face.label) : 0;
        }
    }

    private void findBorder(Face face) {
        int[] border = new int[16];
        int count = 0;
        for (int cell : face.cells) {
            int edge = cells.edge(cell);
            do {
                if (faceOf[cells.cell(edge ^ 1)] != face) {
                    border = count == border.length ? Arrays.copyOf(border, 2 * count) : border;
                    border[count++] = edge;
                }
                edge = cells.next(edge);
            } while (edge != cells.edge(cell));
        }
        face.border = Arrays.copyOf(border, count);
    }

    private @Nullable Face poorest() {
        Face poorest = null;
        for (Face face : faces) {
            if (face.stale) {
                appraise(face);
            }
            if (face.heir != null && (poorest == null || face.earning < poorest.earning)) {
                poorest = face;
            }
        }
        return poorest;
    }

    /** Finds the neighbour that would roof the face best, if the face earns less than it costs beside that one. */
    private void appraise(Face face) {
        face.stale = false;
        face.heir = null;
        face.earning = 0;
        List<Face> neighbours = neighbours(face);
        Trust trust = trust(face);
        double borders = borders(face, face.label);
        for (Face other : neighbours) {
            int saved = 0;
            for (Face alike : neighbours) {
                saved += alike.label == other.label ? 1 : 0;
            }
            double loss = -borders;
            double squares = 0;
            double hopeless = Math.min(CellCosts.FORBIDDEN / 2, saved * FacePrice.MISFIT / trust.misfit);
            for (int i = 0; i < face.cells.length && loss < hopeless; i++) {
                loss += costs.node(face.cells[i], other.label) - costs.node(face.cells[i], face.label);
                squares += costs.squares(face.cells[i], other.label);
            }
            if (loss < hopeless) {
                double gain = (loss + borders(face, other.label)) / FacePrice.MISFIT;
                double earning = (gain > 0 ? gain * trust.misfit : gain)
                        + trust.error * Math.max(0, squares - face.squares) / price.squares()
                        - saved;
                if (earning < face.earning) {
                    face.earning = earning;
                    face.heir = other;
                }
            }
        }
    }

    private Trust trust(Face face) {
        double area = 0;
        for (int cell : face.cells) {
            area += areas[cell];
        }
        double perimeter = 0;
        double inner = 1e-9;
        double stepped = 0;
        for (int edge : face.border) {
            double length = cells.length(edge);
            int other = cells.cell(edge ^ 1);
            perimeter += length;
            if (cells.isInside(other)) {
                inner += length;
                stepped += length * costs.stepness(edge, face.label, labels[other]);
            }
        }
        double fullness = Math.min(1, 2 * area / perimeter / THIN);
        double scarcity = FEW * evidence.spacing() * evidence.spacing() / area;
        double chance = RIDGED + (1 - RIDGED) * stepped / inner;
        double share = fullness * fullness / (1 + (scarcity * scarcity * scarcity + price.caution()) * chance);
        double most = 1 / (1 + price.caution() * chance);
        return new Trust(evidence.credit() * share, evidence.credit() * most * Math.pow(share / most, DOUBT));
    }

    private void dissolve(Face face) {
        int label = Objects.requireNonNull(face.heir).label;
        Face merged = new Face(label);
        merged.squares = squares(face, label);
        absorb(merged, face);
        findBorder(merged);
        for (Face other : neighbours(merged)) {
            if (other.label == label) {
                merged.squares += other.squares;
                absorb(merged, other);
            }
        }
        findBorder(merged);
        faces.add(merged);
        for (Face other : neighbours(merged)) {
            other.stale = true;
        }
    }

    private void absorb(Face merged, Face part) {
        int count = merged.cells.length;
        merged.cells = Arrays.copyOf(merged.cells, count + part.cells.length);
        for (int cell : part.cells) {
            merged.cells[count++] = cell;
            faceOf[cell] = merged;
            labels[cell] = merged.label;
        }
        faces.remove(part);
    }

    private List<Face> neighbours(Face face) {
        List<Face> neighbours = new ArrayList<>();
        for (int edge : face.border) {
            Face other = faceOf[cells.cell(edge ^ 1)];
            if (other != null && !neighbours.contains(other)) {
                neighbours.add(other);
            }
        }
        return neighbours;
    }

    private double borders(Face face, int label) {
        double sum = 0;
        for (int edge : face.border) {
            int other = cells.cell(edge ^ 1);
            sum += cells.isInside(other) ? cells.length(edge) * costs.perMetre(edge, label, labels[other]) : 0;
        }
        return sum;
    }

    private double squares(Face face, int label) {
        double sum = 0;
        for (int cell : face.cells) {
            sum += costs.squares(cell, label);
        }
        return sum;
    }
}
