customElements.define('outlet-badge', class extends HTMLElement {
  connectedCallback() {
    this.textContent = 'Drawn by outlet-badge.js';
  }
});
