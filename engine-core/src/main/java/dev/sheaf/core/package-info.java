/**
 * The engine. It knows no feature: it finds plugins ({@code plugin}), reads the config ({@code config}), runs the stages
 * ({@code source}, {@code assemble}, {@code publish}) and reports problems ({@code run}). Begin with {@link Build}.
 */
@NullMarked
package dev.sheaf.core;

import org.jspecify.annotations.NullMarked;
