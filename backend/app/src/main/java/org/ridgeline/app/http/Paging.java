package org.ridgeline.app.http;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.function.Function;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;
import org.ridgeline.app.store.Page;
import org.ridgeline.model.text.Message;

/**
 * A list route's {@code offset} and {@code limit}, taken as a {@code @BeanParam}. Without a limit the list is whole. An
 * answer that is not the list's end says so in a {@code Link} header with {@code rel="next"}.
 */
@SuppressWarnings("NullAway.Init")
public class Paging {
    @QueryParam("offset")
    @Nullable
    String offset;

    @QueryParam("limit")
    @Nullable
    String limit;

    @Context
    UriInfo address;

    public <T> Uni<RestResponse<List<T>>> answer(Function<Page, Uni<List<T>>> read) {
        Page page = new Page(count(offset, 0, 0), count(limit, 1, Page.ALL.limit()));
        return read.apply(page.andOneMore()).map(found -> cut(found, page));
    }

    private <T> RestResponse<List<T>> cut(List<T> found, Page page) {
        if (found.size() <= page.limit()) {
            return RestResponse.ok(found);
        }
        // Only the query, so that the link holds behind any proxy.
        String next = address.getRequestUriBuilder()
                .replaceQueryParam("offset", page.offset() + page.limit())
                .build()
                .getRawQuery();
        return RestResponse.ResponseBuilder.ok(found.subList(0, page.limit()))
                .header(HttpHeaders.LINK, "<?" + next + ">; rel=\"next\"")
                .build();
    }

    private static int count(@Nullable String typed, int least, int usual) {
        if (typed == null) {
            return usual;
        } else if (!typed.matches("\\d{1,9}") || Integer.parseInt(typed) < least) {
            throw Problem.badRequest(Message.of("server.giveOffsetFrom"));
        }
        return Integer.parseInt(typed);
    }
}
