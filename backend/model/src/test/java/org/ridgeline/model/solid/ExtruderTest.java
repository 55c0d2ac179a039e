package org.ridgeline.model.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.ridgeline.model.city.Shape;
import org.ridgeline.model.city.SurfaceType;
import org.ridgeline.model.geometry.Plane;
import org.ridgeline.model.roof.RoofPlan;
import org.ridgeline.model.roof.RoofPlan.Face;

class ExtruderTest {
    static Face face(String rings, Plane plane) {
        try {
            return new Face((Polygon) new WKTReader().read("POLYGON(" + rings + ")"), plane);
        } catch (ParseException e) {
            throw new IllegalArgumentException(e);
        }
    }

    static Shape valid(Face... faces) {
        Shape solid = Extruder.extrude(new RoofPlan(List.of(faces), 0));
        assertThat(SolidValidator.problem(solid)).isEmpty();
        return solid;
    }

    @Test
    void aGableHasFourWallsAndNoneOnItsRidge() {
        Shape solid = valid(
                face("(0 0, 10 0, 10 3, 0 3, 0 0)", new Plane(0, 0, 4, 0, 1)),
                face("(0 3, 10 3, 10 6, 0 6, 0 3)", new Plane(0, 6, 4, 0, -1)));
        assertThat(solid.surfaces(SurfaceType.WALL)).hasSize(4);
        assertThat(solid.surfaces(SurfaceType.ROOF)).hasSize(2);
        assertThat(solid.volume()).isCloseTo(330, within(1e-9));
    }

    @Test
    void aCourtyardGoesThroughFloorAndRoof() {
        Shape solid = valid(face("(0 0, 0 9, 9 9, 9 0, 0 0), (3 3, 6 3, 6 6, 3 6, 3 3)", Plane.level(2)));
        assertThat(solid.surfaces(SurfaceType.WALL)).hasSize(8);
        assertThat(solid.volume()).isCloseTo(144, within(1e-9));
    }

    @Test
    void aStepIsSplitWhereItsPlanesCross() {
        Shape solid = valid(
                face("(0 0, 10 0, 10 3, 0 3, 0 0)", new Plane(0, 0, 3, 0.3, 0)),
                face("(0 3, 10 3, 10 6, 0 6, 0 3)", Plane.level(4)));
        assertThat(solid.surfaces(SurfaceType.WALL)).hasSize(6);
        assertThat(solid.volume()).isCloseTo(255, within(0.01));
    }

    @Test
    void aChessboardOfHeightsIsOpenedAtItsMiddle() {
        Shape solid = valid(
                face("(0 0, 5 0, 5 5, 0 5, 0 0)", Plane.level(8)),
                face("(5 0, 10 0, 10 5, 5 5, 5 0)", Plane.level(3)),
                face("(5 5, 10 5, 10 10, 5 10, 5 5)", Plane.level(9)),
                face("(0 5, 5 5, 5 10, 0 10, 0 5)", Plane.level(4)));
        assertThat(solid.volume()).isCloseTo(600, within(0.01));
    }

    @Test
    void aCourtyardMayTouchTheOuterWall() {
        Shape solid = valid(face("(0 0, 9 0, 9 9, 0 9, 0 0), (4 0, 6 3, 2 3, 4 0)", Plane.level(2)));
        assertThat(solid.volume()).isCloseTo(150, within(0.01));
    }

    @Test
    void aCornerMayLieOnItsNeighboursEdge() {
        Shape solid = valid(
                face("(0 0, 9 3, 9 9, 0 9, 0 0)", Plane.level(5)),
                face("(0 0, 1 -4, 1 0.3333333333333, 0 0)", Plane.level(3)));
        assertThat(solid.surfaces(SurfaceType.ROOF)).hasSize(2);
    }

    @Test
    void impossiblePlansAreRefusedWithTheCause() {
        Face square = face("(0 0, 5 0, 5 5, 0 5, 0 0)", Plane.level(3));
        assertThatThrownBy(() -> valid(square, square)).hasMessageContaining("overlap");
        assertThatThrownBy(() -> valid(square, face("(7 0, 9 0, 9 5, 7 0)", Plane.level(3))))
                .hasMessageContaining("one piece");
        assertThatThrownBy(() -> valid(new Face(square.outline(), new Plane(0, 0, 3, -1, 0))))
                .hasMessageContaining("above the ground");
    }
}
