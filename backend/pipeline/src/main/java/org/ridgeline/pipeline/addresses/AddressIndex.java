package org.ridgeline.pipeline.addresses;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.ridgeline.model.city.Address;
import org.ridgeline.pipeline.addresses.Streets.Entry;
import org.ridgeline.pipeline.addresses.Streets.Street;

/**
 * Finds addresses as people type them: in any order of street, number and town, unfinished, abbreviated or misspelt.
 * Each run of the typed words is tried as the street, if the other words can be a number or a town. Immutable.
 */
public final class AddressIndex {
    private static final int MOST_WORDS = 10;
    private static final int MOST_READINGS = 6;
    private static final int STREETS_TRIED = 40;

    /** What makes a match worse, in points. */
    private static final int PER_ERROR = 100;

    private static final int NOT_AT_START = 60;
    private static final int NUMBER_BEGUN = 30;
    private static final int OTHER_NUMBER = 130;
    private static final int OTHER_TOWN = 150;
    private static final int PER_OTHER_WORD = 2;

    /** In metres: how far a street may be that tells an address from its namesake. */
    private static final double NEARBY = 1000;

    /**
     * What a search has found, the best first.
     *
     * @param matches those whose house number begins as typed
     * @param otherNumbers the nearest ones, where the street that was typed lacks the number
     * @param certain whether the first match is what was typed and no other is, so that it may be taken without asking
     */
    public record Found(List<Address> matches, List<Address> otherNumbers, boolean certain) {}

    /** An address as an answer to a reading, whose street differs from it by {@code streetCost}. */
    private record Match(Entry entry, Reading reading, double streetCost) {
        boolean hasNumber() {
            return entry.number().startsWith(reading.number);
        }

        /** An address without a town may be in any. */
        boolean isAsTyped() {
            return entry.number().equals(reading.number)
                    && (entry.town().isEmpty() || otherTownWords(entry, reading) == 0);
        }

        /** Whether the typed words may as well mean this one. A street's whole name does not mean a longer one. */
        boolean rivals(Match first) {
            Address own = entry.address();
            boolean elsewhere = first.entry.address().distance(own.x(), own.y()) > Streets.SAME_PLACE
                    || streetCost != first.streetCost;
            boolean asLikely = streetCost < first.streetCost + (first.streetCost == 0 ? 1 : NOT_AT_START);
            return streetCost < first.streetCost - NOT_AT_START / 2.0 || (isAsTyped() && elsewhere && asLikely);
        }
    }

    private record Ranked<T>(T item, double cost) {}

    /** One way to understand a query. For each word that is taken as a part of the town, the towns' words it may be. */
    private record Reading(Spelling street, String number, List<Set<String>> town, int otherWords) {}

    private final AddressTable table;
    private final Streets streets;
    private final List<String> townWords;
    private final Map<String, Integer> byBuilding = new HashMap<>();
    private final int size;

    /** For each row, the next of the same building, or -1. */
    private final int[] next;

    private @Nullable AddressGrid grid;

    /** The table must not change afterwards. */
    public AddressIndex(AddressTable table) {
        this.table = table;
        streets = new Streets(table);
        townWords = streets.townWords();
        size = streets.all().stream().mapToInt(street -> street.rows().length).sum();
        next = new int[table.size()];
        for (int row = table.size() - 1; row >= 0; row--) {
            String building = table.get(row).building();
            next[row] = building == null ? -1 : Objects.requireNonNullElse(byBuilding.put(building, row), -1);
        }
    }

    public int size() {
        return size;
    }

    /** The first address that a building carries, or "". */
    public String labelOf(String building) {
        Integer row = byBuilding.get(building);
        return row == null ? "" : table.get(row).label();
    }

    /** As {@link Address#nameOf} has it. */
    public String nameOf(String building) {
        return Address.nameOf(
                IntStream.iterate(byBuilding.getOrDefault(building, -1), row -> row >= 0, row -> next[row])
                        .mapToObj(table::get)
                        .toList());
    }

