package org.ridgeline.model.city;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;

/** Ground covers that are read one after the other, through a change that may leave features out. */
record Covers(List<GroundCover> all, Function<GroundFeature, Optional<GroundFeature>> change) implements GroundCover {
    @Override
    public <T extends GroundFeature> CityLayer<T> layer(Class<T> kind) {
        return changed(cover -> cover.layer(kind), kind);
    }

    @Override
    public CityLayer<CoverArea> outlined() {
        return changed(GroundCover::outlined, CoverArea.class);
    }

    @Override
    public Envelope box() {
        Envelope box = new Envelope();
        all.forEach(cover -> box.expandToInclude(cover.box()));
        return box;
    }

    @Override
    public Envelope reach() {
        Envelope reach = new Envelope();
        all.forEach(cover -> reach.expandToInclude(cover.reach()));
        return reach;
    }

    @Override
    public long version(Envelope area) {
        return all.stream().mapToLong(cover -> cover.version(area)).sum();
    }

    @Override
    public List<String> credits() {
        return all.stream()
                .flatMap(cover -> cover.credits().stream())
                .distinct()
                .toList();
    }

    private <T extends GroundFeature> CityLayer<T> changed(Function<GroundCover, CityLayer<T>> layer, Class<T> kind) {
        return (area, sink) -> all.forEach(cover -> layer.apply(cover)
                .forEach(area, feature -> change.apply(feature).map(kind::cast).ifPresent(sink)));
    }
}
