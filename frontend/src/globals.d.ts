/** What Flow publishes for one UI. */
interface FlowClient {
  isActive(): boolean;
  /** Flow's own `isActive`, once a script of ours has replaced that. */
  flowIsBusy?(): boolean;
  getByNodeId(id: number): Element | null;
  getNodeId(element: Element): number;
  getUIId(): number;
  sendEventMessage(node: number, name: string, data: Record<string, string>): void;
}

/** The Navigation API, which older browsers lack. */
interface PageNavigation {
  currentEntry: { index: number } | null;
  entries(): { key: string }[];
  addEventListener(type: 'currententrychange', listener: (event: { navigationType: string | null }) => void): void;
  traverseTo(key: string): Record<'committed' | 'finished', Promise<unknown>>;
}

/** A route of Flow's React router. Flow marks its own component with a `type`. */
interface ReactRoute {
  path?: string;
  children?: ReactRoute[];
  element?: { type?: { type?: string } };
  Component?: { type?: string };
}

interface Window {
  navigation?: PageNavigation;
  Vaadin: { Flow: { clients: Record<string, FlowClient>; navigation?: boolean }; routesConfig?: ReactRoute[]; TypedRouter: { blockUnload(blocked: boolean): unknown } & Record<string, unknown> };
}

interface HTMLElement {
  /** Flow's containers on the body, and the parts of a Vaadin component. */
  $?: Record<string, HTMLElement & { serverConnected?: () => void }>;
}
