package org.vaadin.addons.typedrouter.navigation.internal.pipeline;

import com.vaadin.flow.router.AccessDeniedException;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.router.NotFoundException;
import java.io.Serializable;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Admission;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Allowed;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Clearance;
import org.vaadin.addons.typedrouter.navigation.internal.admission.Verdict;
import org.vaadin.addons.typedrouter.navigation.internal.environment.Environment;
import org.vaadin.addons.typedrouter.navigation.internal.matching.UrlResolver;
import org.vaadin.addons.typedrouter.navigation.internal.state.RouteState;
import org.vaadin.addons.typedrouter.navigation.internal.state.Target;
import org.vaadin.addons.typedrouter.navigation.internal.view.PreservedPages;
import org.vaadin.addons.typedrouter.navigation.internal.view.Rebuild;
import org.vaadin.addons.typedrouter.navigation.internal.view.ViewTree;

/** Takes a navigation through the gate, and turns any verdict but "allowed" into an {@link Interrupt}. */
public final class AdmitStep implements Serializable {

    private static final long serialVersionUID = 1L;

    private final Environment environment;
    private final Admission admission;
    private final FlowEvents flow;
    private final ViewTree views;
    private final ModalBackgrounds backgrounds;
    private final PreservedPages preserved;
    private final LostAccess lostAccess;

    public AdmitStep(
            Environment environment,
            Admission admission,
            FlowEvents flow,
            ViewTree views,
            ModalBackgrounds backgrounds,
            PreservedPages preserved,
            LostAccess lostAccess) {
        this.environment = environment;
        this.admission = admission;
        this.flow = flow;
        this.views = views;
        this.backgrounds = backgrounds;
        this.preserved = preserved;
        this.lostAccess = lostAccess;
    }

    Next run(Navigation navigation) {
        Pipeline pipeline = navigation.pipeline();
        Target target = navigation.state().target();
        backgrounds.enterLanguage(navigation);
        if (!navigation.state().isModal()
                && preserved.askWindow(target, () -> navigation.pipeline().resumeUnlessRunning(navigation))) {
            return Next.AWAIT_WINDOW;
        }
        pipeline.throwIfOvertaken();
        if (target.levels() == 0) {
            throw Interrupt.of(0, whyNowhere(target.path()));
        }
        if (navigation.state().isModal()) {
            findBackground(navigation);
        }
        boolean isPreserved = findPreservedViews(navigation);
        Verdict verdict;
        try {
            verdict = admission.enter(
                    navigation.state(),
                    environment.caller(),
                    navigation.lifecycle(flow, views),
                    pipeline::throwIfOvertaken);
        } catch (Interrupt byAccessControl) {
            lostAccess.byListener(navigation, byAccessControl);
            throw byAccessControl;
        }
        if (verdict instanceof Verdict.Denied denied) {
            Interrupt refusal = refusal(navigation, denied);
            lostAccess.byGate(navigation, refusal);
            throw refusal;
        }
        take(navigation, verdict);
        if (isPreserved) {
            preserved.claim();
        }
        return Next.GO_ON;
    }

    /** Returns the verdict on what is to show. The gate is asked again if the navigation has waited since it last was. */
    Allowed verdictOn(Navigation navigation) {
        Allowed allowed = navigation.verdict();
        if (allowed != null) {
            return allowed;
        }
        Verdict verdict = admission.admit(navigation.state(), environment.caller());
        if (verdict instanceof Verdict.Denied) {
            // Start the navigation over, so that access control refuses it through Flow's enter event.
            throw new Interrupt.Superseded(navigation.request());
        }
        return take(navigation, verdict);
    }

    private Allowed take(Navigation navigation, Verdict verdict) {
        if (verdict instanceof Allowed allowed) {
            navigation.setState(allowed.state());
            navigation.setVerdict(allowed);
            navigation.pipeline().throwIfOvertaken();
            return allowed;
        }
        Interrupt objection = Interrupt.of(verdict);
        lostAccess.byGate(navigation, objection);
        if (verdict instanceof Verdict.Failed failed) {
            navigation.setState(failed.state());
            navigation.setVerdict(failed.above());
        }
        throw objection;
    }

    private Interrupt refusal(Navigation navigation, Verdict.Denied denied) {
        if (denied.usualUrl() != null) {
            // Only the usual spelling is denied. Go there, so that access control refuses it as it normally does.
            return new Interrupt.Forward(denied.usualUrl(), false);
        }
        navigation.setState(navigation.state().refusedAt(0));
        return environment.isNested()
                ? Interrupt.of(0, new AccessDeniedException())
                : new Interrupt.FlowError(new AccessDeniedException(), "", true);
    }

    /** With no page to show over, a modal route is a full page. */
    private void findBackground(Navigation navigation) {
        RouteState state = navigation.state();
        boolean overPage = admission.clear(state, environment.caller()) == Clearance.OPEN
                && backgrounds.showOne(navigation.request(), state, navigation.pipeline()::showBackground);
        navigation.setState(overPage ? state : state.withModalLevel(-1));
        navigation.forgetLifecycle();
    }

    /** Tells whether the page that this window had before a reload has views for it. */
    private boolean findPreservedViews(Navigation navigation) {
        RouteState state = navigation.state();
        String path = state.isModal() || state.error() != null
                ? null
                : preserved.preservedPath(state.target(), navigation.pipeline().user());
        if (path != null) {
            NavigationRequest request = navigation.request();
            boolean whole = path.equals(state.target().path());
            navigation.setRequest(request.withRendering(
                    whole ? NavigationTrigger.REFRESH : request.trigger(), whole ? Rebuild.NOTHING : Rebuild.VIEW));
        }
        return path != null;
    }

    private RuntimeException whyNowhere(String path) {
        int limit = environment.app().limits().maxUrlLength();
        return path.length() > limit
                ? UrlResolver.tooMuch("The path has " + path.length() + " characters, and the limit is " + limit)
                : new NotFoundException("Couldn't find route for '" + path.substring(1) + "'");
    }
}
