package org.ridgeline.app.openapi;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.jspecify.annotations.Nullable;
import org.ridgeline.model.text.Message;

/**
 * JSON schemas of records, as Jackson writes them. A component that is not {@code @Nullable} is required and never null. One
 * that is may be null, and in a request it may be missing. Where nulls are not written, it is missing from an answer instead.
 */
final class RecordSchemas {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Set<Class<?>> INTEGERS = Set.of(int.class, long.class, Integer.class, Long.class);
    private static final Set<Class<?>> NUMBERS = Set.of(double.class, float.class, Double.class, Float.class);

    private final Map<String, Class<?>> named = new HashMap<>();
    private final Map<String, Schema> schemas = new TreeMap<>();

    /** All the records that have been referred to, by name. */
    Map<String, Schema> components() {
        return schemas;
    }

    /** Describe the requests first: a record that is both sent and answered keeps its first description. */
    Schema of(AnnotatedType type, boolean sent) {
        Class<?> raw = rawClass(type);
        if (type instanceof AnnotatedArrayType array) {
            return typed(SchemaType.ARRAY).items(item(array.getAnnotatedGenericComponentType(), sent));
        } else if (Collection.class.isAssignableFrom(raw)) {
            return typed(SchemaType.ARRAY).items(item(argument(type, 0), sent));
        } else if (raw == Map.class) {
            return typed(SchemaType.OBJECT).additionalPropertiesSchema(item(argument(type, 1), sent));
        }
        return of(raw, sent);
    }

    Schema of(Class<?> type, boolean sent) {
        if (type == String.class || type == Message.class) {
            return typed(SchemaType.STRING);
        } else if (type == Instant.class) {
            return typed(SchemaType.STRING).format("date-time");
        } else if (type == boolean.class || type == Boolean.class) {
            return typed(SchemaType.BOOLEAN);
        } else if (INTEGERS.contains(type) || NUMBERS.contains(type)) {
            return typed(INTEGERS.contains(type) ? SchemaType.INTEGER : SchemaType.NUMBER);
        } else if (type.isEnum()) {
            return typed(SchemaType.STRING)
                    .enumeration(Arrays.stream(type.getEnumConstants())
                            .<Object>map(value -> JSON.convertValue(value, String.class))
                            .toList());
        }
        return type.isRecord() ? reference(type, sent) : OASFactory.createSchema();
    }

    static Class<?> rawClass(AnnotatedType type) {
        return JSON.constructType(type.getType()).getRawClass();
    }

    static AnnotatedType argument(AnnotatedType generic, int index) {
        return ((AnnotatedParameterizedType) generic).getAnnotatedActualTypeArguments()[index];
    }

    private Schema reference(Class<?> type, boolean sent) {
        String name = nameOf(type);
        Class<?> known = named.putIfAbsent(name, type);
        if (known == null) {
            schemas.put(name, describe(type, sent));
        } else if (known != type) {
            throw new IllegalStateException(
                    "Two records of the API are called " + name + ": " + known + " and " + type);
        }
        return OASFactory.createSchema().ref(name);
    }

    /** As in the code, where a resource's name says only what it is about: {@code Job.Step} is JobStep. */
    private static String nameOf(Class<?> type) {
        String outer = type.getEnclosingClass() == null
                ? ""
                : nameOf(type.getEnclosingClass()).replace("Resource", "");
        return type.getSimpleName().contains(outer) ? type.getSimpleName() : outer + type.getSimpleName();
    }

    private Schema describe(Class<?> type, boolean sent) {
        Schema schema = typed(SchemaType.OBJECT);
        for (RecordComponent part : type.getRecordComponents()) {
            if (part.getAccessor().isAnnotationPresent(JsonValue.class)) {
                return of(part.getAnnotatedType(), sent);
            }
            add(schema, part, sent);
        }
        derivedGetters(type)
                .forEach((name, getter) -> schema.addProperty(name, item(getter.getAnnotatedReturnType(), sent))
                        .addRequired(name));
        return schema;
    }

    /** Jackson also writes a record's other methods that are named like getters. */
    private static Map<String, Method> derivedGetters(Class<?> type) {
        Map<String, Method> getters = new TreeMap<>();
        JSON.getSerializationConfig().introspect(JSON.constructType(type)).findProperties().stream()
                .filter(BeanPropertyDefinition::hasGetter)
                .forEach(property ->
                        getters.put(property.getName(), property.getGetter().getAnnotated()));
        Arrays.stream(type.getRecordComponents()).forEach(part -> getters.remove(part.getName()));
        return getters;
    }

    private void add(Schema object, RecordComponent part, boolean sent) {
        if (part.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
            Arrays.stream(part.getType().getRecordComponents()).forEach(inner -> add(object, inner, sent));
            return;
        }
        Schema value = of(part.getAnnotatedType(), sent);
        OneOf choices = part.getAnnotation(OneOf.class);
        if (choices != null) {
            Objects.requireNonNullElse(value.getItems(), value).setEnumeration(List.of((Object[]) choices.value()));
        }
        boolean nullable = isNullable(part.getAnnotatedType());
        boolean leftOut = part.getAccessor().isAnnotationPresent(JsonInclude.class)
                || part.getDeclaringRecord().isAnnotationPresent(JsonInclude.class);
        object.addProperty(part.getName(), nullable && (sent || !leftOut) ? orNull(value) : value);
        if (!nullable || !(sent || leftOut)) {
            object.addRequired(part.getName());
        }
    }

    private Schema item(AnnotatedType type, boolean sent) {
        return isNullable(type) ? orNull(of(type, sent)) : of(type, sent);
    }

    private static boolean isNullable(AnnotatedType type) {
        return type.isAnnotationPresent(Nullable.class);
    }

    private static Schema orNull(Schema schema) {
        boolean anything = schema.getRef() == null && schema.getType() == null;
        return anything ? schema : OASFactory.createSchema().addAnyOf(schema).addAnyOf(typed(SchemaType.NULL));
    }

    private static Schema typed(SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }
}
