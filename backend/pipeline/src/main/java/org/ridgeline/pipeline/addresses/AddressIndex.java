package org.ridgeline.pipeline.addresses;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;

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

    private record Entry(Address address, String number, int house, List<String> town) {}

    private record Street(String name, List<Entry> entries) {}

    private record Ranked<T>(T item, double cost) {}

    /** One way to understand a query. For each word that is taken as a part of the town, the towns' words it may be. */
    private record Reading(Spelling street, String number, List<Set<String>> town, int otherWords) {}

    private final List<Street> streets;
    private final List<String> townWords;
    private final Map<String, Address> byBuilding = new HashMap<>();
    private final int size;

    /** Of addresses that read the same, the first is kept. */
    public AddressIndex(Collection<Address> addresses) {
        Map<String, String> names = new HashMap<>();
        Map<String, String> numbers = new HashMap<>();
        Map<String, List<String>> towns = new HashMap<>();
        Map<String, List<Entry>> byStreet = new TreeMap<>();
        for (Address address : addresses) {
            String name = names.computeIfAbsent(address.street(), text -> Spelling.street(Spelling.words(text), false));
            String number = numbers.computeIfAbsent(address.number(), text -> number(Spelling.words(text)));
            byStreet.computeIfAbsent(name, key -> new ArrayList<>())
                    .add(new Entry(
                            address, number, house(number), towns.computeIfAbsent(address.town(), Spelling::words)));
            if (address.building() != null) {
                byBuilding.putIfAbsent(address.building(), address);
            }
        }
        streets = byStreet.entrySet().stream()
                .map(street -> new Street(street.getKey(), distinct(street.getValue())))
                .toList();
        townWords = towns.values().stream().flatMap(List::stream).distinct().toList();
        size = streets.stream().mapToInt(street -> street.entries.size()).sum();
    }

    public int size() {
        return size;
    }

    /** The first address that a building carries, or "". */
    public String labelOf(String building) {
        Address address = byBuilding.get(building);
        return address == null ? "" : address.label();
    }

    /** The best first. */
    public List<Address> find(String query, int limit) {
        List<Ranked<Address>> found = new ArrayList<>();
        for (Reading reading : readings(Spelling.words(query))) {
            PriorityQueue<Ranked<Address>> best = worstFirst();
            for (Ranked<Street> street : streetsLike(reading.street)) {
                for (Entry entry : street.item.entries) {
                    offer(best, entry.address, street.cost + cost(entry, reading), limit);
                }
            }
            found.addAll(best);
        }
        found.sort(
                Comparator.<Ranked<Address>>comparingDouble(Ranked::cost).thenComparing(ranked -> ranked.item.label()));
        return found.stream()
                .filter(ranked -> ranked.cost < found.get(0).cost + 2 * PER_ERROR)
                .map(Ranked::item)
                .distinct()
                .limit(limit)
                .toList();
    }

    private static double cost(Entry entry, Reading reading) {
        double cost = PER_OTHER_WORD * reading.otherWords;
        for (Set<String> word : reading.town) {
            cost += entry.town.stream().anyMatch(word::contains) ? 0 : OTHER_TOWN;
        }
        if (!reading.number.isEmpty() && !entry.number.equals(reading.number)) {
            cost += entry.number.startsWith(reading.number) ? NUMBER_BEGUN : OTHER_NUMBER;
        }
        // Among equals, the nearest house number comes first, and 12 before 12a.
        return cost + Math.abs(entry.house - house(reading.number)) / 1e5 + entry.number.length() / 1e7;
    }

    private Collection<Ranked<Street>> streetsLike(Spelling typed) {
        PriorityQueue<Ranked<Street>> best = worstFirst();
        int tolerance = typed.tolerance();
        for (Street street : streets) {
            int errors = street.name.length() + tolerance < typed.length()
                    ? Integer.MAX_VALUE
                    : typed.errorsIn(street.name, false);
            if (errors <= tolerance) {
                int cost = Math.min(PER_ERROR * errors + NOT_AT_START, PER_ERROR * typed.errorsIn(street.name, true));
                offer(best, street, cost + Math.abs(street.name.length() - typed.length()), STREETS_TRIED);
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
                            new Spelling(Spelling.street(street, true)), number(number), town, words.size() - length));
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

    private static String number(List<String> words) {
        return String.join(" ", words).replaceFirst("^0+(?=\\d)", "");
    }

    private static int house(String number) {
        int house = 0;
        for (int i = 0; i < Math.min(5, number.length()) && Character.isDigit(number.charAt(i)); i++) {
            house = 10 * house + Character.digit(number.charAt(i), 10);
        }
        return house;
    }

    private static List<Entry> distinct(List<Entry> entries) {
        Set<List<Object>> seen = new HashSet<>();
        return entries.stream()
                .filter(entry -> seen.add(List.of(entry.number, entry.town)))
                .toList();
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
