package org.ridgeline.app.store;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.SequenceGenerator;
import jakarta.persistence.Table;
import org.jspecify.annotations.Nullable;
import org.ridgeline.formats.packed.BuildingCodec;
import org.ridgeline.model.city.Building;
import org.ridgeline.model.geometry.Bounds;

/** A row of the table {@code building_version}. */
@Entity
@Table(name = "building_version")
@SuppressWarnings("NullAway.Init")
class BuildingRow {
    @Id
    @GeneratedValue(generator = "building_version_id")
    @SequenceGenerator(name = "building_version_id", sequenceName = "building_version_id", allocationSize = 1000)
    Long id;

    String datasetId;
    String buildingId;
    int firstRevision;

    @Nullable
    Integer endRevision;

    @Column(name = "min_x")
    @Nullable
    Double minX;

    @Column(name = "min_y")
    @Nullable
    Double minY;

    @Column(name = "min_z")
    @Nullable
    Double minZ;

    @Column(name = "max_x")
    @Nullable
    Double maxX;

    @Column(name = "max_y")
    @Nullable
    Double maxY;

    @Column(name = "max_z")
    @Nullable
    Double maxZ;

    byte[] content;

    @Nullable
    String defect;

    /** If the server has textured it, the digest of the content before that. */
    @Nullable
    String plainDigest;

    static BuildingRow of(String dataset, int revision, Building building, Bounds bounds) {
        BuildingRow row = new BuildingRow();
        row.datasetId = dataset;
        row.buildingId = Transactions.storable(building.id());
        row.firstRevision = revision;
        row.content = BuildingCodec.encode(building);
        if (!bounds.isEmpty()) {
            row.minX = bounds.minX();
            row.minY = bounds.minY();
            row.minZ = bounds.minZ();
            row.maxX = bounds.maxX();
            row.maxY = bounds.maxY();
            row.maxZ = bounds.maxZ();
        }
        return row;
    }
}