    /** The one in a shape, or else the nearest within {@link Address#REACH}. */
    public Optional<Address> nearest(Geometry shape) {
        List<Address> near = new ArrayList<>();
        grid().forEachNear(shape.getEnvelopeInternal(), Address.REACH, row -> near.add(table.get(row)));
        return near.stream()
                .map(address ->
                        new Ranked<>(address, shape.distance(shape.getFactory().toGeometry(address.box()))))
                .filter(ranked -> ranked.cost <= Address.REACH)
                .min(Comparator.comparingDouble(Ranked::cost))
                .map(Ranked::item);
    }

    private synchronized AddressGrid grid() {
        if (grid == null) {
            grid = new AddressGrid(table);
        }
        return grid;
    }

    public Found find(String query, int limit) {
        List<Match> best = ranked(query, limit);
        if (best.isEmpty()) {
            return new Found(List.of(), List.of(), false);
        }
        Match first = best.get(0);
        boolean certain = first.isAsTyped() && best.stream().skip(1).noneMatch(other -> other.rivals(first));
        List<Address> matches = addresses(best.stream().filter(Match::hasNumber), limit);
        boolean lacking = !certain && best.stream().noneMatch(Match::isAsTyped);
        Stream<Match> others = best.stream()
                .filter(match -> !match.hasNumber() && (lacking || match.streetCost < first.streetCost))
                .filter(match -> !matches.contains(match.entry.address()));
        return new Found(matches, addresses(others, limit - matches.size()), certain);
    }

    /** The ids of the buildings at the address that is certainly meant, or else at any that is like the query. */
    public Set<String> buildingsAt(String query, int limit) {
        Found found = find(query, limit);
        return found.matches.stream()
                .limit(found.certain ? 1 : limit)
                .flatMap(address -> Stream.ofNullable(address.building()))
                .collect(Collectors.toSet());
    }

    /** The nearest other street, by which people can tell an address from one that reads the same; or "". */
    public String streetNear(Address address) {
        String street = "";
        double nearest = NEARBY;
        for (Address other : table) {
            if (Math.abs(other.x() - address.x()) < nearest
                    && other.distance(address.x(), address.y()) < nearest
                    && !other.street().equals(address.street())) {
                nearest = other.distance(address.x(), address.y());
                street = other.street();
            }
        }
        return street;
    }

    private List<Match> ranked(String query, int limit) {
        List<Ranked<Match>> found = new ArrayList<>();
        for (Reading reading : readings(Spelling.words(query))) {
            PriorityQueue<Ranked<Match>> best = worstFirst();
            for (Ranked<Street> street : streetsLike(reading.street)) {
                for (int row : street.item.rows()) {
                    Entry entry = streets.entry(row);
                    offer(best, new Match(entry, reading, street.cost), street.cost + cost(entry, reading), limit);
                }
            }
            found.addAll(best);
        }
        found.sort(Comparator.<Ranked<Match>>comparingDouble(Ranked::cost)
                .thenComparing(ranked -> ranked.item.entry.address().label()));
        Set<Address> seen = new HashSet<>();
        return found.stream()
                .filter(ranked -> ranked.cost < found.get(0).cost + 2 * PER_ERROR)
                .map(Ranked::item)
                .filter(match -> seen.add(match.entry.address()))
                .toList();
    }

    private static List<Address> addresses(Stream<Match> matches, int limit) {
        return matches.map(match -> match.entry.address()).limit(limit).toList();
    }

    private static double cost(Entry entry, Reading reading) {
        double cost = PER_OTHER_WORD * reading.otherWords + OTHER_TOWN * otherTownWords(entry, reading);
        if (!reading.number.isEmpty() && !entry.number().equals(reading.number)) {
            cost += entry.number().startsWith(reading.number) ? NUMBER_BEGUN : OTHER_NUMBER;
        }
        // Among equals, the nearest house number comes first, and 12 before 12a.
        return cost
                + Math.abs(Address.house(entry.number()) - Address.house(reading.number)) / 1e5
                + entry.number().length() / 1e7;
    }

