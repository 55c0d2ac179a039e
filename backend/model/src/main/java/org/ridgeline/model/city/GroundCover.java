package org.ridgeline.model.city;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The ground between the buildings, read by area and by kind of feature. Safe for concurrent use. */
public interface GroundCover {
    GroundCover NONE = of(List.of(), List.of());

    /** The features of one kind. An area finds those whose box it meets. */
    <T extends GroundFeature> CityLayer<T> layer(Class<T> kind);

    /** Around all features; a null envelope if there are none. */
    Envelope box();

    /** What its maps' licences ask to be shown with it. */
    List<String> credits();

    /** In a city's cover, those on the {@link Grade#GROUND} do not overlap. */
    default CityLayer<CoverArea> areas() {
        return layer(CoverArea.class);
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

    /** Features that are in memory. */
    static GroundCover of(List<? extends GroundFeature> features, List<String> credits) {
        return new GroundCover() {
            @Override
            public <T extends GroundFeature> CityLayer<T> layer(Class<T> kind) {
                return (@Nullable Envelope area, Consumer<T> sink) -> features.stream()
                        .filter(feature -> kind.isInstance(feature) && (area == null || area.intersects(feature.box())))
                        .map(kind::cast)
                        .forEachOrdered(sink);
            }

            @Override
            public Envelope box() {
                Envelope box = new Envelope();
                features.forEach(feature -> box.expandToInclude(feature.box()));
                return box;
            }

            @Override
            public List<String> credits() {
                return credits;
            }
        };
    }
}
