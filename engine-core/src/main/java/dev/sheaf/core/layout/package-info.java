/** Layout look-up in both of Hugo's schemes, for all template engines at once. Begin with {@link TemplateLookup}. */
@NullMarked
package dev.sheaf.core.layout;

import org.jspecify.annotations.NullMarked;