    private static int otherTownWords(Entry entry, Reading reading) {
        int others = 0;
        for (Set<String> word : reading.town) {
            others += Collections.disjoint(word, entry.town()) ? 1 : 0;
        }
        return others;
    }

    private Collection<Ranked<Street>> streetsLike(Spelling typed) {
        PriorityQueue<Ranked<Street>> best = worstFirst();
        int tolerance = typed.tolerance();
        for (Street street : streets.all()) {
            int errors = street.name().length() + tolerance < typed.length()
                    ? Integer.MAX_VALUE
                    : typed.errorsIn(street.name(), false);
            if (errors <= tolerance) {
                int cost = Math.min(PER_ERROR * errors + NOT_AT_START, PER_ERROR * typed.errorsIn(street.name(), true));
                offer(best, street, cost + Math.abs(street.name().length() - typed.length()), STREETS_TRIED);
            }
        }
        return best;
    }

    /** Those with the longest streets first. */
    private List<Reading> readings(List<String> typed) {
        List<String> words = typed.subList(0, Math.min(MOST_WORDS, typed.size()));
        List<Set<String>> asTown = words.stream().map(this::townWordsLike).toList();
        List<Reading> readings = new ArrayList<>();
        for (int length = words.size(); length > 0; length--) {
            for (int from = 0; from + length <= words.size() && readings.size() < MOST_READINGS; from++) {
                List<String> street = words.subList(from, from + length);
                List<String> number = new ArrayList<>();
                List<Set<String>> town = new ArrayList<>();
                boolean understood = !street.stream().allMatch(word -> isFigure(word) || isLetter(word, words));
                for (int i = 0; understood && i < words.size(); i++) {
                    String word = words.get(i);
                    if (i >= from && i < from + length) {
                        continue;
                    }
                    boolean postcode = word.length() >= 4
                            && (!number.isEmpty() || !asTown.get(i).isEmpty());
                    if (isFigure(word) ? !postcode : (word.length() == 1 && i > 0 && isFigure(words.get(i - 1)))) {
                        number.add(word);
                    } else {
                        town.add(asTown.get(i));
                        // A list without towns cannot tell whether a word after the number is one.
                        understood = !asTown.get(i).isEmpty() || isFigure(word) || (!number.isEmpty() && i > from);
                    }
                }
                if (understood) {
                    readings.add(new Reading(
                            new Spelling(Spelling.street(street, true)),
                            Spelling.number(number),
                            town,
                            words.size() - length));
                }
            }
        }
        return readings;
    }

    private Set<String> townWordsLike(String word) {
        Spelling typed = new Spelling(word);
        int tolerance = isFigure(word) ? 0 : typed.tolerance();
        Set<String> like = new HashSet<>();
        townWords.stream().filter(own -> typed.errorsIn(own, true) <= tolerance).forEach(like::add);
        return like;
    }

    private static boolean isFigure(String word) {
        return Character.isDigit(word.charAt(0));
    }

    /** Whether it is a lone letter among other words, as in "12 a". */
    private static boolean isLetter(String word, List<String> words) {
        return word.length() == 1 && words.size() > 2;
    }

    private static <T> PriorityQueue<Ranked<T>> worstFirst() {
        return new PriorityQueue<>(
                Comparator.<Ranked<T>>comparingDouble(Ranked::cost).reversed());
    }

    private static <T> void offer(PriorityQueue<Ranked<T>> best, T item, double cost, int limit) {
        if (best.size() < limit || cost < best.element().cost) {
            best.add(new Ranked<>(item, cost));
            if (best.size() > limit) {
                best.remove();
            }
        }
    }
}
