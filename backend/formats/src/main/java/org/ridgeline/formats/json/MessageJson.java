package org.ridgeline.formats.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ridgeline.model.text.Language;
import org.ridgeline.model.text.Message;
import org.ridgeline.model.text.StoredMessage;

/** In JSON, a message is a string. */
public final class MessageJson {
    private MessageJson() {}

    /** For JSON that is read again, and whose messages must then still speak every language. */
    public static SimpleModule stored() {
        return module(StoredMessage::write, StoredMessage::read);
    }

    /** For JSON that people and their programs read. */
    public static SimpleModule spoken(Supplier<Language> language) {
        return module(message -> message.in(language.get()), Message::verbatim);
    }

    private static SimpleModule module(Function<Message, String> write, Function<String, Message> read) {
        return new SimpleModule()
                .addSerializer(Message.class, new JsonSerializer<>() {
                    @Override
                    public void serialize(Message message, JsonGenerator json, SerializerProvider unused)
                            throws IOException {
                        json.writeString(write.apply(message));
                    }
                })
                .addDeserializer(Message.class, new JsonDeserializer<>() {
                    @Override
                    public Message deserialize(JsonParser json, DeserializationContext unused) throws IOException {
                        return read.apply(json.getValueAsString(""));
                    }
                });
    }
}
