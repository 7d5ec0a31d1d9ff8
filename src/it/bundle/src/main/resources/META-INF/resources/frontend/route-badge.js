customElements.define('route-badge', class extends HTMLElement {
  connectedCallback() {
    this.textContent = 'Drawn by route-badge.js';
  }
});
