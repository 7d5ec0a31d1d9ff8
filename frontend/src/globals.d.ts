/** What Flow publishes for one UI. */
interface FlowClient {
  isActive(): boolean;
  sendEventMessage(node: number, name: string, data: Record<string, string>): void;
}

interface Window {
  Vaadin: { Flow: { clients: Record<string, FlowClient> }; TypedRouter: object };
}

interface HTMLElement {
  /** Flow's containers on the body, and the parts of a Vaadin component. */
  $?: Record<string, HTMLElement & { serverConnected?: () => void }>;
}
