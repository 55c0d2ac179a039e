/** The city model: immutable buildings, as semantic surfaces for each level of detail. Start at {@link Building}. */
package org.ridgeline.model.city;
