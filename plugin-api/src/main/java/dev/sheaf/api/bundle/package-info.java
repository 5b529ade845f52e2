/** Groups content files into pages and their resources. Begin with {@link BundleClassifier}. */
@NullMarked
package dev.sheaf.api.bundle;

import org.jspecify.annotations.NullMarked;
