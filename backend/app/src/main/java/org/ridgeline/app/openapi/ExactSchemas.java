package org.ridgeline.app.openapi;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import io.smallrye.mutiny.Uni;
import java.io.InputStream;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Replaces the scanner's schemas, which know neither jspecify nor messages, with those of {@link RecordSchemas}. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class ExactSchemas implements OASFilter {
    private static final Set<Class<?>> WRAPPERS = Set.of(Uni.class, CompletionStage.class, RestResponse.class);

    @Override
    public void filterOpenAPI(OpenAPI api) {
        RecordSchemas schemas = new RecordSchemas();
        List<Operation> operations = api.getPaths().getPathItems().values().stream()
                .flatMap(path -> path.getOperations().values().stream())
                .toList();
        operations.forEach(operation -> describeRequest(operation, schemas));
        operations.forEach(operation -> describeAnswer(operation, schemas));
        operations.forEach(operation -> operation.setOperationId(null));
        api.getComponents().setSchemas(schemas.components());
    }

    private static void describeRequest(Operation operation, RecordSchemas schemas) {
        List<Class<?>> parameters = List.of(methodOf(operation).getParameterTypes());
        Optional<Class<?>> body = parameters.stream().filter(Class::isRecord).findFirst();
        if (body.isPresent()) {
            replace(operation.getRequestBody().getContent(), schemas.of(body.get(), true));
        } else if (!parameters.contains(InputStream.class)) {
            // The scanner takes Vert.x's request for a body.
            operation.setRequestBody(null);
        }
    }

    /** A route that writes its own JSON names the record with {@code @APIResponseSchema}. */
    private static void describeAnswer(Operation operation, RecordSchemas schemas) {
        Method method = methodOf(operation);
        AnnotatedType answer = method.getAnnotatedReturnType();
        while (WRAPPERS.contains(RecordSchemas.rawClass(answer))) {
            answer = RecordSchemas.argument(answer, 0);
        }
        APIResponseSchema declared = method.getAnnotation(APIResponseSchema.class);
        Schema schema = declared == null ? schemas.of(answer, false) : schemas.of(declared.value(), false);
        if (schema.getRef() != null || schema.getType() != null) {
            operation
                    .getResponses()
                    .getAPIResponses()
                    .values()
                    .forEach(response -> replace(response.getContent(), schema));
        }
    }

    private static void replace(@Nullable Content content, Schema schema) {
        if (content != null) {
            content.getMediaTypes().values().forEach(media -> media.setSchema(schema));
        }
    }

    /** The scanner names an operation CLASS_METHOD: see application.properties. */
    private static Method methodOf(Operation operation) {
        String[] id = operation.getOperationId().split("_", -1);
        try {
            return Arrays.stream(Class.forName(id[0], false, ExactSchemas.class.getClassLoader())
                            .getDeclaredMethods())
                    .filter(method -> method.getName().equals(id[1])
                            && method.isAnnotationPresent(org.eclipse.microprofile.openapi.annotations.Operation.class))
                    .findFirst()
                    .orElseThrow();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
