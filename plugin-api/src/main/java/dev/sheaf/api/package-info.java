/**
 * All that a plugin sees of Sheaf.
 *
 * <p>A plugin is a jar with a descriptor, {@code META-INF/sheaf/plugin.properties}, and extensions listed in {@code
 * META-INF/services}. An extension asks for the services it uses in an {@code @Inject} constructor. A build runs in
 * stages, and each stage has a package:
 *
 * <ol>
 *   <li>configure: {@code data}, {@code config}
 *   <li>mount: {@code source}
 *   <li>classify: {@code bundle}
 *   <li>assemble: {@code assemble}, which yields the {@code model}
 *   <li>render: {@code content}, {@code template}
 *   <li>derive: {@code image}
 *   <li>publish: {@code output}
 * </ol>
 */
@NullMarked
package dev.sheaf.api;

import org.jspecify.annotations.NullMarked;
