/** The command {@code doctor}, and {@code --gc}. Plugins say what they need and what they cache; nothing here knows a feature. */
@NullMarked
package dev.sheaf.plugin.doctor;

import org.jspecify.annotations.NullMarked;
