/** What the host gives to plugins: each other's extensions, threads, and a voice. */
@NullMarked
package dev.sheaf.api.plugin;

import org.jspecify.annotations.NullMarked;
