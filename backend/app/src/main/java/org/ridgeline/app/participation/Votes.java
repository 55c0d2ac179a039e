package org.ridgeline.app.participation;

import static org.ridgeline.app.store.Unis.await;
import static org.ridgeline.app.store.Unis.changed;
import static org.ridgeline.app.store.Unis.mapAll;

import com.google.errorprone.annotations.CheckReturnValue;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.http.Problem;
import org.ridgeline.app.store.Ids;
import org.ridgeline.app.store.Rows;
import org.ridgeline.model.text.Message;

/**
 * Votes, and the single-use codes for them. A browser or a code counts once, however it races. A vote by code has no row
 * of its own: it marks the code as used, and raises a count.
 */
@Singleton
@CheckReturnValue
final class Votes {
    /** 60 bits. */
    private static final int CODE_LENGTH = 12;

    private static final int MOST_AT_ONCE = 20_000;

    /** Codes that were made together, and are printed together. */
    record Batch(String id, long codes, long used) {}

    private final Rows rows;

    Votes(Rows rows) {
        this.rows = rows;
    }

    /** By variant; one without a vote is missing. */
    Uni<Map<String, Long>> counts(Consultation consultation) {
        return rows.countsSql("""
                select variant, cast(sum(votes) as bigint) from (
                    select variant, 1 as votes from consultation_vote where consultation_id = ?1
                    union all select variant, votes from consultation_count where consultation_id = ?1) as cast_votes
                group by 1 having sum(votes) > 0""", consultation.id());
    }

    Uni<Optional<String>> choiceOf(Consultation consultation, String voter) {
        return rows.selectSql(
                        "select variant, voter from consultation_vote where consultation_id = ?1 and voter = ?2",
                        consultation.id(),
                        voter)
                .map(found -> found.stream().findFirst().map(row -> (String) row[0]));
    }

    Uni<Void> cast(Consultation consultation, @Nullable String variant, @Nullable String key, @Nullable String code) {
        if (!consultation.published() || !consultation.votePhase().equals("open")) {
            throw Problem.conflict(Message.of("participate.voteNotOpen"));
        } else if (variant == null || !consultation.content().variantIds().contains(variant)) {
            throw Problem.badRequest(Message.of("participate.chooseOneVariants"));
        }
        if (consultation.content().voting().equals("code")) {
            return known(consultation, code).chain(stored -> castByCode(consultation, variant, stored));
        }
        return changed(
                rows.changeSql(
                        "insert into consultation_vote (consultation_id, voter, variant) values (?1, ?2, ?3) on conflict do nothing",
                        consultation.id(),
                        consultation.requireParticipant(key),
                        variant),
                () -> Problem.conflict(Message.of("participate.browserVotedAlready")));
    }

    /** It writes every variant's count, in one order, so that no row's place or transaction tells which one rose. */
    private Uni<Void> castByCode(Consultation consultation, String variant, String code) {
        return changed(
                rows.changeSql(
                        """
                with spent as (
                    update consultation_code set used = true where consultation_id = ?1 and code = ?2 and not used
                    returning consultation_id)
                insert into consultation_count (consultation_id, variant, votes)
                select consultation_id, choice, case when choice = ?3 then 1 else 0 end
                from spent, unnest(string_to_array(?4, ' ')) as choice order by choice
                on conflict (consultation_id, variant) do update set votes = consultation_count.votes + excluded.votes""",
                        consultation.id(),
                        code,
                        variant,
                        String.join(" ", consultation.content().variantIds())),
                () -> Problem.conflict(Message.of("participate.codeBeenUsed")));
    }

    Batch makeCodes(Consultation consultation, int count) {
        if (count < 1 || count > MOST_AT_ONCE) {
            throw Problem.badRequest(Message.of("participate.makeFromCodes", MOST_AT_ONCE));
        }
        Set<String> codes = new HashSet<>();
        while (codes.size() < count) {
            codes.add(TypedCodes.random(CODE_LENGTH));
        }
        String batch = Ids.next();
        int made = await(rows.changeSql(
                "insert into consultation_code (consultation_id, code, batch, created_at)"
                        + " select ?1, unnest(string_to_array(?2, ' ')), ?3, now() on conflict do nothing",
                consultation.id(),
                String.join(" ", codes),
                batch));
        return new Batch(batch, made, 0);
    }

    /** Oldest first. */
    Uni<List<Batch>> batches(Consultation consultation) {
        return mapAll(
                rows.selectSql(
                        "select batch, count(*), count(*) filter (where used) from consultation_code where consultation_id = ?1 group by 1 order by min(created_at)",
                        consultation.id()),
                row -> new Batch((String) row[0], (Long) row[1], (Long) row[2]));
    }

    /** Its unused codes become void. Votes stay counted, as nothing tells which they are. */
    Uni<Void> deleteCodes(Consultation consultation, String batch) {
        return changed(
                rows.changeSql(
                        "delete from consultation_code where consultation_id = ?1 and batch = ?2",
                        consultation.id(),
                        batch),
                () -> Problem.notFound(Message.of("participate.noSuchList")));
    }

    /** In groups of four, as they are printed; else the request ends with 404. */
    List<String> codes(Consultation consultation, String batch) {
        List<Object[]> found = await(rows.selectSql(
                "select code, batch from consultation_code where consultation_id = ?1 and batch = ?2 order by 1",
                consultation.id(),
                batch));
        if (found.isEmpty()) {
            throw Problem.notFound(Message.of("participate.noSuchList"));
        }
        return found.stream().map(row -> TypedCodes.printed((String) row[0])).toList();
    }

    /** A code however it is typed, as it is stored; else the request ends with 422. */
    private Uni<String> known(Consultation consultation, @Nullable String typed) {
        String code = TypedCodes.read(typed);
        return rows.selectSql(
                        "select code, batch from consultation_code where consultation_id = ?1 and code = ?2",
                        consultation.id(),
                        code)
                .map(found -> {
                    if (found.isEmpty()) {
                        throw new Problem(422, Message.of("participate.codeNotKnown"));
                    }
                    return code;
                });
    }
}
