package org.ridgeline.analysis.result;

/** What people call a building or a part of one: its address, which may be "", and its id. It may be a cell of a table. */
public record BuildingName(String address, String id) {
    public String text() {
        return address.isEmpty() ? id : address + " (" + id + ")";
    }
}
