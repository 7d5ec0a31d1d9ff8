package stock.views;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.HasText;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Input;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.HasUrlParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.router.PreserveOnRefresh;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteParameters;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.router.RouterLink;
import java.util.List;

/** Views that know nothing of the add-on. */
public final class Views {

    private Views() {}

    /** The outermost layout, with links and a field that navigates on each key. */
    public static class Main extends Logged implements RouterLayout {
        public Main() {
            Input search = new Input(ValueChangeMode.EAGER);
            search.setId("search");
            search.addValueChangeListener(
                    event -> UI.getCurrent().navigate(Tall.class, QueryParameters.of("q", event.getValue())));
            Div header = new Div(search);
            header.getStyle().set("position", "sticky").set("top", "0");
            link(header, "start", new RouterLink(Start.class));
            link(header, "tall", new RouterLink(Tall.class));
            link(header, "person", new RouterLink(Person.class, "kim"));
            link(header, "section", new RouterLink(Section.class));
            link(header, "inner", new RouterLink(Inner.class, new RouteParameters("id", "7")));
            link(header, "wrapped", new RouterLink(Wrapped.class));
            link(header, "preserved", new RouterLink(Preserved.class));
            link(header, "anchor", new Anchor("tall?b=2&a=1"));
            link(header, "fragment", new Anchor("tall#end"));
            link(header, "slash", new Anchor("section/"));
            link(header, "unknown", new Anchor("nowhere"));
            for (String action : List.of("forward", "reroute", "query", "error", "throw", "nested", "write")) {
                link(header, action, new Anchor("detour?do=" + action));
            }
            add(header);
        }

        private static <C extends Component & HasText> void link(Div parent, String id, C link) {
            link.setId("to-" + id);
            link.setText(id + " ");
            parent.add(link);
        }

        @Override
        public void showRouterLayoutContent(HasElement content) {
            log("shows " + (content == null ? null : content.getClass().getSimpleName()));
            RouterLayout.super.showRouterLayoutContent(content);
        }
    }

    @Route(value = "start", layout = Main.class)
    @PageTitle("Start")
    public static class Start extends Logged {}

    @Route(value = "tall", layout = Main.class)
    public static class Tall extends Logged {
        public Tall() {
            Div space = new Div();
            space.setHeight("3000px");
            Div end = new Div();
            end.setId("end");
            end.setText("End");
            add(space, end);
        }
    }

    @Route(value = "person", layout = Main.class)
    public static class Person extends Logged implements HasUrlParameter<String>, HasDynamicTitle {
        private String name = "";

        @Override
        public void setParameter(BeforeEvent event, String value) {
            name = value;
            log("parameter " + value);
        }

        @Override
        public String getPageTitle() {
            return name;
        }
    }

    /** A layout that is a target too. */
    @Route(value = "section", layout = Main.class)
    @ParentLayout(Main.class)
    public static class Section extends Logged implements RouterLayout {
        @Override
        public void showRouterLayoutContent(HasElement content) {
            log("shows " + (content == null ? null : content.getClass().getSimpleName()));
            RouterLayout.super.showRouterLayoutContent(content);
        }
    }

    @Route(value = "section/:id", layout = Section.class)
    public static class Inner extends Logged {}

    @ParentLayout(Main.class)
    public static class NoComponent implements RouterLayout {
        private final Element element = new Element("article");

        @Override
        public Element getElement() {
            return element;
        }
    }

    @Route(value = "wrapped", layout = NoComponent.class)
    public static class Wrapped extends Logged {}

    @Route(value = "preserved", layout = Main.class)
    @PreserveOnRefresh
    public static class Preserved extends Logged {}

    @Route(value = "detour", layout = Main.class)
    public static class Detour extends Logged {
        @Override
        public void beforeEnter(BeforeEnterEvent event) {
            super.beforeEnter(event);
            switch (event.getLocation()
                    .getQueryParameters()
                    .getSingleParameter("do")
                    .orElse("")) {
                case "forward" -> event.forwardTo(Person.class, "forwarded");
                case "write" -> event.forwardTo(Writing.class);
                case "reroute" -> event.rerouteTo(Start.class);
                case "query" -> event.rerouteTo("tall", QueryParameters.of("from", "detour"));
                case "error" -> event.rerouteToError(new ArithmeticException("asked"), "custom");
                case "throw" -> throw new ArithmeticException("thrown");
                default -> {}
            }
        }

        @Override
        public void afterNavigation(AfterNavigationEvent event) {
            super.afterNavigation(event);
            if (event.getLocation().getPathWithQueryParameters().endsWith("nested")) {
                log("got " + UI.getCurrent().navigate(Start.class).isPresent());
            }
        }
    }

    @Route(value = "writing", layout = Main.class)
    public static class Writing extends Logged {
        @Override
        public void afterNavigation(AfterNavigationEvent event) {
            super.afterNavigation(event);
            UI.getCurrent().getPage().getHistory().replaceState(null, "writing?written=1");
        }
    }

    @Route(value = "postponing", layout = Main.class)
    public static class Postponing extends Logged {
        BeforeLeaveEvent.ContinueNavigationAction postponed;

        @Override
        public void beforeLeave(BeforeLeaveEvent event) {
            super.beforeLeave(event);
            postponed = event.postpone();
        }
    }

    @ParentLayout(Main.class)
    public static class Failed extends Logged implements HasErrorParameter<ArithmeticException> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<ArithmeticException> parameter) {
            log("error " + parameter.getException().getMessage() + " " + parameter.getCustomMessage());
            return 500;
        }
    }

    @ParentLayout(Main.class)
    public static class Missing extends Logged implements HasErrorParameter<NotFoundException> {
        @Override
        public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<NotFoundException> parameter) {
            return 404;
        }
    }

    /** Where a run begins if it is to visit nothing of the add-on. */
    @Route("lobby")
    public static class Lobby extends Div {}
}
