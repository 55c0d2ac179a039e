package org.ridgeline.formats.citygml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.citygml4j.core.model.building.AbstractBuilding;
import org.citygml4j.core.model.core.AddressProperty;
import org.citygml4j.core.model.core.XALAddressProperty;
import org.xmlobjects.xal.model.Address;
import org.xmlobjects.xal.model.Country;
import org.xmlobjects.xal.model.Locality;
import org.xmlobjects.xal.model.PostCode;
import org.xmlobjects.xal.model.Thoroughfare;
import org.xmlobjects.xal.model.types.CountryName;
import org.xmlobjects.xal.model.types.Identifier;
import org.xmlobjects.xal.model.types.LocalityName;
import org.xmlobjects.xal.model.types.ThoroughfareName;
import org.xmlobjects.xal.model.types.ThoroughfareNameOrNumber;

/** Between xAL addresses and a list of objects with the member names that CityJSON suggests. */
final class GmlAddresses {
    private static final List<String> NAMES =
            List.of("thoroughfareName", "thoroughfareNumber", "postcode", "locality", "country", "text");

    private GmlAddresses() {}

    static List<Object> read(AbstractBuilding building) {
        List<Object> addresses = new ArrayList<>();
        for (AddressProperty property : building.getAddresses()) {
            XALAddressProperty xal =
                    property.getObject() == null ? null : property.getObject().getXALAddress();
            if (xal != null && xal.getObject() != null) {
                addresses.add(read(xal.getObject()));
            }
        }
        return addresses;
    }

    /** False, with nothing written, if the value is not of that form. */
    static boolean write(Object value, AbstractBuilding building) {
        if (!(value instanceof List<?> list) || list.isEmpty() || !list.stream().allMatch(GmlAddresses::isAddress)) {
            return false;
        }
        for (Object item : list) {
            building.getAddresses()
                    .add(new AddressProperty(new org.citygml4j.core.model.core.Address(
                            new XALAddressProperty(address((Map<?, ?>) item)))));
        }
        return true;
    }

    /** The xAL of CityGML 2.0 hangs streets and postcodes on a locality, and has no room for lines beside them. */
    private static boolean isAddress(Object item) {
        return item instanceof Map<?, ?> members
                && NAMES.containsAll(members.keySet())
                && members.containsKey("locality")
                && !members.containsKey("text")
                && members.values().stream().allMatch(String.class::isInstance);
    }

    private static Map<String, String> read(Address address) {
        Map<String, String> members = new LinkedHashMap<>();
        BiConsumer<String, String> add = (name, text) -> {
            if (text != null && !text.isBlank()) {
                members.merge(name, text.strip(), (a, b) -> a + " " + b);
            }
        };
        if (address.getThoroughfare() != null) {
            for (ThoroughfareNameOrNumber item : address.getThoroughfare().getNameElementOrNumber()) {
                if (item.getNameElement() != null) {
                    add.accept("thoroughfareName", item.getNameElement().getContent());
                } else if (item.getNumber() != null) {
                    add.accept("thoroughfareNumber", item.getNumber().getContent());
                }
            }
        }
        if (address.getPostCode() != null) {
            address.getPostCode().getIdentifiers().forEach(code -> add.accept("postcode", code.getContent()));
        }
        if (address.getLocality() != null) {
            address.getLocality().getNameElements().forEach(name -> add.accept("locality", name.getContent()));
        }
        if (address.getCountry() != null) {
            address.getCountry().getNameElements().forEach(name -> add.accept("country", name.getContent()));
        }
        if (address.getFreeTextAddress() != null) {
            address.getFreeTextAddress().getAddressLines().forEach(line -> add.accept("text", line.getContent()));
        }
        Map<String, String> ordered = new LinkedHashMap<>();
        NAMES.stream().filter(members::containsKey).forEach(name -> ordered.put(name, members.get(name)));
        return ordered;
    }

    private static Address address(Map<?, ?> members) {
        Address address = new Address();
        Thoroughfare street = new Thoroughfare();
        if (members.get("thoroughfareName") instanceof String name) {
            street.getNameElementOrNumber().add(new ThoroughfareNameOrNumber(new ThoroughfareName(name)));
        }
        if (members.get("thoroughfareNumber") instanceof String number) {
            street.getNameElementOrNumber().add(new ThoroughfareNameOrNumber(new Identifier(number)));
        }
        address.setThoroughfare(street.getNameElementOrNumber().isEmpty() ? null : street);
        if (members.get("postcode") instanceof String code) {
            address.setPostCode(new PostCode());
            address.getPostCode().getIdentifiers().add(new Identifier(code));
        }
        address.setLocality(new Locality());
        address.getLocality().getNameElements().add(new LocalityName(String.valueOf(members.get("locality"))));
        if (members.get("country") instanceof String country) {
            address.setCountry(new Country());
            address.getCountry().getNameElements().add(new CountryName(country));
        }
        return address;
    }
}
