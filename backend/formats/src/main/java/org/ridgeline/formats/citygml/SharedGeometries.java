package org.ridgeline.formats.citygml;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.citygml4j.core.visitor.ObjectWalker;
import org.jspecify.annotations.Nullable;
import org.xmlobjects.gml.model.geometry.AbstractGeometry;

/** The geometries that one top-level feature borrows from another. They are looked for once, when the first is missed. */
final class SharedGeometries {
    private static final int FEATURE_DEPTH = 3;

    private final GmlFile file;
    private @Nullable Map<String, AbstractGeometry> found;

    SharedGeometries(GmlFile file) {
        this.file = file;
    }

    @Nullable
    AbstractGeometry find(String id) {
        if (found == null) {
            found = collect(borrowed());
        }
        return found.get(id);
    }

    private Set<String> borrowed() {
        Set<String> borrowed = new HashSet<>();
        Set<String> links = new HashSet<>();
        Set<String> own = new HashSet<>();
        file.read(in -> {
            for (boolean more = true; more; ) {
                more = GmlFile.nextElement(in);
                if (!more || in.getDepth() <= FEATURE_DEPTH) {
                    links.removeAll(own);
                    borrowed.addAll(links);
                    links.clear();
                    own.clear();
                } else {
                    Optional.ofNullable(GmlFile.attribute(in, "id")).ifPresent(own::add);
                    Optional.ofNullable(GmlFile.attribute(in, "href"))
                            .map(GmlFile::target)
                            .ifPresent(links::add);
                }
            }
        });
        return borrowed;
    }

    private Map<String, AbstractGeometry> collect(Set<String> wanted) {
        Map<String, AbstractGeometry> geometries = new HashMap<>();
        ObjectWalker collector = new ObjectWalker() {
            @Override
            public void visit(AbstractGeometry geometry) {
                if (geometry.getId() != null) {
                    geometries.putIfAbsent(geometry.getId(), geometry);
                }
            }
        };
        file.read(in -> {
            while (GmlFile.nextElement(in)) {
                if (wanted.contains(GmlFile.attribute(in, "id"))
                        && in.getXMLObjects().getBuilder(in.getName(), AbstractGeometry.class) != null) {
                    in.getObject(AbstractGeometry.class).accept(collector);
                }
            }
        });
        return geometries;
    }
}
