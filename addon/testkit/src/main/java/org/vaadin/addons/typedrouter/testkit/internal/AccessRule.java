package org.vaadin.addons.typedrouter.testkit.internal;

import com.vaadin.flow.server.auth.AccessAnnotationChecker;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import jakarta.annotation.security.DenyAll;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import java.lang.reflect.AnnotatedElement;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the annotations of one view or layout ask of a user. One that lets anyone in has no rule. */
public record AccessRule(Kind kind, List<String> roles) {

    /** From the widest to the narrowest. */
    enum Kind {
        LOGIN,
        ROLE,
        /** Also that of a class with no annotation, as Vaadin's access control denies it. */
        NOBODY
    }

    /** Reads the annotations in the order in which Vaadin does. */
    static Stream<AccessRule> of(Class<?> view) {
        AnnotatedElement target = new AccessAnnotationChecker().getSecurityTarget(view);
        RolesAllowed roles = target.getAnnotation(RolesAllowed.class);
        if (!target.isAnnotationPresent(DenyAll.class)) {
            if (target.isAnnotationPresent(AnonymousAllowed.class)) {
                return Stream.empty();
            }
            if (roles != null && roles.value().length > 0) {
                return Stream.of(new AccessRule(
                        Kind.ROLE, Stream.of(roles.value()).sorted().toList()));
            }
            if (roles == null && target.isAnnotationPresent(PermitAll.class)) {
                return Stream.of(new AccessRule(Kind.LOGIN, List.of()));
            }
        }
        return Stream.of(new AccessRule(Kind.NOBODY, List.of()));
    }

    /** Tells whether all who meet this rule meet the other. */
    boolean implies(AccessRule other) {
        return (kind == Kind.ROLE && other.kind == Kind.ROLE)
                ? other.roles.containsAll(roles)
                : kind.compareTo(other.kind) >= 0;
    }

    static boolean admitsNobody(List<AccessRule> rules) {
        return rules.stream().anyMatch(rule -> rule.kind == Kind.NOBODY);
    }

    static String describe(List<AccessRule> rules) {
        return rules.isEmpty()
                ? "anyone"
                : rules.stream()
                        .map(rule -> switch (rule.kind) {
                            case LOGIN -> "logged-in users";
                            case ROLE -> "the role " + String.join(" or ", rule.roles);
                            case NOBODY -> "nobody";
                        })
                        .collect(Collectors.joining(" and "));
    }
}
