package org.ridgeline.analysis.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.ridgeline.analysis.proposal.OwnWindow;
import org.ridgeline.analysis.result.Findings;
import org.ridgeline.analysis.scene.Body;
import org.ridgeline.analysis.scene.Ground;
import org.ridgeline.analysis.scene.Samples;
import org.ridgeline.analysis.scene.Scene;
import org.ridgeline.analysis.study.Rule;
import org.ridgeline.analysis.text.Quantities;
import org.ridgeline.model.city.Surface;
import org.ridgeline.model.text.Message;

/** The rooms of proposals that bring their own windows. The sun of a room's windows counts together. */
final class OwnRooms {
    private OwnRooms() {}

    /** Adds a proposal's windows that lie above the ground to the samples, and gives the samples of each room. */
    static List<List<Integer>> add(
            Body body, Ground ground, Rule rule, Predicate<double[]> facesTested, Samples samples, List<String> ids) {
        Map<String, List<Integer>> rooms = new LinkedHashMap<>();
        int number = 0;
        for (Surface pane : body.surfaces()) {
            OwnWindow window = OwnWindow.of(pane).orElse(null);
            if (window != null) {
                number++;
                double[] place = window.point(pane, rule.pointHeight(), rule.overSill());
                if (place[2] > ground.heightAt(place[0], place[1]) && facesTested.test(pane.normal())) {
                    String room = window.room().isEmpty() ? "#" + number : window.room();
                    List<Integer> members = rooms.computeIfAbsent(room, unused -> new ArrayList<>());
                    members.add(samples.size());
                    samples.add(place[0], place[1], place[2], pane.normal(), body.number(), window.storey());
                    ids.add(body.id() + "/" + room.replace('/', '-') + "/" + members.size());
                }
            }
        }
        return List.copyOf(rooms.values());
    }

    static boolean areIn(Body body) {
        return body.proposed()
                && body.surfaces().stream().anyMatch(pane -> OwnWindow.of(pane).isPresent());
    }

    /** Gives each of those rooms a verdict, by its best window. {@code values} are each window's, with the variant. */
    static void list(Windows windows, double[][] values, Criteria criteria, Scene scene, Findings findings) {
        Samples samples = windows.samples();
        Map<Integer, Boolean> owners = new HashMap<>();
        List<List<Integer>> rooms = windows.rooms().stream()
                .filter(room -> owners.computeIfAbsent(
                        samples.owner(room.get(0)),
                        owner -> scene.body(owner).filter(OwnRooms::areIn).isPresent()))
                .toList();
        if (rooms.isEmpty()) {
            return;
        }
        List<List<Object>> rows = findings.table(
                "rooms",
                Message.of("ifc.ownRooms"),
                Message.of("analysis.building"),
                Message.of("ifc.room"),
                Message.of("analysis.storey"),
                Message.of("analysis.windows"),
                Message.of("analysis.test"),
                Message.of("analysis.after", criteria.unit()),
                Message.of("analysis.verdict"));
        int passing = 0;
        for (List<Integer> room : rooms.stream()
                .sorted(Comparator.comparingInt(members -> samples.key(members.get(0))))
                .toList()) {
            int first = room.get(0);
            double[] best = room.stream()
                    .map(i -> values[i])
                    .max(Comparator.comparingDouble(criteria::margin))
                    .orElseThrow();
            int check = criteria.decisive(best);
            passing += criteria.passes(best) ? 1 : 0;
            rows.add(List.of(
                    findings.names.of(scene, samples.owner(first)),
                    windows.ids().get(first).replaceFirst("(?s).*/([^/]*)/\\d+$", "$1"),
                    samples.key(first),
                    room.size(),
                    criteria.checks().get(check).label(),
                    Quantities.round(best[check], 2),
                    criteria.passes(best) ? Message.of("analysis.passes") : Message.of("analysis.belowRule")));
        }
        findings.fact(Message.of("ifc.roomsPassing"), Message.of("analysis.of", passing, rooms.size()));
        findings.method.add(Message.of("ifc.ownWindows"));
    }
}
