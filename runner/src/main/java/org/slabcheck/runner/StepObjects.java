package org.slabcheck.runner;

import io.cucumber.core.backend.ObjectFactory;
import java.lang.reflect.Constructor;
import java.util.List;
import org.picocontainer.DefaultPicoContainer;
import org.picocontainer.MutablePicoContainer;
import org.picocontainer.behaviors.Caching;

/** Builds the step classes of one scenario at a time, each once, with whatever their constructors ask for. */
final class StepObjects implements ObjectFactory {
    private MutablePicoContainer container = new DefaultPicoContainer();

    /** Forgets the last scenario's objects and starts from the runner's own. */
    void begin(List<Object> given) {
        container = new DefaultPicoContainer(new Caching());
        given.forEach(object -> container.addComponent(object.getClass(), object));
    }

    @Override
    public <T> T getInstance(Class<T> type) {
        register(type);
        return container.getComponent(type);
    }

    private void register(Class<?> type) {
        if (container.getComponentAdapter((Object) type) == null) {
            container.addComponent(type);
            for (Constructor<?> constructor : type.getConstructors()) {
                List.of(constructor.getParameterTypes()).forEach(this::register);
            }
        }
    }

    @Override
    public boolean addClass(Class<?> glue) {
        return true;
    }

    @Override
    public void start() {}

    @Override
    public void stop() {}
}
