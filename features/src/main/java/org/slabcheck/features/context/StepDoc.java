package org.slabcheck.features.context;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What {@code slabcheck steps} prints for a step. Every step that the manual lists has one. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface StepDoc {
    /** One sentence on what the step does. */
    String value() default "";

    /** The step as a user would write it, without its keyword. A step without parameters is its own example. */
    String example() default "";

    /** False for a Then step that only adds to the report, and so cannot carry a scenario. */
    boolean checks() default true;
}
