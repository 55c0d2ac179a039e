/**
 * What the product says. Code makes a {@link org.ridgeline.model.text.Message}, a key with arguments, and whoever shows it
 * picks the {@link org.ridgeline.model.text.Language}. The words are in the folder {@code messages} of the project.
 */
package org.ridgeline.model.text;
