package org.ridgeline.model.city;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** The ground between the buildings, read by area and by kind of feature. Safe for concurrent use. */
public interface GroundCover {
    GroundCover NONE = of(List.of(), List.of());

    /** The features of one kind. An area finds those whose box it meets. */
    <T extends GroundFeature> CityLayer<T> layer(Class<T> kind);

    /** Around all features but the {@link Outlying} ones; a null envelope if there are none. */
    Envelope box();

    /** Around those too. */
    Envelope reach();

    /** What its maps' licences ask to be shown with it. */
    List<String> credits();

    /** A number that changes when the features in an area do. */
    long version(Envelope area);

    /** In a city's cover, those on the {@link Grade#GROUND} do not overlap. */
    default CityLayer<CoverArea> areas() {
        return layer(CoverArea.class);
    }

    /** The areas as they are {@linkplain CoverArea#outlined seen from afar}. */
    default CityLayer<CoverArea> outlined() {
        return (area, sink) -> areas().forEach(area, each -> each.outlined().forEach(sink));
    }

    default CityLayer<Way> ways() {
        return layer(Way.class);
    }

    default CityLayer<GroundObject> objects() {
        return layer(GroundObject.class);
    }

    default CityLayer<PlaceName> names() {
        return layer(PlaceName.class);
    }

    default CityLayer<Address> addresses() {
        return layer(Address.class);
    }

    default CityLayer<Outlying> outskirts() {
        return layer(Outlying.class);
    }

    default boolean isEmpty() {
        return box().isNull();
    }

    /** All that a city's cover consists of, without its outskirts. */
    default void forEach(@Nullable Envelope area, Consumer<GroundFeature> sink) {
        Stream.of(areas(), ways(), objects(), names(), addresses()).forEach(layer -> layer.forEach(area, sink::accept));
    }

    /** With each feature exchanged for one of its kind, or left out. */
    default GroundCover with(Function<GroundFeature, Optional<GroundFeature>> change) {
        return new Covers(List.of(this), change);
    }

    /** Several covers as one. */
    static GroundCover join(List<GroundCover> covers) {
        return new Covers(covers, Optional::of);
    }

    /** Features that are in memory. */
    static GroundCover of(List<? extends GroundFeature> features, List<String> credits) {
        STRtree index = new STRtree();
        IntStream.range(0, features.size())
                .forEach(i -> index.insert(features.get(i).box(), i));
        index.build();
        Function<Envelope, Stream<GroundFeature>> meeting = area -> {
            List<?> found = index.query(area);
            return found.stream().map(Integer.class::cast).sorted().map(features::get);
        };
        return new GroundCover() {
            @Override
            public <T extends GroundFeature> CityLayer<T> layer(Class<T> kind) {
                return (@Nullable Envelope area, Consumer<T> sink) -> (area == null
                                ? features.stream()
                                : meeting.apply(area))
                        .filter(kind::isInstance)
                        .map(kind::cast)
                        .forEachOrdered(sink);
            }

            @Override
            public Envelope box() {
                Envelope box = new Envelope();
                features.stream()
                        .filter(feature -> !(feature instanceof Outlying))
                        .forEach(feature -> box.expandToInclude(feature.box()));
                return box;
            }

            @Override
            public Envelope reach() {
                Envelope box = new Envelope();
                features.forEach(feature -> box.expandToInclude(feature.box()));
                return box;
            }

            @Override
            public long version(Envelope area) {
                return meeting.apply(area)
                        .map(GroundFeature::box)
                        .mapToLong(Envelope::hashCode)
                        .sum();
            }

            @Override
            public List<String> credits() {
                return credits;
            }
        };
    }
}
