package org.ridgeline.pipeline.planning;

import java.time.LocalDate;
import org.ridgeline.analysis.scene.CityScenes;
import org.ridgeline.analysis.scene.Variant;

/**
 * What a report takes from beyond its result.
 *
 * @param city for the streets and buildings of its maps and its picture
 * @param variant as it was assessed
 * @param link the result's whole address, or ""
 */
public record ReportSetting(CityScenes city, Variant variant, Letterhead letterhead, LocalDate date, String link) {}
