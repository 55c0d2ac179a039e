package org.ridgeline.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.HttpMethod;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.junit.jupiter.api.Test;
import org.ridgeline.app.http.OnWorker;

/** Which routes run on the event loop, and what they may call there. */
class ReactiveRoutesTest {
    /** Calls that wait, for the database, a lock or the disk, and those that load a coordinate system or a city. */
    private static final Pattern BLOCKING = Pattern.compile(String.join(
            "|",
            "io\\.smallrye\\.mutiny\\.Uni\\.await",
            "java\\.nio\\.file\\.Files\\..*",
            "java\\.io\\.InputStream\\..*",
            "java\\.lang\\.Thread\\.sleep",
            "java\\.util\\.concurrent\\.(locks\\.|Semaphore).*",
            "io\\.quarkus\\.elytron\\..*",
            ".*\\.CoordinateSystem\\.parse",
            "org\\.ridgeline\\.(pipeline|tiles|reconstruct|generalise|texture|cache)\\..*",
            "org\\.ridgeline\\.analysis\\.scene\\..*"));

    private static final Pattern HAND_OVER = Pattern.compile(".*\\.Unis\\.onWorker|.*ExecutorService\\.execute");

    private static final List<JavaMethod> ROUTES = new ClassFileImporter()
            .importPath("target/classes").stream()
                    .flatMap(type -> type.getMethods().stream())
                    .filter(method -> method.isMetaAnnotatedWith(HttpMethod.class))
                    .toList();

    private static boolean isReactive(JavaMethod route) {
        return route.getRawReturnType().isEquivalentTo(Uni.class);
    }

    private static boolean saysWhyItBlocks(JavaMethod route) {
        return route.isAnnotatedWith(OnWorker.class) || route.getOwner().isAnnotatedWith(OnWorker.class);
    }

    /** The calls by which some code blocks. A method that hands its work to a worker is not followed. */
    private static Optional<String> wayToBlock(JavaCodeUnit code, Set<JavaCodeUnit> seen) {
        List<CodeUnitAccessTarget> targets = Stream.<JavaCodeUnitAccess<?>>concat(
                        code.getCallsFromSelf().stream(), code.getCodeUnitReferencesFromSelf().stream())
                .<CodeUnitAccessTarget>map(JavaCodeUnitAccess::getTarget)
                .toList();
        if (!seen.add(code)
                || targets.stream()
                        .anyMatch(target -> HAND_OVER.matcher(nameOf(target)).matches())) {
            return Optional.empty();
        }
        return targets.stream()
                .filter(target -> !isPlainData(target))
                .map(target -> BLOCKING.matcher(nameOf(target)).matches()
                        ? Optional.of(nameOf(target))
                        : target.resolveMember()
                                .filter(called ->
                                        called.getOwner().getPackageName().startsWith("org.ridgeline.app"))
                                .flatMap(called -> wayToBlock(called, seen)))
                .flatMap(Optional::stream)
                .findFirst()
                .map(rest -> code.getOwner().getSimpleName() + "." + code.getName() + " > " + rest);
    }

    private static boolean isPlainData(CodeUnitAccessTarget target) {
        JavaClass owner = target.getOwner();
        boolean ofComponents = target.getName().equals("<init>")
                || owner.tryGetField(target.getName()).isPresent();
        return owner.isEnum() || (owner.isRecord() && ofComponents);
    }

    private static String nameOf(CodeUnitAccessTarget target) {
        return target.getOwner().getName() + "." + target.getName();
    }

    @Test
    void aRouteIsReactiveOrSaysWhyNot() {
        assertThat(ROUTES).isNotEmpty();
        assertThat(ROUTES)
                .filteredOn(route -> isReactive(route) == saysWhyItBlocks(route))
                .isEmpty();
    }

    @Test
    void nothingBlocksTheEventLoop() {
        assertThat(ROUTES.stream()
                        .filter(ReactiveRoutesTest::isReactive)
                        .flatMap(route -> wayToBlock(route, new HashSet<>()).stream()))
                .isEmpty();
    }

    @Test
    void everyRouteOnAWorkerIsSeenToBlock() {
        assertThat(ROUTES)
                .filteredOn(route ->
                        !isReactive(route) && wayToBlock(route, new HashSet<>()).isEmpty())
                .isEmpty();
    }

    /** Else Quarkus drops a write between two of its steps, and never runs the filter that settles its receipt. */
    @Test
    void aClientThatLeavesCancelsNothing() {
        assertThat(ROUTES)
                .filteredOn(route -> isReactive(route)
                        && route.getOwner()
                                .tryGetAnnotationOfType(Cancellable.class)
                                .map(Cancellable::value)
                                .orElse(true))
                .isEmpty();
    }
}
