package org.ridgeline.app.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class SmtpTest {
    private static Map<String, String> of(String url) {
        return Smtp.configuration(Map.of("RIDGELINE_SMTP_URL", url, "RIDGELINE_SMTP_FROM", "planning@example.org"));
    }

    @Test
    void mailLeavesTheMachineOnlyOverTls() {
        assertThat(of("smtp://mail.example.org"))
                .containsEntry("quarkus.mailer.start-tls", "REQUIRED")
                .containsEntry("quarkus.mailer.port", "587");
        assertThat(of("smtps://mail.example.org"))
                .containsEntry("quarkus.mailer.tls", "true")
                .containsEntry("quarkus.mailer.port", "465");
        assertThat(of("smtp://localhost:25")).containsEntry("quarkus.mailer.start-tls", "DISABLED");
        assertThat(of(" ")).isEmpty();
    }

    @Test
    void aFaultySettingIsNamedWithoutItsPassword() {
        assertThatThrownBy(() -> of("smtp://me:secret@mail.example.org"))
                .hasMessageContaining("RIDGELINE_SMTP_USER")
                .hasMessageNotContaining("secret");
        assertThatThrownBy(() -> Smtp.configuration(Map.of("RIDGELINE_SMTP_URL", "smtp://localhost")))
                .hasMessageContaining("RIDGELINE_SMTP_FROM");
    }
}
