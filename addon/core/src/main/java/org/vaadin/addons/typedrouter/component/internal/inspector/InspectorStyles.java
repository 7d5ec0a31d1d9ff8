package org.vaadin.addons.typedrouter.component.internal.inspector;

/** The inspector's looks. They are inline and use no theme, so that it reads the same in any application. */
public final class InspectorStyles {

    private static final String FLOATING = "position:fixed;z-index:1000;inset-inline-end:12px;box-sizing:border-box;"
            + "font:12px/1.5 ui-monospace,monospace;color:#e6edf3;background:#161b22;border:1px solid #484f58;"
            + "border-radius:6px;";

    public static final String TOGGLE = FLOATING + "bottom:12px;padding:4px 10px;cursor:pointer";
    static final String PANEL = FLOATING
            + "bottom:48px;width:min(640px,calc(100vw - 24px));max-height:calc(100vh - 60px);overflow:auto;padding:12px";
    static final String BAR = "display:flex;gap:8px";
    private static final String CONTROL = "padding:4px 8px;font:inherit;color:inherit;"
            + "background:#0d1117;border:1px solid #484f58;border-radius:4px";
    static final String INPUT = CONTROL + ";flex:1;min-width:0";
    static final String REFRESH = CONTROL + ";cursor:pointer";
    static final String HEADING = "padding:10px 0 2px;text-align:start;font-weight:bold;color:#79c0ff";
    static final String TABLE = "width:100%;table-layout:fixed;border-collapse:collapse;font:inherit;color:inherit";
    static final String CELL = "padding:1px 8px 1px 0;vertical-align:top;white-space:pre-wrap;overflow-wrap:anywhere;";
    static final String NAME = CELL + "width:36%;text-align:start;font-weight:normal;color:#9ea7b3";
    static final String MARKED = "background:#1f3a5f";

    private InspectorStyles() {}
}
