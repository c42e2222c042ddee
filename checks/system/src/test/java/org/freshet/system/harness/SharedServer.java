package org.freshet.system.harness;

import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives test classes one {@link Deployment} of the five services in one process. Each test uses ids of its own. */
public final class SharedServer implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Deployment.class;
    }

    @Override
    public Deployment resolveParameter(ParameterContext parameter, ExtensionContext context) {
        Deployment deployment =
                context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).computeIfAbsent(Deployment.class);
        if (deployment.process(Deployment.SERVER) == null) {
            deployment.launch(Deployment.SERVER, deployment.environment()).awaitReady();
        }
        return deployment;
    }
}
