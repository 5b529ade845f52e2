package dev.sheaf.testkit;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.apiguardian.api.API;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs all tests of a class once for each {@link SimulatedDisk}, which it takes in its constructor or in a {@code @Parameter} field. */
@API(status = API.Status.EXPERIMENTAL, since = "0.2")
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ParameterizedClass(name = "on {0}")
@EnumSource(SimulatedDisk.class)
public @interface OnEveryDisk {}
