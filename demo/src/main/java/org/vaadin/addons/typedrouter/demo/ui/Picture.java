package org.vaadin.addons.typedrouter.demo.ui;

import com.vaadin.flow.component.Svg;
import com.vaadin.flow.component.html.Div;
import org.vaadin.addons.typedrouter.demo.data.Category;
import org.vaadin.addons.typedrouter.demo.data.Item;

/** A drawing of a product. Only constants and numbers go into its markup. */
public class Picture extends Div {

    public Picture(Item item) {
        addClassName("picture");
        getStyle().set("--hue", Long.toString(item.id() * 47 % 360));
        add(new Svg("<svg viewBox='0 0 120 120' aria-hidden='true'>"
                + "<ellipse class='shadow' cx='60' cy='103' rx='36' ry='4'/>" + shapes(item.category()) + "</svg>"));
    }

    private static String shapes(Category category) {
        return switch (category) {
            case LAMP -> """
                    <path class='dark' d='M58 56h4v40h12a4 4 0 0 1 4 4v2H42v-2a4 4 0 0 1 4-4h12z'/>
                    <circle class='light' cx='60' cy='57' r='9'/><path d='M47 20h26l13 37H34z'/>""";
            case CHAIR -> """
                    <path class='dark' d='M42 30h4v72h-4zM74 30h4v72h-4z'/><rect x='38' y='22' width='44' height='28' rx='8'/>
                    <rect x='34' y='62' width='52' height='11' rx='5'/>""";
            case TABLE -> """
                    <path class='dark' d='M32 58h6l-7 44h-4zM82 58h6l5 44h-4z'/><rect x='18' y='50' width='84' height='9' rx='4'/>
                    <path class='light' d='M48 38h24a12 12 0 0 1-24 0z'/>""";
            case VASE -> """
                    <path class='dark' d='M59 44C58 30 52 20 42 16c-1 12 6 20 17 28zM61 44c2-12 8-19 17-21 0 10-7 16-17 21z'/>
                    <path d='M51 42h18c-4 16 13 22 13 40 0 12-6 20-12 20H50c-6 0-12-8-12-20 0-18 17-24 13-40z'/>
                    <path class='light' d='M38.200 78h43.600v6H38.200z'/>""";
            case SHELF -> """
                    <path class='dark' d='M30 20h4v82h-4zM86 20h4v82h-4zM30 44h60v4H30zM30 68h60v4H30zM30 92h60v4H30z'/>
                    <path d='M38 26h6v18h-6zM46 29h6v15h-6zM62 54h20v14H62zM38 78h26v14H38z'/>
                    <circle class='light' cx='72' cy='37' r='7'/>""";
            case CLOCK -> """
                    <circle cx='60' cy='62' r='38'/><circle class='light' cx='60' cy='62' r='31'/>
                    <path class='dark' d='M58 39h4v22l14 9-2 3.400-16-10z'/>""";
        };
    }
}
